// For code that keeps track of a form's edits: it can hear them, read them and put them back.
import { positionIn, type Row } from '../data';
import { type EditListener, treeOf } from '../form';
import {
  type AnyNode,
  type ArrayNode,
  Checks,
  type FieldNode,
  isInTree,
  Mark,
  messageFor,
  type PristineOptions,
  type TreeNode,
} from '../nodes';
import type { Failure, Props } from '../props';
import { ingest, untracked } from '../reactive';
import type { Edit } from '../reading';
import { copyForm } from './editsCopy';

/** A node's edits and what they were made over. It is a view, which is always current. */
class EditState {
  readonly #node: AnyNode;

  constructor(node: AnyNode) {
    this.#node = node;
  }

  /** What its inputs show or, with none to go by, what it holds. */
  get shown(): unknown {
    const node = this.#node;
    return node.kind === 'field' ? node.shown : node.held;
  }

  /** Of a field: the data that its text stands for. */
  get meaning(): unknown {
    return (this.#node as FieldNode).meaning;
  }

  /** Of a field. */
  get edit(): Edit | undefined {
    return (this.#node as FieldNode).edit;
  }

  /** Of a field whose input is known: its edit changes its data. */
  get isDirty(): boolean {
    return (this.#node as FieldNode).reading.isDirty;
  }

  /** Of a list: its rows as they are, as they were given, and as they were last submitted. */
  get rows(): Readonly<Pick<ArrayNode['list'], 'current' | 'pristine' | 'sent'>> {
    return (this.#node as ArrayNode).list;
  }

  get locale(): string | undefined {
    return this.#node.setting('locale');
  }

  /** `''` for the runtime's own, as in an edit. */
  get timeZone(): string {
    return this.#node.setting('timeZone') ?? '';
  }

  get presence() {
    return this.#node.presence;
  }

  /** What it holds goes into its parent's data. */
  get isInData(): boolean {
    const { presence, parent } = this.#node;
    return !parent || !!presence.counts || (!!presence.isNew && parent.keepsUnrendered);
  }

  /** Of a form: a submit has begun, and is waiting for checks. */
  get awaitsChecks(): boolean {
    return !!treeOf(this.#node).submission.awaited;
  }

  /** A component has said what kind of node it is, and with which props. */
  get isKnown(): boolean {
    return this.#node.isKnown;
  }

  get isInTree(): boolean {
    return isInTree(this.#node);
  }

  get isFocused(): boolean {
    return this.#node.hasMark(Mark.Focused);
  }

  get wasSecret(): boolean {
    return this.#node.hasMark(Mark.Secret);
  }

  /** It was edited in a submit that no new pristine value has answered yet. */
  get awaitsAnswer(): boolean {
    return !!(this.#node.marks & Mark.SentEdit);
  }

  /** A field can hold a value that no component has rendered, until a group takes over. This is who holds it now. */
  get heir(): AnyNode {
    const node = this.#node;
    return node.sum ? node : ((node.parent!.nodes.get(node.key) as AnyNode | undefined) ?? node);
  }

  /** Of a group: what it hands its children, which is its pristine value after `inputFilter`. Observable. */
  get start(): unknown {
    this.#node.observe();
    return (this.#node as ArrayNode).start;
  }

  /** What its own synchronous rules find. */
  get failures(): readonly Failure[] {
    return this.#node.findings.failures;
  }

  /** Of a list: the name of the row at a position in its data, which leaves blank new rows out. */
  rowInData(index: number): string | undefined {
    return (this.#node as ArrayNode).rowInData(index);
  }

  /** All the nodes directly below it, or those under one key with the one in force first. */
  nodes(key?: string): readonly AnyNode[] {
    const node = this.#node;
    return (key === undefined || node.kind === 'field' ? node.allChildren : node.twinsOf(key)) as AnyNode[];
  }
}

/** What a node can be put back to. */
type Restored =
  | 'pristine'
  | { readonly edit: Edit | undefined }
  /** A shown value, whole. */
  | { readonly value: unknown }
  /** A row whose name the list never gave is a new one. `nodes` are those of removed rows that come back. */
  | { readonly rows: readonly Row[]; readonly nodes?: readonly AnyNode[] };

export const edits = {
  /** Returns the function that stops listening. */
  listen(form: TreeNode, listener: EditListener): () => void {
    const { listeners } = treeOf(form).edits;
    listeners.add(listener);
    return () => void listeners.delete(listener);
  },

  read: (node: TreeNode): EditState => new EditState(node as AnyNode),

  /** The options that a form was made with, which the props of a `<Form>` would hide. */
  optionsOf: (form: TreeNode): Props => treeOf(form).defaults,

  /** The words for a code, from the `messages` that apply to a node. */
  messageFor,

  /** Gives a group one more rule, whichever component has given it its props. */
  addRule(group: TreeNode, rule: () => readonly Failure[]): void {
    group.tree.clock.batch(() => {
      (group.checks ??= new Checks(group)).addedRule = rule;
      group.changed();
      group.changedBelow();
      if (group.mounts) group.checks.start();
    });
  },

  /** Runs work as one edit, of which `onChange` hears once. */
  edit: (origin: TreeNode, work: () => void): void => origin.tree.edit(origin, work),

  restore(node: TreeNode, state: Restored): void {
    if (state === 'pristine') return node.restore();
    if ('edit' in state) return void (node as FieldNode).setEdit(state.edit);
    if ('value' in state) return node.assign(state.value, true);
    const { list, nodes } = node as ArrayNode;
    const forgotten = state.nodes?.filter(({ key }) => !nodes.get(key));
    forgotten?.forEach((child) => nodes.add(child));
    (node as ArrayNode).editRows(
      state.rows.map((row) => (list.hasIssued(row.name) ? row : list.create(row.start))),
    );
  },

  /** Takes the data out as a submit does, with no check, no shown error and no move of the focus. */
  send: (form: TreeNode): { data: unknown; confirm(): void } => treeOf(form).submission.send(),

  /**
   * Says that the next pristine value answers a save, so that a node's edit outlasts it. For a list, `sent` are the
   * rows that its items stand for. `shown` are the rows that it had then, if it has others by now.
   */
  expectAnswer(node: TreeNode, rows?: { sent?: readonly Row[]; shown?: readonly Row[] }): void {
    if (!rows || rows.shown) node.mark(Mark.SentEdit);
    if (!rows) return;
    const { list } = node as ArrayNode;
    const { sent, shown } = rows;
    // Whatever became of the last submit, these rows were saved.
    if (sent) treeOf(node).submission.hasFailed = false;
    list.sent = sent;
    // A pristine row that was brought back since is as new to the answer as any other.
    if (shown)
      list.current = list.current.map((row) =>
        positionIn(shown, row.name) < 0 ? { ...row, isAdded: true } : row,
      );
  },

  /** Gives some of a list's rows another `start`, by which the next pristine value finds them. */
  reviseRows(node: TreeNode, revise: (row: Row) => Row): void {
    const { list } = node as ArrayNode;
    const isAsGiven = list.current === list.pristine;
    list.pristine = list.pristine.map(revise);
    list.current = isAsGiven ? list.pristine : list.current.map(revise);
  },

  /** Gives up a submit that is waiting for checks. Returns the function that makes it anew, on a copy. */
  withdrawSubmit(form: TreeNode): (copy: TreeNode) => Promise<unknown> {
    const { submission } = treeOf(form);
    const { request } = submission;
    submission.cancel();
    return (copy) => treeOf(copy).submit(request).done;
  },

  forgetSubmitError: (form: TreeNode): void => treeOf(form).submission.forgetError(),

  copy: copyForm,

  /** Unlike `setPristineValue`, this can keep edits, and leaves server errors and the groups above alone. */
  setPristine(node: TreeNode, value: unknown, options: PristineOptions): void {
    const copy = node.parent ? value : untracked(() => ingest(value));
    node.tree.clock.batch(() => node.setPristine(copy, options));
  },
};
