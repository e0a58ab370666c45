const MAX_DEPTH = 12;
const MAX_ITEMS = 100;
const MAX_TEXT = 2000;
const LINE_WIDTH = 42;

const clip = (text: string, length: number) => (text.length > length ? `${text.slice(0, length)}…` : text);

function printLeaf(value: unknown): string | undefined {
  if (typeof value === 'string') return JSON.stringify(clip(value, MAX_TEXT));
  if (typeof value === 'function') return `function ${value.name}`;
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'object' || value === null) return String(value);
  if (value instanceof Date) return `Date(${value.toJSON()})`;
  if (value instanceof File) return `File(${JSON.stringify(value.name)})`;
  if (value instanceof Error || value instanceof RegExp) return String(value);
  if (value instanceof Element) return `<${value.localName}>`;
}

/** Any value as indented, JavaScript-like text. What is very long or deep is cut, and says so. */
export function print(root: unknown): string {
  const ancestors: unknown[] = [];
  // Objects that refer to each other, as nodes and events do, can be reached by countless routes.
  let budget = 5000;

  function visit(value: unknown, indent: string): string {
    const leaf = printLeaf(value);
    if (leaf !== undefined) return leaf;
    if (ancestors.includes(value)) return '[circular]';
    if (ancestors.length === MAX_DEPTH || budget < 0) return '…';

    const isList = Symbol.iterator in (value as object);
    const entries = Object.entries(isList ? [...(value as Iterable<unknown>)] : (value as object));
    const inner = `${indent}  `;
    ancestors.push(value);
    const items = entries.slice(0, MAX_ITEMS).map(([key, item]) => {
      budget--;
      const name = /^[A-Za-z_$][\w$]*$/.test(key) ? key : JSON.stringify(key);
      return (isList ? '' : `${name}: `) + visit(item, inner);
    });
    ancestors.pop();
    if (entries.length > MAX_ITEMS) items.push(`… ${entries.length - MAX_ITEMS} more`);

    const [open, close] = isList ? '[]' : '{}';
    const line = isList || items.length === 0 ? items.join(', ') : ` ${items.join(', ')} `;
    if (indent.length + line.length <= LINE_WIDTH && !line.includes('\n')) return open + line + close;
    return `${open}\n${inner}${items.join(`,\n${inner}`)}\n${indent}${close}`;
  }

  return visit(root, '');
}

export const toLine = (printed: string) => clip(printed.replace(/\n */g, ' '), 200);
