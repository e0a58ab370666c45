import type { FormNode } from 'formgrove';
import { CALLED_OFF, edits, errorsInAnswer } from '../core';
import { type Ledger, ledgerOf, type Taken } from '../ledger';
import { savedMeanwhile } from './answers';
import { Autosave, hasNoErrors, isSavable } from './Autosave';
import type { Loader } from './Loader';
import type { Remote } from './Remote';
import type { Details, Outcome, Status } from './Status';
import type { Dictionary, Settings } from './types';

/** What saving needs of its session. */
interface Host {
  readonly form: FormNode | undefined;
  readonly status: Status;
  readonly loader: Loader;
  readonly settings: Settings;
  readonly isRemoving: boolean;
  discard(): void;
  showRecord(): void;
}

/** A save that has been asked for. */
interface Job {
  readonly ledger: Ledger;
  readonly isAutosave: boolean;
  /** Tells that it is in line with the store's other requests. */
  decide(): void;
}

/** The data of a save, and what the editor knew when it was taken. */
interface Payload extends Taken {
  readonly record: Dictionary | undefined;
  readonly heardEdits: number;
}

const NOT_DONE: Outcome = { isDone: false };

/** Takes each save of one record from being asked for to its end, whether or not the form is still there by then. */
export class Saver {
  readonly autosave: Autosave;
  /** The form's `submitCount` at the last submit that was saved. */
  savedSubmit = -1;
  /** The store's last failure of a submit, which the app has been told of. */
  toldFailure: unknown;

  private editCount = 0;
  /** The `editCount` at the last cancel, unless a save has begun since. */
  private cancelledAt = -1;
  /** How many saves are in line or under way. */
  private writes = 0;
  /** The last update has failed for no fault of its data. */
  private hasFailed = false;
  /** Whether the last submit has been saved. */
  private submitted: Promise<boolean> = Promise.resolve(false);
  /** The ledger that each copy of a form stands in for. */
  private readonly copies = new WeakMap<FormNode, Ledger>();
  /** Ends the form's wait for its submit. */
  private endSubmit: (() => void) | undefined;

  constructor(
    private readonly host: Host,
    private readonly remote: Remote,
  ) {
    this.autosave = new Autosave(
      () => !host.status.isBusy && !!host.form && !host.form.isSubmitting && isSavable(host.form),
      () => host.form && this.saveUnasked(host.form),
    );
  }

  noteEdit(): void {
    this.editCount++;
    this.schedule();
  }

  noteCancel(): void {
    this.cancelledAt = this.editCount;
  }

  schedule(): void {
    const { delay } = this.host.settings;
    if (delay !== undefined) this.autosave.schedule(delay);
  }

  /** The form's `onSubmit`. `ask` calls the app's own. */
  submit(form: FormNode, ask: (() => unknown) | undefined): Promise<unknown> {
    const ledger = this.copies.get(form) ?? ledgerOf(form);
    const payload = this.take(ledger, form);
    let isSaved = false;
    const answer = this.run(ledger, false, async (job) => {
      try {
        const own = ask && (await ask());
        const errors = errorsInAnswer(own, payload.data);
        if (errors && ledger.isAway) this.report(payload.data, job, invalid(errors));
        if (errors) return own;
      } catch (cause) {
        if (ledger.isAway) this.report(payload.data, job, cause);
        throw cause;
      }
      const { isDone, failure } = await this.write(payload, job);
      if ((isSaved = isDone)) return undefined;
      if (!failure || ledger.form !== form) return CALLED_OFF;
      const errors = errorsInAnswer(failure.cause);
      if (errors) return { errors };
      this.toldFailure = failure.cause;
      throw failure.cause;
    });
    this.submitted = Promise.allSettled([answer]).then(() => isSaved);
    if (this.copies.has(form)) return answer;
    return new Promise((resolve, reject) => {
      this.endSubmit = () => resolve(CALLED_OFF);
      answer.then(resolve, reject);
    });
  }

  /** Whether a submit that has gone on without its form was saved in the end. */
  outlivedSubmit(): Promise<boolean> {
    return this.submitted;
  }

  /** The form shows another record now, which must not have to wait for this one's save. */
  freeForm(): void {
    this.endSubmit?.();
  }

  /** The form is going. What it owes the server is sent, and a copy of it sees all saves to their end. */
  leave(form: FormNode): void {
    const ledger = ledgerOf(form);
    const isUnsaved = this.autosave.isDue || (this.hasFailed && this.cancelledAt !== this.editCount);
    const isOwed = isUnsaved && this.mayAutosave(form) && hasNoErrors(form);
    const { awaitsChecks } = edits.read(form);
    if (isOwed && !awaitsChecks && !form.isValidating) this.saveUnasked(form);
    this.autosave.cancel();
    if (awaitsChecks || (isOwed && form.isValidating)) this.finishOnCopy(ledger, form, !awaitsChecks);
    else ledger.standIn.replace(form);
    ledger.leave();
    if (!this.remote.saves.size) this.submitted = Promise.resolve(false);
  }

  private finishOnCopy(ledger: Ledger, form: FormNode, isAutosave: boolean): void {
    const done = this.run(ledger, isAutosave, async (job) => {
      ledger.standIn.replace(form);
      const copy = ledger.standIn.form!;
      const submit = isAutosave ? undefined : edits.withdrawSubmit(form);
      this.copies.set(copy, ledger);
      if (!(await copy.validate()) && !(submit && copy.options.submitInvalid)) {
        const errors = Object.fromEntries(copy.errors.map(({ path, message }) => [path, message]));
        this.report(copy.getData(), job, invalid(errors));
        return false;
      }
      if (!submit) return (await this.write(this.take(ledger, copy), job)).isDone;
      const submitting = submit(copy);
      job.decide();
      return (await submitting) !== null;
    });
    if (!isAutosave) this.submitted = done;
  }

  private mayAutosave(form: FormNode): boolean {
    return (
      this.host.settings.delay !== undefined && (form.isDirty || this.remote.isInDoubt || this.writes > 0)
    );
  }

  private saveUnasked(form: FormNode): void {
    if (!this.mayAutosave(form)) return;
    const ledger = ledgerOf(form);
    void this.run(ledger, true, async (job) => {
      const { failure } = await this.write(this.take(ledger, form), job);
      const { delay } = this.host.settings;
      if (!failure || this.host.form !== form) return;
      const errors = errorsInAnswer(failure.cause);
      if (errors) form.setErrors(errors);
      else if (this.hasFailed && delay !== undefined && this.cancelledAt !== this.editCount)
        this.autosave.retry(delay);
    });
  }

  /** Makes a save known to its ledger and to the store's other editors, from now until its work has ended. */
  private run<T>(ledger: Ledger, isAutosave: boolean, work: (job: Job) => Promise<T>): Promise<T> {
    const { remote } = this;
    if (!remote.undecided.size) remote.isOvertaken = false;
    const [decide, end] = [pledge(remote.undecided), pledge(remote.saves)];
    remote.updatePresence();
    return ledger.standIn.during(async () => {
      try {
        return await work({ ledger, isAutosave, decide });
      } finally {
        decide();
        end();
        remote.updatePresence();
      }
    });
  }

  private take(ledger: Ledger, form: FormNode): Payload {
    return { ...ledger.take(form), record: this.remote.record, heardEdits: this.editCount };
  }

  private report(data: Dictionary, { isAutosave }: Job, error: unknown): void {
    this.host.status.emit('save', 'error', { data, isAutosave, error });
  }

  /** Sends the data. Behind another request it waits, and then sends what the form holds by then. */
  private async write(payload: Payload, job: Job): Promise<Outcome> {
    const { host, remote } = this;
    const { status } = host;
    const { ledger, isAutosave } = job;
    if (!remote.isReady || host.isRemoving) return NOT_DONE;
    if (remote.isOvertaken && !status.isOpen) {
      this.report(payload.data, job, savedMeanwhile());
      return NOT_DONE;
    }
    const details: Details = { data: payload.data, isAutosave };
    if (!status.emit('save', 'before', details)) return NOT_DONE;
    // Edits made while the app's `onSubmit` ran are still to be saved.
    if (payload.heardEdits === this.editCount) this.autosave.cancel();
    host.loader.stop();
    this.cancelledAt = -1;
    this.hasFailed = false;
    for (const other of remote.requests.beside(remote)) other.isOvertaken = true;
    const isBehind = this.writes++ > 0;
    const send = async () => {
      if (remote.isStale) await this.catchUp(ledger);
      const { source } = ledger;
      // The earlier answer has given rows their ids, and settled edits.
      if ((isBehind || payload.record !== remote.record) && source && isSavable(source))
        details.data = (payload = this.take(ledger, source)).data;
      return this.send(payload, job);
    };
    const outcome = status.commit('save', details, () => remote.inTurn(send).finally(() => this.writes--));
    job.decide();
    return outcome;
  }

  /** Puts what another stay has saved under the edits, from which the data is then taken anew. */
  private async catchUp(ledger: Ledger): Promise<void> {
    const { host, remote } = this;
    this.hasFailed = true;
    await remote.load(new AbortController().signal);
    host.status.update();
    ledger.rebase(host.status.view.record!);
    if (!ledger.source || !isSavable(ledger.source)) throw savedMeanwhile();
    this.hasFailed = false;
  }

  private async send(payload: Payload, { ledger, isAutosave }: Job): Promise<void> {
    const { host, remote } = this;
    const { status } = host;
    const saving = remote.save(payload);
    ledger.dispatch(payload);
    try {
      await saving;
    } catch (cause) {
      // A create is not repeated unasked, since the store may not pass its key on.
      this.hasFailed = remote.id !== undefined && !errorsInAnswer(cause);
      ledger.reject(payload, !remote.isInDoubt);
      // The create has been answered, and only the update after it has failed.
      if (!payload.record && remote.record) {
        status.update();
        host.showRecord();
      }
      throw cause;
    }
    this.hasFailed = false;
    status.update();
    ledger.accept(payload, status.view.record!, isAutosave);
    if (!isAutosave) this.savedSubmit = ledger.form?.submitCount ?? -1;
    if (this.cancelledAt === this.editCount) host.discard();
    else host.showRecord();
    if (!isAutosave && payload.heardEdits === this.editCount) status.update({ isEditing: false });
    if (!status.isOpen) for (const other of remote.requests.beside(remote)) other.onLateSave?.();
  }
}

const invalid = (errors: unknown): Error =>
  Object.assign(new Error('The data was not saved, as it is not valid.', { cause: errors }), { errors });

/** Adds a promise to a set. Returns the function that takes it out and resolves it. */
function pledge(promises: Set<Promise<unknown>>): () => void {
  let resolve!: (value: unknown) => void;
  const promise = new Promise((end) => (resolve = end));
  promises.add(promise);
  return () => resolve(promises.delete(promise));
}
