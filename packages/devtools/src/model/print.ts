import { isDate, isEmpty, isObject, isPlain, isSetOrMap, type PathKey } from '../core';
import { MASK, type Secrets } from './Secrets';

const MAX_DEPTH = 12;
const MAX_ITEMS = 100;
const MAX_VALUES = 1000;
const MAX_TEXT = 500;
const LINE_WIDTH = 48;

const clip = (text: string, length: number) => (text.length > length ? `${text.slice(0, length)}…` : text);

/** What an instance says of itself, as a date library's object or an error does. */
function ownTextOf(instance: object): string | undefined {
  if (isDate(instance)) return `Date(${instance.toJSON() ?? 'invalid'})`;
  const { name, size } = instance as Partial<File>;
  if (typeof name === 'string' && typeof size === 'number')
    return `File(${JSON.stringify(name)}, ${size} bytes)`;
  const text = String(instance);
  return text.startsWith('[object ') ? undefined : text;
}

/**
 * Any value as JavaScript-like text, with its secrets masked. `steps` is where it stands in the form. What is very
 * long or deep is cut, and says so.
 */
export function print(root: unknown, steps: readonly PathKey[], secrets: Secrets): string {
  const ancestors: unknown[] = [];
  let valuesLeft = MAX_VALUES;

  function printLeaf(value: unknown, at: readonly PathKey[]): string | undefined {
    const isContainer = Array.isArray(value) || isPlain(value);
    // That a secret is blank gives nothing away, and is often what one is looking for.
    if (!isContainer && !isEmpty(value) && typeof value !== 'boolean' && secrets.covers(at)) return MASK;
    if (typeof value === 'function') return 'function';
    if (isContainer || isSetOrMap(value)) return undefined;
    const text = isObject(value) ? ownTextOf(value) : String(value);
    if (text === undefined) return undefined;
    const shown = clip(secrets.scrub(text), MAX_TEXT);
    if (shown === MASK) return MASK;
    return typeof value === 'string'
      ? JSON.stringify(shown)
      : typeof value === 'bigint'
        ? `${shown}n`
        : shown;
  }

  function visit(value: unknown, at: readonly PathKey[], indent: string): string {
    valuesLeft--;
    const leaf = printLeaf(value, at);
    if (leaf !== undefined) return leaf;
    if (ancestors.includes(value)) return '[circular]';
    if (ancestors.length === MAX_DEPTH) return '…';

    const list = Array.isArray(value) ? value : isSetOrMap(value) ? [...value] : undefined;
    // The entries of a map are printed by key, so that a key such as "password" is seen.
    const object = (value instanceof Map ? Object.fromEntries(value) : (list ?? value)) as Record<
      PathKey,
      unknown
    >;
    const isList = Array.isArray(object);
    const keys = isList ? undefined : Object.keys(object);
    const count = (keys ?? list!).length;
    const inner = `${indent}  `;
    const items: string[] = [];
    ancestors.push(value);
    while (items.length < Math.min(count, MAX_ITEMS) && valuesLeft > 0) {
      const key = keys?.[items.length] ?? items.length;
      const name = isList ? '' : `${/^[A-Za-z_$][\w$]*$/.test(String(key)) ? key : JSON.stringify(key)}: `;
      items.push(name + visit(object[key], [...at, key], inner));
    }
    ancestors.pop();
    if (count > items.length) items.push(`… ${count - items.length} more`);

    const [open, close] = isList ? '[]' : '{}';
    const line = isList || !items.length ? items.join(', ') : ` ${items.join(', ')} `;
    if (indent.length + line.length <= LINE_WIDTH && !line.includes('\n')) return open + line + close;
    return `${open}\n${inner}${items.join(`,\n${inner}`)}\n${indent}${close}`;
  }

  return visit(root, steps, '');
}

export const toLine = (printed: string): string => clip(printed.replace(/\n */g, ' '), 200);

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
