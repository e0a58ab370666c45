// How a component's props reach a node: as a preview during a render, and as an attachment once that commits.
import { assertProps, type Props } from '../props';
import { afterAction } from '../reactive';
import type { Attachment, BaseNode } from './BaseNode';
import { type Condition, detach, mount, preview, wouldCount } from './presence';

/** Lets a first render see the right state, and tells no observer. A node that counts waits for the commit. */
export function describe(node: BaseNode, props: Props): void {
  assertProps(props, node);
  if (wouldCount(node)) return;
  node.tree.clock.quietly(() => {
    // A checkbox describes the list that it adds its value to, whose props are those of its own component.
    if (node.kind === 'field' || props.type !== 'checkbox') {
      preview(node);
      node.configure([props]);
    }
    node.tree.didDescribe(node, props);
  });
}

/** Applies what a node's attachments now ask for. */
export function reconfigure(node: BaseNode): void {
  node.configure(node.attachments.map(({ props }) => props));
  if (node.mounts) node.checks?.start();
}

export function connect(node: BaseNode, attachment: Attachment): void {
  const { tree } = node;
  assertProps(attachment.props, node);
  if (tree.justLeft.size) tree.justLeft.clear();
  node.attachments = [...node.attachments, attachment];
  reconfigure(node);
  mount(node);
  tree.didDescribe(node, attachment.props);
  node.checks?.start();
}

export function disconnect(node: BaseNode, attachment: Attachment, condition?: Condition): void {
  if (!node.attachments.includes(attachment)) return;
  node.attachments = node.attachments.filter((other) => other !== attachment);
  detach(node, condition);
  if (!node.mounts) return;
  // What keeps it mounted may be about to leave in the same action, and then it keeps the props that it has.
  if (node.parent) afterAction(() => node.mounts && reconfigure(node));
  else reconfigure(node);
}
