import { isPlain } from '../core';
import { isSameId } from './answers';
import type { RecordId, Store } from './types';

/** How many milliseconds a load waits for a save that is itself waiting, for a check or for `onSubmit`. */
const PATIENCE = 5000;

/** One editor's stay on one record, for as long as it is open or has work under way. */
export interface Stay {
  readonly id: RecordId | undefined;
  /** The idempotency key of a new record. */
  readonly key: string | undefined;
  /** Its saves that have been asked for and have not ended. */
  readonly saves: Set<Promise<unknown>>;
  /** For each of those that is not in line yet, a promise of when it will be, or will have been given up. */
  readonly undecided: Set<Promise<unknown>>;
  /** Another stay has saved the record while one of these was undecided. */
  isOvertaken: boolean;
  /** A stay that has ended has saved the record only now. */
  onLateSave?: () => void;
  /** Another stay has sent an update, which may have arrived. */
  hearOfUpdate(id: RecordId, isLate: boolean): void;
}

/** The requests to one store, from all editors. Those about one record run one after another. */
export class Requests {
  readonly stays = new Set<Stay>();

  private readonly last = new Map<string, Promise<unknown>>();

  /** What the next request about a record has to wait for. */
  before(id: RecordId | undefined): Promise<unknown> | undefined {
    return id === undefined ? undefined : this.last.get(String(id));
  }

  /** Has later requests about a record wait for one that never rejects. */
  enqueue(id: RecordId | undefined, done: Promise<unknown>): void {
    if (id === undefined) return;
    const key = String(id);
    this.last.set(key, done);
    void done.then(() => this.last.get(key) === done && this.last.delete(key));
  }

  /** The other stays on the same record. */
  beside(stay: Stay): Stay[] {
    return [...this.stays].filter(
      (other) => other !== stay && stay.id !== undefined && isSameId(other.id, stay.id),
    );
  }

  /** A load must not overtake a save that was asked for before it. Nor must a check that hangs block the record. */
  undecidedBeside(stay: Stay): Promise<unknown> | undefined {
    const decisions = () => this.beside(stay).flatMap(({ undecided }) => [...undecided]);
    if (!decisions().length) return undefined;
    const decided = async () => {
      while (decisions().length) await Promise.all(decisions());
    };
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, PATIENCE);
      void decided().then(() => resolve(clearTimeout(timer)));
    });
  }
}

/** By a store and by one of its methods: the stores that have it, and their requests. */
const known = new WeakMap<object, { store: Store; requests: Requests }>();

const haveSameMembers = (a: object, b: object): boolean =>
  Object.keys({ ...a, ...b }).every((key) => Reflect.get(a, key) === Reflect.get(b, key));

/**
 * The requests to a store. `store={{ load, update }}` is the same store in every render. One that has not been seen
 * joins the editor's `own` requests, as it may be the last one with its functions made anew.
 */
export function requestsTo(store: Store, own: Requests): Requests {
  const seen = known.get(store);
  if (seen) return seen.requests;
  const method = isPlain(store) && (store.update ?? store.create);
  const twin = typeof method === 'function' ? known.get(method) : undefined;
  const entry = { store, requests: twin && haveSameMembers(twin.store, store) ? twin.requests : own };
  known.set(store, entry);
  if (typeof method === 'function') known.set(method, entry);
  return entry.requests;
}
