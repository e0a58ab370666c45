import { isBareKey, parsePath, type PathKey, readKey } from '../paths';
import { isPlain, misuse, quote } from '../values';
import type { GroupNode } from './GroupNode';
import type { AnyNode, Kind, TreeNode } from './TreeNode';

export const isGroup = (node: TreeNode): node is GroupNode => node.kind !== 'field';

export const kindOf = (value: unknown): Kind =>
  Array.isArray(value) ? 'array' : isPlain(value) ? 'object' : 'field';

/** Follows a path's leading `/` or `../`, and gives the steps that remain. */
function startOf(from: TreeNode, path: PathKey): [TreeNode, PathKey[]] {
  if (typeof path === 'string' && path !== '..' && isBareKey(path)) return [from, [path]];
  const { absolute, up, keys } = parsePath(path);
  let node: TreeNode | undefined = absolute ? from.form : from;
  for (let climbed = 0; climbed < up; climbed++) node = node?.parent;
  if (!node) throw misuse(`"${path}" climbs above the form from ${quote(from.path)}. Remove a "../".`);
  return [node, keys];
}

/** The node of a kind at a path, made if need be. Without a kind it takes whatever is there. */
export function find(from: GroupNode, path: PathKey, kind: Kind | undefined): AnyNode {
  const [start, keys] = startOf(from, path);
  let node = start;
  for (let step = 0; step < keys.length; step++) {
    const group = node as GroupNode;
    const key = keys[step]!;
    const next = keys[step + 1];
    let wanted = next === undefined ? kind : undefined;
    if (!wanted) {
      const known = group.lookUp(key);
      wanted =
        known && (known.isKnown || known.isPreviewed || isGroup(known))
          ? known.kind
          : kindOf(group.rawAt(key));
      if (wanted === 'field' && next !== undefined) wanted = typeof next === 'number' ? 'array' : 'object';
    }
    node = group.child(key, wanted);
  }
  if (kind && node.kind !== kind) {
    throw misuse(
      `The name "${path}" in ${quote(from.path)} names no ${kind}. Give it a key, such as name="city".`,
    );
  }
  return node as AnyNode;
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
    const value = node.rawAt(key);
    if (value === undefined && !node.hasRow(key) && (!known || known.isPreviewed)) return undefined;
    // What a render has prepared is left as it is, for that render to attach.
    node = known && (known.isPreviewed || value === undefined) ? known : node.child(key, kindOf(value));
  }
  return node as AnyNode;
}

/** The data at a path as rules see it. What no field has rendered reads as it was given. */
export function dataAt(from: TreeNode, path: PathKey): unknown {
  const [start, keys] = startOf(from, path);
  let node = start;
  for (const [step, key] of keys.entries()) {
    if (!isGroup(node)) return keys.slice(step).reduce(readKey, node.ruleData);
    const child = node.lookUp(key);
    if (!child) return keys.slice(step + 1).reduce(readKey, node.rawAt(key));
    if (!child.isActive && child.wasRendered && node.form.isMounted) return undefined;
    // A render that may yet be abandoned has put its filter on the group.
    if (child.isPreviewed && !child.isKnown) return keys.slice(step + 1).reduce(readKey, child.raw);
    node = child;
  }
  if (node.isActive) return node.ruleData;
  return !isGroup(node) && node.isKnown ? node.ruleData : node.raw;
}

/** Visits a node and its active descendants, parents first. */
export function walk(node: TreeNode, visit: (node: TreeNode) => void): void {
  visit(node);
  for (const child of node.children) walk(child, visit);
}

export function subtreeOf(root: TreeNode): TreeNode[] {
  const nodes: TreeNode[] = [];
  walk(root, (node) => nodes.push(node));
  return nodes;
}

export function isWithin(node: TreeNode | undefined, ancestor: TreeNode): boolean {
  while (node && node !== ancestor) node = node.parent;
  return !!node;
}
