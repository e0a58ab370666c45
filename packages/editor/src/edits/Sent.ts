import type { AnyNode } from 'formgrove';
import { when } from 'mobx';
import { edits, filterInput, haveSameNames, positionIn, type Props, readKey, type Row } from '../core';
import { addressOf } from './address';
import { alignRows } from './alignRows';
import { isSameEdit, type SentEdit } from './sameEdit';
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
export const giveWay = (field: AnyNode) =>
  edits.setPristine(field, field.getPristineValue(), { keepTyping: true });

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
  private readonly edits = new Map<string, SentEdit>();
  private readonly unsent = new Map<string, SentEdit>();
  private readonly lists = new Map<string, SentList>();

  constructor(form: AnyNode) {
    this.note(form, true);
  }

  /**
   * Makes the saved value the pristine one, of the form or of a copy of it. What was sent gives way to it, and what
   * was edited since stays. With `keepsTyping`, the focused field keeps its text, as clean, until it is left; so do
   * `omit` fields, for good. A list that `wasReset` has no wish of its own, and takes the saved rows.
   */
  accept(form: AnyNode, saved: unknown, keepsTyping: boolean, wasReset: (list: AnyNode) => boolean): void {
    const unmoved = new Set<AnyNode>();
    const prepare = (node: AnyNode) => {
      const state = read(node);
      const address = addressOf(node);
      const sent = node.kind === 'array' && this.lists.get(address);
      if (state.edit && this.edits.has(address)) waits.get(node)?.();
      // With no input to read it, a blank looks like no edit, though it may stand against a default.
      if (state.edit && (this.edits.has(address) || !state.isKnown)) edits.expectAnswer(node);
      if (sent && (haveSameNames(sent.shown, state.rows.current) || wasReset(node))) unmoved.add(node);
      else if (sent) edits.expectAnswer(node, { sent: state.rows.sent, shown: sent.shown });
      state.nodes().forEach(prepare);
    };
    prepare(form);
    this.align(form, saved);
    edits.setPristine(form, saved, { keepEdits: true, keepTyping: true });
    this.settle(form, unmoved, keepsTyping);
  }

  private note(node: AnyNode, wasSent: boolean): void {
    const state = read(node);
    const { counts } = state.presence;
    // The text of a field that is hidden, or has yet to render, may be in no data. It waits for its input.
    const isSent = wasSent && state.isInData;
    if (state.edit) (isSent ? this.edits : this.unsent).set(addressOf(node), state.edit);
    if (isSent && node.kind === 'array') {
      const { current, sent = current } = state.rows;
      this.lists.set(addressOf(node), {
        shown: current,
        rows: counts ? sent : current,
        data: counts ? node.getData() : state.shown,
      });
    }
    for (const child of state.nodes()) this.note(child, isSent);
  }

  /** Tells each list which sent row each saved item stands for, by giving the row that item to be matched on. */
  private align(node: AnyNode, saved: unknown): void {
    if (node.kind === 'field') return;
    const children = read(node).nodes();
    const value = filterInput(saved, node.options as Props).start;
    if (node.kind !== 'array')
      return children.forEach((child) => this.align(child, readKey(value, child.key)));
    const sent = this.lists.get(addressOf(node));
    if (!sent) return;
    let { rows } = sent;
    const items = new Map<string, unknown>();
    // What a filter gives out is not in the order, nor of the shape, that the rows have.
    const isComparable =
      !node.options.inputFilter && Array.isArray(sent.data) && sent.data.length === rows.length;
    if (isComparable && Array.isArray(value)) {
      const matched = alignRows(rows, sent.data as unknown[], value).flatMap((row, index) =>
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
    const sent = this.lists.get(addressOf(node));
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
    if (!this.edits.has(addressOf(field)) || this.isNewer(field)) return;
    const state = read(field);
    const isForGood = isOmitted(field);
    if (keepsTyping && (state.isDirty || state.edit?.isSaved) && (isForGood || state.isFocused))
      keepText(field, isForGood);
    else giveWay(field);
  }

  private readonly isNewer = (node: AnyNode): boolean => {
    const state = read(node);
    if (node.kind === 'field') {
      const address = addressOf(node);
      return !!state.edit && !isSameEdit(this.edits.get(address) ?? this.unsent.get(address), state.edit);
    }
    const sent = this.lists.get(addressOf(node));
    if (sent && !haveSameNames(sent.shown, state.rows.current)) return true;
    return state.nodes().some(this.isNewer);
  };
}
