import { idOf, isEmpty, isPlain, type Row } from '../core';
import { pairUp } from './resemble';

/** The same for two items that differ only in ids, empty keys and the order of keys. */
const fingerprintOf = (item: unknown): string =>
  JSON.stringify(item, (_, value: unknown) => {
    if (typeof value === 'bigint') return String(value);
    if (!isPlain(value)) return value;
    const keys = Object.keys(value).filter((key) => key !== 'id' && key !== '_id' && !isEmpty(value[key]));
    return keys.sort().map((key) => [key, value[key]]);
  });

function contentOf(item: unknown): string | undefined {
  try {
    return fingerprintOf(item);
  } catch {
    // A class instance can be cyclic.
    return undefined;
  }
}

/**
 * For each saved item, the sent row that it stands for: by id, by the data that was sent, by what resembles
 * that, and then by order if none is missing. A server may sort the rows, drop some, or give them all new ids.
 */
export function alignRows(
  rows: readonly Row[],
  sent: readonly unknown[],
  saved: readonly unknown[],
): (Row | undefined)[] {
  const matches = saved.map((): Row | undefined => undefined);
  const free = new Set(rows);
  const pair = (index: number, row: Row | undefined) => row && free.delete(row) && (matches[index] = row);
  for (const identify of [idOf, contentOf]) {
    const before = rows.map((row, index) => (free.has(row) ? identify(sent[index]) : undefined));
    const after = saved.map((item, index) => (matches[index] ? undefined : identify(item)));
    after.forEach((key, index) => key !== undefined && key === before[index] && pair(index, rows[index]));
    const candidates = new Map<unknown, Row[]>();
    rows.forEach((row, index) => {
      const key = before[index];
      if (key !== undefined && free.has(row) && !candidates.get(key)?.push(row)) candidates.set(key, [row]);
    });
    after.forEach((key, index) => matches[index] ?? pair(index, candidates.get(key)?.shift()));
  }
  const lost = rows.flatMap((row, index) => (free.has(row) ? [[row, [sent[index]]] as const] : []));
  const open = new Map([...saved.entries()].filter(([index]) => !matches[index]));
  for (const [row, index] of pairUp(new Map(lost), open)) pair(index, row);
  const rest = free.values();
  return rows.length === saved.length ? matches.map((row) => row ?? rest.next().value) : matches;
}
