import { errorsInAnswer, isEqual, misuse } from '../core';
import { holdsAll } from '../edits';
import type { Creation, Subject, Taken } from '../ledger';
import { checkResponse, idOf, isRecord, isSameId, refusalOf, savedMeanwhile } from './answers';
import { isWholeRecord, recordAfter } from './record';
import { type Requests, requestsTo, type Stay } from './Requests';
import type { Dictionary, RecordId, Settings, Store } from './types';

// `crypto.randomUUID` is missing from pages served over plain HTTP.
const newKey = () =>
  Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, '0')).join(
    '',
  );

interface Attempt extends Creation {
  /** What was first sent under the key from here. */
  data?: Dictionary;
  /** The form has been edited since the key was sent, or came with a draft. */
  isEdited?: boolean;
}

const nothing = () => {};

/** One record as the store has it. Its requests are made `inTurn`. */
export class Remote implements Subject, Stay {
  /** As last heard from the store. */
  record: Dictionary | undefined;
  /** A write has failed in a way that does not tell whether it took place. */
  isInDoubt = false;
  /** Another stay has written to the record since. To save over that unseen would take its edits back. */
  isStale = false;
  readonly saves = new Set<Promise<unknown>>();
  readonly undecided = new Set<Promise<unknown>>();
  isOvertaken = false;
  onLateSave: (() => void) | undefined;

  private attempt: Attempt | undefined;
  /** The end of its own last request, while that is under way. A new record has no id to wait by. */
  private last: Promise<unknown> | undefined;
  private joined: Requests | undefined;
  /** A new record can be opened by its id, and saved, before its create is answered. These ids may be its own. */
  private readonly updatedMeanwhile = new Set<string>();
  /** The requests about the record that others had lined up when its create was answered. */
  private ahead: Promise<unknown> | undefined;

  constructor(
    public id: RecordId | undefined,
    private readonly ownRequests: Requests,
    private readonly settings: () => Settings,
  ) {}

  get requests(): Requests {
    return requestsTo(this.settings().store, this.ownRequests);
  }

  /** A record that has not been loaded must not be saved over. */
  get isReady(): boolean {
    return this.id === undefined || !!this.record;
  }

  /** Only a stay that is open listens for late saves. */
  private get isOpen(): boolean {
    return !!this.onLateSave;
  }

  get key(): string | undefined {
    return this.id === undefined ? this.attempt?.key : undefined;
  }

  get creation(): Creation | undefined {
    if (this.id !== undefined) return undefined;
    const { key, isSent, isShared, isEdited } = (this.attempt ??= { key: newKey() });
    return isEdited && !this.settings().store.update
      ? undefined
      : { key, ...(isSent && { isSent }), ...(isShared && { isShared }) };
  }

  mayBe(creation: Creation | undefined): boolean | Promise<unknown> {
    if (creation && creation.key === this.key) return true;
    const maker = [...this.requests.stays].find(
      ({ key, saves }) => saves.size && key && key === creation?.key,
    );
    return maker ? Promise.allSettled(maker.saves) : !this.attempt?.isSent;
  }

  become(creation: Creation | undefined): void {
    // A create that is under way will make this the record of its key, whatever is decided now.
    if (this.id !== undefined || this.saves.size) return;
    this.attempt = creation && { ...creation, isShared: true };
    this.isInDoubt = !!creation?.isSent;
  }

  noteShared(): void {
    if (this.attempt) this.attempt.isShared = true;
  }

  noteEdit(): void {
    if (this.attempt?.isSent || this.attempt?.isShared) this.attempt.isEdited = true;
  }

  hearOfUpdate(id: RecordId, isLate: boolean): void {
    if (this.id === undefined) this.updatedMeanwhile.add(String(id));
    // Two editors that are both open are as two tabs, whose app decides which one wins.
    else if (isSameId(id, this.id) && (isLate || !this.isOpen)) this.isStale = true;
  }

  /** Makes it known to the other editors of its store, for as long as it is open or has saves under way. */
  updatePresence(): void {
    this.joined?.stays.delete(this);
    this.joined = this.isOpen || this.saves.size ? this.requests : undefined;
    this.joined?.stays.add(this);
  }

  /** With nothing under way, `work` starts at once. */
  inTurn(work: () => Promise<void>): Promise<void> {
    const { requests, id } = this;
    const earlier = [this.last, requests.before(id)].filter(Boolean);
    const result = earlier.length
      ? Promise.all(earlier)
          .then(() => this.ahead)
          .then(work)
      : work();
    const done: Promise<unknown> = result
      .then(nothing, nothing)
      .then(() => this.last === done && (this.last = undefined));
    this.last = done;
    requests.enqueue(id, done);
    return result;
  }

  async load(signal: AbortSignal): Promise<void> {
    const record = await this.storeWith('load').load(this.id!, { signal });
    checkResponse(record, 'load');
    if (signal.aborted) return;
    if (record == null) throw new Error(`There is no record with the id ${this.id}.`);
    if (!isRecord(record)) throw misuse(`store.load must answer with an object, and did not for ${this.id}.`);
    this.record = record;
    this.isStale = false;
  }

  async save(taken: Taken): Promise<void> {
    try {
      if (this.id !== undefined) await this.update(taken);
      else if (!(await this.create(taken))) await this.completeCreate(taken);
      this.isInDoubt = false;
    } catch (cause) {
      if (!errorsInAnswer(cause)) this.isInDoubt = true;
      // A server may remember its refusal under the key.
      else if (!this.isInDoubt) this.attempt = undefined;
      throw cause;
    }
  }

  async remove(): Promise<void> {
    this.check(await this.storeWith('remove').remove(this.id!, { record: this.record! }), 'remove');
    this.id = this.record = this.attempt = undefined;
    this.isInDoubt = this.isStale = false;
  }

  /** False if the record may be the one that an earlier attempt made, of other data. */
  private async create({ data, shown, pristine }: Taken): Promise<boolean> {
    const store = this.storeWith('create');
    // With no update to follow it, newer data sent under the old key would never be stored.
    const { data: before, isEdited } = this.attempt ?? {};
    if (!store.update && (before ? !isEqual(data, before) : isEdited)) this.attempt = undefined;
    const attempt = Object.assign((this.attempt ??= { key: newKey() }), { isSent: true, isEdited: false });
    attempt.data ??= data;
    const answer = await store.create(data, { idempotencyKey: attempt.key });
    this.check(answer, 'create', data);
    const { idKey } = this.settings();
    const id = idOf(answer, idKey);
    if (id === undefined)
      throw misuse(
        `store.create answered with no "${idKey ?? 'id'}". Answer with the new record or its id, or set idKey.`,
      );
    this.id = id;
    this.isStale = this.updatedMeanwhile.has(String(id));
    this.ahead = this.requests.before(id);
    // An editor that opens the record now has to wait for the saves that are lined up behind this one.
    this.requests.enqueue(id, Promise.all([this.ahead, this.last]));
    this.isInDoubt ||= !!attempt.isShared && !holdsAll(answer, data);
    const isSaved = !this.isInDoubt || !store.update;
    // Should the update that follows fail, the record must not show as saved what never reached it.
    this.record = recordAfter(
      isSaved ? shown : pristine,
      isRecord(answer) ? answer : { [idKey ?? 'id']: id },
    );
    return isSaved;
  }

  private async completeCreate(taken: Taken): Promise<void> {
    if (this.ahead) await this.ahead;
    if (this.isStale) throw savedMeanwhile();
    await this.update(taken);
  }

  private async update({ data, shown }: Taken): Promise<void> {
    const record = this.record!;
    const { idKey } = this.settings();
    let answer: unknown;
    try {
      answer = await this.storeWith('update').update(this.id!, data, { record });
    } finally {
      for (const other of this.requests.stays) if (other !== this) other.hearOfUpdate(this.id!, !this.isOpen);
    }
    this.check(answer, 'update', data);
    const saved = recordAfter(shown, answer);
    this.record = isWholeRecord(answer, data, idKey) ? saved : { ...record, ...saved };
  }

  /** Throws unless a write has succeeded. */
  private check(answer: unknown, method: keyof Store, sent?: Dictionary): void {
    checkResponse(answer, method);
    // A record may have a field of that name, which the server is free to change.
    const isWhole = idOf(answer, this.settings().idKey) !== undefined;
    if (errorsInAnswer(sent) || (isWhole && errorsInAnswer(this.record))) return;
    const errors = errorsInAnswer(answer);
    if (errors) throw refusalOf(errors);
  }

  private storeWith(method: keyof Store): Required<Store> {
    const { store } = this.settings();
    if (typeof store?.[method] !== 'function')
      throw misuse(`The store of <Editor> has no ${method}. Add one.`);
    return store as Required<Store>;
  }
}
