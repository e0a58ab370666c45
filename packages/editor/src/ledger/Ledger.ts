import type { AnyNode, FormNode } from 'formgrove';
import { runInAction } from 'mobx';
import { type Dictionary, edits, idOf, isEmpty, isHollow, rootOf, untracked } from '../core';
import {
  Doubts,
  type Edit,
  Exporter,
  type HeldPart,
  Importer,
  type Layer,
  type Part,
  rebase,
  type SavedEdits,
  type SecretPlaces,
  Sent,
} from '../edits';
import { Held } from './Held';
import { withUnrendered } from './shown';
import { StandIn } from './StandIn';
import type { Contents, Creation, News, Subject, Taken } from './types';

type Rest = Pick<Contents, 'edits' | 'held'>;

const NOTHING: Rest = { edits: { fields: {} } };

/** What a form's pristine value says of which record it is. */
export function recordIn(form: FormNode): Contents['record'] {
  const value = untracked(() => form.getPristineValue());
  return isEmpty(idOf(value)) ? !isHollow(value) : String(idOf(value));
}

/**
 * One record's unsaved work: what was typed, what was sent, and so what the server may have. A form holds the typing
 * while it shows the record, and a stand-in after that, until the last save has ended. A draft is a ledger as JSON.
 */
export class Ledger {
  readonly watchers = new Set<(news: News) => void>();
  readonly held = new Held();
  readonly standIn = new StandIn(() => this.freeze());
  /** A form with no editor has none. */
  subject: Subject | undefined;
  /** The editor has let go of the form, though it may come back to it. */
  isAway = false;
  /** Counts the edits, but not those that put a draft back. */
  editCount = 0;

  private readonly doubts = new Doubts();
  /** After a submit, and until the next edit: all that is left to keep. */
  private rest: Rest | undefined;
  /** How it stood when it last had a form. */
  private frozen: Contents | undefined;
  private restoring: { wasUndone: boolean } | undefined;
  /** The new record of a restored draft, and the reset that has turned it down. */
  private adopted: { creation: Creation; reset?: Edit } | undefined;
  private lastEdit: Edit | undefined;

  constructor(
    /** Until it shows another value. */
    public form: FormNode | undefined,
    readonly secrets: SecretPlaces,
  ) {}

  /** The form that holds the typing. */
  get source(): FormNode | undefined {
    return (this.isAway && this.standIn.form) || this.form;
  }

  get record(): Contents['record'] {
    const { subject, source } = this;
    if (subject) return subject.id !== undefined && String(subject.id);
    return source ? recordIn(source) : (this.frozen?.record ?? false);
  }

  /** Nothing, if there is nothing to keep. */
  get contents(): Contents | undefined {
    const { source } = this;
    const { edits: own, held } =
      this.rest ?? (source ? this.export(source, 'all') : (this.frozen ?? NOTHING));
    if (own === NOTHING.edits && !held) return undefined;
    const create = this.subject?.creation;
    return { record: this.record, edits: own, ...(held && { held }), ...(create && { create }) };
  }

  /** Takes the data out as a submit does, with no check, no shown error and no move of the focus. */
  take(form: FormNode): Taken {
    return runInAction(() => {
      const data = edits.send(form).data as Dictionary;
      const write = this.doubts.newWrite();
      write.read(rootOf(form));
      const shown = withUnrendered(rootOf(form), form.getData()) as Dictionary;
      const pristine = { ...(form.getPristineValue() as Dictionary | undefined) };
      return { data, shown, pristine, sent: new Sent(rootOf(form)), write, editCount: this.editCount };
    });
  }

  /** From now on the server may have this. */
  dispatch({ write }: Taken): void {
    this.doubts.add(write);
    this.tell('save');
  }

  /** A save has failed. Unless it is certain to have changed nothing, it stays in doubt. */
  reject({ write }: Taken, isCertain: boolean): void {
    if (isCertain) this.doubts.remove(write);
    this.tell('save');
  }

  /** A save has been answered with a record, which settles all that was sent until then. */
  accept({ sent, write, editCount }: Taken, record: Dictionary, isAutosave: boolean): void {
    const wasReset = (list: AnyNode) => this.doubts.wasResetAfter(write, list);
    for (const form of [this.standIn.form, this.form]) {
      form?.setErrors(undefined);
      if (form) runInAction(() => sent.accept(rootOf(form), record, isAutosave, wasReset));
    }
    this.doubts.clear();
    this.adopted = undefined;
    // To save is to have made up one's mind. An autosave is no answer to anything.
    if (!isAutosave) this.held.remove(({ conflict }) => !!conflict);
    const { source } = this;
    if (editCount === this.editCount)
      this.rest = !source ? NOTHING : isAutosave ? undefined : this.export(source, 'unsent');
    this.tell('save');
  }

  /** A form with no editor is being submitted. No record will answer that, so it stays in doubt. */
  submit(form: FormNode): () => void {
    const { editCount } = this;
    const write = this.doubts.newWrite();
    write.read(rootOf(form));
    this.doubts.add(write);
    const rest = this.export(form, 'unsent');
    const offered = new Set(this.held.parts.filter(({ conflict }) => conflict));
    this.tell('save');
    return () => {
      this.held.remove((part) => offered.has(part));
      if (editCount === this.editCount) this.rest = rest;
      this.tell('save');
    };
  }

  /** Shows a record that is no answer to a save, under the edits. */
  rebase(record: Dictionary): void {
    for (const form of [this.standIn.form, this.form]) {
      if (!form) continue;
      const root = rootOf(form);
      // Another tab may have restored these edits from their draft, and saved them.
      const stored = this.doubts.newWrite();
      if (this.watchers.size) untracked(() => stored.read(root));
      stored.lists.clear();
      this.doubts.during(stored, () => rebase(root, record, this.doubts));
    }
  }

  /** The pristine value is what the server has, so a part that agrees with it is in doubt no longer. */
  trustPristine(): void {
    if (this.form) untracked(() => this.doubts.forgetClean(rootOf(this.form!)));
  }

  /** The record has been removed. */
  abandon(): void {
    this.rest = NOTHING;
    this.doubts.clear();
    this.tell('save');
  }

  /** Puts parts of drafts into the form, as one edit. False if a listener takes that back. */
  restore(parts: readonly Layer[], creation?: Creation): boolean {
    const root = rootOf(this.form!);
    const write = this.doubts.newWrite();
    const importer = new Importer(write);
    const secrets = untracked(() => this.secrets.in(root));
    const restoring = (this.restoring = { wasUndone: false });
    try {
      edits.edit(root, () => parts.forEach((part) => importer.layer(part, secrets.at(part.node))));
    } finally {
      this.restoring = undefined;
    }
    if (restoring.wasUndone) return false;
    this.rest = undefined;
    this.doubts.add(write);
    this.held.add(importer.held);
    if (creation && this.contents && creation.key !== this.subject?.creation?.key) {
      this.adopted = { creation };
      this.subject?.become(creation);
    }
    return true;
  }

  /** The person has answered a conflict. */
  answer(part: HeldPart, takesIt: boolean): void {
    const isOpen = this.held.remove((other) => other === part).length > 0;
    // A conflict that is answered late must not land in the next record.
    if (takesIt && this.form) edits.edit(part.node, () => part.conflict!.apply?.());
    if (isOpen) this.tell('decision');
  }

  hearChange(node: AnyNode): void {
    if (node.kind === 'array') this.doubts.noteRearranged(node);
    if (!this.restoring) this.held.noteChange(node);
  }

  hearEdit(edit: Edit): void {
    const { restoring, adopted } = this;
    if (restoring) return void (restoring.wasUndone ||= !!edit.undoes);
    if (adopted?.reset && edit.undoes === adopted.reset) this.subject?.become(adopted.creation);
    this.editCount++;
    this.lastEdit = edit;
    this.rest = undefined;
    this.tell('edit');
  }

  hearReset(): void {
    this.doubts.noteReset();
    this.held.remove(() => true);
    this.rest = undefined;
    // What is typed next is another record, which must not be saved over the one of the draft.
    if (this.adopted && this.subject?.creation?.key === this.adopted.creation.key) {
      this.adopted.reset = this.lastEdit;
      this.subject.become(undefined);
    }
    this.tell('decision');
  }

  /** The editor lets go of the form, whose props may be another record's from the next moment on. */
  leave(): void {
    if (this.form && this.watchers.size) untracked(() => this.secrets.learn(rootOf(this.form!)));
    this.tell('leave');
    this.isAway = true;
  }

  /** The form is about to show another value, and to drop the edits. They are neither saved nor reset. */
  close(): void {
    this.tell('close');
    this.freeze();
    this.form = undefined;
    this.isAway = true;
  }

  tell(news: News): void {
    for (const watcher of [...this.watchers]) watcher(news);
  }

  private freeze(): void {
    if (this.watchers.size) this.frozen = this.contents ?? { record: this.record, ...NOTHING };
  }

  private export(form: FormNode, choice: 'all' | 'unsent'): Rest {
    if (!this.watchers.size) return NOTHING;
    return untracked(() => {
      const root = rootOf(form);
      const secrets = this.secrets.in(root);
      const save = (which: typeof choice | Map<string, Part>): SavedEdits | undefined =>
        new Exporter(this.doubts, which).node(root, secrets)?.saved;
      const layers = this.held.layers(({ conflict }) => choice === 'all' || !conflict);
      const held = layers.flatMap((layer) => save(layer) ?? []);
      return { edits: save(choice) ?? NOTHING.edits, ...(held.length > 0 && { held }) };
    });
  }
}
