import type { FormNode } from 'formgrove';
import { edits } from '../core';

/** A copy of a form that has gone, on which its saves run to their end. It lasts for as long as they do. */
export class StandIn {
  form: FormNode | undefined;

  private releases: (() => void)[] = [];
  private tasks = 0;

  /** `onEnd` is called while the copy is still there. */
  constructor(private readonly onEnd: () => void) {}

  /** Copies a form as it is now, if some work will need it. */
  replace(form: FormNode): void {
    if (!this.tasks) return;
    const copy = edits.copy(form);
    this.form = copy.form;
    this.releases.push(copy.release);
  }

  async during<T>(work: () => Promise<T>): Promise<T> {
    this.tasks++;
    try {
      return await work();
    } finally {
      if (!--this.tasks && this.form) {
        this.onEnd();
        this.form = undefined;
        for (const release of this.releases.splice(0)) release();
      }
    }
  }
}
