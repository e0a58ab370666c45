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
  /**
   * A zone such as `'Europe/Berlin'`. Date-times here and below are shown and read in it, and carry its offset. By
   * default they are in the zone where the code runs, which differs between a server and a browser. After a change
   * of it, what was typed stays the same instant and is shown anew.
   */
  timeZone?: string;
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
  /** A field that unmounts, here or below, stays validated and submitted, as tabs need. `When` still takes it out. */
  keepUnmounted?: boolean;
  onChange?: Callback<[change: Change<T>]>;
}

export interface ArrayOptions<Item = unknown> extends ObjectOptions<Item[]>, ListRules {
  /** What `push()` and `insert()` add when given nothing. A function is called for each new row. */
  defaultItem?: unknown;
}

/** A form's props but for `onSubmit`, whose type names the form's node. */
export interface RootOptions<T, Output, Errors> extends Omit<
  ObjectOptions<NoInfer<T> & Record<string, unknown>>,
  'label' | 'omit' | 'schema'
> {
  value?: (T & object) | object | null;
  /** Shown values that start as edits over `value`: the `value` of `onChange`, or what `parseFormData` gives. */
  initialEdits?: object | null;
  schema?: StandardSchemaV1<T, Output> | StandardSchemaV1<unknown, Output>;
  keepDirty?: boolean;
  errors?: Errors | null;
  submitInvalid?: boolean;
  onInvalidSubmit?: (errors: readonly FormError[]) => void;
  onSubmitError?: Callback<[cause: unknown]>;
  onValid?: () => void;
  onInvalid?: (firstError: FormError) => void;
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
