import type { FormNode } from 'formgrove';
import { when } from 'mobx';

/** How often a failed save is repeated by itself, each time after twice as long. */
const RETRIES = 5;

/** Server errors never block a retry. */
export const hasNoErrors = (form: FormNode): boolean => form.errors.every(({ code }) => code === 'server');

export const isSavable = (form: FormNode): boolean => !form.isValidating && hasNoErrors(form);

/** Decides when to save: after a pause in the edits, once the form is valid and no other save is under way. */
export class Autosave {
  private timer: ReturnType<typeof setTimeout> | undefined;
  private stopWaiting: (() => void) | undefined;
  private failures = 0;

  constructor(
    /** Observable. */
    private readonly isReady: () => boolean,
    private readonly save: () => void,
  ) {}

  get isDue(): boolean {
    return this.timer !== undefined;
  }

  schedule(delay: number): void {
    this.failures = 0;
    this.wait(delay);
  }

  retry(delay: number): void {
    if (!this.isDue && this.failures < RETRIES) this.wait(Math.max(delay, 500) * 2 ** ++this.failures);
  }

  cancel(): void {
    clearTimeout(this.timer);
    this.stopWaiting?.();
    this.timer = this.stopWaiting = undefined;
  }

  private wait(delay: number): void {
    this.cancel();
    this.timer = setTimeout(() => {
      this.stopWaiting = when(this.isReady, () => {
        this.timer = undefined;
        this.save();
      });
    }, delay);
  }
}
