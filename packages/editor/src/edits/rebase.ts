import type { AnyNode } from 'formgrove';
import { runInAction } from 'mobx';
import { edits, filterInput, isEqual, positionIn, type Props, readKey, type Row } from '../core';
import type { Doubts } from './Doubts';
import { fateOf, pairUp } from './resemble';
import { giveWay } from './Sent';

/** Finds a form's unanswered saves in a record, and prepares its nodes to take that record. */
class Search {
  /** The fields whose text has turned out to be saved. */
  readonly saved: AnyNode[] = [];

  constructor(private readonly doubts: Doubts) {}

  node(node: AnyNode, value: unknown): void {
    if (isEqual(value, node.getPristineValue())) return;
    if (node.kind === 'field') return this.field(node, value);
    const { start } = filterInput(value, node.options as Props);
    const items = node.kind === 'array' ? this.rows(node, Array.isArray(start) ? start : []) : undefined;
    for (const child of edits.read(node).nodes()) {
      if (!items) this.node(child, readKey(start, child.key));
      else if (items.has(child.key)) this.node(child, items.get(child.key));
    }
  }

  private field(field: AnyNode, value: unknown): void {
    if (!edits.read(field).edit) return;
    const fate = fateOf(value, this.doubts.versionsIn(field.parent as AnyNode, field.key));
    if (fate === 'current') this.saved.push(field);
    // The old text, typed again, looks clean. It is newer than what has arrived all the same.
    if (fate === 'older') edits.expectAnswer(field);
  }

  /** Gives the item of each row that it has found, by the row's name. */
  private rows(list: AnyNode, items: readonly unknown[]): Map<string, unknown> {
    const { current, pristine } = edits.read(list).rows;
    const { dropped, back, wasMoved } = this.doubts.of(list);
    const versionsOf = (name: string) => {
      const given = pristine[positionIn(pristine, name)];
      const sent = this.doubts.versionsIn(list, name).map(({ data }) => data);
      return given && !given.isAdded ? [given.start, ...sent] : sent;
    };
    const names = [...pristine, ...current].map(({ name }) => name).concat(dropped);
    const pairs = pairUp(new Map(names.map((name) => [name, versionsOf(name)])), new Map(items.entries()));
    const byName = new Map([...pairs].map(([name, index]) => [name, items[index]]));

    edits.reviseRows(list, (row) => {
      if (byName.has(row.name)) return { ...row, start: byName.get(row.name) };
      return back.has(row.name) ? { ...row, isAdded: true } : row;
    });
    const sent = dropped.flatMap((name): Row[] =>
      byName.has(name) ? [{ name, start: byName.get(name), isAdded: false }] : [],
    );
    // Nothing else is known to have arrived, so no other row is to be paired by its position.
    edits.expectAnswer(list, { sent: sent.length ? sent : undefined });
    const isBack = current.some(({ name }) => back.has(name) && positionIn(pristine, name) >= 0);
    if (sent.length || isBack || wasMoved) edits.expectAnswer(list);
    return byName;
  }
}

/**
 * Gives a form a record that is no answer to a save. Edits stay, and so does all else about the parts that have not
 * changed. What unanswered saves have put into the record is taken for the form's own, so no row appears twice.
 */
export function rebase(form: AnyNode, record: object, doubts: Doubts): void {
  runInAction(() => {
    const search = new Search(doubts);
    search.node(form, record);
    edits.setPristine(form, record, { keepEdits: true, onlyChanged: true, keepTyping: true });
    search.saved.forEach(giveWay);
  });
}
