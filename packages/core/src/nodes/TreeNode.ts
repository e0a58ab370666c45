import { runInAction, when } from 'mobx';
import { changesOf, type Snapshot } from '../data';
import type { AllowedPath, Checked, Read, TypeFrom } from '../paths';
import {
  type Callback,
  type Change,
  Effect,
  effectOf,
  type FormError,
  NO_PROPS,
  type Props,
  type ValidState,
} from '../props';
import { ingestValue, Memo } from '../reactive';
import { NONE } from '../values';
import { connect, disconnect } from './attachments';
import { BaseNode } from './BaseNode';
import { Checks } from './Checks';
import { errorFor, failuresIn, hasPlacedErrors } from './errors';
import type { AnyNode, FormRoot, NodeFor } from './FormRoot';
import type { GroupNode } from './GroupNode';
import { ERROR_FLAGS, Flag, Mark } from './marks';
import { dataAt, nodeAt } from './navigate';
import { adoptInputs, isUnsettled, reveal, subtreeOf } from './reveal';

/** How `setPristine` takes a new value. With none of these it replaces everything. */
export interface PristineOptions {
  readonly keepEdits?: boolean;
  /** Leaves alone the parts that are as they were. */
  readonly onlyChanged?: boolean;
  /** Leaves the text under the caret if it means the new value anyway. */
  readonly keepTyping?: boolean;
}

/**
 * What `readable` hands to `get` in place of a path. So it reaches the node behind any `ctx`, and an async check
 * tracks it, while a form that never calls it bundles none of it.
 */
export type Query = (scope: TreeNode) => unknown;

/**
 * What every node offers. Its state is observable, and on a group it covers the descendants. `T` is its data and
 * `Options` the props that it is attached with.
 */
export abstract class TreeNode<T = unknown, Options extends object = object> extends BaseNode {
  /** The group around it. The form has none. */
  declare readonly parent: GroupNode | undefined;

  #errors: Memo<readonly FormError[]> | undefined;

  /** The data, before any schema. */
  abstract getData(): T;
  abstract override get children(): readonly AnyNode[];
  /** @internal One child for each key, whether or not it is active. */
  abstract get branches(): readonly TreeNode[];
  /** @internal What it holds, with no prop applied. */
  abstract get held(): unknown;
  /** @internal */
  abstract setPristine(value: unknown, options?: PristineOptions): void;
  /** @internal Takes a shown value. With `isWhole`, keys that it lacks go even where no field renders them. */
  abstract assign(value: unknown, isWhole: boolean): void;
  /** @internal Drops its edits. */
  abstract restore(): void;
  /** @internal Takes out what a person could. */
  abstract empty(): void;

  /** The form that it belongs to. */
  get form(): FormRoot {
    return this.tree.root as FormRoot;
  }

  /** The props that it is attached with. */
  get options(): Options {
    this.observe();
    return this.props as Options;
  }

  /** No rule fails, here or below, whether or not it is time to show errors. */
  get isValid(): boolean {
    return !this.isInvalid;
  }

  /** The opposite of `isValid`. */
  get isInvalid(): boolean {
    return !!(this.flags & ERROR_FLAGS) || hasPlacedErrors(this);
  }

  /**
   * Its data differs from what it would give unedited. Text that cannot be read is dirty, and a blank new row is not.
   */
  get isDirty(): boolean {
    return !!(this.flags & Flag.Dirty);
  }

  /** An async check is waiting or running. */
  get isValidating(): boolean {
    return !!(this.flags & Flag.Pending);
  }

  /** True after a change by the user, a blur or a submit. */
  get isTouched(): boolean {
    return this.hasMark(Mark.Touched);
  }

  /** Every failed rule, here and below. */
  get errors(): readonly FormError[] {
    if (this.isValid) return NONE;
    return (this.#errors ??= new Memo(this, () => failuresIn(this).map((found) => errorFor(...found)))).get();
  }

  /** The first error's message, or `''`. */
  get errorMessage(): string {
    return this.errors[0]?.message ?? '';
  }

  /** `{ isValid, isInvalid, isTouched, errorMessage }`, as a plain object. */
  getValidState(): ValidState {
    const { isInvalid, isTouched, errorMessage } = this;
    return { isValid: !isInvalid, isInvalid, isTouched, errorMessage };
  }

  /** Sets what the inputs show. It counts as an edit, but does not touch. */
  setValue(value: unknown): void {
    this.tree.edit(this, () => this.assign(ingestValue(value), false));
  }

  /** The baseline: what the form was given. */
  getPristineValue(): unknown {
    this.observe();
    return this.pristine;
  }

  /** Sets the baseline, and resets to it. */
  setPristineValue(value: unknown): void {
    this.tree.clock.batch(() => {
      this.setPristine(ingestValue(value));
      this.parent?.patch(this.key, this.pristine);
      this.forgetErrors();
    });
  }

  /** Only the changed parts of the data: emptied ones too, and a changed list whole. */
  getChanges(): Partial<T> | undefined {
    const isClean = !this.form.isDirty && !this.isDirty;
    return isClean ? undefined : (changesOf(this, !this.parent) as Partial<T> | undefined);
  }

  /** The node at a path, or `undefined` if neither a component nor the data has anything there. */
  at<Self, Data, Root, Path extends string | number, Cast = never>(
    this: Self & Checked<Data, Root> & BaseNode,
    path: AllowedPath<Data, Path, Root>,
  ): NodeFor<TypeFrom<Self, Path>> | Cast | undefined;
  at(path: string | number): unknown {
    return nodeAt(this, path);
  }

  /**
   * The data at a path, as `ctx.get` gives it. Its type follows from the form's, and is `unknown` at a path which
   * that lacks. Text that cannot be read, such as `2x` in a number field, is given as it is: see `readable`.
   */
  // `Cast` is inferred from an `as`, which so compiles whatever the path holds. An assignment is still checked.
  // `Self` stands in for `T`, which here would keep a typed node from passing as an untyped one.
  get<Self, Data, Root, Path extends string | number, Cast = never>(
    this: Self & Checked<Data, Root> & BaseNode,
    path: AllowedPath<Data, Path, Root>,
  ): Read<TypeFrom<Self, Path>> | Cast;
  get(path: string | number | Query): unknown {
    return typeof path === 'function' ? path(this) : dataAt(this, path);
  }

  /** Hears each edit here or below, as `onChange` does, until the returned function is called. */
  subscribe(listener: Callback<[change: Change<T>]>): () => void {
    const hear = (change: Change) => listener(change as Change<T>);
    (this.listeners ??= new Set()).add(hear);
    return () => void this.listeners?.delete(hear);
  }

  /** Shows the errors in this subtree, awaits its checks, and tells whether it is valid. */
  async validate(): Promise<boolean> {
    reveal(subtreeOf(this));
    await when(() => !isUnsettled(this));
    return this.isValid;
  }

  /** Replaces the server errors of this subtree: a map by path, or what a back end sends. Paths start here. */
  setErrors(errors: unknown): void {
    this.tree.clock.batch(() => this.tree.serverErrors.replace(this, errors));
  }

  /** Focuses the first input of this subtree. */
  focus(): void {
    this.tree.focus([this]);
  }

  /** Restores the pristine value, and clears touched state and server errors. Returns the new value. */
  reset(): unknown {
    adoptInputs(subtreeOf(this));
    this.tree.edit(this, () => {
      this.restore();
      this.forgetErrors();
    });
    return this.getValue();
  }

  /** Empties each field and removes each row that a person could. Returns the new value. */
  clear(): unknown {
    adoptInputs(subtreeOf(this));
    this.tree.edit(this, () => this.empty());
    return this.getValue();
  }

  /** Submits the whole form. Returns the data, or `null` if it could not submit at once. */
  submit(): unknown {
    return this.tree.submit().data;
  }

  /** Submits the whole form. Resolves, after checks and handler, to the data, or to `null` if either failed. */
  submitAsync(): Promise<unknown> {
    return this.tree.submit().done;
  }

  /** Does what mounting a component with these props does. Returns the function that detaches it. */
  attach(options: Options = {} as Options): () => void {
    const attachment = { props: options as Props };
    this.tree.clock.batch(() => connect(this, attachment));
    return () => runInAction(() => disconnect(this, attachment));
  }

  /** @internal Its data or, with no input to go by, what it holds. */
  get content(): unknown {
    return this.isActive || !this.parent ? this.getData() : this.held;
  }

  /** @internal A person could change it. */
  get isEditable(): boolean {
    return !this.isUnder('disabled') && !this.isUnder('readOnly') && this.props.type !== 'hidden';
  }

  /** @internal Takes new props, and returns their `Effect`. */
  setProps(props: Props): number {
    const before = this.props;
    if (props === before) return Effect.None;
    this.props = props;
    const isField = this.kind === 'field';
    if (props.schema || props.asyncValidation || (props.validation && !isField))
      this.checks ??= new Checks(this);
    // The form's `value` has rules of its own.
    const effect =
      before === NO_PROPS && isField
        ? Effect.Own
        : effectOf(before, props, this.parent ? undefined : 'value');
    if (effect >= Effect.Own) this.changed();
    if (effect && before !== NO_PROPS) this.codeChanged();
    return effect;
  }

  /** @internal Its snapshot, with what its schema has made of it. */
  withSchemaOutput(snapshot: Snapshot): Snapshot {
    const answer = snapshot.props.schema && this.checks!.schema.answer;
    return answer && !answer.failures ? { ...snapshot, parsed: answer } : snapshot;
  }

  /** @internal */
  get withEmpty(): boolean | 'auto' {
    return this.props.withEmpty ?? this.tree.root.props.withEmpty ?? 'auto';
  }

  /** @internal After a reset. */
  forgetErrors(): void {
    this.tree.serverErrors.replace(this, undefined);
    for (let group = this.parent; group; group = group.parent) group.recountMarks();
  }
}
