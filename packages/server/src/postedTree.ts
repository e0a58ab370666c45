import { positionOf } from '../../core/src/formats';
import { isIndex, tryParsePath, type PathKey } from '../../core/src/paths';
import type { InputNote } from '../../core/src/props';
import type { Entries, PostedValue } from './entries';
import { readNotes, standInOf } from './inputNotes';
import { PostError, type Guard } from './limits';

/** What was posted under one path: values or children, never both. An index is only a key, so its size costs nothing. */
export interface Posted {
  values?: PostedValue[];
  children?: Map<string, Posted>;
  /** Its names spell a list: `a[]`, or `a[0]` for every child. A schema may still take it for an object. */
  isList?: boolean;
  /** What the form says about it. One with a note and no values was not posted, and has data all the same. */
  note?: InputNote;
  /** Of the root: the names that the form leaves out. They have no nodes, which would make the groups around them. */
  absent?: ReadonlySet<string>;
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

/** `wants` says which of the names that have a note and were not posted are to be in the tree. */
export function buildTree(
  entries: Entries,
  guard: Guard,
  wants: (note: InputNote, keys: PathKey[]) => boolean = () => true,
): Posted {
  const root: Posted = { children: new Map(), isList: false };
  let groups = 0;

  /** Finds or makes the place for a value. Gives nothing if a field is in the way, or a group is there. */
  function leafAt(keys: PathKey[]): Posted | undefined {
    guard.depth(keys.length);
    let node = root;
    for (const key of keys) {
      if (node.values || node.note) return undefined;
      node.isList = node.isList !== false && typeof key === 'number';
      if (!node.children) guard.groups(++groups);
      const children = (node.children ??= new Map<string, Posted>());
      node = children.get(String(key)) ?? children.set(String(key), {}).get(String(key))!;
    }
    return node.children ? undefined : node;
  }

  for (const [name, values] of entries.fields) {
    const appends = name.length > 2 && name.endsWith('[]');
    const node = leafAt(keysOf(appends ? name.slice(0, -2) : name));
    if (!node)
      throw new PostError(`The name ${excerpt(name)} clashes with another: a field cannot also be a group.`);
    node.values = node.values?.concat(values) ?? values;
    node.isList ||= appends;
  }
  const notes = readNotes(entries, guard);
  for (const name in notes) {
    const note = notes[name]!;
    const keys = keysOf(name);
    const isWanted = entries.fields.has(name) || (standInOf(note) !== undefined && wants(note, keys));
    // What was posted prevails over a note that it clashes with.
    const node = isWanted && leafAt(keys);
    if (node) node.note = note;
  }
  root.absent = new Set(Object.keys(notes).filter((name) => notes[name]!.isAbsent === true));
  return root;
}

/** An element may tidy what it was given: a one-line input drops line breaks, and some spell a date-time anew. */
function isAsShown(posted: PostedValue, { text, machine }: InputNote): boolean {
  if (posted === text || posted === text?.replaceAll('\n', '')) return true;
  const position = machine ? positionOf('datetime-local', posted) : undefined;
  return position !== undefined && position === positionOf('datetime-local', text);
}

/** The data of a field that the person has left as it was, or that posts nothing. */
export function notedData({ note, values }: Posted): unknown {
  if (!note) return undefined;
  if (!values) return standInOf(note);
  return values.length === 1 && isAsShown(values[0]!, note) ? note.data : undefined;
}

/** Whether a node could be read as a list. */
export const hasRows = (node: Posted): boolean => !node.children || [...node.children.keys()].every(isIndex);

/** A node's rows in the order of their indices, with the gaps closed. Each value of a repeated name is a row. */
export function rowsOf({ values = [], children }: Posted): Posted[] {
  if (!children) return values.map((value) => ({ values: [value] }));
  return [...children].sort(([a], [b]) => Number(a) - Number(b)).map(([, row]) => row);
}

export function isBlank(node: Posted): boolean {
  const { values = [], children } = node;
  if (children) return [...children.values()].every(isBlank);
  return notedData(node) === undefined && values.every((value) => value === '');
}

/** Whether a node holds nothing but blanks and boxes that are not ticked, which is how a form tells a blank group. */
export const hasNoEntry = (node: Posted): boolean =>
  node.children
    ? [...node.children.values()].every(hasNoEntry)
    : isBlank(node) || (!node.values && !!node.note?.box);
