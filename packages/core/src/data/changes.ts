import type { FieldNode } from '../nodes/FieldNode';
import { isGroup } from '../nodes/navigate';
import type { TreeNode } from '../nodes/TreeNode';
import { readKey, writeKey } from '../paths';
import { isEqual } from '../values/equal';
import { type Dictionary, isEmpty, isPlain } from '../values/kinds';
import { isDerived } from './reading';

const differs = (a: unknown, b: unknown) => !isEqual(a, b) && !(isEmpty(a) && isEmpty(b));

/** A value that follows other fields is never dirty itself, yet their edits change it. */
function hasFollowed({ props, form, given, reading }: FieldNode): boolean {
  const follows = isDerived(props) || typeof props.defaultValue === 'function';
  return follows && form.isDirty && differs(reading.output, given);
}

/** The changed parts of a node's data, or `undefined` if there are none. */
export function changesOf(node: TreeNode): unknown {
  if (node.parent && !node.isActive) return node.isDirty ? (node.raw ?? null) : undefined;
  if (!isGroup(node)) return node.isDirty || hasFollowed(node as FieldNode) ? node.getData() : undefined;
  if (node.kind === 'array') return node.isDirty ? node.getData() : undefined;

  const changes: Dictionary = {};
  if (node.props.outputFilter) {
    // The filter gives the shape of the pristine value, not that of the children.
    const data = node.isDirty ? node.getData() : undefined;
    if (!isPlain(data)) return data;
    for (const [key, value] of Object.entries(data)) {
      if (differs(value, readKey(node.given, key))) writeKey(changes, key, value);
    }
  } else {
    for (const child of new Set([...node.children, ...node.nodes.values()])) {
      const change = child.props.omit ? undefined : changesOf(child);
      if (change !== undefined) writeKey(changes, child.key, change);
    }
  }
  return isEmpty(changes) ? undefined : changes;
}
