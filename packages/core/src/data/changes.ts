import type { FieldNode } from '../nodes/FieldNode';
import { isGroup } from '../nodes/navigate';
import type { TreeNode } from '../nodes/TreeNode';
import { readKey, writeKey } from '../paths';
import { type Dictionary, isEmpty, isEqual, isPlain } from '../values';
import { followsOthers } from './reading';

const differs = (a: unknown, b: unknown) => !isEqual(a, b) && !(isEmpty(a) && isEmpty(b));

/** A value that follows other fields is never dirty itself, yet their edits change it. */
function hasFollowed(node: TreeNode): boolean {
  if (isGroup(node)) return node.children.some((child) => !child.props.omit && hasFollowed(child));
  const { props, form, given, reading } = node as FieldNode;
  return followsOthers(props) && form.isDirty && differs(reading.output, given);
}

const changedData = (node: TreeNode) => (node.isDirty || hasFollowed(node) ? node.getData() : undefined);

/** The changed parts of a node's data, or `undefined` if there are none. */
export function changesOf(node: TreeNode): unknown {
  if (node.parent && !node.isActive) return node.isDirty ? (node.raw ?? null) : undefined;
  if (!isGroup(node) || node.kind === 'array') return changedData(node);

  const changes: Dictionary = {};
  if (node.props.outputFilter) {
    // The filter gives the shape of the pristine value, not that of the children.
    const data = changedData(node);
    if (!isPlain(data)) return data;
    for (const [key, value] of Object.entries(data)) {
      if (differs(value, readKey(node.given, key))) writeKey(changes, key, value);
    }
    // The filter never sees an emptied field that is left out of the data.
    for (const child of node.children) {
      const isLeftOut = readKey(data, child.key) === undefined && !isEmpty(readKey(node.given, child.key));
      if (isLeftOut && child.isDirty && !child.props.omit && isEmpty(child.getData()))
        writeKey(changes, child.key, child.getData());
    }
  } else {
    for (const child of new Set([...node.children, ...node.nodes.values()])) {
      const change = child.props.omit ? undefined : changesOf(child);
      if (change !== undefined) writeKey(changes, child.key, change);
    }
  }
  return isEmpty(changes) ? undefined : changes;
}
