export type Dictionary = Record<string, unknown>;

/** How deep data may nest. */
export const MAX_DEPTH = 100;

/** The one shared empty list. */
export const NONE: readonly never[] = Object.freeze([]);

export const isObject = (value: unknown): value is Dictionary => typeof value === 'object' && value !== null;

/** An object literal, from any realm. */
export function isPlain(value: unknown): value is Dictionary {
  if (!isObject(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return !prototype || !Object.getPrototypeOf(prototype);
}

/** `''`, `undefined`, `null`, `{}` or `[]`; never `0` or `false`. */
export function isEmpty(value: unknown): boolean {
  if (!isObject(value)) return value == null || value === '';
  if (Array.isArray(value)) return !value.length;
  for (const key in value) if (Object.hasOwn(value, key)) return false;
  return isPlain(value);
}

/** Empty, or a container with nothing but such values in it. */
export function isHollow(value: unknown, depth = 0): boolean {
  if (!Array.isArray(value) && !isPlain(value)) return isEmpty(value);
  return depth < MAX_DEPTH && Object.values(value).every((item) => isHollow(item, depth + 1));
}

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  isObject(value) && typeof value.then === 'function';

export const toList = <T>(value: T | readonly T[] | null | undefined): readonly T[] =>
  value == null ? NONE : Array.isArray(value) ? value : [value as T];
