import { reaction } from 'mobx';
import { isEqual } from '../values';
import { newReaction, untracked } from './lenient';

/** One run of async functions, which can be delayed and cancelled, and tells when what it has read changes. */
export class AsyncRun {
  /** How each function ended, once all have. */
  results: PromiseSettledResult<unknown>[] | undefined;

  readonly #controller = new AbortController();
  readonly #stops: (() => void)[] = [];
  /** Each tells whether something that was read has changed. */
  readonly #tests: (() => boolean)[] = [];
  readonly #onStale: () => void;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #isCancelled = false;

  constructor(onStale: () => void) {
    this.#onStale = onStale;
  }

  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  /** It is still waiting to begin, has failed, or has read something that has changed since. */
  get isWorthRepeating(): boolean {
    // Inside an action, the reactions that would tell of a change have not had their turn.
    return (
      !!this.#timer ||
      !!this.results?.some(({ status }) => status === 'rejected') ||
      this.#tests.some((hasChanged) => hasChanged())
    );
  }

  start(delay: number | undefined, work: () => Promise<unknown>[], onEnd: () => void): void {
    if (delay) return void (this.#timer = setTimeout(() => this.start(0, work, onEnd), delay));
    this.#timer = undefined;
    const watcher = newReaction('formgrove', this.#onStale);
    this.#stops.push(() => watcher.dispose());
    this.#tests.push(() => watcher.isScheduled);
    let promises: Promise<unknown>[] = [];
    watcher.track(() => (promises = work()));
    void Promise.allSettled(promises).then((results) => {
      if (this.#isCancelled) return;
      this.results = results;
      onEnd();
    });
  }

  /** Makes a read count even after an `await`, where MobX has stopped tracking. */
  watch(read: () => unknown): unknown {
    return untracked(() => {
      const value = read();
      const hasChanged = () => !isEqual(read(), value);
      if (!this.#isCancelled) this.#stops.push(reaction(hasChanged, this.#onStale));
      this.#tests.push(hasChanged);
      return value;
    });
  }

  cancel(): void {
    this.#isCancelled = true;
    clearTimeout(this.#timer);
    this.#stops.forEach((stop) => stop());
    if (!this.results) this.#controller.abort();
  }
}
