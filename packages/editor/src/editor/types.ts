export type RecordId = string | number;

export type Dictionary = Record<string, unknown>;

export type EditorStatus = 'loading' | 'presenting' | 'editing' | 'committing';

/** The saved record; or nothing, if it is as it was sent; or the field errors. */
type Answer<R> = Partial<R> | { errors: unknown } | null | undefined | void;

type Eventually<T> = T | PromiseLike<T>;

/** Where records live. `R` is a record and `Data` what the form submits. A failure may carry `errors` by path. */
export interface Store<R = Dictionary, Data = R, Id extends RecordId = RecordId> {
  load?(id: Id, context: { signal: AbortSignal }): Eventually<R | null | undefined>;
  /**
   * Answers with the record, or at least its id. `idempotencyKey` stays the same while it is unknown whether an
   * attempt got through, so that a server can tell a retry from a second record. A draft carries it over a reload.
   */
  create?(data: Data, context: { idempotencyKey: string }): Eventually<Answer<R> | Id>;
  /** `record` is the last one known to be saved. */
  update?(id: Id, data: Data, context: { record: R }): Eventually<Answer<R>>;
  remove?(id: Id, context: { record: R }): unknown;
}

export type EventType = 'load' | 'start' | 'cancel' | 'save' | 'remove' | 'track';

export interface EditorEvent<R = Dictionary, Data = R, Id extends RecordId = RecordId> {
  type: EventType;
  phase: 'before' | 'after' | 'error';
  /** After the first save of a new record, its new id. */
  id: Id | undefined;
  record: R | undefined;
  /** Of a save: what is sent. */
  data?: Data;
  /** Of a save: `autosave` began it. */
  isAutosave?: boolean;
  error?: unknown;
  /** In the `before` phase, calls the action off. */
  preventDefault(): void;
}

/** An immutable snapshot. Each action tells whether it took place, and puts the cause of a failure in `error`. */
export interface EditorState<R = Dictionary> {
  readonly status: EditorStatus;
  /** Why the last request failed, until the next one or `cancel`. */
  readonly error: unknown;
  readonly id: RecordId | undefined;
  /** As loaded or last saved, with any optimistic changes. */
  readonly record: R | undefined;
  /** Goes from `presenting` to `editing`, as the first edit does too. */
  readonly start: () => boolean;
  /** Restores the record. */
  readonly cancel: () => boolean;
  /** Submits the form. */
  readonly save: () => Promise<boolean>;
  readonly remove: () => Promise<boolean>;
  /** Loads the record again. Edits stay. */
  readonly reload: () => Promise<boolean>;
  /** Is `committing` during a request of your own. `optimistic` shows at once, and is rolled back if that fails. */
  readonly track: (promise: PromiseLike<unknown>, options?: { optimistic?: Partial<R> }) => Promise<boolean>;
}

export interface Settings {
  store: Store;
  onEvent?(event: EditorEvent): void;
  /** Milliseconds, or `undefined` for no autosave. */
  delay: number | undefined;
  idKey: string | undefined;
}
