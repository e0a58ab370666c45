import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Format } from './formats';
import type { FormNode } from './nodes/FormNode';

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

export interface FormError {
  path: string;
  code: string;
  message: string;
  params: Record<string, unknown>;
}

/** Messages by path, as in `{ 'lines[0].quantity': 'Out of stock', '': 'Try later' }`. */
export type ErrorMap = Readonly<Record<string, string | readonly string[] | null | undefined>>;

/** By error code: a template such as `'{label} needs {min} characters'`, or a function of the same params. */
export type Messages = Readonly<
  Record<string, string | Callback<[params: Record<string, unknown> & { label: string }], string> | undefined>
>;

export type ShowErrors = 'blur' | 'change' | 'submit' | 'always';

/**
 * One edit. `value` and `data` are the listening node's at that moment;
 * `key` and `path` name what was edited.
 */
export interface Change<T = unknown> {
  readonly value: unknown;
  readonly data: T;
  readonly key: string;
  readonly path: string;
}

export interface ValidState {
  isValid: boolean;
  isInvalid: boolean;
  isTouched: boolean;
  errorMessage: string;
}

type Bound = number | string | object;

interface ListRules {
  minItems?: number;
  maxItems?: number;
  uniqueItems?: boolean;
}

/** The props that every node takes. `T` is its data. */
export interface NodeOptions<T = unknown> {
  /** Names the node in messages. */
  label?: unknown;
  inputFilter?: Callback<[pristine: unknown]>;
  outputFilter?: Callback<[data: T]>;
  withEmpty?: boolean | 'auto';
  /** Validated, but not submitted. */
  omit?: boolean;
  disabled?: boolean;
  readOnly?: boolean;
  required?: boolean | ((ctx: Context) => unknown);
  preValidate?: Callback<[data: T]>;
  validation?: Validators<T>;
  asyncValidation?: Validators<T>;
  /** Milliseconds from an edit to its async check. */
  debounce?: number;
  /** A change of it repeats the async checks. */
  validationKey?: unknown;
  warning?: Validators<T>;
  schema?: StandardSchemaV1;
  messages?: Messages;
  showErrors?: ShowErrors;
  locale?: string;
}

export interface FieldOptions<T = unknown> extends NodeOptions<T>, ListRules {
  /** As on an HTML input; also `'select'`. A `'hidden'` field with a `value` holds that value. */
  type?: string;
  /** What a checkbox or radio stands for, or what a hidden field holds. */
  value?: unknown;
  multiple?: boolean;
  defaultValue?: ((ctx: Context) => unknown) | string | number | bigint | boolean | object | null;
  defaultChecked?: boolean;
  format?: Format;
  formatFunc?: Callback<[value: string]>;
  preFormat?: Callback<[value: string]>;
  trim?: boolean;
  enum?: readonly unknown[];
  pattern?: RegExp | string;
  minLength?: number;
  maxLength?: number;
  minimum?: Bound;
  maximum?: Bound;
  exclusiveMinimum?: Bound;
  exclusiveMaximum?: Bound;
  multipleOf?: number;
  min?: number | string;
  max?: number | string;
}

export interface ObjectOptions<T = Record<string, unknown>> extends NodeOptions<T> {
  /** Also submits the pristine keys that no field has rendered, here and in the groups below. */
  preserve?: boolean;
  onChange?: Callback<[change: Change<T>]>;
}

export interface ArrayOptions<Item = unknown> extends ObjectOptions<Item[]>, ListRules {
  /** What `push()` and `insert()` add when given nothing. A function is called for each new row. */
  defaultItem?: unknown;
}

export interface SubmitInfo<T = Record<string, unknown>> {
  isValid: boolean;
  form: FormNode<T>;
  /** The button that was pressed, if any. */
  submitter: unknown;
}

/**
 * `T` is the form's data, and `Output` what its schema makes of it. Both are inferred. As `value` need not
 * have every key, the keys that `T` lacks are `unknown` to the form's own rules.
 */
export interface FormOptions<T = Record<string, unknown>, Output = T> extends Omit<
  ObjectOptions<NoInfer<T> & Record<string, unknown>>,
  'label' | 'omit' | 'schema'
> {
  value?: (T & object) | object | null;
  schema?: StandardSchemaV1<T, Output> | StandardSchemaV1<unknown, Output>;
  keepDirty?: boolean;
  errors?: ErrorMap | null;
  submitInvalid?: boolean;
  /** May return, or resolve to, `{ errors }`. */
  onSubmit?: Callback<[data: Output, info: SubmitInfo<T>]>;
  onInvalidSubmit?: (errors: readonly FormError[]) => void;
  onSubmitError?: Callback<[cause: unknown]>;
  onValid?: () => void;
  onInvalid?: (firstError: FormError) => void;
  onValidChange?: (isValid: boolean) => void;
}

/** Every prop of every kind, as the code that all nodes share sees them. */
export type AnyOptions = FieldOptions &
  Omit<ArrayOptions, keyof NodeOptions | 'onChange'> &
  Omit<FormOptions<unknown>, keyof NodeOptions | 'value' | 'onChange'> &
  Pick<ObjectOptions<unknown>, 'onChange'> & {
    id?: string;
    /** What a form falls back on where neither its props nor its own options say anything. */
    inherited?: AnyOptions;
  };
