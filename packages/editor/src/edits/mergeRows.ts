import { isHollow, readKey, type Row } from '../core';
import { contains, decode, encode, isSameJson } from './json';
import { pairUp, resembles, sizeOf } from './resemble';
import { applied, dataOf, idKeyOf, type SavedList, type SavedRow } from './saved';
import type { Secrets } from './Secrets';
import { weave } from './weave';

export interface Merged {
  rows: Row[];
  /** By row, the saved one that it stands for. */
  sources: Map<Row, SavedRow>;
  /**
   * What could not be done, by position in the saved `base`; with no position, the new order. `saved` is a list of
   * edits that asks for just that.
   */
  refused: { from?: number; value: unknown; saved: SavedList }[];
}

export const sentAs = ({ notes }: SavedRow): unknown[] => (notes?.sent ?? []).map(({ data }) => decode(data));

const startOf = ({ from, value }: SavedRow, { base }: SavedList): unknown =>
  decode(from === undefined ? value : base[from]) ?? undefined;

/** A row that holds little, such as only a default, is contained in many others. */
const isUnchanged = (now: unknown, then: unknown): boolean =>
  contains(now, then) && sizeOf(now) === sizeOf(then);

/** The pristine rows that are plainly the saved ones: they have their ids, or stand unchanged in their places. */
function findRows(base: readonly unknown[], items: Map<Row, unknown>): (Row | undefined)[] {
  const identify = (item: unknown) => {
    const key = idKeyOf(item);
    return key && JSON.stringify(readKey(item, key));
  };
  const rows = [...items.keys()];
  const byId = new Map(rows.map((row) => [identify(items.get(row)), row]));
  const free = new Set(rows);
  return base.map((item, index) => {
    const id = identify(item);
    const row = id ? byId.get(id) : rows[index];
    return row && (id || isUnchanged(items.get(row), item)) && free.delete(row) ? row : undefined;
  });
}

/** Which pristine row stands for each position of the saved `base`, and which for each new row. */
function identifyRows(items: Map<Row, unknown>, saved: SavedList) {
  const found = findRows(saved.base, items);
  const newcomers = new Map([...items].map(([row, json]) => [row, decode(json)]));
  for (const row of found) newcomers.delete(row!);
  const lost = new Map<SavedRow | number, unknown[]>();
  saved.base.forEach((item, from) => found[from] ?? lost.set(from, [decode(item)]));
  const all: SavedRow[] = [...saved.rows, ...(saved.dropped ?? [])];
  for (const row of all) {
    if (found[row.from ?? -1]) continue;
    // A save may have got through with no word of it coming back, from this form or from one in another tab.
    const versions = [...sentAs(row), applied(row.edits, startOf(row, saved), dataOf, row.notes)];
    lost.set(row.from ?? row, [...(lost.get(row.from ?? row) ?? []), ...versions]);
  }
  const twins = pairUp(lost, newcomers);
  for (const [from, row] of twins) if (typeof from === 'number') found[from] = row;
  return { found, twins, newcomers: new Set(newcomers.keys()) };
}

/** Does to a list's pristine rows what the saved edits did to theirs, as far as that overwrites no change. */
export function mergeRows(
  pristineRows: readonly Row[],
  saved: SavedList,
  secrets: Secrets | undefined,
): Merged {
  const { base } = saved;
  const items = new Map(pristineRows.map((row) => [row, encode(row.start, secrets)]));
  const { found, twins, newcomers } = identifyRows(items, saved);
  const removed = new Map(found.entries());
  const merged: Merged = { rows: [], sources: new Map(), refused: [] };

  const own: Row[] = [];
  for (const source of saved.rows) {
    const { from, edits } = source;
    removed.delete(from!);
    let row = from === undefined ? twins.get(source) : found[from];
    if (!row) {
      const start = startOf(source, saved);
      if (from !== undefined && !isHollow(start) && !source.isBack) {
        const alone = { base: [base[from]], rows: [{ ...source, from: 0 }] };
        if (edits) merged.refused.push({ from, value: applied(edits, start), saved: alone });
        continue;
      }
      // The list gives it a name of its own.
      row = { name: `new-${own.length}`, start, isAdded: true };
    }
    own.push(row);
    merged.sources.set(row, source);
  }
  for (const [from, row] of removed) {
    const [now, then] = [items.get(row!), base[from]];
    if (!row || isSameJson(now, then) || contains(now, then)) continue;
    const versions = [decode(then), ...sentAs(saved.dropped?.find((other) => other.from === from) ?? {})];
    if (versions.some((version) => resembles(decode(now), version))) continue;
    newcomers.add(row);
    merged.refused.push({ from, value: undefined, saved: { base: [then], rows: [] } });
  }

  const kept = new Set(own);
  const asBefore = found.filter((row) => kept.has(row!));
  const known = new Set(asBefore);
  const hasMoved = (rows: readonly Row[]) =>
    rows.filter((row) => known.has(row)).some((row, index) => row !== asBefore[index]);
  if (saved.wasMoved || !hasMoved(pristineRows)) {
    merged.rows = weave(own, pristineRows, (row) => newcomers.has(row));
    return merged;
  }
  const stay = pristineRows.filter((row) => kept.has(row) || newcomers.has(row));
  merged.rows = weave(stay, own, () => true);
  const order = (rows: readonly Row[]) => rows.filter((row) => known.has(row));
  const [wanted, given] = [order(own), order(stay)];
  if (hasMoved(own) && wanted.some((row, index) => row !== given[index])) {
    const alone = {
      base: base.filter((_, from) => known.has(found[from])),
      rows: wanted.map((row) => ({ from: asBefore.indexOf(row) })),
    };
    merged.refused.push({ value: applied(saved, undefined), saved: alone });
  }
  return merged;
}
