import type { FormNode } from 'formgrove';
import { when } from 'mobx';
import { type Edit, type SentEdits, rebaseEdits, sendEdits, trackEdits } from '../edits';
import { errorsInAnswer, misuse } from '../core';
import { Autosave, isSavable } from './Autosave';
import { Loader } from './Loader';
import { Remote } from './Remote';
import type { Requests } from './Requests';
import { type Details, type Outcome, Status } from './Status';
import type { Dictionary, RecordId, Settings } from './types';

/** What outlasts the sessions of one `<Editor>`. */
export interface Shared {
  settings: Settings;
  isMounted: boolean;
  readonly requests: Requests;
}

/** The form's data at one moment. */
interface Taken {
  sent: SentEdits<Dictionary>;
  shown: Dictionary;
  editCount: number;
  /** The record that the form was showing. */
  record: Dictionary | undefined;
}

/** Whose record each form shows. A form can outlive both its `<Form>` and the editor. */
const owners = new WeakMap<FormNode, Session>();

/** The editor's stay on one record. A new id gets a new session, so a late answer can reach only the old one. */
export class Session {
  readonly status: Status;
  readonly loader: Loader;
  form: FormNode | undefined;

  private readonly remote: Remote;
  private readonly autosave: Autosave;
  private settings: Settings;
  private saves = 0;
  private editCount = 0;
  /** The `editCount` at the last cancel, unless a save has begun since. */
  private cancelledAt = -1;
  /** The form's `submitCount` at the last submit that was saved. */
  private savedSubmit = -1;
  /** The session is changing the form itself. */
  private isWriting = false;
  private removal: Promise<boolean> | undefined;

  constructor(
    id: RecordId | undefined,
    private readonly shared: Shared,
    settings: Settings,
  ) {
    this.settings = settings;
    this.remote = new Remote(id, shared.requests, () => this.settings);
    this.status = new Status(
      this.remote,
      () => shared.settings,
      () => shared.isMounted,
    );
    this.loader = new Loader(this.remote, this.status, (isFirst) =>
      isFirst ? this.showAfresh() : this.showRecord(),
    );
    this.autosave = new Autosave(
      () => !this.status.isBusy && !!this.form && !this.form.isSubmitting && isSavable(this.form),
      () => this.saveUnasked(),
    );
  }

  /** A record that has not been loaded must not be saved over. */
  get isReady(): boolean {
    return this.remote.id === undefined || !!this.remote.record;
  }

  /** The store stays the one that this record came from, even if the next record has another. */
  configure(settings: Settings): void {
    const { delay } = settings;
    if (delay !== undefined && this.settings.delay === undefined) this.autosave.schedule(delay);
    this.settings = this.shared.settings = settings;
  }

  /** Effects come and go with StrictMode and Activity too, so a session can open again. */
  open(): () => void {
    this.status.isOpen = true;
    this.loader.resume();
    return () => {
      this.status.isOpen = false;
      queueMicrotask(() => this.status.isOpen || this.loader.interrupt());
    };
  }

  connect(form: FormNode): () => void {
    const { record } = this.status.view;
    const owner = owners.get(form);
    owners.set(form, this);
    this.form = form;
    if (owner && owner !== this) this.showAfresh();
    else if (record) rebaseEdits(form, record);
    const stop = trackEdits(form, { onEdit: (edit) => this.hear(edit) });
    // Typed before hydration, or restored by an effect further down.
    if (form.isDirty && this.isReady) this.noteEdit();
    return () => {
      // The fields are still attached, so what autosave was waiting to send can go now.
      if (this.autosave.isDue && isSavable(form)) this.saveUnasked();
      this.autosave.cancel();
      stop();
      this.form = undefined;
    };
  }

  readonly start = (): boolean => {
    const { status } = this;
    if (status.facts.isEditing) return true;
    if (!this.isReady || !status.emit('start', 'before')) return false;
    status.update({ isEditing: true });
    status.emit('start', 'after');
    return true;
  };

  readonly cancel = (): boolean => {
    const { status } = this;
    if (!this.isReady || !status.emit('cancel', 'before')) return false;
    this.cancelledAt = this.editCount;
    this.discard();
    status.update({ isEditing: this.remote.id === undefined, error: undefined });
    status.emit('cancel', 'after');
    return true;
  };

  readonly save = async (): Promise<boolean> => {
    const { form } = this;
    if (!form) throw misuse('save() has no form to submit. Render a <Form> inside <Editor>.');
    // A form ignores a submit during another, and this one may have newer edits to send.
    if (form.isSubmitting) {
      await when(() => !form.isSubmitting);
      if (this.form !== form) return false;
      if (!form.isDirty && this.savedSubmit === form.submitCount) return true;
      return this.save();
    }
    return (await form.submitAsync()) !== null;
  };

  readonly remove = (): Promise<boolean> =>
    (this.removal ??= this.removeOnce().finally(() => (this.removal = undefined)));

  readonly track = async (
    promise: PromiseLike<unknown>,
    { optimistic }: { optimistic?: Dictionary } = {},
  ): Promise<boolean> => {
    const { status, remote } = this;
    const patch = { ...optimistic };
    if (optimistic) {
      if (!remote.record)
        throw misuse('An optimistic change needs a record. Wait until one is loaded or saved.');
      status.update({ patches: [...status.facts.patches, patch] });
      this.showRecord();
    }
    const { isDone } = await status.commit('track', {}, async () => {
      try {
        await promise;
        if (optimistic && remote.record) remote.record = { ...remote.record, ...patch };
      } finally {
        status.update({ patches: status.facts.patches.filter((other) => other !== patch) });
        if (optimistic) this.showRecord();
      }
    });
    return isDone;
  };

  isShownIn(form: FormNode): boolean {
    return owners.get(form) === this;
  }

  take(form: FormNode): Taken {
    const { editCount, remote } = this;
    return { sent: sendEdits(form), shown: form.getData(), editCount, record: remote.record };
  }

  /** Sends the form's data. Behind another request it waits, and then sends what the form holds by then. */
  write(form: FormNode, taken: Taken, isAutosave: boolean): Promise<Outcome> {
    const { status, remote } = this;
    if (!this.isReady || this.removal) return Promise.resolve({ isDone: false });
    const details: Details = { data: taken.sent.data, isAutosave };
    if (!status.emit('save', 'before', details)) return Promise.resolve({ isDone: false });
    this.autosave.cancel();
    this.loader.stop();
    this.cancelledAt = -1;
    const isBehind = this.saves++ > 0;
    const send = async () => {
      // The earlier answer has given rows their ids, and settled edits.
      const isStale = isBehind || taken.record !== remote.record;
      if (isStale && this.form === form && isSavable(form))
        details.data = (taken = this.take(form)).sent.data;
      await remote.save(taken.sent.data, taken.shown);
      status.update();
      if (!isAutosave) this.savedSubmit = form.submitCount;
      if (this.form !== form) taken.sent.confirm();
      if (!this.isShownIn(form)) return;
      form.setErrors(undefined);
      taken.sent.accept(status.view.record!, { keepTyping: isAutosave });
      if (this.cancelledAt === this.editCount) this.discard();
      else this.showRecord();
      if (!isAutosave && taken.editCount === this.editCount) status.update({ isEditing: false });
    };
    return status.commit('save', details, () => remote.inTurn(send).finally(() => this.saves--));
  }

  private saveUnasked(): void {
    const { form, remote } = this;
    if (!form || this.settings.delay === undefined || !(form.isDirty || remote.isInDoubt || this.saves))
      return;
    void this.write(form, this.take(form), true).then(({ failure }) => {
      const { delay } = this.settings;
      if (!failure || this.form !== form) return;
      const errors = errorsInAnswer(failure.cause);
      if (errors) form.setErrors(errors);
      // A create is not repeated unasked, since the store may not pass its key on.
      else if (remote.id !== undefined && delay !== undefined && this.cancelledAt !== this.editCount)
        this.autosave.retry(delay);
    });
  }

  private async removeOnce(): Promise<boolean> {
    const { status, remote } = this;
    const { id, record } = status.view;
    if ((id === undefined && !this.saves) || !status.emit('remove', 'before')) return false;
    this.autosave.cancel();
    this.loader.stop();
    const details = { id, record };
    const { isDone } = await status.commit('remove', details, async () => {
      await remote.inTurn(async () => {
        details.id = remote.id;
        if (remote.id !== undefined) await remote.remove();
      });
      this.discard();
      status.update({ isEditing: true });
      this.showAfresh();
    });
    if (!isDone && this.form?.isDirty) this.noteEdit();
    return isDone;
  }

  private hear(edit: Edit): void {
    if (this.isWriting || !this.isReady) return;
    if (!this.noteEdit()) this.quietly(() => edit.undo());
  }

  /** An edit starts the editing, unless that is called off. */
  private noteEdit(): boolean {
    if (!this.start()) return false;
    this.editCount++;
    const { delay } = this.settings;
    if (delay !== undefined) this.autosave.schedule(delay);
    return true;
  }

  private discard(): void {
    this.autosave.cancel();
    this.quietly(() => this.form?.reset());
    this.showRecord();
  }

  private showRecord(): void {
    const { record } = this.status.view;
    if (this.form && record) rebaseEdits(this.form, record);
  }

  private showAfresh(): void {
    const { form } = this;
    form?.setPristineValue(this.remote.id === undefined ? form.options.value : this.status.view.record);
  }

  private quietly(work: () => void): void {
    this.isWriting = true;
    try {
      work();
    } finally {
      this.isWriting = false;
    }
  }
}
