import { errorsInAnswer, isEqual, misuse } from '../core';
import { checkResponse, idOf, isRecord, refusalOf } from './answers';
import type { Requests } from './Requests';
import type { Dictionary, RecordId, Settings, Store } from './types';

// `crypto.randomUUID` is missing from pages served over plain HTTP.
const newKey = () =>
  Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, '0')).join(
    '',
  );

/** One record as the store has it. Its requests are made `inTurn`. */
export class Remote {
  /** As last heard from the store. */
  record: Dictionary | undefined;
  /** A write has failed in a way that does not tell whether it took place. */
  isInDoubt = false;

  /** The idempotency key for a create, and the data first sent under it. */
  private attempt: { key: string; data: Dictionary } | undefined;

  constructor(
    public id: RecordId | undefined,
    private readonly requests: Requests,
    private readonly settings: () => Settings,
  ) {}

  inTurn(work: () => Promise<void>): Promise<void> {
    return this.requests.run(this.id, this, work);
  }

  async load(signal: AbortSignal): Promise<void> {
    const record = await this.storeWith('load').load(this.id!, { signal });
    checkResponse(record, 'load');
    if (signal.aborted) return;
    if (record == null) throw new Error(`There is no record with the id ${this.id}.`);
    if (!isRecord(record)) throw misuse(`store.load must answer with an object, and did not for ${this.id}.`);
    this.record = record;
  }

  /** `shown` is the data before the form's schema. It stands in for whatever the answer leaves out. */
  async save(data: Dictionary, shown: Dictionary): Promise<void> {
    try {
      if (this.id === undefined) {
        const isRetry = this.isInDoubt;
        await this.create(data, shown);
        // The answer to a repeated key is the record that the first attempt made, of older data.
        if (isRetry && this.settings().store.update) await this.update(data, shown);
      } else {
        await this.update(data, shown);
      }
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
    this.isInDoubt = false;
  }

  private async create(data: Dictionary, shown: Dictionary): Promise<void> {
    const store = this.storeWith('create');
    // With no update to follow it, newer data sent under the old key would never be stored.
    if (!store.update && !isEqual(data, this.attempt?.data)) this.attempt = undefined;
    this.attempt ??= { key: newKey(), data };
    const answer = await store.create(data, { idempotencyKey: this.attempt.key });
    this.check(answer, 'create', data);
    const { idKey } = this.settings();
    const id = idOf(answer, idKey);
    if (id === undefined)
      throw misuse(
        `store.create answered with no "${idKey ?? 'id'}". Answer with the new record or its id, or set idKey.`,
      );
    this.id = id;
    this.record = { ...shown, ...(isRecord(answer) ? answer : { [idKey ?? 'id']: id }) };
  }

  private async update(data: Dictionary, shown: Dictionary): Promise<void> {
    const record = this.record!;
    const answer = await this.storeWith('update').update(this.id!, data, { record });
    this.check(answer, 'update', data);
    const saved = isRecord(answer) ? answer : {};
    const isWhole = idOf(saved, this.settings().idKey) !== undefined;
    this.record = { ...(!isWhole && record), ...shown, ...saved };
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
