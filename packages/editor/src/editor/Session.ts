import type { FormNode } from 'formgrove';
import { when } from 'mobx';
import { edits, misuse } from '../core';
import { type Edit, type SecretPlaces, trackEdits } from '../edits';
import { ledgerOf } from '../ledger';
import { Loader } from './Loader';
import { Remote } from './Remote';
import type { Requests } from './Requests';
import { Saver } from './Saver';
import { Status } from './Status';
import type { Dictionary, RecordId, Settings } from './types';

/** What outlasts the sessions of one `<Editor>`. */
export interface Shared {
  settings: Settings;
  isMounted: boolean;
  readonly requests: Requests;
  /** Its next form may draw a plain input where this one had a secret. */
  readonly secrets: SecretPlaces;
}

/** Whose record each form shows. A form can outlive both its `<Form>` and the editor. */
const owners = new WeakMap<FormNode, Session>();

/** The editor's stay on one record. A new id gets a new session, so a late answer can reach only the old one. */
export class Session {
  readonly status: Status;
  readonly loader: Loader;
  readonly saver: Saver;
  form: FormNode | undefined;
  settings: Settings;

  private readonly remote: Remote;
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
    this.loader = new Loader(this.remote, this.status, (isFirst) => {
      if (isFirst) return this.showAfresh();
      this.showRecord();
      if (this.form) ledgerOf(this.form).trustPristine();
    });
    this.saver = new Saver(this, this.remote);
  }

  get isRemoving(): boolean {
    return !!this.removal;
  }

  /** The store stays the one that this record came from, even if the next record has another. */
  configure(settings: Settings): void {
    const isTurnedOn = settings.delay !== undefined && this.settings.delay === undefined;
    this.settings = this.shared.settings = settings;
    if (isTurnedOn) this.saver.schedule();
  }

  /** Effects come and go with StrictMode and Activity too, so a session can open again. */
  open(): () => void {
    const { status, remote, loader } = this;
    status.isOpen = true;
    remote.onLateSave = () => loader.refresh();
    remote.updatePresence();
    loader.resume();
    return () => {
      status.isOpen = false;
      remote.onLateSave = undefined;
      remote.updatePresence();
      queueMicrotask(() => status.isOpen || loader.interrupt());
    };
  }

  connect(form: FormNode): () => void {
    const owner = owners.get(form);
    owners.set(form, this);
    this.form = form;
    if (owner && owner !== this) {
      owner.saver.freeForm();
      edits.forgetSubmitError(form);
      this.showAfresh();
    }
    const ledger = Object.assign(ledgerOf(form), { subject: this.remote, isAway: false });
    ledger.secrets.join(this.shared.secrets);
    this.showRecord();
    // A draft may have been waiting for the editor.
    ledger.tell('pristine');
    const stop = trackEdits(form, { onEdit: (edit) => this.hear(edit) });
    // Typed before hydration, or restored by an effect further down.
    if (form.isDirty && this.remote.isReady) this.noteEdit();
    return () => {
      // The fields are still attached, so this is the last moment at which the form can be saved or copied.
      this.saver.leave(form);
      stop();
      this.form = undefined;
    };
  }

  readonly start = (): boolean => {
    const { status } = this;
    if (status.facts.isEditing) return true;
    if (!this.remote.isReady || !status.emit('start', 'before')) return false;
    status.update({ isEditing: true });
    status.emit('start', 'after');
    return true;
  };

  readonly cancel = (): boolean => {
    const { status } = this;
    if (!this.remote.isReady || !status.emit('cancel', 'before')) return false;
    this.saver.noteCancel();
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
      if (this.form !== form) return this.saver.outlivedSubmit();
      if (!form.isDirty && this.saver.savedSubmit === form.submitCount) return true;
      return this.save();
    }
    return (await form.submitAsync()) !== null || (this.form !== form && this.saver.outlivedSubmit());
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

  discard(): void {
    this.saver.autosave.cancel();
    this.quietly(() => this.form?.reset());
    this.showRecord();
  }

  showRecord(): void {
    const { record } = this.status.view;
    if (this.form && record) ledgerOf(this.form).rebase(record);
  }

  private async removeOnce(): Promise<boolean> {
    const { status, remote } = this;
    const { id, record } = status.view;
    if ((id === undefined && !remote.saves.size) || !status.emit('remove', 'before')) return false;
    this.saver.autosave.cancel();
    this.loader.stop();
    const ledger = this.form && ledgerOf(this.form);
    const details = { id, record };
    const { isDone } = await status.commit('remove', details, async () => {
      await remote.inTurn(async () => {
        details.id = remote.id;
        if (remote.id !== undefined) await remote.remove();
      });
      ledger?.abandon();
      this.discard();
      status.update({ isEditing: true });
      this.showAfresh();
    });
    if (!isDone && this.form?.isDirty) this.noteEdit();
    return isDone;
  }

  private hear(edit: Edit): void {
    if (this.isWriting || !this.remote.isReady) return;
    if (this.noteEdit()) this.remote.noteEdit();
    else this.quietly(() => edit.undo());
  }

  /** An edit starts the editing, unless that is called off. */
  private noteEdit(): boolean {
    if (!this.start()) return false;
    this.saver.noteEdit();
    return true;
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
