import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Format } from '../formats';
import type { InputNote } from './notes';
import type {
  Callback,
  Change,
  Context,
  ErrorMap,
  FormError,
  Messages,
  ShowErrors,
  Validators,
} from './types';

type Bound = number | bigint | string | object;

/** The rules of a list: an `ArrayOf`, or a select or file input with `multiple`. */
interface ListRules {
  /** The fewest items allowed, as in JSON Schema. A blank new row does not count. */
  minItems?: number;
  /** The most items allowed. */
  maxItems?: number;
  /** No two items may be equal. */
  uniqueItems?: boolean;
}

/**
 * The props that `Form`, `ObjectOf`, `ArrayOf`, `Value` and every input take, as do `createForm` and `attach`. `T` is
 * the node's data.
 */
export interface NodeOptions<T = unknown> {
  /** Names the node in messages, as `{label}`. Without it, its key does. */
  label?: unknown;
  /** Maps the pristine value on its way in. It does not run on `undefined`. If it throws, the node is invalid. */
  inputFilter?: Callback<[pristine: unknown]>;
  /** Maps the data on its way out, blank or not. If it throws, the node is invalid. */
  outputFilter?: Callback<[data: T]>;
  /**
   * Whether an empty value is submitted. With `'auto'`, the default, it is only if the pristine, default or last
   * submitted value was not empty, so that the server hears of the deletion. On `Form` it sets the default for every
   * node.
   *
   * @see docs/data.md#empty-values
   */
  withEmpty?: boolean | 'auto';
  /** Validated, but not submitted. */
  omit?: boolean;
  /** Not validated, and still submitted. It holds for all below. */
  disabled?: boolean;
  /** A person cannot edit it. It holds for all below. */
  readOnly?: boolean;
  /**
   * The value must not be empty or only spaces, and a checkbox must be ticked. A function reruns when what it reads
   * changes.
   */
  required?: boolean | ((ctx: Context) => unknown);
  /** Maps the data before the rules see it. */
  preValidate?: Callback<[data: T]>;
  /**
   * A validator, or a list of them.
   *
   * @see docs/validation.md#validators
   */
  validation?: Validators<T>;
  /**
   * A validator that returns a promise, or a list of them. It runs once all else passes, and an outdated answer is
   * dropped.
   *
   * @see docs/validation.md#async-checks
   */
  asyncValidation?: Validators<T>;
  /** Milliseconds from an edit to its async check. */
  debounce?: number;
  /** A change of it repeats the async checks. Pass the React state that a check closes over. */
  validationKey?: unknown;
  /** Written like `validation`, but it never blocks a submit. */
  warning?: Validators<T>;
  /**
   * A Standard Schema, such as one of zod, valibot or ArkType. Its issues go to their fields, and its output is
   * submitted.
   *
   * @see docs/validation.md#schemas
   */
  schema?: StandardSchemaV1;
  /**
   * Messages by error code, here and below. The nearest wins, code by code.
   *
   * @see docs/validation.md#messages
   */
  messages?: Messages;
  /**
   * When errors show, here and below. Default `'blur'`.
   *
   * @see docs/validation.md#when-errors-show
   */
  showErrors?: ShowErrors;
  /**
   * The locale in which typed numbers and dates are read and shown, here and below.
   *
   * @see docs/formats.md#locale
   */
  locale?: string;
  /**
   * A zone such as `'Europe/Berlin'`. Date-times here and below are shown and read in it, and carry its offset. By
   * default they are in the zone where the code runs, which differs between a server and a browser. After a change
   * of it, what was typed stays the same instant and is shown anew.
   */
  timeZone?: string;
}

/** The props of a field, whatever draws it. `T` is its data. */
export interface FieldOptions<T = unknown> extends NodeOptions<T>, ListRules {
  /**
   * As on an HTML input; also `'select'`. `'email'` and `'url'` are rules, and `'number'` is a format. A `'hidden'`
   * field with a `value` holds that value.
   */
  type?: string;
  /** What a checkbox or radio stands for, in any type, or what a hidden field holds. */
  value?: unknown;
  /** A select or file input gives a list. */
  multiple?: boolean;
  /** Stands in for an empty pristine value. A function follows the fields that it reads, until this one is edited. */
  defaultValue?: ((ctx: Context) => unknown) | string | number | bigint | boolean | object | null;
  /** Ticks a checkbox or radio whose pristine value is empty. */
  defaultChecked?: boolean;
  /**
   * Reads the text as a number, a date or another kind of data. Text that cannot be read is an error.
   *
   * @see docs/formats.md
   */
  format?: Format;
  /** Turns the text into data, instead of a `format`. It does not run on a blank. */
  formatFunc?: Callback<[value: string]>;
  /** Maps the text before the format reads it. It does not run on a blank. */
  preFormat?: Callback<[value: string]>;
  /** Trims the data, and the text too when the field is left. */
  trim?: boolean;
  /** The data must be in this list, where `'1'` matches `1`. An empty list allows all. */
  enum?: readonly unknown[];
  /** A RegExp must match the text as it is written. A string must match the whole text, as in HTML. */
  pattern?: RegExp | string;
  /** The fewest characters allowed in the text. */
  minLength?: number;
  /** The most characters allowed in the text. It does not cut pasted text. */
  maxLength?: number;
  /** The lowest number, date or time allowed. */
  minimum?: Bound;
  /** The highest number, date or time allowed. */
  maximum?: Bound;
  /** The number, date or time must be above this. */
  exclusiveMinimum?: Bound;
  /** The number, date or time must be below this. */
  exclusiveMaximum?: Bound;
  /** The number must be a multiple of this, in decimal: `0.01` accepts `19.99`. */
  multipleOf?: number;
  /** The lowest value allowed, as in HTML. */
  min?: number | string;
  /** The highest value allowed, as in HTML. */
  max?: number | string;
}

/** The props of a group of named fields. `T` is its data. */
export interface ObjectOptions<T = Record<string, unknown>> extends NodeOptions<T> {
  /** Also submits the pristine keys that no field has rendered, here and in the groups below. */
  preserve?: boolean;
  /** A field that unmounts, here or below, stays validated and submitted, as tabs need. `When` still takes it out. */
  keepUnmounted?: boolean;
  /**
   * Runs once for each edit below, valid or not, with `{ value, data, key, path }`.
   *
   * @see docs/data.md#edits
   */
  onChange?: Callback<[change: Change<T>]>;
}

/** The props of a list. `Item` is the data of a row. */
export interface ArrayOptions<Item = unknown> extends ObjectOptions<Item[]>, ListRules {
  /** What `push()` and `insert()` add when given nothing. A function is called for each new row. */
  defaultItem?: unknown;
}

/** A form's props but for `onSubmit`, whose type names the form's node. */
export interface RootOptions<T, Output, Errors> extends Omit<
  ObjectOptions<NoInfer<T> & Record<string, unknown>>,
  'label' | 'omit' | 'schema'
> {
  /**
   * The pristine value: where the form starts. It is never written to. A value that differs from the last one replaces
   * the edits, unless the form has `keepDirty`.
   *
   * The form's own `value` or `data`, handed back from `onChange`, changes nothing, however it was cloned or delayed.
   * That holds for what was handed out since the last submit, not before the last value that came back, and within 200
   * edits. Dates, and other objects with `toJSON`, compare by that.
   *
   * @see docs/data.md
   */
  value?: (T & object) | object | null;
  /** Shown values that start as edits over `value`: the `value` of `onChange`, or what `parseFormData` gives. */
  initialEdits?: object | null;
  /** A Standard Schema for the whole form. Its issues go to their fields, and `onSubmit` gets its output. */
  schema?: StandardSchemaV1<T, Output> | StandardSchemaV1<unknown, Output>;
  /**
   * Edited fields keep their edits when a new `value` arrives.
   *
   * Rows are matched with the new value by their position in the last submit, else by `id` or `_id`, else by content,
   * else by order. An edited row that matches nothing is kept as a new row.
   */
  keepDirty?: boolean;
  /**
   * Server errors, by path.
   *
   * @see docs/submit.md#server-errors
   */
  errors?: Errors | null;
  /** Calls `onSubmit` for an invalid form too. */
  submitInvalid?: boolean;
  /** Runs when a submit finds the form invalid. */
  onInvalidSubmit?: (errors: readonly FormError[]) => void;
  /** Runs when `onSubmit` throws or rejects. Without it, the cause goes to the console. */
  onSubmitError?: Callback<[cause: unknown]>;
  /** Runs after the first commit if the form is valid, and then each time that it turns valid. */
  onValid?: () => void;
  /** Runs after the first commit if the form is invalid, and then each time that it turns invalid. */
  onInvalid?: (firstError: FormError) => void;
  /** Runs once after the first commit, and then on each change of validity. */
  onValidChange?: (isValid: boolean) => void;
}

/** Every prop of every kind of node, as the code that they share sees them. */
export type Props = FieldOptions &
  Omit<ArrayOptions, keyof NodeOptions | 'onChange'> &
  Omit<RootOptions<unknown, unknown, ErrorMap>, keyof NodeOptions | 'value' | 'onChange'> &
  Pick<ObjectOptions<unknown>, 'onChange'> & {
    onSubmit?: Callback<[data: unknown, info: unknown]>;
    id?: string;
    /** An attribute of the element, which a custom input may give a type and a meaning of its own. */
    step?: unknown;
    /** From an input that lays out its text: what it posts for a value, and how that is read. */
    noteFor?: (value: unknown) => InputNote;
    /** What a `FormConfig` gives, under the form's own props and options. */
    inherited?: Props;
  };
