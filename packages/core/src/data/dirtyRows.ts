import { holdsSame } from '../values';
import { countsAsRow } from './assemble';
import type { Row } from './rows';
import type { Snapshot } from './snapshot';

/** What a list knows of a row that has a node. */
export interface RowState {
  readonly snapshot: Snapshot;
  readonly isDirty: boolean;
  /** Its data or, with no input to go by, what it holds. */
  readonly content: unknown;
}

/**
 * Whether a list whose rows have come, gone or moved gives other data than its pristine rows would, leaving aside
 * the edits in rows that stand where they stood. It stops at the first difference, so that typing elsewhere in a long
 * list does not rerun it. Gives the rows that stand in place if it finds none.
 */
export function rowsInPlace(
  rows: readonly Row[],
  pristineRows: readonly Row[],
  stateOf: (name: string) => RowState | undefined,
  keepsBlankRows: boolean,
): Row[] | undefined {
  const saved = pristineRows.filter((row) => !row.isAdded);
  const inPlace: Row[] = [];
  let position = 0;
  for (const row of rows) {
    const expected = saved[position];
    if (row.name === expected?.name) {
      inPlace.push(row);
    } else {
      const state = stateOf(row.name);
      if (!countsAsRow(row, state?.snapshot, keepsBlankRows)) continue;
      if (!expected) return undefined;
      const isAsGiven = holdsSame(row.start, expected.start) && !state?.isDirty;
      if (!isAsGiven && !holdsSame(state ? state.content : row.start, expected.start)) return undefined;
    }
    position++;
  }
  return position === saved.length ? inPlace : undefined;
}
