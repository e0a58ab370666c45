// From a path to a node, or to its data.
import { isBareKey, parsePath, type PathKey, readKey } from '../paths';
import { isPlain, misuse, quote } from '../values';
import type { Kind } from './BaseNode';
import type { AnyNode } from './FormRoot';
import type { GroupNode } from './GroupNode';
import { Presence } from './presence';
import type { TreeNode } from './TreeNode';

export const isGroup = (node: TreeNode): node is GroupNode => node.kind !== 'field';

export const kindOf = (value: unknown): Kind =>
  Array.isArray(value) ? 'array' : isPlain(value) ? 'object' : 'field';

const isPreviewed = (node: TreeNode) => node.presence === Presence.Previewed;

/** Follows a path's leading `/` or `../`, and gives the steps that remain. */
function startOf(from: TreeNode, path: PathKey): [TreeNode, PathKey[]] {
  if (typeof path === 'string' && path !== '..' && isBareKey(path)) return [from, [path]];
  const { absolute, up, keys } = parsePath(path);
  let node: TreeNode | undefined = absolute ? from.form : from;
  for (let climbed = 0; climbed < up; climbed++) node = node?.parent;
  if (!node) throw misuse(`"${path}" climbs above the form from ${quote(from.path)}. Remove a "../".`);
  return [node, keys];
}

/** The kind of node at a step that nothing has named a kind for. `next` is the step after it, if any. */
function kindAt(group: GroupNode, step: PathKey, next: PathKey | undefined): Kind {
  const known = group.lookUp(step);
  const kind =
    known && (known.isKnown || isPreviewed(known) || isGroup(known))
      ? known.kind
      : kindOf(group.heldAt(step));
  if (kind !== 'field' || next === undefined) return kind;
  return typeof next === 'number' ? 'array' : 'object';
}

/** The node of a kind at a path, made if need be. Without a kind it takes whatever is there. */
export function find(from: GroupNode, path: PathKey, kind?: Kind): AnyNode {
  const [start, keys] = startOf(from, path);
  let node = start;
  for (let at = 0; at < keys.length; at++) {
    const group = node as GroupNode;
    const next = keys[at + 1];
    node = group.child(keys[at]!, (next === undefined && kind) || kindAt(group, keys[at]!, next));
  }
  if (!kind || node.kind === kind) return node as AnyNode;
  throw misuse(
    `The name "${path}" in ${quote(from.path)} names no ${kind}. Give it a key, such as name="city".`,
  );
}

/** The node at a path, if a component or the data has anything there. */
export function nodeAt(from: TreeNode, path: PathKey): AnyNode | undefined {
  const [start, keys] = startOf(from, path);
  let node = start;
  for (const key of keys) {
    if (!isGroup(node)) return undefined;
    const known = node.lookUp(key);
    if (known?.isKnown) {
      node = known;
      continue;
    }
    const value = node.heldAt(key);
    const isRow = node.kind === 'array' && node.keyOf(key) !== undefined;
    if (value === undefined && !isRow && (!known || isPreviewed(known))) return undefined;
    // What a render has prepared is left as it is, for that render to attach.
    node = known && (isPreviewed(known) || value === undefined) ? known : node.child(key, kindOf(value));
  }
  return node as AnyNode;
}

/** The data at a path as rules see it. What no field has rendered reads as it was given. */
export function dataAt(from: TreeNode, path: PathKey, dataOf = (node: TreeNode) => node.ruleData): unknown {
  const [start, keys] = startOf(from, path);
  let node = start;
  for (const [at, key] of keys.entries()) {
    if (!isGroup(node)) return keys.slice(at).reduce(readKey, dataOf(node));
    const child = node.lookUp(key);
    if (!child) return keys.slice(at + 1).reduce(readKey, node.heldAt(key));
    if (!child.isActive && !child.presence.isNew && node.form.mounts) return undefined;
    // A render that may yet be abandoned has put its filter on the group.
    if (isPreviewed(child) && !child.isKnown) return keys.slice(at + 1).reduce(readKey, child.held);
    node = child;
  }
  return node.isActive || (!isGroup(node) && node.isKnown) ? dataOf(node) : node.held;
}
