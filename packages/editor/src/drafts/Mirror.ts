import type { Ledger, News } from '../ledger';
import { type Draft, type Slot, textOf } from './Slot';

/** How many milliseconds the storage may lag behind the typing. */
export const LAG = 250;

const mirrors = new WeakMap<Ledger, Map<string, Mirror>>();

/**
 * Keeps one ledger's draft up to date under one key, and touches no other draft there. Once it is stopped it still
 * takes in how the saves end that were under way.
 */
export class Mirror {
  /** The texts of the drafts that its next write replaces: the one that it wrote, or those that it restored. */
  owned: readonly string[] = [];
  /** The drafts of edits that a new value has replaced in this form. They stay until there are newer ones. */
  inherited: readonly string[] = [];
  /** The drafts that were put into its form. */
  restored: Draft[] = [];
  /** The ledger has edits that were made here, and not only restored. */
  hasEdits = false;

  private isLive = true;
  private stoppedAt = 0;
  private readonly wasNew: boolean;
  private timer: ReturnType<typeof setTimeout> | undefined;

  private constructor(
    readonly ledger: Ledger,
    private slot: Slot,
  ) {
    this.wasNew = typeof ledger.record !== 'string';
    ledger.watchers.add((news) => this.hear(news));
  }

  /** Goes on from where an earlier one for this key stopped, as effects come and go. */
  static start(ledger: Ledger, slot: Slot): Mirror {
    if (!mirrors.has(ledger)) mirrors.set(ledger, new Map());
    const all = mirrors.get(ledger)!;
    const mirror = all.get(slot.key) ?? new Mirror(ledger, slot);
    all.set(slot.key, mirror);
    // The form has gone its own way since, so the draft is to be restored like any other.
    if (!mirror.isLive && mirror.stoppedAt !== ledger.editCount) mirror.owned = [];
    return Object.assign(mirror, { slot, isLive: true });
  }

  stop(): void {
    this.flush();
    this.isLive = false;
    this.stoppedAt = this.ledger.editCount;
  }

  flush(): void {
    if (this.timer !== undefined) this.write();
  }

  writeSoon(): void {
    this.timer ??= setTimeout(() => this.write(), LAG);
  }

  /** A record that has just been created gets a key of its own, and its draft leaves the key of new records. */
  takeOver(): void {
    if (typeof this.ledger.record !== 'string') return;
    for (const other of mirrors.get(this.ledger)!.values())
      if (!other.isLive && other.wasNew && other.owned.length && this.write()) other.store(undefined);
  }

  /** Tells whether the storage is up to date. */
  write(): boolean {
    clearTimeout(this.timer);
    this.timer = undefined;
    const { contents } = this.ledger;
    return this.store(contents && { savedAt: Date.now(), ...contents });
  }

  private hear(news: News): void {
    if (news === 'pristine' || !(this.isLive || news === 'save')) return;
    if (news === 'leave' || news === 'close') return this.flush();
    if (this.isLive) [this.owned, this.inherited] = [[...this.owned, ...this.inherited], []];
    if (news !== 'edit') return void this.write();
    this.hasEdits = true;
    this.writeSoon();
  }

  private store(draft: Draft | undefined): boolean {
    if (!this.owned.length && !(draft && this.isLive)) return true;
    let isCurrent = false;
    const isStored = this.slot.update((drafts) => {
      const isOwned = (other: Draft) => this.owned.includes(textOf(other));
      const [own, ...more] = drafts.filter(isOwned);
      // Another tab or a later visit has taken the draft over.
      if (!own && this.owned.length) this.ledger.subject?.noteShared();
      if (!own && !(this.isLive && this.ledger.form)) return undefined;
      isCurrent =
        !!own && !!draft && !more.length && textOf({ ...draft, savedAt: own.savedAt }) === textOf(own);
      return isCurrent
        ? undefined
        : [...(draft ? [draft] : []), ...drafts.filter((other) => !isOwned(other))];
    });
    if (isStored) this.owned = draft ? [textOf(draft)] : [];
    return isStored || isCurrent;
  }
}
