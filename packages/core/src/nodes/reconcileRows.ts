import type { ArrayNode } from './ArrayNode';
import { Mark, Take } from './bits';
import { lineUp, matchRows, type Row } from './rows';

export interface Reconciled {
  /** The new pristine rows, by name and in order. */
  pristine: Map<string, Row>;
  /** The rows to show. They differ from the pristine ones only where edits are kept. */
  current: readonly Row[];
}

/** Works out which of a list's rows stand for the items of a new pristine value. */
export function reconcileRows(list: ArrayNode, items: readonly unknown[], take: number): Reconciled {
  const { current, sentRows, pristineRows } = list;
  const keepsEdits = !!(take & Take.KeepEdits);
  const known = () => {
    if (!keepsEdits) return current;
    const rows = [...(sentRows ?? []), ...pristineRows.filter((row) => !row.isAdded)];
    return [...new Map(rows.map((row) => [row.name, row])).values()];
  };
  // An answer to a submit lists the rows as they were sent, the new ones now with their ids.
  const matches =
    sentRows && lineUp(sentRows, items)
      ? sentRows
      : matchRows(known(), items, keepsEdits || !!(take & Take.OnlyChanged));

  const rows = items.map((given, index) => ({
    ...(matches[index] ?? list.newRow(given, false)),
    given,
    isAdded: false,
  }));
  const pristine = new Map<string, Row>(rows.map((row) => [row.name, row]));
  for (const row of list.pinnedFrom(rows.length)) {
    if (!pristine.has(row.name)) pristine.set(row.name, { ...row, given: undefined, isAdded: true });
  }
  if (!keepsEdits) return { pristine, current: [...pristine.values()] };

  // A row that the new value lacks stays, as a new one, if the person has added or edited it.
  const keep = (row: Row) =>
    row.isAdded || list.nodes.get(row.name)?.isDirty ? { ...row, isAdded: true } : [];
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
