import { isIndex, tryParsePath, type PathKey } from '../../core/src/paths';
import type { Entries, PostedValue } from './entries';
import { PostError, type Guard } from './limits';

/** What was posted under one path: values or children, never both. An index is only a key, so its size costs nothing. */
export interface Posted {
  values?: PostedValue[];
  children?: Map<string, Posted>;
  /** Its names spell a list: `a[]`, or `a[0]` for every child. A schema may still take it for an object. */
  isList?: boolean;
}

const excerpt = (name: string): string => JSON.stringify(name.length > 80 ? `${name.slice(0, 80)}…` : name);

function keysOf(name: string): PathKey[] {
  const path = tryParsePath(name);
  if (path?.keys.length && !path.absolute && !path.up) return path.keys;
  if (/\[\][.[]/.test(name)) {
    throw new PostError(
      `The name ${excerpt(name)} does not say which row it belongs to: put an index between the brackets.`,
    );
  }
  // Any other name is some foreign input's, and is kept whole.
  return [name];
}

export function buildTree({ fields }: Entries, guard: Guard): Posted {
  const root: Posted = { children: new Map(), isList: false };
  let groups = 0;
  for (const [name, values] of fields) {
    const appends = name.length > 2 && name.endsWith('[]');
    const keys = keysOf(appends ? name.slice(0, -2) : name);
    guard.depth(keys.length);
    const clash = () =>
      new PostError(`The name ${excerpt(name)} clashes with another: a field cannot also be a group.`);
    let node = root;
    for (const key of keys) {
      if (node.values) throw clash();
      node.isList = node.isList !== false && typeof key === 'number';
      if (!node.children) guard.groups(++groups);
      const children = (node.children ??= new Map<string, Posted>());
      node = children.get(String(key)) ?? children.set(String(key), {}).get(String(key))!;
    }
    if (node.children) throw clash();
    node.values ??= [];
    for (const value of values) node.values.push(value);
    node.isList ||= appends;
  }
  return root;
}

/** Whether a node could be read as a list. */
export const hasRows = (node: Posted): boolean => !node.children || [...node.children.keys()].every(isIndex);

/** A node's rows in the order of their indices, with the gaps closed. Each value of a repeated name is a row. */
export function rowsOf({ values = [], children }: Posted): Posted[] {
  if (!children) return values.map((value) => ({ values: [value] }));
  return [...children].sort(([a], [b]) => Number(a) - Number(b)).map(([, row]) => row);
}

export const isBlank = ({ values = [], children }: Posted): boolean =>
  children ? [...children.values()].every(isBlank) : values.every((value) => value === '');
