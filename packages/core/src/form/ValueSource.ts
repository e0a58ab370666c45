import { reaction, untracked } from 'mobx';
import { Take } from '../nodes/bits';
import type { FormNode } from '../nodes/FormNode';
import { newAtom, signal } from '../reactive/signal';
import { ingest } from '../reactive/ingest';
import { isEqual, isObject, misuse } from '../values';

/** How many edits an echo may lag behind. */
const MAX_LAG = 200;

/** Decides what a form's `value` means: nothing new, an echo of its own edits, or a new pristine value. */
export class ValueSource {
  private readonly replaced = newAtom();
  private prop: unknown;
  private last: unknown;
  /** For each recent edit, oldest first, the value and data that were read from its event. */
  private handedOut: Set<unknown>[] = [];

  constructor(private readonly form: FormNode) {}

  update(value: unknown): void {
    if (value === this.prop) return;
    if (value != null && (!isObject(value) || Array.isArray(value))) {
      throw misuse('The value of a form must be an object. Put a list under a key, and use <ArrayOf>.');
    }
    const copy = untracked(() => ingest(value));
    this.prop = value;
    signal(this.replaced);
    this.offer(copy, 0);
  }

  /** Follows the observable parts of the value for as long as the form is mounted. */
  follow(): void {
    reaction(
      () => {
        this.replaced.reportObserved();
        return this.form.isActive ? [ingest(this.prop)] : undefined;
      },
      (read) => read && this.form.batch(() => this.offer(read[0], Take.OnlyChanged)),
      { fireImmediately: true },
    );
  }

  /** Opens the record of one edit. The returned function adds to it. */
  expectEcho(): <T>(value: T) => T {
    const values = new Set<unknown>();
    if (this.handedOut.push(values) > MAX_LAG) this.handedOut.shift();
    return (value) => (values.add(value), value);
  }

  forgetEchoes(): void {
    this.handedOut = [];
  }

  private offer(value: unknown, take: number): void {
    const isSame = isEqual(value ?? {}, this.last ?? {});
    this.last = value;
    if (isSame) return;
    const echoed = this.handedOut.findIndex((values) => [...values].some((handed) => isEqual(handed, value)));
    if (echoed >= 0) {
      this.handedOut.splice(0, echoed);
      return;
    }
    const { form } = this;
    this.forgetEchoes();
    form.receive(value ?? undefined, take | Take.KeepTyping | form.keepsEdits);
    if (take || form.keepsEdits) return;
    form.serverErrors.replace(form, undefined);
    form.submission.cancel();
  }
}
