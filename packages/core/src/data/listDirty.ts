import type { ArrayNode } from '../nodes/ArrayNode';
import { Flag } from '../nodes/bits';
import type { Row } from '../nodes/rows';
import { holdsSame } from '../values';
import { countsAsRow } from './collect';

/**
 * Whether a list whose rows have come, gone or moved gives other data than its pristine rows would.
 * It stops at the first difference, so that typing elsewhere in a long list does not rerun it.
 */
export function differsFromPristine(list: ArrayNode): boolean {
  const pristine = list.pristineRows.filter((row) => !row.isAdded);
  const dataOf = ({ name, given }: Row) => {
    const node = list.lookUp(name);
    return node?.isActive ? node.getData() : node ? node.raw : given;
  };
  const inPlace: Row[] = [];
  let position = 0;
  for (const row of list.rows) {
    const expected = pristine[position];
    if (row.name === expected?.name) {
      inPlace.push(row);
    } else {
      if (!countsAsRow(row, list.lookUp(row.name)?.part, list.form.props.withEmpty === true)) continue;
      if (!expected) return true;
      const isAsGiven = holdsSame(row.given, expected.given) && !list.lookUp(row.name)?.isDirty;
      if (!isAsGiven && !holdsSame(dataOf(row), expected.given)) return true;
    }
    position++;
  }
  if (position !== pristine.length) return true;
  return !!(list.members.flags & Flag.Dirty) && inPlace.some((row) => list.lookUp(row.name)?.isDirty);
}
