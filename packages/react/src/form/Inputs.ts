import { runInAction } from 'mobx';
import { hasDisabledFieldset, isInDisabledFieldset, watchFieldsets } from '../dom/fieldsets';
import { commitCount } from '../store/commit';
import type { Widget } from './Widget';

/** Searching a page with this many inputs costs about as much as one input's look at its ancestors. */
const INPUTS_PER_LOOK = 5;

/** The mounted inputs of one form, and the fieldsets that disable them. One observer serves them all. */
export class Inputs {
  private readonly all = new Set<Widget>();
  private watcher: ReturnType<typeof watchFieldsets> | undefined;
  /** Most pages have no disabled fieldset, and there no input has to look for one. */
  private hasDisabledFieldset = false;
  private lastSearchedCommit = -1;
  /** Inputs have come since the last search, and this many have looked for themselves. */
  private looks: number | undefined;

  constructor(private readonly getRoot: () => (Node & ParentNode) | undefined) {}

  get names(): Set<unknown> {
    return new Set([...this.all].map(({ frame }) => frame.name));
  }

  add(input: Widget): void {
    if (this.all.has(input)) return;
    this.all.add(input);
    // A fieldset may have come with it.
    if (this.lastSearchedCommit !== commitCount) this.looks ??= 0;
  }

  delete(input: Widget): void {
    this.all.delete(input);
  }

  isDisabledByFieldset(input: Widget): boolean {
    if (this.looks !== undefined && ++this.looks > this.all.size / INPUTS_PER_LOOK) this.search();
    return (this.looks !== undefined || this.hasDisabledFieldset) && isInDisabledFieldset(input.element);
  }

  /** Returns the function that stops watching. */
  watch(): () => void {
    const root = this.getRoot();
    const watcher = (this.watcher = root && watchFieldsets(root, this.followFieldsets));
    this.followFieldsets();
    return () => watcher?.stop();
  }

  undoRestore(): void {
    this.all.forEach((input) => input.undoRestore());
  }

  /** Takes in a change that the observer has yet to report. */
  catchUp(): void {
    this.watcher?.catchUp();
  }

  private readonly followFieldsets = (): void => {
    this.search();
    runInAction(() => this.all.forEach((input) => input.followFieldset()));
  };

  private search(): void {
    const root = this.getRoot();
    this.lastSearchedCommit = commitCount;
    this.looks = undefined;
    this.hasDisabledFieldset = !!root && hasDisabledFieldset(root);
  }
}
