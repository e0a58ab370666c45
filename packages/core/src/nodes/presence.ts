import { Mark } from './bits';
import { isGroup } from './navigate';
import type { TreeNode } from './TreeNode';

// A node is held by its attachments and by its held children. A row that loses its last hold has only
// been scrolled or paged away, so it is parked: whatever left with it goes on counting.
// So is everything in a `<Form>` that unmounts, whose data a review page may still want.

export function hold(node: TreeNode, isRendered = true): void {
  if (node.holds++) return;
  const { parent } = node;
  if (parent?.kind === 'array') parent.twinsOf(node.key).forEach(unpark);
  if (!parent && isRendered) node.form.everyNode.forEach(unpark);
  node.wasRendered = true;
  node.marks &= ~Mark.Bequeaths;
  node.enlist();
  node.presenceChanged();
  if (parent) {
    parent.childArrived(node);
    hold(parent);
  }
  node.onMount?.();
}

export function release(node: TreeNode): void {
  if (--node.holds) return;
  const { parent } = node;
  node.leftAt = node.form.moment;
  node.marks &= ~Mark.Focused;
  node.changed();
  if (parent) {
    if (parent.kind === 'array') park(node);
    parent.childLeft(node);
    release(parent);
  } else if (node.form.closedAt === node.form.moment) {
    node.form.everyNode.forEach(park);
  }
}

/** A node that is not active when a new value comes is as if it had never been rendered. */
export function retire(node: TreeNode): void {
  node.wasRendered = false;
  node.tally?.remove(node);
  if (node.parent && isGroup(node)) node.everyNode.forEach(unpark);
}

function park(node: TreeNode): void {
  if (node.leftAt !== node.form.moment) return;
  node.isParked = true;
  if (isGroup(node)) node.everyNode.forEach(park);
}

function unpark(node: TreeNode): void {
  if (!node.isParked) return;
  node.isParked = false;
  node.changed();
  // The rows of a list inside it come back one by one.
  if (node.kind === 'object' && isGroup(node)) node.everyNode.forEach(unpark);
}
