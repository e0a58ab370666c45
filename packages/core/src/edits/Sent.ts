import { when } from 'mobx';
import { UNEDITED } from '../data/reading';
import type { ArrayNode } from '../nodes/ArrayNode';
import { Mark, Take } from '../nodes/bits';
import type { FieldNode } from '../nodes/FieldNode';
import type { FormNode } from '../nodes/FormNode';
import { isGroup } from '../nodes/navigate';
import { haveSameNames, positionIn, type Row } from '../nodes/rows';
import type { TreeNode } from '../nodes/TreeNode';
import { readKey } from '../paths';
import { alignRows } from './alignRows';
import { weave } from './weave';

interface SentList {
  /** Blank ones too. */
  shown: readonly Row[];
  rows: readonly Row[];
  data: unknown;
}

/** For each field that shows other text than its saved value, the function that stops waiting for it to be left. */
const holds = new WeakMap<FieldNode, () => void>();

/** Lets a field keep its text and still be clean, by lending it that text's data as its pristine value. */
function hold(field: FieldNode, isForGood: boolean): boolean {
  const { edit, given } = field;
  field.given = field.reading.data;
  field.changed();
  if (field.reading.isDirty) {
    // Its `inputFilter` wants another shape.
    field.given = given;
    field.changed();
    return false;
  }
  field.mark(Mark.SentEdit);
  if (isForGood) return true;
  const isOver = () => (field.observe(), field.edit !== edit || !field.hasMark(Mark.Focused));
  const release = () => {
    field.given = field.parent!.givenAt(field.key);
    field.changed();
    if (field.edit === edit) field.receive(field.given, Take.KeepTyping);
  };
  holds.set(field, when(isOver, release));
  return true;
}

/** The edits as they were when the data left, which tells an answer what it may replace. */
export class Sent {
  private readonly edits = new Map<FieldNode, unknown>();
  private readonly unsent = new Map<FieldNode, unknown>();
  private readonly lists = new Map<ArrayNode, SentList>();

  constructor(private readonly form: FormNode) {
    this.note(form, true);
  }

  accept(saved: unknown, keepsTyping: boolean): void {
    const { form } = this;
    const unmoved = new Set<ArrayNode>();
    for (const field of this.edits.keys()) {
      holds.get(field)?.();
      field.mark(Mark.SentEdit);
    }
    for (const [list, { shown }] of this.lists) {
      if (haveSameNames(shown, list.current)) {
        unmoved.add(list);
        continue;
      }
      list.mark(Mark.SentEdit);
      // A pristine row that an undo has brought back is as new to the answer as any other.
      list.current = list.current.map((row) =>
        positionIn(shown, row.name) < 0 ? { ...row, isAdded: true } : row,
      );
    }
    this.align(form, saved);
    form.receive(saved, Take.KeepEdits | Take.KeepTyping);
    this.settle(form, unmoved, keepsTyping);
  }

  private note(node: TreeNode, wasSent: boolean): void {
    // The text of a field that has unmounted is in no data, and waits for its return.
    const isSent = wasSent && !node.isRemoved && (node.isActive || !node.wasRendered || !node.parent);
    if (!isGroup(node)) {
      const field = node as FieldNode;
      if (field.edit !== UNEDITED) (isSent ? this.edits : this.unsent).set(field, field.edit);
      return;
    }
    if (isSent && node.kind === 'array') {
      const list = node as ArrayNode;
      const { current, sentRows, isActive } = list;
      const rows = isActive ? (sentRows ?? current) : current;
      this.lists.set(list, { shown: current, rows, data: isActive ? list.getData() : list.raw });
    }
    for (const child of node.everyNode) this.note(child, isSent);
  }

  /** Tells each list which sent row each saved item stands for, by giving the row that item to be matched on. */
  private align(node: TreeNode, saved: unknown): void {
    if (!isGroup(node)) return;
    // A filter stands between the shape of the saved value and that of the children.
    const value = node.props.inputFilter ? undefined : saved;
    if (node.kind !== 'array')
      return node.everyNode.forEach((child) => this.align(child, readKey(value, child.key)));
    const sent = this.lists.get(node as ArrayNode);
    if (!sent) return;
    let { rows } = sent;
    const items = new Map<string, unknown>();
    if (Array.isArray(value) && Array.isArray(sent.data) && sent.data.length === rows.length) {
      const matched = alignRows(rows, sent.data, value).flatMap((row, index) =>
        row ? { ...row, given: value[index] as unknown } : [],
      );
      for (const { name, given } of matched) items.set(name, given);
      rows = [...matched, ...rows.filter(({ name }) => !items.has(name))];
    }
    (node as ArrayNode).sentRows = rows;
    for (const child of node.everyNode) this.align(child, items.get(child.key));
  }

  private settle(node: TreeNode, unmoved: Set<ArrayNode>, keepsTyping: boolean): void {
    if (!isGroup(node)) return this.settleField(node as FieldNode, keepsTyping);
    const list = node.kind === 'array' ? (node as ArrayNode) : undefined;
    const isSaved = (name: string) => !list || positionIn(list.pristineRows, name) >= 0;
    const sent = list && this.lists.get(list);
    if (sent) {
      // A row that was sent and has not come back was turned down.
      const stays = ({ name }: Row) =>
        isSaved(name) || positionIn(sent.rows, name) < 0 || list.twinsOf(name).some(this.isNewer);
      const { current, pristineRows } = list;
      list.editRows(unmoved.has(list) ? weave(pristineRows, current, stays) : current.filter(stays));
      list.sentRows = undefined;
    }
    for (const child of node.everyNode) if (isSaved(child.key)) this.settle(child, unmoved, keepsTyping);
    node.recountMarks();
  }

  private settleField(field: FieldNode, keepsTyping: boolean): void {
    if (!this.edits.has(field) || this.isNewer(field)) return;
    if (keepsTyping && field.reading.isDirty) {
      const isOmitted = (node?: TreeNode): boolean => !!node && (!!node.props.omit || isOmitted(node.parent));
      const isForGood = isOmitted(field);
      if ((isForGood || field.marks & Mark.Focused) && hold(field, isForGood)) return;
    }
    field.receive(field.given, Take.KeepTyping);
  }

  private readonly isNewer = (node: TreeNode): boolean => {
    if (!isGroup(node)) {
      const field = node as FieldNode;
      const then = this.edits.has(field) ? this.edits : this.unsent;
      return field.edit !== UNEDITED && !(then.has(field) && Object.is(field.edit, then.get(field)));
    }
    const sent = this.lists.get(node as ArrayNode);
    if (sent && !haveSameNames(sent.shown, (node as ArrayNode).current)) return true;
    return node.everyNode.some(this.isNewer);
  };
}
