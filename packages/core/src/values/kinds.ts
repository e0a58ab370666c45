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

/** A list or an object literal, as opposed to a value that is held as a whole, such as a date or a file. */
export const isContainer = (value: unknown): value is Dictionary => Array.isArray(value) || isPlain(value);

// Unlike `instanceof`, the tag also tells the objects of another frame.
const tagOf = (value: unknown) => Object.prototype.toString.call(value).slice(8, -1);

export const isDate = (value: unknown): value is Date => tagOf(value) === 'Date';

export const isSetOrMap = (value: unknown): value is Set<unknown> | Map<unknown, unknown> =>
  /^(Set|Map)$/.test(tagOf(value));

/** `''`, `undefined`, `null`, `NaN`, an invalid date, or a collection with nothing in it. Never `0` or `false`. */
export function isEmpty(value: unknown): boolean {
  if (!isObject(value)) return value == null || value === '' || Number.isNaN(value);
  if (Array.isArray(value)) return !value.length;
  if (isPlain(value)) {
    for (const key in value) if (Object.hasOwn(value, key)) return false;
    return true;
  }
  const instance: unknown = value;
  if (isDate(instance)) return Number.isNaN(instance.getTime());
  return isSetOrMap(instance) ? !instance.size : tagOf(instance) === 'FileList' && !(instance as []).length;
}

/** Empty, or a container with nothing but such values in it. */
export function isHollow(value: unknown, depth = 0): boolean {
  if (!isContainer(value)) return isEmpty(value);
  return depth < MAX_DEPTH && Object.values(value).every((item) => isHollow(item, depth + 1));
}

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  isObject(value) && typeof value.then === 'function';

export const toList = <T>(value: T | readonly T[] | null | undefined): readonly T[] =>
  value == null ? NONE : Array.isArray(value) ? value : [value as T];

/** What tells a record from the others, if it has that. */
export const idOf = (record: unknown): unknown =>
  isObject(record) ? (record.id ?? record._id ?? undefined) : undefined;

/** A copy of the containers in a value, for a function of the user's that may work in place. */
export function copyOf<T>(value: T, depth = 0): T {
  if (!isContainer(value) || depth > MAX_DEPTH) return value;
  if (Array.isArray(value)) return value.map((item: unknown) => copyOf(item, depth + 1)) as T;
  // The descriptors carry a store's computed members along, without working them out.
  const members = Object.getOwnPropertyDescriptors(value);
  for (const member of Object.values(members)) {
    if ('value' in member) Object.assign(member, { value: copyOf(member.value, depth + 1), writable: true });
    member.configurable = true;
  }
  return Object.defineProperties({}, members) as T;
}
