import { UNEDITED } from '../data/reading';
import type { ArrayNode } from '../nodes/ArrayNode';
import { Mark } from '../nodes/bits';
import type { FieldNode } from '../nodes/FieldNode';
import { haveSameNames, positionIn, type Row } from '../nodes/rows';
import type { TreeNode } from '../nodes/TreeNode';
import { isEqual } from '../values';
import { weave } from './weave';

/** How one node was before an edit. It stays good while new pristine values arrive. */
export interface Memento {
  readonly node: TreeNode;
  readonly shown?: unknown;
  /** Runs inside an edit. True if the form shows a change. */
  restore(): boolean;
}

const isInTree = (node: TreeNode): boolean => !node.isRemoved && (!node.parent || isInTree(node.parent));

/** A field can hold a value that no component has rendered, until a group takes over. */
export const heirOf = (field: FieldNode): TreeNode =>
  field.tally ? field : (field.parent!.nodes.get(field.key) ?? field);

export function rememberField(field: FieldNode): Memento {
  const { edit, given, isVerbatim, shown } = field;

  function restore(): boolean {
    // Unedited means the same as it did only under the same pristine value, with no answer to a submit due.
    const isUnedited = edit === UNEDITED && isEqual(given, field.given) && !(field.marks & Mark.SentEdit);
    const value = edit === UNEDITED ? shown : edit;
    const heir = heirOf(field);
    if (heir !== field) {
      const before = heir.raw;
      if (isUnedited) heir.restore();
      else heir.assign(value, true);
      return isInTree(heir) && !isEqual(before, heir.raw);
    }
    const before = [field.shown, field.hasBadInput];
    field.form.journal!.willWrite(field);
    field.edit = isUnedited ? UNEDITED : value;
    field.isVerbatim = isVerbatim && edit !== UNEDITED;
    field.hasBadInput = false;
    field.enlist();
    field.changed();
    if (isEqual(before, [field.shown, false])) return false;
    field.form.edits.note(field);
    return isInTree(field);
  }

  return { node: field, shown, restore };
}

export function rememberRows(list: ArrayNode, after: readonly Row[]): Memento {
  const before = list.current;
  // The list lets go of a removed row's nodes. Kept here, they come back with all their state.
  const removed = new Map<string, TreeNode[]>();
  for (const { name } of before) if (positionIn(after, name) < 0) removed.set(name, list.twinsOf(name));

  function bringBack(row: Row): Row {
    const twins = removed.get(row.name)!;
    if (twins.length && !list.nodes.has(row.name)) {
      twins.forEach((twin, index) => (twin.twin = twins[index + 1]));
      list.nodes.set(row.name, twins[0]!);
    }
    const pristine = list.pristineRows[positionIn(list.pristineRows, row.name)];
    return pristine ?? { ...row, given: twins.length ? twins[0]!.given : row.given, isAdded: true };
  }

  function restore(): boolean {
    const { current } = list;
    const own = before.flatMap(
      (row) => current[positionIn(current, row.name)] ?? (removed.has(row.name) ? bringBack(row) : []),
    );
    // Rows that a new pristine value has brought are no part of this edit.
    const rows = weave(own, current, (row) => positionIn(after, row.name) < 0);
    if (haveSameNames(rows, current)) return false;
    list.editRows(rows);
    return isInTree(list);
  }

  return { node: list, restore };
}
