import type { Row } from '../nodes/rows';
import { isEmpty, isPlain } from '../values/kinds';

/** The same for two items that differ only in ids, empty keys and the order of keys. */
const fingerprintOf = (item: unknown): string =>
  JSON.stringify(item, (_, value: unknown) => {
    if (typeof value === 'bigint') return String(value);
    if (!isPlain(value)) return value;
    const keys = Object.keys(value).filter((key) => key !== 'id' && key !== '_id' && !isEmpty(value[key]));
    return keys.sort().map((key) => [key, value[key]]);
  });

/** The sent rows in the order of the saved items: a server may sort rows that have no id to go by. */
export function alignRows(rows: readonly Row[], sent: unknown, saved: unknown): readonly Row[] {
  if (!Array.isArray(sent) || !Array.isArray(saved)) return rows;
  if (sent.length !== rows.length || saved.length !== rows.length) return rows;
  let before: string[], after: string[];
  try {
    [before, after] = [sent.map(fingerprintOf), saved.map(fingerprintOf)];
  } catch {
    // A class instance can be cyclic.
    return rows;
  }
  const free = new Set(rows.filter((_, index) => before[index] !== after[index]));
  const candidates = new Map<string, Row[]>();
  rows.forEach((row, index) => {
    if (free.has(row) && !candidates.get(before[index]!)?.push(row)) candidates.set(before[index]!, [row]);
  });
  const matches = rows.map((row, index) => (free.has(row) ? candidates.get(after[index]!)?.shift() : row));
  for (const row of matches) free.delete(row!);
  const rest = free.values();
  return matches.map((row) => row ?? rest.next().value!);
}
