import { isHollow, readKey, type Row } from '../core';
import { contains, decode, encode, isSameJson } from './json';
import { applied, idKeyOf, type SavedEdits, type SavedList } from './saved';
import type { Secrets } from './Secrets';
import { weave } from './weave';

export interface Merged {
  rows: Row[];
  /** By row, the saved edits inside it. */
  edits: Map<Row, SavedEdits>;
  /** What could not be done, by position in the saved `base`; with no position, the new order. */
  refused: { from?: number; value: unknown }[];
}

/** The pristine row that each saved one has become: by id, or else by content. */
function findRows(base: readonly unknown[], items: Map<Row, unknown>): (Row | undefined)[] {
  const identify = (item: unknown) => {
    const key = idKeyOf(item);
    return key && JSON.stringify(readKey(item, key));
  };
  const rows = [...items.keys()];
  const byId = new Map(rows.map((row) => [identify(items.get(row)), row]));
  const free = new Set(rows);
  const fits = (row: Row, item: unknown) => free.has(row) && contains(items.get(row), item);
  const take = (row: Row | undefined) => (row && free.delete(row) ? row : undefined);
  return base
    .map((item, index) => {
      const id = identify(item);
      return take(id ? byId.get(id) : rows[index] && fits(rows[index], item) ? rows[index] : undefined);
    })
    .map((row, index) => {
      const item = base[index];
      return (
        row ?? (identify(item) || isHollow(item) ? undefined : take(rows.find((other) => fits(other, item))))
      );
    });
}

/** Does to a list's pristine rows what the saved edits did to theirs, as far as that overwrites no change. */
export function mergeRows(
  pristineRows: readonly Row[],
  saved: SavedList,
  secrets: Secrets | undefined,
): Merged {
  const items = new Map(pristineRows.map((row) => [row, encode(row.start, secrets)]));
  const found = findRows(saved.base, items);
  const newcomers = new Set(pristineRows);
  for (const row of found) newcomers.delete(row!);
  const removed = new Map(found.entries());
  const merged: Merged = { rows: [], edits: new Map(), refused: [] };

  const own: Row[] = [];
  for (const { from, value, edits } of saved.rows) {
    removed.delete(from!);
    let row = from === undefined ? undefined : found[from];
    if (!row) {
      const start = decode(from === undefined ? value : saved.base[from]) ?? undefined;
      const outcome = encode(applied(edits, start));
      // A save may have got through with no word of it coming back.
      const twin = isHollow(outcome)
        ? undefined
        : [...newcomers].find((other) => contains(items.get(other), outcome));
      if (twin) {
        newcomers.delete(twin);
        own.push(twin);
        continue;
      }
      if (from !== undefined && !isHollow(start)) {
        if (edits) merged.refused.push({ from, value: applied(edits, start) });
        continue;
      }
      // The list gives it a name of its own.
      row = { name: `new-${own.length}`, start, isAdded: true };
    }
    own.push(row);
    if (edits) merged.edits.set(row, edits);
  }
  for (const [from, row] of removed) {
    const [now, then] = [items.get(row!), saved.base[from]];
    if (!row || isSameJson(now, then) || contains(now, then)) continue;
    newcomers.add(row);
    merged.refused.push({ from, value: undefined });
  }

  const kept = new Set(own);
  const asBefore = found.filter((row) => kept.has(row!));
  const known = new Set(asBefore);
  const hasMoved = (rows: readonly Row[]) =>
    rows.filter((row) => known.has(row)).some((row, index) => row !== asBefore[index]);
  if (!hasMoved(pristineRows)) {
    merged.rows = weave(own, pristineRows, (row) => newcomers.has(row));
    return merged;
  }
  const stay = pristineRows.filter((row) => kept.has(row) || newcomers.has(row));
  merged.rows = weave(stay, own, () => true);
  const order = (rows: readonly Row[]) =>
    rows
      .filter((row) => known.has(row))
      .map((row) => row.name)
      .join();
  if (hasMoved(own) && order(own) !== order(stay)) merged.refused.push({ value: applied(saved, undefined) });
  return merged;
}
