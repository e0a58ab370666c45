import { type IAtom, runInAction } from 'mobx';
import { newAtom, quietly, signal } from './signal';

/** Counts the changes in one piece of observable state, and holds back those that a render makes. */
export class Clock {
  /** Counts changes of data. */
  dataVersion = 0;
  /** Counts renders that brought fresh functions. */
  codeVersion = 0;

  readonly #unsent = new Set<IAtom>();
  #atom: IAtom | undefined;

  tick(): number {
    const version = ++this.dataVersion;
    signal(this.#atom);
    return version;
  }

  /** For a derivation that cannot tell what it depends on. */
  observeEverything(): void {
    (this.#atom ??= newAtom()).reportObserved();
  }

  /** Runs work during a render, where no observer may be told. They hear of it with the next `batch`. */
  quietly<Result>(work: () => Result): Result {
    return quietly(this.#unsent, work);
  }

  /** An action, in which observers also catch up with what was done quietly. */
  batch<Result>(work: () => Result): Result {
    return runInAction(() => {
      this.announce();
      try {
        return work();
      } finally {
        this.announce();
      }
    });
  }

  announce(): void {
    if (!this.#unsent.size) return;
    for (const atom of this.#unsent) atom.reportChanged();
    this.#unsent.clear();
  }
}
