import type { AnyNode } from 'formgrove';
import { edits, haveSameNames, isEqual, positionIn, type Row } from '../core';
import { weave } from './weave';

/** How one node was before an edit. It stays good while new pristine values arrive. */
export interface Memento {
  readonly node: AnyNode;
  readonly shown?: unknown;
  /** Runs inside an edit. True if the form shows a change. */
  restore(): boolean;
}

export function rememberField(field: AnyNode): Memento {
  const state = edits.read(field);
  const { edit, shown } = state;
  const { locale, timeZone } = edit ?? state;
  const pristine = field.getPristineValue();

  function restore(): boolean {
    // Unedited means the same as it did only under the same pristine value, with no answer to a submit due.
    const isUnedited = !edit && isEqual(pristine, field.getPristineValue()) && !state.awaitsAnswer;
    const value = edit ? edit.value : shown;
    const { heir } = state;
    const holder = edits.read(heir);
    const look = () => [holder.shown, holder.meaning, !!holder.edit?.input?.isUnreadable];
    const before = look();
    if (heir !== field) {
      edits.restore(heir, isUnedited ? 'pristine' : { value });
    } else {
      // Half a date cannot be put back into its element.
      const input = edit?.input && { ...edit.input, isUnreadable: false };
      edits.restore(field, {
        edit: isUnedited ? undefined : { value, locale, timeZone, input },
      });
    }
    return holder.isInTree && !isEqual(before, look());
  }

  return { node: field, shown, restore };
}

export function rememberRows(list: AnyNode, after: readonly Row[]): Memento {
  const state = edits.read(list);
  const before = state.rows.current;
  // The list lets go of a removed row's nodes. Kept here, they come back with all their state.
  const removed = new Map<string, readonly AnyNode[]>();
  for (const { name } of before) if (positionIn(after, name) < 0) removed.set(name, state.nodes(name));

  function bringBack(row: Row): Row {
    const [node] = removed.get(row.name)!;
    const { pristine } = state.rows;
    return (
      pristine[positionIn(pristine, row.name)] ?? {
        ...row,
        start: node ? node.getPristineValue() : row.start,
        isAdded: true,
      }
    );
  }

  function restore(): boolean {
    const { current } = state.rows;
    const own = before.flatMap(
      (row) => current[positionIn(current, row.name)] ?? (removed.has(row.name) ? bringBack(row) : []),
    );
    // Rows that a new pristine value has brought are no part of this edit.
    const rows = weave(own, current, (row) => positionIn(after, row.name) < 0);
    if (haveSameNames(rows, current)) return false;
    edits.restore(list, { rows, nodes: [...removed.values()].flat() });
    return state.isInTree;
  }

  return { node: list, restore };
}
