import { isObservable, isObservableMap } from 'mobx';
import { misuse } from '../misuse';
import { formatPath, type PathKey, writeKey } from '../paths';
import { MAX_DEPTH } from './equal';
import { type Dictionary, isObject, isPlain } from './kinds';

function copyOf(value: Dictionary, keys: PathKey[]): unknown {
  if (keys.length >= MAX_DEPTH) {
    const path = formatPath(keys.slice(0, 6));
    throw misuse(
      `The data is cyclic, or nests deeper than ${MAX_DEPTH} levels, below "${path}". Give a form a tree.`,
    );
  }
  let isCopy = isObservable(value);
  const visit = (item: unknown, key: PathKey) => {
    if (!Array.isArray(item) && !isPlain(item)) return item;
    keys.push(key);
    const taken = copyOf(item as Dictionary, keys);
    keys.pop();
    isCopy ||= taken !== item;
    return taken;
  };
  if (Array.isArray(value)) {
    const items = value.map(visit);
    return isCopy ? items : value;
  }
  if (isObservableMap(value)) return copyOf(Object.fromEntries(value) as Dictionary, keys);
  const names = Object.keys(value);
  const items = names.map((name) => visit(value[name], name));
  if (!isCopy) return value;
  const copy: Dictionary = {};
  names.forEach((name, index) => writeKey(copy, name, items[index]));
  return copy;
}

/**
 * Takes in a container from outside: refuses one that is cyclic or too deep, and copies its observable
 * parts, reading every key of them. Everything else, class instances inside it included, keeps its identity.
 */
export const ingest = (value: unknown): unknown => (isObject(value) ? copyOf(value, []) : value);

/** Like `ingest`, for a value that may be a field's own: a class instance is held by reference. */
export const ingestValue = (value: unknown): unknown =>
  Array.isArray(value) || isPlain(value) ? ingest(value) : value;
