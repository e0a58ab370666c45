import { type Dictionary, isEmpty, isHollow, isObject, isPlain, isSetOrMap, MAX_DEPTH } from './kinds';

/** When two instances of one class are taken for each other. Those with `toJSON` always go by that. */
export type Instances = 'by contents' | 'by identity' | 'by class';

const hasJson = (value: unknown): value is { toJSON(): unknown } =>
  isObject(value) && typeof value.toJSON === 'function';

/** Deep comparison. Data is compared with `isEqual`; the other ways serve caches. */
export function compare(a: unknown, b: unknown, instances: Instances, depth = 0): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (depth > MAX_DEPTH) return false;
  if (!isObject(a) || !isObject(b)) {
    // A date that has been through JSON.
    return instances !== 'by identity' && (hasJson(a) ? a.toJSON() === b : hasJson(b) && b.toJSON() === a);
  }
  const isSame = (x: unknown, y: unknown) => compare(x, y, instances, depth + 1);
  if (Array.isArray(a) || Array.isArray(b)) {
    if (!Array.isArray(a) || !Array.isArray(b) || a.length !== b.length) return false;
    // Unlike `every`, this visits the holes of a list too.
    return a.findIndex((item, index) => !isSame(item, b[index])) < 0;
  }
  if (isPlain(a) && isPlain(b)) return haveSameKeys(a, b, isSame);

  // By name, since a structured clone may come from another realm.
  if (a.constructor?.name !== b.constructor?.name) return false;
  if (hasJson(a) && hasJson(b)) return isSame(a.toJSON(), b.toJSON());
  if (a instanceof RegExp) return String(a) === String(b);
  // Two files can look alike and hold different bytes.
  if (instances === 'by identity' || 'lastModified' in a || 'arrayBuffer' in a) return false;
  if (instances === 'by contents' && hidesState(a)) return false;
  if (Symbol.iterator in a && !('next' in a)) {
    const [items, others] = [a, b].map((value) => [...(value as unknown as Iterable<unknown>)]);
    return isSetOrMap(a) ? haveSameItems(items!, others!, isSame) : isSame(items, others);
  }
  if (instances === 'by class') return haveSameKeys(a, b, isSame);
  return Object.keys(a).length > 0 && haveSameKeys(a, b, isSame) && lookAlike(a, b);
}

type Test = (a: unknown, b: unknown) => boolean;

function haveSameKeys(a: Dictionary, b: Dictionary, isSame: Test): boolean {
  for (const key of Object.keys(a)) {
    if (!isSame(a[key], Object.hasOwn(b, key) ? b[key] : undefined)) return false;
  }
  return Object.keys(b).every((key) => b[key] === undefined || Object.hasOwn(a, key));
}

function haveSameItems(items: unknown[], others: unknown[], isSame: Test): boolean {
  if (items.length !== others.length) return false;
  const unmatched = new Set(others);
  return items.every(
    (item) =>
      unmatched.delete(item) ||
      [...unmatched].some((other) => isSame(item, other) && unmatched.delete(other)),
  );
}

/** As a MobX store does under a symbol. Two stores can hold the same today and go their own ways tomorrow. */
const hidesState = (instance: object): boolean =>
  Object.getOwnPropertySymbols(instance).some((key) => isObject(Reflect.get(instance, key)));

/** Private fields beside the public ones may still show through a getter, `toString` or `valueOf`. */
function lookAlike(a: Dictionary, b: Dictionary): boolean {
  const members = Object.entries(Object.getOwnPropertyDescriptors(Object.getPrototypeOf(a)));
  const views = (instance: Dictionary) => [
    String(instance),
    instance.valueOf(),
    ...members.map(([, { get }]) => get?.call(instance) as unknown),
  ];
  try {
    const others = views(b);
    return views(a).every((view, index) => isObject(view) || Object.is(view, others[index]));
  } catch {
    return false;
  }
}

/**
 * The one equality of data. Keys and the items of a set may come in any order, and a key that holds `undefined`
 * is absent. Instances go by what they show; files, and those that show nothing, differ unless identical.
 */
export const isEqual = (a: unknown, b: unknown): boolean => compare(a, b, 'by contents');

/** Like `isEqual`, with all kinds of empty as one. */
export const meansSame = (a: unknown, b: unknown): boolean => isEqual(a, b) || (isEmpty(a) && isEmpty(b));

/** Like `meansSame` at every depth: the data leaves out empty keys that a pristine value may have. */
export function holdsSame(a: unknown, b: unknown): boolean {
  if (isPlain(a) && isPlain(b)) {
    const at = (object: Dictionary, key: string) => (Object.hasOwn(object, key) ? object[key] : undefined);
    return Object.keys({ ...a, ...b }).every((key) => holdsSame(at(a, key), at(b, key)));
  }
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, index) => holdsSame(item, b[index]));
  return isEqual(a, b) || (isHollow(a) && isHollow(b));
}

/** Whether two values name the same option. The DOM holds only text, so `'1'` matches `1`. */
export const isSameChoice = (a: unknown, b: unknown): boolean =>
  isObject(a) || isObject(b) ? isEqual(a, b) : String(a ?? '') === String(b ?? '');

/** Whether a cache may keep its old result. It may not for another instance, as those are held by reference. */
export const isUnchanged = (a: unknown, b: unknown): boolean => compare(a, b, 'by identity');
