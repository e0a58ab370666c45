import type { AnyNode } from 'formgrove';
import { when } from 'mobx';
import { edits, haveSameNames, positionIn, type Props, readKey, type Row } from '../core';
import { alignRows } from './alignRows';
import { weave } from './weave';

interface SentList {
  /** Blank ones too. */
  shown: readonly Row[];
  rows: readonly Row[];
  data: unknown;
}

const { read } = edits;

/** For each field that shows other text than its saved value, the function that stops waiting for it to be left. */
const waits = new WeakMap<AnyNode, () => void>();

const isOmitted = (node: AnyNode | undefined): boolean =>
  !!node && (!!(node.options as Props).omit || isOmitted(node.parent as AnyNode | undefined));

/** Lets a field show its pristine value again, unless the text under the caret means that anyway. */
const giveWay = (field: AnyNode) => edits.setPristine(field, field.getPristineValue(), { keepTyping: true });

/** Lets a field keep its text and still be clean: for good, or until it is left. */
function keepText(field: AnyNode, isForGood: boolean): void {
  const state = read(field);
  const edit = { ...state.edit!, isSaved: true };
  edits.restore(field, { edit });
  if (isForGood) return;
  const isOver = () => (field.getValue(), state.edit !== edit || !state.isFocused);
  waits.set(
    field,
    when(isOver, () => state.edit === edit && giveWay(field)),
  );
}

/** The edits as they were when the data left, which tells an answer what it may replace. */
export class Sent {
  private readonly edits = new Map<AnyNode, unknown>();
  private readonly unsent = new Map<AnyNode, unknown>();
  private readonly lists = new Map<AnyNode, SentList>();

  constructor(private readonly form: AnyNode) {
    this.note(form, true);
  }

  accept(saved: unknown, keepsTyping: boolean): void {
    const { form } = this;
    const unmoved = new Set<AnyNode>();
    for (const field of this.edits.keys()) {
      waits.get(field)?.();
      edits.expectAnswer(field);
    }
    for (const [list, { shown }] of this.lists) {
      const { current, sent } = read(list).rows;
      if (haveSameNames(shown, current)) unmoved.add(list);
      else edits.expectAnswer(list, { sent, shown });
    }
    this.align(form, saved);
    edits.setPristine(form, saved, { keepEdits: true, keepTyping: true });
    this.settle(form, unmoved, keepsTyping);
  }

  private note(node: AnyNode, wasSent: boolean): void {
    const state = read(node);
    const { counts, isNew } = state.presence;
    // The text of a field that has unmounted is in no data, and waits for its return.
    const isSent = wasSent && !!(counts || isNew || !node.parent);
    if (state.edit) (isSent ? this.edits : this.unsent).set(node, state.edit.value);
    if (isSent && node.kind === 'array') {
      const { current, sent = current } = state.rows;
      this.lists.set(node, {
        shown: current,
        rows: counts ? sent : current,
        data: counts ? node.getData() : state.shown,
      });
    }
    for (const child of state.nodes()) this.note(child, isSent);
  }

  /** Tells each list which sent row each saved item stands for, by giving the row that item to be matched on. */
  private align(node: AnyNode, saved: unknown): void {
    const children = read(node).nodes();
    // A filter stands between the shape of the saved value and that of the children.
    const value = node.options.inputFilter ? undefined : saved;
    if (node.kind !== 'array')
      return children.forEach((child) => this.align(child, readKey(value, child.key)));
    const sent = this.lists.get(node);
    if (!sent) return;
    let { rows } = sent;
    const items = new Map<string, unknown>();
    if (Array.isArray(value) && Array.isArray(sent.data) && sent.data.length === rows.length) {
      const matched = alignRows(rows, sent.data, value).flatMap((row, index) =>
        row ? { ...row, start: value[index] as unknown } : [],
      );
      for (const { name, start } of matched) items.set(name, start);
      rows = [...matched, ...rows.filter(({ name }) => !items.has(name))];
    }
    edits.expectAnswer(node, { sent: rows });
    for (const child of children) this.align(child, items.get(child.key));
  }

  private settle(node: AnyNode, unmoved: Set<AnyNode>, keepsTyping: boolean): void {
    if (node.kind === 'field') return this.settleField(node, keepsTyping);
    const state = read(node);
    const isSaved = (name: string) => node.kind !== 'array' || positionIn(state.rows.pristine, name) >= 0;
    const sent = this.lists.get(node);
    if (sent) {
      // A row that was sent and has not come back was turned down.
      const stays = ({ name }: Row) =>
        isSaved(name) || positionIn(sent.rows, name) < 0 || state.nodes(name).some(this.isNewer);
      const { current, pristine } = state.rows;
      edits.restore(node, {
        rows: unmoved.has(node) ? weave(pristine, current, stays) : current.filter(stays),
      });
      edits.expectAnswer(node, { sent: undefined });
    }
    for (const child of state.nodes()) if (isSaved(child.key)) this.settle(child, unmoved, keepsTyping);
    // The group stays touched only if something in it is.
    edits.setPristine(node, node.getPristineValue(), { onlyChanged: true, keepEdits: true });
  }

  private settleField(field: AnyNode, keepsTyping: boolean): void {
    if (!this.edits.has(field) || this.isNewer(field)) return;
    const state = read(field);
    const isForGood = isOmitted(field);
    if (keepsTyping && (state.isDirty || state.edit?.isSaved) && (isForGood || state.isFocused))
      keepText(field, isForGood);
    else giveWay(field);
  }

  private readonly isNewer = (node: AnyNode): boolean => {
    const state = read(node);
    if (node.kind === 'field') {
      const then = this.edits.has(node) ? this.edits : this.unsent;
      return !!state.edit && !(then.has(node) && Object.is(state.edit.value, then.get(node)));
    }
    const sent = this.lists.get(node);
    if (sent && !haveSameNames(sent.shown, state.rows.current)) return true;
    return state.nodes().some(this.isNewer);
  };
}
