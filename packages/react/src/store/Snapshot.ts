import { internal } from 'formgrove/core';
import { untracked } from 'mobx';
import { type Frame, Observer } from './Observer';

/** How to read each key of a snapshot. */
export type Readers<Source, State> = { readonly [Key in keyof State]: (source: Source) => State[Key] };

type Values = Record<PropertyKey, unknown>;

/** Lists are put together anew on some reads, so they compare by their items. */
export const isSame = (a: unknown, b: unknown): boolean =>
  Object.is(a, b) || (Array.isArray(a) && internal.isUnchanged(a, b));

/** State whose keys are each fixed when first read, so that only those keys re-render the component. */
export class Snapshot<Source, State extends object> {
  /** How many keys have been read. */
  size = 0;

  private readonly values: Values = {};
  private proxy: State | undefined;

  constructor(
    private readonly readers: Readers<Source, State>,
    readonly source: Source,
    private readonly owner: { noteRead(snapshot: unknown): void },
  ) {}

  /** What users are handed. */
  get state(): State {
    return (this.proxy ??= new Proxy(this.readers, this as ProxyHandler<object>) as State);
  }

  read<Key extends keyof State>(key: Key): State[Key] {
    if (!(key in this.values)) {
      this.values[key] = untracked(() => this.readers[key](this.source));
      this.size++;
      this.owner.noteRead(this);
    }
    return this.values[key] as State[Key];
  }

  /** Reads every key that was read before, without stopping early, so that a reaction sees them all. */
  differs(): boolean {
    let differs = false;
    for (const key in this.values) {
      const before = this.values[key];
      const now = this.readers[key as keyof State](this.source);
      if (!isSame(before, now)) differs = true;
    }
    return differs;
  }

  hasSameKeys(other: Snapshot<Source, State>): boolean {
    if (this.size !== other.size) return false;
    for (const key in this.values) if (!(key in other.values)) return false;
    return true;
  }

  /** The proxy's trap. */
  get(readers: object, key: PropertyKey): unknown {
    return Object.hasOwn(readers, key) ? this.read(key as keyof State) : Reflect.get(Object.prototype, key);
  }

  /** The proxy's trap: a write would land on the shared readers. */
  set(): boolean {
    return false;
  }
}

export interface SnapshotFrame<Source, State extends object> extends Frame {
  snapshot: Snapshot<Source, State>;
}

export class SnapshotObserver<
  Source,
  State extends object,
  F extends SnapshotFrame<Source, State> = SnapshotFrame<Source, State>,
> extends Observer<F> {
  private watched: Snapshot<Source, State> | undefined;

  /** The committed snapshot while it still holds, so that its identity changes only with its contents. */
  snapshotOf(readers: Readers<Source, State>, source: Source, version: number): Snapshot<Source, State> {
    const { frame } = this;
    const holds = frame?.version === version && frame.snapshot.source === source;
    return holds ? frame.snapshot : new Snapshot(readers, source, this);
  }

  /** A key was first read after the commit: in a handler, or by a child that rendered alone. */
  noteRead(snapshot: unknown): void {
    if (snapshot === this.watched) this.watch();
  }

  protected differs({ snapshot }: F): boolean {
    this.watched = snapshot;
    return snapshot.differs();
  }

  protected override needsWatching(): boolean {
    const { watched } = this;
    const { snapshot } = this.frame!;
    this.watched = snapshot;
    return watched?.source !== snapshot.source || (watched !== snapshot && !snapshot.hasSameKeys(watched));
  }
}
