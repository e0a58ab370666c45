import type { BaseNode } from './BaseNode';
import { Flag, Mark } from './marks';

/** A node and its active descendants, parents first. */
export function subtreeOf(root: BaseNode): BaseNode[] {
  const nodes: BaseNode[] = [];
  const visit = (node: BaseNode) => {
    nodes.push(node);
    node.children.forEach(visit);
  };
  visit(root);
  return nodes;
}

/** Takes in what has reached the inputs with no event. */
export function adoptInputs(nodes: readonly BaseNode[]): void {
  for (const node of nodes) for (const { widget } of node.attachments) widget?.adopt();
}

/** Brings nodes up to date with their inputs, shows their errors, and starts the checks that are waiting. */
export function reveal(nodes: readonly BaseNode[]): void {
  adoptInputs(nodes);
  nodes[0]?.tree.clock.batch(() => {
    nodes[0]!.touch();
    for (const node of nodes) {
      node.mark(Mark.Touched | Mark.Left | Mark.Revealed);
      node.checks?.hurry();
      node.didReveal?.();
    }
  });
}

/** Whether a check is under way that could still find fault with a node, such as a schema further up. */
export function isUnsettled(node: BaseNode): boolean {
  if (!node.isLive) return false;
  for (let group = node.parent; group; group = group.parent) if (group.findings.isPending) return true;
  return !!(node.flags & Flag.Pending);
}
