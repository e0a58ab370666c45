import type { FormNode } from 'formgrove';
import { reaction, when } from 'mobx';
import { rootOf } from '../core';
import { type HeldPart, mustWait } from '../edits';
import { type Ledger, ledgerOf, type News } from '../ledger';
import { chooseDrafts, keysWhileNew } from './choose';
import { LAG, Mirror } from './Mirror';
import type { DraftConflict, DraftOptions } from './options';
import { type Draft, Slot, textOf } from './Slot';

/** Restores the drafts of each record that a form shows, and has a mirror keep its edits. */
export class Keeper {
  private readonly slot: Slot;
  private mirror!: Mirror;
  /** Each ends something that follows the present ledger. */
  private stops: (() => void)[] = [];
  private stopWaiting: (() => void) | undefined;
  private isStopped = false;
  /** The storage has been searched for the present record's drafts. */
  private hasLooked = false;
  /** With no editor to say when the record is there: the drafts found at the start, until a value comes that they fit. */
  private pending: Draft[] | undefined;

  constructor(
    private readonly form: FormNode,
    private readonly options: DraftOptions,
  ) {
    this.slot = new Slot(options.key, options.storage, (cause) => options.onError?.(cause));
  }

  start(): () => void {
    const { form } = this;
    this.follow(ledgerOf(form));
    const { ledger } = this.mirror;
    if (!ledger.subject) this.pending = this.readOthers();
    if (ledger.contents && !this.mirror.owned.length) {
      this.mirror.hasEdits = true;
      this.mirror.writeSoon();
    }
    this.mirror.takeOver();
    if (ledger.held.parts.some(({ conflict }) => conflict)) this.report();
    this.lookSoon();

    // Text may have been stored before its input turned out to be a secret.
    const purge = () => void (this.mirror.owned.length && this.mirror.write());
    const stopPurging = reaction(() => ledger.secrets.learn(rootOf(form)), purge, { delay: LAG });
    // A phone may end a hidden page with no further event.
    const page = typeof document === 'undefined' ? undefined : document;
    const flush = () => this.mirror.flush();
    page?.addEventListener('visibilitychange', flush);
    page?.defaultView?.addEventListener('pagehide', flush);
    return () => {
      if (this.isStopped) return;
      this.isStopped = true;
      this.unfollow();
      stopPurging();
      page?.removeEventListener('visibilitychange', flush);
      page?.defaultView?.removeEventListener('pagehide', flush);
    };
  }

  private follow(ledger: Ledger): void {
    this.mirror = Mirror.start(ledger, this.slot);
    this.hasLooked = false;
    const isDue = ({ conflict, node, saved }: HeldPart) => !conflict && !mustWait(node, saved);
    const hear = (news: News) => this.hear(news, ledger);
    ledger.watchers.add(hear);
    this.stops = [
      () => ledger.watchers.delete(hear),
      reaction(
        () => ledger.held.parts.filter(isDue),
        (due) => due.length && this.retry((part) => due.includes(part)),
        { fireImmediately: true },
      ),
    ];
  }

  private unfollow(): void {
    this.mirror.stop();
    this.stopWaiting?.();
    for (const stop of this.stops) stop();
  }

  /** A new value may come during a render, and is not in place yet. */
  private hear(news: News, ledger: Ledger): void {
    if (news === 'pristine') queueMicrotask(() => this.isStopped || this.takeValue(ledger));
    if (news !== 'close') return;
    const { mirror } = this;
    const { record } = ledger;
    const isUnanswered = !mirror.hasEdits && ledger.held.parts.length > 0;
    this.unfollow();
    this.follow(ledgerOf(this.form));
    const next = this.mirror;
    queueMicrotask(() => {
      if (this.isStopped) return;
      // The value that clashed with the drafts may have been a stand-in for one still loading.
      if (!ledger.subject && isUnanswered) this.pending = mirror.restored;
      // The draft of edits that a value has replaced stays, until there are new edits of the same record.
      else if (!ledger.subject && (typeof record !== 'string' || record === next.ledger.record))
        next.inherited = [...mirror.owned, ...mirror.inherited];
      this.lookSoon();
    });
  }

  private takeValue(ledger: Ledger): void {
    const { mirror } = this;
    if (mirror.ledger !== ledger) return;
    if (!ledger.subject) ledger.trustPristine();
    if (!ledger.subject && !mirror.hasEdits && ledger.held.parts.length) this.retry(() => true);
    else if (mirror.owned.length) mirror.write();
    this.lookSoon();
  }

  /** Filters and formats are known only once the inputs are attached. */
  private lookSoon(): void {
    this.stopWaiting?.();
    this.stopWaiting = when(
      () => this.form.children.length > 0,
      () => this.look(),
    );
  }

  private readOthers(): Draft[] {
    return this.slot.read().filter((draft) => !this.mirror.owned.includes(textOf(draft)));
  }

  private look(): void {
    const { mirror, options } = this;
    const { ledger } = mirror;
    const { subject, record } = ledger;
    if (subject && (this.hasLooked || !subject.isReady || ledger.isAway)) return;
    this.hasLooked = true;
    const { editCount } = ledger;
    const isUntouched = () =>
      this.mirror === mirror && ledger.editCount === editCount && !mirror.owned.length;
    const later = () => void (!this.isStopped && isUntouched() && this.lookAgain());
    // An editor's load has waited for earlier saves, whose answers have changed what is stored.
    const drafts = chooseDrafts(subject ? this.readOthers() : (this.pending ?? []), mirror, later);
    // The person may have left while the record was being created, before it had a key of its own.
    const slots = (subject && record ? keysWhileNew(options.key, String(record)) : []).map(
      (key) => new Slot(key, options.storage, () => {}),
    );
    const isStray = (draft: Draft) => draft.record === record;
    const strays = slots.flatMap((slot) => slot.read().filter(isStray));
    if (!this.restore([...drafts, ...strays]) || !strays.length || !mirror.write()) return;
    for (const slot of slots) slot.update((all) => all.filter((draft) => !isStray(draft)));
  }

  private lookAgain(): void {
    this.hasLooked = false;
    this.look();
  }

  private restore(drafts: Draft[]): boolean {
    const { mirror } = this;
    const { ledger } = mirror;
    if (!drafts.length) return false;
    this.pending = this.pending?.filter((draft) => !drafts.includes(draft));
    const node = rootOf(this.form);
    const parts = [
      ...drafts.map(({ edits }) => ({ node, saved: edits, isWhole: true })),
      ...drafts.flatMap(({ held = [] }) => held.map((saved) => ({ node, saved }))),
    ];
    const creation = (drafts.find(({ create }) => create?.isSent) ?? drafts[0]!).create;
    // A listener may take it back, as an editor does that may not start. It then stays for another visit.
    if (!this.attempt(() => ledger.restore(parts, ledger.record ? undefined : creation))) return false;
    mirror.restored = drafts;
    mirror.owned = [...mirror.owned, ...drafts.map(textOf)];
    const isSavedAlready = !ledger.contents;
    const isMislabelled = !!ledger.subject && drafts.some(({ record }) => record !== ledger.record);
    // The tab that began a new record learns from the storage that it is no longer alone with it.
    if (isSavedAlready || isMislabelled || creation || mirror.hasEdits) mirror.write();
    if (!isSavedAlready) this.report();
    // Another new record may have been waiting behind this one.
    else if (!mirror.owned.length && !ledger.record) this.lookAgain();
    return true;
  }

  /** Tries again some of the parts that were held back. */
  private retry(test: (part: HeldPart) => boolean): void {
    const { ledger } = this.mirror;
    const parts = ledger.held.remove(test);
    const others = new Set(ledger.held.parts);
    if (!this.attempt(() => ledger.restore(parts))) return void (this.mirror.owned = []);
    const fresh = ledger.held.parts.filter((part) => !others.has(part));
    if (this.mirror.hasEdits || !ledger.contents) this.mirror.write();
    if ([...parts, ...fresh].some(({ conflict }) => conflict)) this.report();
  }

  private attempt(work: () => boolean): boolean {
    try {
      return work();
    } catch (cause) {
      this.options.onError?.(cause);
      return false;
    }
  }

  private report(): void {
    const { ledger, restored } = this.mirror;
    const conflicts = ledger.held.parts.flatMap((part): DraftConflict[] => {
      if (!part.conflict) return [];
      const { path, value, apply } = part.conflict;
      const dismiss = () => ledger.answer(part, false);
      return [
        { path, value, dismiss, ...(apply && { node: part.node, apply: () => ledger.answer(part, true) }) },
      ];
    });
    this.options.onRestore?.({ savedAt: new Date(restored[0]?.savedAt ?? Date.now()), conflicts });
  }
}
