import type { AnyNode, FormNode } from 'formgrove';
import { edits, rootOf, type Row, untracked } from '../core';
import { type Memento, rememberField, rememberRows } from './mementos';
import { Typing } from './Typing';

/** One thing that was done to a form, with whatever its listeners did in response. */
export interface Edit {
  /** Takes it back, as an edit of its own, whose `undo` redoes it. Gives nothing if the form shows no change. */
  undo(): Edit | undefined;
  /** The edit that it takes back, if it is an undo. */
  readonly undoes?: Edit;
}

interface EditListener {
  /** After each edit. All through a run of typing in one field, it is handed the same `Edit`. */
  onEdit?(edit: Edit): void;
  /** During an edit, before it changes a field or the rows of a list. */
  onChange?(node: AnyNode): void;
  /** Before the form takes a new pristine value. That may be during a render. */
  onPristine?(keepsEdits: boolean): void;
  /** After the whole form was reset. */
  onReset?(): void;
  /** As the data leaves, by a submit or an autosave. What it returns is told of success, even after tracking has stopped. */
  onSend?(): (() => void) | void;
}

/** Holds only what an edit has changed, so all else is shared with the form and with other edits. */
interface Entry extends Edit {
  readonly mementos: Memento[];
  readonly fields: Set<AnyNode>;
  undoes?: Edit;
}

/** Turns what the form tells of its edits into steps that can be taken back. */
class Journal {
  readonly listeners = new Set<EditListener>();
  readonly typing = new Typing<Entry>();

  /** The entry that is being written, and how many edits are under way in it. */
  private open: { entry: Entry; depth: number } | undefined;

  constructor(private readonly form: AnyNode) {
    edits.listen(form, this);
  }

  willEdit(): void {
    const entry: Entry = { mementos: [], fields: new Set(), undo: () => this.revert(entry) };
    this.open ??= { entry, depth: 0 };
    this.open.depth++;
  }

  didEdit(origin: AnyNode): void {
    const { open } = this;
    if (!open || --open.depth) return;
    this.open = undefined;
    if (open.entry.mementos.length) untracked(() => this.publish(origin, open.entry));
  }

  willChange(node: AnyNode, rows?: readonly Row[]): void {
    const entry = this.open?.entry;
    if (!entry) return;
    for (const listener of this.listeners) listener.onChange?.(node);
    if (rows) return void entry.mementos.push(rememberRows(node, rows));
    const { edit, heir } = edits.read(node);
    // What it held is its heir's now.
    if (entry.fields.has(node) || (edit && heir !== node)) return;
    entry.fields.add(node);
    entry.mementos.push(rememberField(node));
  }

  willTakeValue(keepsEdits: boolean): void {
    if (!keepsEdits) {
      this.typing.end();
      this.open?.entry.mementos.splice(0);
      this.open?.entry.fields.clear();
    }
    for (const listener of [...this.listeners]) listener.onPristine?.(keepsEdits);
  }

  didReset(): void {
    for (const listener of [...this.listeners]) listener.onReset?.();
  }

  willSend(): () => void {
    const callbacks = [...this.listeners].map((listener) => listener.onSend?.());
    return () => callbacks.forEach((callback) => callback?.());
  }

  private revert(done: Entry): Edit | undefined {
    const { mementos } = done;
    // Inside another edit, as in an `onChange`, this is still one of its own.
    const outer = this.open;
    this.open = undefined;
    this.willEdit();
    const { entry } = this.open!;
    entry.undoes = done;
    let isVisible = false;
    try {
      edits.edit(mementos[0]!.node, () => {
        for (const memento of [...mementos].reverse()) if (memento.restore()) isVisible = true;
      });
    } finally {
      this.didEdit(this.form);
      this.open = outer;
    }
    return isVisible ? entry : undefined;
  }

  private publish(origin: AnyNode, entry: Entry): void {
    const run = this.typing.runOf(origin, entry.mementos[0]!, entry);
    // A run keeps each field as it was before the first key.
    for (const memento of run === entry ? [] : entry.mementos) {
      const { node } = memento;
      if (run.fields.has(node)) continue;
      if (node.kind === 'field') run.fields.add(node);
      run.mementos.push(memento);
    }
    for (const listener of [...this.listeners]) listener.onEdit?.(run);
  }
}

const journals = new WeakMap<AnyNode, Journal>();

/**
 * Follows what happens to a form's edits, until the returned function is called.
 *
 * @example
 * trackEdits(form, { onEdit: (edit) => isLocked && edit.undo() });
 */
export function trackEdits(form: FormNode<unknown, unknown>, listener: EditListener): () => void {
  const root = rootOf(form);
  const journal = journals.get(root) ?? new Journal(root);
  const own = { ...listener };
  journals.set(root, journal);
  journal.typing.end();
  journal.listeners.add(own);
  return () => void journal.listeners.delete(own);
}
