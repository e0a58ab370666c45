import { BY_ID, byContent, lineUp, matchRows, type Row } from './rows';

/** A list as it stands when a new pristine value comes. */
export interface ListBefore {
  readonly current: readonly Row[];
  readonly pristine: readonly Row[];
  /** The rows of a submit that this value may be the answer to. */
  readonly sent: readonly Row[] | undefined;
  /** The person has added, moved or removed rows. */
  readonly isRearranged: boolean;
  /** The data of a row that the person has added or edited. */
  dataOf(row: Row): unknown;
  /** Whether a row that the new value lacks holds an edit that is to be kept. */
  keepsEditIn(row: Row): boolean;
  newRow(): Row;
  /** The rows from a position on that an input holds in place. */
  pinnedFrom(index: number): Row[];
}

/** Matches so that no edit passes to another record: rows that nothing identifies are paired only if they line up. */
function matchCautiously({ current, pristine, sent = [], dataOf }: ListBefore, items: readonly unknown[]) {
  const wasSent = new Set(sent.map((row) => row.name));
  const all = [...sent, ...pristine.filter((row) => !row.isAdded), ...current];
  const rows = [...new Map(all.map((row) => [row.name, row])).values()];
  const contents = [(row: Row) => (row.isAdded ? undefined : row.start), dataOf, (row: Row) => row.start];
  return matchRows(rows, items, [BY_ID, ...contents.map(byContent)], (rest, open) => {
    const known = rest.filter((row) => !row.isAdded || wasSent.has(row.name));
    return lineUp(known, open) ? known : [];
  });
}

/**
 * Works out which of a list's rows stand for the items of a new pristine value. Gives the new pristine rows by
 * name, and the rows to show, which differ from them only with `keepsRows`.
 */
export function reconcileRows(
  list: ListBefore,
  items: readonly unknown[],
  keepsRows: boolean,
): { pristine: Map<string, Row>; current: readonly Row[] } {
  const { current, sent } = list;
  let matches: readonly (Row | undefined)[];
  // An answer to a submit lists the rows as they were sent, the new ones now with their ids.
  if (sent && lineUp(sent, items)) matches = sent;
  else matches = keepsRows ? matchCautiously(list, items) : matchRows(current, items);

  const rows = items.map((start, index) => ({ ...(matches[index] ?? list.newRow()), start, isAdded: false }));
  const pristine = new Map<string, Row>(rows.map((row) => [row.name, row]));
  for (const row of list.pinnedFrom(rows.length)) {
    if (!pristine.has(row.name)) pristine.set(row.name, { ...row, start: undefined, isAdded: true });
  }
  if (!keepsRows) return { pristine, current: [...pristine.values()] };

  // A row that the new value lacks stays, as a new one, if the person has added or edited it.
  const keep = (row: Row) => (row.isAdded || list.keepsEditIn(row) ? { ...row, isAdded: true } : []);
  return {
    pristine,
    current: list.isRearranged
      ? [
          ...current.flatMap((row) => pristine.get(row.name) ?? keep(row)),
          ...rows.filter((_, index) => !matches[index]),
        ]
      : [...pristine.values(), ...current.filter((row) => !pristine.has(row.name)).flatMap(keep)],
  };
}
