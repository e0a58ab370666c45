import { Bag, idOf, isEqual } from '../values';

/** One entry of a list. Its node is made only when something asks for it. */
export interface Row {
  readonly name: string;
  /** Its pristine value, or what it was added with. */
  readonly start: unknown;
  /** It is not part of the pristine value. */
  readonly isAdded: boolean;
  /** An input asked for this position, so it keeps its place even while blank. */
  readonly isPinned?: boolean;
}

export const haveSameNames = (a: readonly Row[], b: readonly Row[]): boolean =>
  a === b || (a.length === b.length && a.every((row, index) => row.name === b[index]!.name));

const indices = new WeakMap<readonly Row[], Map<string, number>>();

/** Lists of rows are immutable, so each is indexed once. Gives -1 for a name that is not there. */
export function positionIn(rows: readonly Row[], name: string): number {
  if (!indices.has(rows)) indices.set(rows, new Map(rows.map((row, position) => [row.name, position])));
  return indices.get(rows)!.get(name) ?? -1;
}

/** Whether each item could be the row at its position. */
export const lineUp = (rows: readonly Row[], items: readonly unknown[]): boolean =>
  rows.length === items.length &&
  rows.every((row, index) => {
    const [before, after] = [idOf(row.start), idOf(items[index])];
    return before === undefined || after === undefined || isEqual(before, after);
  });

/** What tells a row from the others, and how to read the same from an item. */
type Identity = [ofRow: (row: Row) => unknown, ofItem: (item: unknown) => unknown];

export const BY_ID: Identity = [(row) => idOf(row.start), idOf];

export const byContent = (valueOf: (row: Row) => unknown): Identity => [valueOf, (item) => item];

/**
 * Finds for each item the row that stands for it, by each identity in turn. The rest is paired by order, with
 * the rows that `pairable` picks from those left.
 */
export function matchRows(
  rows: readonly Row[],
  items: readonly unknown[],
  identities = [BY_ID],
  pairable = (rest: Row[], _open: unknown[]) => rest,
): (Row | undefined)[] {
  const matches = items.map((): Row | undefined => undefined);
  const free = new Set(rows);
  for (const [ofRow, ofItem] of identities) {
    if (!free.size) break;
    const candidates = new Bag<Row>();
    for (const row of [...free].reverse()) {
      const identity = ofRow(row);
      if (identity !== undefined) candidates.add(identity, row);
    }
    items.forEach((item, index) => free.delete((matches[index] ??= candidates.take(ofItem(item)))!));
  }
  const rest = pairable(
    [...free],
    items.filter((_, index) => !matches[index]),
  );
  let next = 0;
  return matches.map((row) => row ?? rest[next++]);
}
