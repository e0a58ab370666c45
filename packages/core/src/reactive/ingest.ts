import { isComputedProp, isObservable, isObservableMap, isObservableProp } from 'mobx';
import { formatPath, type PathKey, writeKey } from '../paths';
import { type Dictionary, isObject, isPlain, MAX_DEPTH, misuse } from '../values';
import { allowingReads } from './lenient';

/** The observable members of a store. Decorators put them on its prototypes. */
function membersOf(store: object): string[] {
  const names = [];
  for (
    let owner: unknown = store;
    isObject(owner) && owner !== Object.prototype;
    owner = Object.getPrototypeOf(owner)
  ) {
    for (const name of Object.getOwnPropertyNames(owner)) names.push(name);
  }
  return names.filter((name) => isObservableProp(store, name));
}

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
  const members = isCopy ? membersOf(value) : [];
  const names = isCopy
    ? [...new Set([...Object.keys(value), ...members])].filter((name) => !isComputedProp(value, name))
    : Object.keys(value);
  const items = names.map((name) => visit(value[name], name));
  if (!isCopy) return value;
  const copy: Dictionary = {};
  names.forEach((name, index) => writeKey(copy, name, items[index]));
  // A field may show a computed member, but it is no data to preserve, and is worked out only if asked for.
  for (const name of members) {
    if (!Object.hasOwn(copy, name))
      Object.defineProperty(copy, name, { get: () => ingestValue(value[name]) });
  }
  return copy;
}

/**
 * Takes in a container from outside: refuses one that is cyclic or too deep, and copies its observable
 * parts, reading every key of them. Everything else, class instances inside it included, keeps its identity.
 */
export const ingest = (value: unknown): unknown =>
  isObject(value) ? allowingReads(() => copyOf(value, [])) : value;

/** Like `ingest`, for a value that may be a field's own: a class instance is held by reference. */
export const ingestValue = (value: unknown): unknown =>
  Array.isArray(value) || isPlain(value) ? ingest(value) : value;
