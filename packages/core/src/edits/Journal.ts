import { untracked } from 'mobx';
import { UNEDITED } from '../data/reading';
import type { ArrayNode } from '../nodes/ArrayNode';
import { Take } from '../nodes/bits';
import type { FieldNode } from '../nodes/FieldNode';
import type { FormNode } from '../nodes/FormNode';
import type { Row } from '../nodes/rows';
import type { TreeNode } from '../nodes/TreeNode';
import { isQuiet } from '../reactive/signal';
import { heirOf, type Memento, rememberField, rememberRows } from './mementos';
import { Typing } from './Typing';

/** One thing that was done to a form, with whatever its listeners did in response. */
export interface Edit {
  /** Takes it back, as an edit of its own, whose `undo` redoes it. Gives nothing if the form shows no change. */
  undo(): Edit | undefined;
}

export interface EditListener {
  /** After each edit. All through a run of typing in one field, it is handed the same `Edit`. */
  onEdit?(edit: Edit): void;
  /** Before the form takes a new pristine value. That may be during a render. */
  onPristine?(keepsEdits: boolean): void;
  /** After the whole form was reset. */
  onReset?(): void;
  /** As the data leaves, by a submit or `sendEdits`. What it returns is told of success, even after tracking has stopped. */
  onSend?(): (() => void) | void;
}

/** Holds only what an edit has changed, so all else is shared with the form and with other edits. */
class Entry implements Edit {
  readonly mementos: Memento[] = [];
  readonly fields = new Set<FieldNode>();

  constructor(private readonly journal: Journal) {}

  undo(): Edit | undefined {
    return this.journal.revert(this.mementos);
  }
}

/** Is told by the nodes what they are about to change. */
export class Journal {
  readonly listeners = new Set<EditListener>();
  readonly typing = new Typing<Entry>();

  private open: Entry | undefined;

  constructor(private readonly form: FormNode) {}

  record(origin: TreeNode, perform: () => void): Entry | undefined {
    if (this.open) return void perform();
    const entry = (this.open = new Entry(this));
    try {
      perform();
    } finally {
      // A listener that throws has not stopped the edit.
      this.open = undefined;
      if (entry.mementos.length) untracked(() => this.publish(origin, entry));
    }
    return entry;
  }

  revert(mementos: readonly Memento[]): Edit | undefined {
    const { form } = this;
    // Inside another edit, as in an `onChange`, this is still one of its own.
    const outer = this.open;
    this.open = undefined;
    let isVisible = false;
    try {
      const origin = mementos[0]!.node;
      const entry = this.record(form, () =>
        form.edits.run(origin, () => {
          for (const memento of [...mementos].reverse()) if (memento.restore()) isVisible = true;
        }),
      );
      return isVisible ? entry : undefined;
    } finally {
      this.open = outer;
    }
  }

  willWrite(field: FieldNode): void {
    const { open } = this;
    if (!open || isQuiet() || open.fields.has(field)) return;
    // What it held is its heir's now.
    if (field.edit !== UNEDITED && heirOf(field) !== field) return;
    open.fields.add(field);
    open.mementos.push(rememberField(field));
  }

  willArrange(list: ArrayNode, rows: readonly Row[]): void {
    if (!isQuiet()) this.open?.mementos.push(rememberRows(list, rows));
  }

  willReceive(take: number): void {
    const keepsEdits = !!(take & (Take.KeepEdits | Take.OnlyChanged));
    if (!keepsEdits) {
      this.typing.end();
      this.open?.mementos.splice(0);
      this.open?.fields.clear();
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

  willSubmit(): () => void {
    const confirm = this.willSend();
    // A handler may end well and leave its refusal to the `errors` prop or to `setErrors`.
    return () => void (this.form.serverErrors.placement.size || confirm());
  }

  private publish(origin: TreeNode, entry: Entry): void {
    const run = this.typing.runOf(origin, entry.mementos[0]!, entry);
    // A run keeps each field as it was before the first key.
    for (const memento of run === entry ? [] : entry.mementos) {
      const field = memento.node as FieldNode;
      if (run.fields.has(field)) continue;
      if (field.kind === 'field') run.fields.add(field);
      run.mementos.push(memento);
    }
    for (const listener of [...this.listeners]) listener.onEdit?.(run);
  }
}

/**
 * Follows what happens to a form's edits, until the returned function is called.
 *
 * @example
 * trackEdits(form, { onEdit: (edit) => isLocked && edit.undo() });
 */
export function trackEdits(form: FormNode<unknown, unknown>, listener: EditListener): () => void {
  const journal = (form.journal ??= new Journal(form.form));
  const own = { ...listener };
  journal.typing.end();
  journal.listeners.add(own);
  return () => void journal.listeners.delete(own);
}
