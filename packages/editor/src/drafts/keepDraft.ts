import type { FormNode } from 'formgrove';
import { when } from 'mobx';
import { exportEdits, importEdits, trackEdits } from '../edits';
import { assertForm } from '../assertForm';
import { misuse, untracked } from '../core';
import type { DraftConflict, DraftOptions } from './options';
import { type Draft, Slot, VERSION } from './Slot';

/** How many milliseconds the storage may lag behind the typing. */
const LAG = 250;

const isBlank = (value: unknown): boolean =>
  typeof value === 'object' && value ? Object.values(value).every(isBlank) : value == null || value === '';

function recordIn(form: FormNode<unknown, unknown>): Draft['record'] {
  const value = untracked(() => form.getPristineValue()) as { id?: unknown; _id?: unknown } | undefined;
  const id = value?.id ?? value?._id;
  return isBlank(id) ? !isBlank(value) : String(id);
}

class Keeper {
  private readonly slot: Slot;
  /** A stored draft that has not yet met the record that it was made from. */
  private pending: Draft | undefined;
  /** The pending draft has been applied, all but its conflicts. */
  private hasTried = false;
  private restoring: { hasEdited: boolean } | undefined;
  /** The storage holds this form's edits, or is about to. Otherwise it is not ours to bring up to date. */
  private isOurs = false;
  private editCount = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private stopWaiting: (() => void) | undefined;
  private isStopped = false;

  constructor(
    private readonly form: FormNode<unknown, unknown>,
    private readonly options: DraftOptions,
  ) {
    this.slot = new Slot(options.key, options.storage, (cause) => options.onError?.(cause));
  }

  start(): () => void {
    const stopTracking = trackEdits(this.form, {
      onEdit: () => (this.restoring ? (this.restoring.hasEdited = true) : this.hearEdit()),
      onPristine: (keepsEdits) => this.hearPristine(keepsEdits),
      onReset: () => this.remove(),
      onSend: () => this.hearSend(),
    });
    // A phone may end a hidden page with no further event.
    const page = typeof document === 'undefined' ? undefined : document;
    page?.addEventListener('visibilitychange', this.flush);
    page?.defaultView?.addEventListener('pagehide', this.flush);

    this.pending = this.slot.read();
    if (this.pending) this.restoreSoon();
    else if (exportEdits(this.form)) this.hearEdit();
    return () => {
      this.flush();
      this.isStopped = true;
      this.stopWaiting?.();
      stopTracking();
      page?.removeEventListener('visibilitychange', this.flush);
      page?.defaultView?.removeEventListener('pagehide', this.flush);
    };
  }

  private hearEdit(): void {
    this.editCount++;
    if (this.hasTried) this.pending = undefined;
    this.isOurs = true;
    this.timer ??= setTimeout(this.flush, LAG);
  }

  private hearSend(): () => void {
    const sent = this.editCount;
    this.flush();
    if (this.hasTried && this.pending) {
      // Applied again over the answer, it would add its rows a second time.
      this.pending = undefined;
      this.isOurs = true;
    }
    // Another tab, or a later visit, may have stored edits that were not sent.
    return () => void (sent === this.editCount && this.slot.isUnchanged() && this.remove());
  }

  private hearPristine(keepsEdits: boolean): void {
    if (!keepsEdits) {
      // The edits are about to go, neither saved nor reset. Their draft stays.
      this.flush();
      this.isOurs = false;
    }
    queueMicrotask(() => {
      if (this.pending) this.restoreSoon();
      else if (this.isOurs && keepsEdits) this.write();
    });
  }

  /** Filters and formats are known only once the inputs are attached. */
  private restoreSoon(): void {
    this.stopWaiting?.();
    if (this.isStopped) return;
    this.stopWaiting = when(
      () => this.form.children.length > 0,
      () => this.restore(),
    );
  }

  private restore(): void {
    const { pending, form, options } = this;
    if (!pending) return;
    const record = recordIn(form);
    const isForThis =
      typeof pending.record === 'string' ? pending.record === record : !pending.record || record;
    if (!isForThis) return;
    let conflicts: DraftConflict[];
    const restoring = (this.restoring = { hasEdited: false });
    try {
      conflicts = importEdits(form, pending.edits);
    } catch (cause) {
      this.pending = undefined;
      return options.onError?.(cause);
    } finally {
      this.restoring = undefined;
    }
    const isClean = !exportEdits(form);
    // A listener has taken it back, as an editor does that may not start. It stays for another visit.
    if (isClean && restoring.hasEdited) return void (this.pending = undefined);
    // With conflicts it stays as it is until the next edit or save: this value may be a stand-in for one still loading.
    this.hasTried = true;
    if (!conflicts.length) {
      this.pending = undefined;
      this.isOurs = true;
      if (this.editCount || isClean) this.write();
      if (isClean) return;
    }
    options.onRestore?.({ savedAt: new Date(pending.savedAt), conflicts });
  }

  private readonly flush = (): void => {
    if (this.timer !== undefined) this.write();
  };

  private write(): void {
    this.cancel();
    const saved = exportEdits(this.form);
    this.slot.write(
      saved && { version: VERSION, savedAt: Date.now(), record: recordIn(this.form), edits: saved },
    );
  }

  private remove(): void {
    this.cancel();
    this.pending = undefined;
    this.isOurs = false;
    this.slot.write(undefined);
  }

  private cancel(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }
}

/**
 * Keeps a form's unsaved edits in a storage, and puts back those that it finds there. Returns the function that
 * stops it.
 *
 * @example
 * useEffect(() => keepDraft(form, { key: `order/${id}` }), [form, id]);
 */
export function keepDraft(form: FormNode<unknown, unknown>, options: DraftOptions): () => void {
  assertForm(form, 'keepDraft');
  if (typeof options?.key !== 'string' || !options.key)
    throw misuse("keepDraft needs a key, as in keepDraft(form, { key: 'order/7' }).");
  return new Keeper(form, options).start();
}
