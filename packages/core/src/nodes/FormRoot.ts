import type { KindOf, Known } from '../paths';
import type { Callback, ErrorMap, RootOptions } from '../props';
import type { ArrayNode } from './ArrayNode';
import type { FieldNode } from './FieldNode';
import type { ObjectNode } from './ObjectNode';

/** Any node of the tree; `kind` tells which. */
export type AnyNode = FieldNode | ObjectNode | ArrayNode;

type NodeOfKind<Data> = Data extends readonly (infer Item)[]
  ? // One input may hold a whole list of values, as a multiple select does.
    ArrayNode<Item> | ('value' extends KindOf<NonNullable<Item>> ? FieldNode<Data> : never)
  : KindOf<Data> extends 'object'
    ? ObjectNode<{ [Key in keyof Data]: Data[Key] }>
    : never;

type Values<Data> = Data extends unknown ? (KindOf<Data> extends 'value' ? Data : never) : never;

type FieldFor<Data> = [NonNullable<Data>] extends [never] ? never : FieldNode<Data>;

/** In generic code, where the data is not known yet, this still tells the compiler that it has a node. */
type AtLeastNode<Node> = [Node] extends [infer Some extends AnyNode] ? Some : AnyNode;

/** The node that holds data of a type. */
export type NodeFor<Data> = AtLeastNode<
  unknown extends Known<Data> ? AnyNode : NodeOfKind<Data> | FieldFor<Values<Data>>
>;

/** The root as each node hands it out in `form`: an object node that also submits. It is always a `FormNode`. */
export interface FormRoot<T = Record<string, unknown>, Output = T> extends ObjectNode<
  T,
  FormOptions<T, Output>
> {
  /** True from a submit until its checks and its handler are done. */
  get isSubmitting(): boolean;
  /** How often a submit was tried, valid or not. */
  get submitCount(): number;
  /** What the last `onSubmit` threw or rejected with. */
  get submitError(): unknown;
  getChanges(): Partial<T>;
  submit(): Output | null;
  submitAsync(): Promise<Output | null>;
}

/** The second argument of `onSubmit`. */
export interface SubmitInfo<T = Record<string, unknown>> {
  /** False only under `submitInvalid`, or for a button with `formNoValidate`. */
  isValid: boolean;
  /** The form that is submitted. */
  form: FormRoot<T>;
  /** The button that was pressed, if any. */
  submitter: unknown;
}

/**
 * The props of a form, and the options of `useForm` and `createForm`.
 *
 * `T` is the form's data, and `Output` what its schema makes of it. Both are inferred. As `value` need not have every
 * key, the keys that `T` lacks are `unknown` to the form's own rules.
 */
export interface FormOptions<T = Record<string, unknown>, Output = T, Errors = ErrorMap> extends RootOptions<
  T,
  Output,
  Errors
> {
  /**
   * Gets the data of a valid form. It may return, or resolve to, `{ errors }`.
   *
   * @see docs/submit.md
   */
  onSubmit?: Callback<[data: Output, info: SubmitInfo<T>]>;
}
