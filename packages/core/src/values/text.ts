import { isObject, isPlain, isSetOrMap } from './kinds';

function inOneOrder(_: string, value: unknown): unknown {
  if (typeof value === 'bigint') return String(value);
  if (isSetOrMap(value)) return [...value].map(jsonOf).sort();
  return isPlain(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;
}

/** JSON that is the same for equal values. A cyclic value has none. */
export function jsonOf(value: unknown): string | undefined {
  try {
    return JSON.stringify(value, inOneOrder);
  } catch {
    return undefined;
  }
}

const serials = /* @__PURE__ */ new WeakMap<object, string>();

let lastSerial = 0;

/**
 * How the value of an option, a radio or a checkbox is written in the DOM and in a post. An object that shows
 * nothing as JSON, or is cyclic, goes by its own text or else by its identity.
 */
export function choiceText(value: unknown): string {
  if (!isObject(value)) return String(value ?? '');
  const json = jsonOf(value);
  if (json && (json !== '{}' || isPlain(value))) return json;
  const text = value.toString?.();
  if (text && !text.startsWith('[object ')) return text;
  if (!serials.has(value)) serials.set(value, `#${++lastSerial}`);
  return serials.get(value)!;
}
