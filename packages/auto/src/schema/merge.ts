import { type Dictionary, isEqual } from '../core';
import type { Schema } from './json';

const typesOf = (type: unknown) => [type].flat() as string[];

const covers = (types: string[], type: string) =>
  types.includes(type) || (type === 'integer' && types.includes('number'));

/** How two values of one keyword combine, where both must hold. */
const COMBINE = new Map<string, (a: never, b: never) => unknown>([
  ...['minimum', 'exclusiveMinimum', 'minLength', 'minItems'].map((key) => [key, Math.max] as const),
  ...['maximum', 'exclusiveMaximum', 'maxLength', 'maxItems', 'maxProperties'].map(
    (key) => [key, Math.min] as const,
  ),
  ...['uniqueItems', 'readOnly'].map((key) => [key, (a: boolean, b: boolean) => a || b] as const),
  ['enum', (a: unknown[], b: unknown[]) => a.filter((one) => b.some((other) => isEqual(one, other)))],
  [
    'type',
    (a: unknown, b: unknown) =>
      [...typesOf(a), ...typesOf(b)].filter((type) => covers(typesOf(a), type) && covers(typesOf(b), type)),
  ],
]);

/** The keywords of schemas that all apply, to draw a control by. Of those that cannot be combined, the first wins. */
export function merge(parts: readonly Schema[]): Schema {
  const merged: Dictionary = {};
  for (const [key, value] of parts.flatMap((part) => Object.entries(part))) {
    if (value === undefined) continue;
    if (!(key in merged)) merged[key] = value;
    else merged[key] = COMBINE.get(key)?.(merged[key] as never, value as never) ?? merged[key];
  }
  return merged;
}
