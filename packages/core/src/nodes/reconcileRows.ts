import type { ArrayNode } from './ArrayNode';
import { Mark, Take } from './bits';
import { BY_ID, byContent, lineUp, matchRows, type Row } from './rows';

interface Reconciled {
  /** The new pristine rows, by name and in order. */
  pristine: Map<string, Row>;
  /** The rows to show. They differ from the pristine ones only where edits are kept. */
  current: readonly Row[];
}

/**
 * Matches so that no edit passes to another record:
 * rows that nothing identifies are paired only if they line up.
 */
function matchCautiously(list: ArrayNode, items: readonly unknown[], savedRows: readonly Row[] = []) {
  const saved = new Set(savedRows.map((row) => row.name));
  const all = [...savedRows, ...list.pristineRows.filter((row) => !row.isAdded), ...list.current];
  const rows = [...new Map(all.map((row) => [row.name, row])).values()];
  const dataOf = (row: Row) => {
    const node = list.nodes.get(row.name);
    return node?.isActive && !node.isRemoved && (row.isAdded || node.isDirty) ? node.getData() : undefined;
  };
  const contents = [(row: Row) => (row.isAdded ? undefined : row.given), dataOf, (row: Row) => row.given];
  return matchRows(rows, items, [BY_ID, ...contents.map(byContent)], (rest, open) => {
    const known = rest.filter((row) => !row.isAdded || saved.has(row.name));
    return lineUp(known, open) ? known : [];
  });
}

/** Works out which of a list's rows stand for the items of a new pristine value. */
export function reconcileRows(list: ArrayNode, items: readonly unknown[], take: number): Reconciled {
  const { current, pristineRows } = list;
  const keepsRows = take & (Take.KeepEdits | Take.OnlyChanged);
  // An answer to a submit lists the rows as they were sent, the new ones now with their ids.
  const savedRows = list.form.submission.hasFailed ? undefined : list.sentRows;
  let matches: readonly (Row | undefined)[];
  if (savedRows && lineUp(savedRows, items)) matches = savedRows;
  else matches = keepsRows ? matchCautiously(list, items, savedRows) : matchRows(current, items);

  const rows = items.map((given, index) => ({
    ...(matches[index] ?? list.newRow(given, false)),
    given,
    isAdded: false,
  }));
  const pristine = new Map<string, Row>(rows.map((row) => [row.name, row]));
  for (const row of list.pinnedFrom(rows.length)) {
    if (!pristine.has(row.name)) pristine.set(row.name, { ...row, given: undefined, isAdded: true });
  }
  if (!keepsRows) return { pristine, current: [...pristine.values()] };

  // A row that the new value lacks stays, as a new one, if the person has added or edited it.
  const keep = (row: Row) =>
    row.isAdded || (take & Take.KeepEdits && list.nodes.get(row.name)?.isDirty)
      ? { ...row, isAdded: true }
      : [];
  const wasRearranged = current !== pristineRows || list.marks & Mark.SentEdit;
  return {
    pristine,
    current: wasRearranged
      ? [
          ...current.flatMap((row) => pristine.get(row.name) ?? keep(row)),
          ...rows.filter((_, index) => !matches[index]),
        ]
      : [...pristine.values(), ...current.filter((row) => !pristine.has(row.name)).flatMap(keep)],
  };
}
