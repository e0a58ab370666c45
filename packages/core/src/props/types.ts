import type { PathKey } from '../paths';

/** A callback whose parameters may be annotated more narrowly than the kit can know them. */
export type Callback<Args extends unknown[], Result = unknown> = { call(...args: Args): Result }['call'];

/** What a rule, a condition or a derived value may look at. Whatever it reads reruns it. */
export interface Context {
  /** Another field's data, relative to the enclosing group. */
  get(path: string): unknown;
  /** The value that the input shows. */
  readonly raw: unknown;
  /** Aborted when an async check is outdated. */
  readonly signal: AbortSignal;
}

/**
 * Fails by throwing, or by returning `false`, a message, `{ code, message, params }` or a list of those
 * objects.
 */
export type Validator<T = unknown> = Callback<[data: T, ctx: Context]> & { runOnEmpty?: boolean };

export type Validators<T = unknown> = Validator<T> | readonly (Validator<T> | false | null | undefined)[];

/**
 * One failed rule.
 *
 * @see docs/reference/errors.md
 */
export interface FormError {
  /** The node that it is about, as in `lines[0].quantity`. The form's own path is `''`. */
  path: string;
  /** Names the rule. `messages` replaces a sentence by this. */
  code: string;
  /** The sentence for the person. */
  message: string;
  /** What the message's template may use, such as `min`. */
  params: Record<string, unknown>;
}

/** Messages by path, as in `{ 'lines[0].quantity': 'Out of stock', '': 'Try later' }`. */
export type ErrorMap = Readonly<Record<string, string | readonly string[] | null | undefined>>;

/** What a message that is a function is told besides its params. */
type MessageContext = {
  /** The `locale` and the `timeZone` in force at the node. */
  locale?: string;
  timeZone?: string;
  /** The `message` that a validator gave along with the code, with its placeholders still in it. */
  template?: string;
};

/**
 * By error code: a template such as `'{label} needs {min} characters'`, or a function of the same params and of
 * `{ locale, timeZone, template }`. `formgrove/messages` has them ready in twelve languages.
 */
export type Messages = Readonly<
  Record<
    string,
    | string
    | Callback<[params: Record<string, unknown> & { label: string }, context?: MessageContext], string>
    | undefined
  >
>;

/**
 * When an error shows: after its field is left or a submit (`'blur'`), after a change too (`'change'`), after a submit
 * or `validate()` (`'submit'`), or at once (`'always'`).
 */
export type ShowErrors = 'blur' | 'change' | 'submit' | 'always';

/**
 * One edit. `value` and `data` are the listening node's at that moment;
 * `key` and `path` name what was edited.
 */
export interface Change<T = unknown> {
  /** What the inputs show. */
  readonly value: unknown;
  /** What would be submitted, before any schema. */
  readonly data: T;
  /** The key of what was edited. */
  readonly key: string;
  /** The path of what was edited. */
  readonly path: string;
}

/** What `getValidState()` returns: a copy of these members of a node. */
export interface ValidState {
  isValid: boolean;
  isInvalid: boolean;
  isTouched: boolean;
  errorMessage: string;
}

/** A failed rule, before it has a path and a message in the person's language. */
export interface Failure {
  readonly code: string;
  readonly params?: Record<string, unknown>;
  /** The template to use if `messages` has none for the code. */
  readonly template?: string;
  /** A finished message, which is shown as it is. */
  readonly text?: string;
  /** The steps to the part that it is about, where a group's rule, a schema or a server names one. */
  readonly keys?: readonly PathKey[];
  /** The steps are as a back end writes them, and may hold words such as `non_field_errors`. */
  readonly isLoose?: boolean;
}
