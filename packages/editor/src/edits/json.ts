import {
  type Dictionary,
  isContainer,
  isDate,
  isEqual,
  isHollow,
  isObject,
  isPlain,
  readKey,
  writeKey,
} from '../core';
import type { Secrets } from './Secrets';

const TAGS = ['$date', '$bigint', '$object'];

const tagOf = (value: Dictionary) => TAGS.find((tag) => Object.hasOwn(value, tag));

/** Whether JSON can bring all of a value back. It cannot with a file, or an instance of any class but `Date`. */
export const isStorable = (value: unknown): boolean =>
  isContainer(value)
    ? Object.values(value).every(isStorable)
    : isDate(value) || !(isObject(value) || typeof value === 'function' || typeof value === 'symbol');

/** A value as JSON, without its secrets and without what cannot be stored. */
export function encode(value: unknown, secrets?: Secrets): unknown {
  if (secrets?.isSecret) return undefined;
  if (Array.isArray(value)) return value.map((item) => encode(item, secrets?.ofRows) ?? null);
  if (isPlain(value)) {
    const copy: Dictionary = {};
    for (const [key, item] of Object.entries(value)) {
      const json = encode(item, secrets?.of(key));
      if (json !== undefined) writeKey(copy, key, json);
    }
    return tagOf(copy) ? { $object: copy } : copy;
  }
  if (isDate(value)) return Number.isNaN(value.getTime()) ? null : { $date: value.toISOString() };
  if (typeof value === 'bigint') return { $bigint: String(value) };
  if (typeof value === 'number' && !Number.isFinite(value)) return null;
  return isStorable(value) ? value : undefined;
}

/** Throws if a tagged value is malformed. */
export function decode(json: unknown): unknown {
  if (Array.isArray(json)) return json.map(decode);
  if (!isObject(json)) return json;
  const tag = tagOf(json);
  if (tag === '$bigint') return BigInt(json.$bigint as string);
  if (tag === '$date') return new Date(new Date(json.$date as string).toISOString());
  const copy: Dictionary = {};
  for (const [key, item] of Object.entries(tag ? (json.$object as Dictionary) : json))
    writeKey(copy, key, decode(item));
  return copy;
}

/** Equality of JSON in which all kinds of empty are one. */
export const isSameJson = (a: unknown, b: unknown): boolean => isEqual(a, b) || (isHollow(a) && isHollow(b));

/** Whether `whole` has all that `part` has. Text matches the number that it spells. */
export function contains(whole: unknown, part: unknown): boolean {
  if (isHollow(part) && isHollow(whole)) return true;
  if (!isObject(part) || !isObject(whole))
    return !isObject(part) && !isObject(whole) && String(whole) === String(part);
  if (Array.isArray(part) && part.length !== whole.length) return false;
  return Object.keys(part).every((key) => contains(readKey(whole, key), part[key]));
}
