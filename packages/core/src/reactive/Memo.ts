import type { IComputedValue } from 'mobx';
import { compare, isUnchanged } from '../values';
import { computed } from './lenient';

export interface MemoOwner {
  /** Grows when data that the result may depend on changes. */
  readonly dataVersion: number;
  /** Grows when functions are replaced. */
  readonly codeVersion: number;
  observeCode(): void;
  cycleError(): Error;
}

/**
 * A computed value that may call functions which each render replaces. Fresh functions return fresh objects, whose
 * observers render again: the loop ends here, as a like result of like data is no change.
 */
export class Memo<T> {
  readonly #owner: MemoOwner;
  readonly #computed: IComputedValue<T>;
  #isRunning = false;

  /** With `followsData`, new data counts as a new result, which saves comparing a large one at each edit. */
  constructor(owner: MemoOwner, derive: () => T, { followsData = false } = {}) {
    let dataVersion = -1;
    let codeVersion = -1;
    let onlyCodeChanged = false;
    this.#owner = owner;
    this.#computed = computed(
      () => {
        onlyCodeChanged = owner.dataVersion <= dataVersion && owner.codeVersion !== codeVersion;
        ({ dataVersion, codeVersion } = owner);
        owner.observeCode();
        return this.#guard(derive);
      },
      { equals: (a, b) => (onlyCodeChanged ? compare(a, b, 'by class') : !followsData && isUnchanged(a, b)) },
    );
  }

  get(): T {
    if (this.#isRunning) throw this.#owner.cycleError();
    // Guarded also while MobX only checks the dependencies, which is where a later cycle shows.
    return this.#guard(() => this.#computed.get());
  }

  #guard(work: () => T): T {
    const wasRunning = this.#isRunning;
    this.#isRunning = true;
    try {
      return work();
    } finally {
      this.#isRunning = wasRunning;
    }
  }
}
