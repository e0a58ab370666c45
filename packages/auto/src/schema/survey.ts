// Walks over a whole schema, to tell the programmer of mistakes and to judge its size.
import { joinPath, quote, readKey } from '../core';
import { isDictionary } from './json';
import { branchesOf, kindOf } from './kinds';
import type { Shape } from './Shape';
import { everyOutcome, everyProperty, newEntryOf, takesEntries } from './variant';

/** A path as `fields` writes it: `[]` stands for the rows of a list, and `*` for the entries of a dictionary. */
export const pathOfRows = (path: string): string => `${path}[]`;
export const pathOfEntries = (path: string): string => joinPath(path, '*');

function childrenOf(whole: Shape, path: string): [Shape, string][] {
  return branchesOf(whole).flatMap(({ shape }): [Shape, string][] => {
    if (kindOf(shape) === 'list') {
      const tuple = Array.from({ length: shape.tupleSize }, (_, at): [Shape, string] => [
        shape.item(at),
        joinPath(path, at),
      ]);
      return [...tuple, [shape.item(), pathOfRows(path)]];
    }
    if (kindOf(shape) !== 'object') return [];
    return [
      ...[...everyProperty(shape)].flatMap(([key, all]) =>
        all.map((one): [Shape, string] => [one, joinPath(path, key)]),
      ),
      ...everyOutcome(shape)
        .filter(takesEntries)
        .map((one): [Shape, string] => [newEntryOf(one), pathOfEntries(path)]),
    ];
  });
}

/** Whether a path of `fields` names anything. */
export function hasPath(shape: Shape, wanted: string, path = ''): boolean {
  if (wanted === path) return true;
  return wanted.startsWith(path) && childrenOf(shape, path).some(([child, at]) => hasPath(child, wanted, at));
}

/** The keys that look like keywords and are none, each with the first path that leads to it. */
export function misspeltKeywords(root: Shape): string[] {
  const seen = new Set<object>();
  const visit = (shape: Shape, path: string): string[] => {
    // By its schemas and not by its shape, of which the branches of a recursive union can make very many.
    const fresh = shape.parts.all.filter((part) => !seen.has(part));
    for (const part of fresh) seen.add(part);
    const own = fresh.flatMap(({ misspelt = [] }) => misspelt.map((key) => `"${key}" in ${quote(path)}`));
    return fresh.length ? [...own, ...childrenOf(shape, path).flatMap((child) => visit(...child))] : [];
  };
  return visit(root, '');
}

/** Which optional groups are drawn before anyone opens them. */
export type Opening = 'all' | 'saved' | 'none';

/** Up to this many fields, a form draws its empty optional groups too. */
const SHORT_FORM = 200;

/** Up to this many, it draws those that have saved data. */
const LONG_FORM = 500;

/** Whether a form would draw more than `most` fields. It stops counting there, as a recursion has no end. */
function exceeds(most: number, root: Shape, data: unknown, drawsAbsent: boolean): boolean {
  let count = 0;
  const visit = (whole: Shape, value: unknown, around: unknown[]): boolean => {
    const { shape } = branchesOf(whole)[0]!;
    if (Array.isArray(value)) return value.some((item, at) => visit(shape.item(at), item, around));
    if (kindOf(shape) !== 'object') return ++count > most;
    if (!isDictionary(value) && around.includes(shape.origin)) return ++count > most;
    const keys = [
      ...shape.properties.keys(),
      ...(isDictionary(value) && takesEntries(shape) ? Object.keys(value) : []),
    ];
    return [...new Set(keys)].some((key) => {
      const [property, item] = [shape.properties.get(key) ?? shape.at(key), readKey(value, key)];
      const isDrawn = drawsAbsent || item != null || shape.required.has(key);
      return isDrawn ? visit(property, item, [...around, shape.origin]) : ++count > most;
    });
  };
  return visit(root, data, []);
}

export const openingFor = (root: Shape, saved: unknown): Opening =>
  !exceeds(SHORT_FORM, root, undefined, true)
    ? 'all'
    : exceeds(LONG_FORM, root, saved, false)
      ? 'none'
      : 'saved';
