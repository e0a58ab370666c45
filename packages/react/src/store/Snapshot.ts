import { isUnchanged, untracked } from '../core';

/** How to read each key of a snapshot. */
export type Readers<Source, State> = {
  readonly [Key in keyof State]: { read(source: Source): State[Key] }['read'];
};

/** Lists are put together anew on some reads, so they compare by their items. */
export const isSame = (a: unknown, b: unknown): boolean =>
  Object.is(a, b) || (Array.isArray(a) && isUnchanged(a, b));

/** State whose keys are each fixed when first read, so that only those keys re-render the component. */
export class Snapshot<Source, State extends object> {
  readonly source: Source;

  readonly #readers: Readers<Source, State>;
  readonly #owner: { noteRead(snapshot: unknown): void };
  readonly #values: Record<PropertyKey, unknown> = {};
  #proxy: State | undefined;

  constructor(readers: Readers<Source, State>, source: Source, owner: { noteRead(snapshot: unknown): void }) {
    this.#readers = readers;
    this.source = source;
    this.#owner = owner;
  }

  /** What users are handed. */
  get state(): State {
    return (this.#proxy ??= new Proxy(this.#readers, this as ProxyHandler<object>) as State);
  }

  read<Key extends keyof State>(key: Key): State[Key] {
    if (!(key in this.#values)) {
      this.#values[key] = untracked(() => this.#readers[key](this.source));
      this.#owner.noteRead(this);
    }
    return this.#values[key] as State[Key];
  }

  /** Reads every key that was read before, without stopping early, so that a reaction sees them all. */
  differs(): boolean {
    let differs = false;
    for (const key in this.#values) {
      if (!isSame(this.#values[key], this.#readers[key as keyof State](this.source))) differs = true;
    }
    return differs;
  }

  /** Whether a reaction that follows another snapshot follows just what this one has read. */
  readsAs(other: Snapshot<Source, State> | undefined): boolean {
    if (other?.source !== this.source) return false;
    for (const key in this.#values) if (!(key in other.#values)) return false;
    for (const key in other.#values) if (!(key in this.#values)) return false;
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
