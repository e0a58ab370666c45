import { isObservable } from 'mobx';
import { type Dictionary, isObject, isPlain, MAX_DEPTH } from './kinds';

/** How far two class instances are taken for each other. Every level compares what `toJSON` gives. */
const enum Likeness {
  Strict,
  /** Also their public contents, where they have any. */
  ByContents,
  /** Also when they show nothing, so that only their class is left to compare. */
  ByClass,
}

const hasJson = (value: unknown): value is { toJSON(): unknown } =>
  isObject(value) && typeof value.toJSON === 'function';

function compare(a: unknown, b: unknown, likeness: Likeness, depth: number): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (depth > MAX_DEPTH) return false;
  if (!isObject(a) || !isObject(b)) {
    // A date that has been through JSON.
    return !!likeness && (hasJson(a) ? a.toJSON() === b : hasJson(b) && b.toJSON() === a);
  }
  if (Array.isArray(a) || Array.isArray(b)) {
    if (!Array.isArray(a) || !Array.isArray(b) || a.length !== b.length) return false;
    return a.findIndex((item, index) => !compare(item, b[index], likeness, depth + 1)) < 0;
  }
  return isPlain(a) && isPlain(b)
    ? compareKeys(a, b, likeness, depth)
    : compareInstances(a, b, likeness, depth);
}

function compareKeys(a: Dictionary, b: Dictionary, likeness: Likeness, depth: number): boolean {
  for (const key of Object.keys(a)) {
    if (!compare(a[key], Object.hasOwn(b, key) ? b[key] : undefined, likeness, depth + 1)) return false;
  }
  return Object.keys(b).every((key) => b[key] === undefined || Object.hasOwn(a, key));
}

function compareInstances(a: Dictionary, b: Dictionary, likeness: Likeness, depth: number): boolean {
  // By name, since a structured clone may come from another realm.
  if (a.constructor?.name !== b.constructor?.name) return false;
  if (hasJson(a) && hasJson(b)) return compare(a.toJSON(), b.toJSON(), likeness, depth + 1);
  if (a instanceof RegExp) return String(a) === String(b);
  // Two files can look alike and hold different bytes.
  if (!likeness || 'lastModified' in a) return false;
  // Two stores can hold the same today, and go their own ways tomorrow.
  if (likeness === Likeness.ByContents && isObservable(a)) return false;
  if (Symbol.iterator in a) {
    const items = (value: unknown) => [...(value as Iterable<unknown>)];
    return compare(items(a), items(b), likeness, depth + 1);
  }
  return (likeness === Likeness.ByClass || Object.keys(a).length > 0) && compareKeys(a, b, likeness, depth);
}

/** Deep equality. A key that holds `undefined` counts as absent, and dates compare by time. */
export const isEqual = (a: unknown, b: unknown): boolean => compare(a, b, Likeness.Strict, 0);

/** For props, which a render may build afresh: class instances with the same contents are alike. */
export const isAlike = (a: unknown, b: unknown): boolean => compare(a, b, Likeness.ByContents, 0);

/** For two results of one inline function, given the same input twice. */
export const isSameResult = (a: unknown, b: unknown): boolean => compare(a, b, Likeness.ByClass, 0);

/** Whether two values name the same option: `'1'` matches `1`. */
export const isSameChoice = (a: unknown, b: unknown): boolean =>
  isObject(a) || isObject(b) ? isAlike(a, b) : String(a ?? '') === String(b ?? '');
