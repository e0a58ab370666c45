import { when } from 'mobx';
import type { ArrayNode } from '../nodes/ArrayNode';
import { Flag, Mark } from '../nodes/bits';
import type { TreeNode } from '../nodes/TreeNode';

const SHOWN = Mark.Touched | Mark.Left | Mark.Revealed;

/** Takes in what has reached the inputs with no event. */
export function adoptInputs(nodes: readonly TreeNode[]): void {
  for (const node of nodes) for (const attachment of node.attachments) attachment.adopt?.();
}

/** Brings nodes up to date with their inputs, shows their errors, and starts the checks that are waiting. */
export function reveal(nodes: readonly TreeNode[]): void {
  adoptInputs(nodes);
  nodes[0]?.form.batch(() => {
    nodes[0]!.touch();
    for (const node of nodes) {
      node.mark(SHOWN);
      node.checks?.hurry();
      if (node.kind !== 'array') continue;
      // A row that scrolls into view later shows its errors too.
      for (const { name } of (node as ArrayNode).rows) {
        const row = (node as ArrayNode).anyChild(name);
        if (!row.wasRendered) row.mark(SHOWN | Mark.Bequeaths);
      }
    }
  });
}

/** Whether a check is under way that could still find fault with a node, such as a schema further up. */
export function isUnsettled(node: TreeNode): boolean {
  if (!node.isLive) return false;
  for (let group = node.parent; group; group = group.parent)
    if (group.verdict.flags & Flag.Pending) return true;
  return node.isValidating;
}

export const settled = (node: TreeNode): Promise<void> => when(() => !isUnsettled(node));
