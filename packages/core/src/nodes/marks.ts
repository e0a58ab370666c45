// Both are bits, since each of thousands of fields has them and groups combine them.

/** Derived state, which a group sums up over its descendants. */
export const Flag = {
  /** It has an error that refuses a submit. */
  Invalid: 1,
  Dirty: 2,
  Pending: 4,
  /** It still shows errors of an async schema's last answer. A submit waits for the next one. */
  Provisional: 8,
} as const;

export const ERROR_FLAGS = Flag.Invalid | Flag.Provisional;

/** What has happened to a node. */
export const Mark = {
  Touched: 1,
  /** The person has been here and moved on. */
  Left: 2,
  /** A submit or `validate()` has asked for its errors to be shown. */
  Revealed: 4,
  /** A submit failed before this row was rendered. Its fields show their errors as soon as they mount. */
  RevealsOnMount: 8,
  Focused: 16,
  /** The last submitted data was not empty. */
  SentValue: 32,
  /** It was dirty in a submit that no new pristine value has answered yet. */
  SentEdit: 64,
  /** It has been an input for a password or a card number, whatever input has taken its place since. */
  Secret: 128,
} as const;

export const TOUCH_MARKS = Mark.Touched | Mark.Left | Mark.Revealed | Mark.RevealsOnMount;
