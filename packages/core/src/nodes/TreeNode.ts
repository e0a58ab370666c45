import { type IAtom, runInAction } from 'mobx';
import type { Capture } from '../data/capture';
import { changesOf } from '../data/changes';
import type { AnyOptions, Callback, Change, ErrorMap, FormError, ValidState } from '../options';
import { joinPath } from '../paths';
import { Memo } from '../reactive/Memo';
import { afterAction, newAtom, signal } from '../reactive/signal';
import type { Tally } from '../reactive/Tally';
import { Checks } from '../validation/Checks';
import { errorsOf, hasPlacedErrors } from '../validation/errors';
import { adoptInputs, reveal, settled } from '../validation/reveal';
import type { Verdict } from '../validation/verdict';
import { ingestValue } from '../reactive/ingest';
import { NONE } from '../values';
import type { ArrayNode } from './ArrayNode';
import {
  assertOptions,
  type Attachment,
  compareOptions,
  Effect,
  mergeOptions,
  NO_OPTIONS,
} from './attachments';
import { ERROR_FLAGS, Flag, Mark } from './bits';
import type { FieldNode } from './FieldNode';
import type { FormNode } from './FormNode';
import type { GroupNode } from './GroupNode';
import { dataAt, nodeAt, subtreeOf } from './navigate';
import type { ObjectNode } from './ObjectNode';
import { hold, release } from './presence';

export type Kind = 'field' | 'object' | 'array';

/** Any node of the tree; `kind` tells which. */
export type AnyNode = FieldNode | ObjectNode | ArrayNode;

type Listener = Callback<[change: Change]>;

/** What every node has. `T` is its data and `Options` the props that it is attached with. */
export abstract class TreeNode<T = unknown, Options extends object = object> {
  abstract readonly kind: Kind;
  /** Its key in an object, or its row's name in a list. */
  readonly key: string;
  readonly parent: GroupNode | undefined;
  readonly form: FormNode;

  /** @internal The options in force, which outlast the attachment. */
  props: AnyOptions = NO_OPTIONS;
  /** @internal The pristine value. */
  given: unknown;
  /** @internal */
  marks = 0;
  /** @internal */
  attachments: readonly Attachment[] = NONE;
  /** @internal */
  holds = 0;
  /** @internal */
  leftAt = -1;
  /** @internal The form's revision when it last changed. */
  changedAt = 0;
  /** @internal */
  wasRendered = false;
  /** @internal */
  isParked = false;
  /** @internal It is a row that its list no longer has. */
  isRemoved = false;
  /** @internal A node of another kind under the same key, as the branches of a union have. */
  twin: TreeNode | undefined;
  /** @internal */
  tally: Tally | undefined;
  /** @internal Its schema and async validators at work. */
  checks: Checks | undefined;
  /** @internal */
  listeners: Set<Listener> | undefined;

  // Most nodes never need most of these, so each is made when first read.
  private atom: IAtom | undefined;
  private marksAtom: IAtom | undefined;
  private functionsAtom: IAtom | undefined;
  private errorsMemo: Memo<readonly FormError[]> | undefined;

  /** @internal */
  constructor(parent: GroupNode | undefined, key: string) {
    this.key = key;
    this.parent = parent;
    this.form = parent ? parent.form : (this as unknown as FormNode);
  }

  /** What the inputs show. */
  abstract getValue(): unknown;
  /** The data, before any schema. */
  abstract getData(): T;
  /** The attached nodes directly below this one; of a list, in the order of its rows. */
  abstract get children(): readonly AnyNode[];

  /** @internal Its own and its descendants' `Flag`s. */
  abstract get flags(): number;
  /** @internal How it shows in its parent's data. */
  abstract get part(): Capture;
  /** @internal What its own synchronous rules say. */
  abstract get verdict(): Verdict;
  /** @internal The data before its own `outputFilter`. */
  abstract get ruleData(): unknown;
  /** @internal What it holds, with no prop applied. */
  abstract get raw(): unknown;
  /** @internal Takes a pristine value in the manner of the `Take` bits. */
  abstract receive(value: unknown, take: number): void;
  /**
   * @internal Takes a shown value. With `isWhole`, keys that it lacks go even where no field renders them.
   */
  abstract assign(value: unknown, isWhole: boolean): void;
  /** @internal */
  abstract restore(): void;
  /** @internal */
  abstract empty(): void;
  /** @internal */
  onMount?(): void;

  /** Written as `lines[0].quantity`; the root's is `''`. */
  get path(): string {
    return this.parent ? joinPath(this.parent.path, this.parent.stepTo(this.key)) : '';
  }

  /** The props that it is attached with. */
  get options(): Options {
    this.observe();
    return this.props as Options;
  }

  get isValid(): boolean {
    return !this.isInvalid;
  }

  get isInvalid(): boolean {
    return !!(this.flags & ERROR_FLAGS) || hasPlacedErrors(this);
  }

  get isDirty(): boolean {
    return !!(this.flags & Flag.Dirty);
  }

  get isValidating(): boolean {
    return !!(this.flags & Flag.Pending);
  }

  /** True after a change by the user, a blur or a submit. */
  get isTouched(): boolean {
    return this.hasMark(Mark.Touched);
  }

  /** Every failed rule, here and below. */
  get errors(): readonly FormError[] {
    return this.isInvalid ? (this.errorsMemo ??= new Memo(this, () => errorsOf(this))).get() : NONE;
  }

  /** The first error's message, or `''`. */
  get errorMessage(): string {
    return this.errors[0]?.message ?? '';
  }

  getValidState(): ValidState {
    const { isInvalid, isTouched, errorMessage } = this;
    return { isValid: !isInvalid, isInvalid, isTouched, errorMessage };
  }

  /** Counts as an edit, but does not touch. */
  setValue(value: unknown): void {
    this.form.edits.run(this, () => this.assign(ingestValue(value), false));
  }

  getPristineValue(): unknown {
    this.observe();
    return this.given;
  }

  /** Sets the baseline, and resets to it. */
  setPristineValue(value: unknown): void {
    this.form.batch(() => {
      this.receive(ingestValue(value), 0);
      this.parent?.patch(this.key, this.given);
      this.forgetErrors();
    });
  }

  /** Only the changed parts of the data: emptied ones too, and a changed list whole. */
  getChanges(): Partial<T> | undefined {
    return changesOf(this) as Partial<T> | undefined;
  }

  /** The node at a path, or `undefined` if neither a component nor the data has anything there. */
  at(path: string | number): AnyNode | undefined {
    return nodeAt(this, path);
  }

  /** The data at a path, as `ctx.get` gives it. */
  get(path: string | number): unknown {
    return dataAt(this, path);
  }

  /** Hears each edit here or below, until the returned function is called. */
  subscribe(listener: Callback<[change: Change<T>]>): () => void {
    const hear: Listener = (change) => listener(change as Change<T>);
    (this.listeners ??= new Set()).add(hear);
    return () => void this.listeners?.delete(hear);
  }

  /** Shows the errors in this subtree, awaits its checks, and tells whether it is valid. */
  async validate(): Promise<boolean> {
    reveal(subtreeOf(this));
    await settled(this);
    return this.isValid;
  }

  /** Replaces the server errors of this subtree. Paths are relative to this node. */
  setErrors(errors: ErrorMap | null | undefined): void {
    this.form.batch(() => this.form.serverErrors.replace(this, errors));
  }

  /** Focuses the first input of this subtree. */
  focus(): void {
    this.form.focusFirst([this]);
  }

  /** Restores the pristine value, and clears touched state and server errors. Returns the new value. */
  reset(): unknown {
    adoptInputs(subtreeOf(this));
    this.form.edits.run(this, () => {
      this.restore();
      this.forgetErrors();
    });
    return this.getValue();
  }

  /** Empties each field and removes each row that a person could. Returns the new value. */
  clear(): unknown {
    adoptInputs(subtreeOf(this));
    this.form.edits.run(this, () => this.empty());
    return this.getValue();
  }

  /** Submits the whole form. Returns the data, or `null` if it could not submit at once. */
  submit(): unknown {
    return this.form.submission.start().data;
  }

  /**
   * Submits the whole form. Resolves, after checks and handler, to the data, or to `null` if either failed.
   */
  submitAsync(): Promise<unknown> {
    return this.form.submission.start().done;
  }

  /** Does what mounting a component with these props does. Returns the function that detaches it. */
  attach(options: Options = {} as Options): () => void {
    const attachment = { options: options as AnyOptions };
    this.form.batch(() => this.connect(attachment));
    return () => runInAction(() => this.disconnect(attachment));
  }

  /** @internal It takes part in validation and in the data, provided that its parent does. */
  get isActive(): boolean {
    this.observe();
    return this.holds > 0 || this.isParked;
  }

  /** @internal It is active, and so is everything above it. */
  get isLive(): boolean {
    return this.isActive && !this.isRemoved && (!this.parent || this.parent.isLive);
  }

  /** @internal A render has prepared it, and may yet be abandoned. */
  get isPreviewed(): boolean {
    return !this.wasRendered && this.props !== NO_OPTIONS;
  }

  /**
   * @internal Its kind and props can be relied on. Until the form mounts, a render is all there is to go by.
   */
  get isKnown(): boolean {
    return this.isActive || this.wasRendered || (this.isPreviewed && !this.form.isMounted);
  }

  /** @internal */
  get isDisabled(): boolean {
    return !!this.props.disabled || !!this.parent?.isDisabled;
  }

  /** @internal */
  get isReadOnly(): boolean {
    return !!this.props.readOnly || !!this.parent?.isReadOnly;
  }

  /** @internal A person could change it. */
  get isEditable(): boolean {
    return !this.isDisabled && !this.isReadOnly && this.props.type !== 'hidden';
  }

  /** @internal The nearest value of a prop that descendants inherit. */
  setting<Key extends 'locale' | 'showErrors'>(key: Key): AnyOptions[Key] {
    return this.props[key] ?? this.parent?.setting(key);
  }

  /** @internal Makes the running derivation depend on its value, props and presence. */
  observe(): void {
    (this.atom ??= newAtom()).reportObserved();
  }

  /**
   * @internal Only for derivations that compare their results: a render may replace functions at any time.
   */
  observeFunctions(): void {
    (this.functionsAtom ??= newAtom()).reportObserved();
  }

  /** @internal */
  changed(): void {
    this.presenceChanged();
  }

  /** @internal A change that leaves its value and data as they are. */
  presenceChanged(): void {
    this.changedAt = this.form.revise();
    signal(this.atom);
  }

  /** @internal */
  hasMark(marks: number): boolean {
    (this.marksAtom ??= newAtom()).reportObserved();
    return !!(this.marks & marks);
  }

  /** @internal */
  mark(add: number, remove = 0): void {
    const marks = (this.marks & ~remove) | add;
    if (marks === this.marks) return;
    this.marks = marks;
    signal(this.marksAtom);
  }

  /** @internal Marks it and the groups around it. */
  touch(marks: number = Mark.Touched): void {
    this.mark(marks);
    this.parent?.touch(marks);
  }

  /** @internal Joins its parent's totals, as it does once it has been attached or edited. */
  enlist(): void {
    if (this.tally || !this.parent) return;
    this.parent.admit(this);
    this.parent.enlist();
  }

  /** @internal Lets a first render see the right state, and tells no observer. */
  preview(options: AnyOptions): void {
    assertOptions(this, options);
    if (!this.holds && !this.isParked) this.form.quietly(() => this.configure(options));
  }

  /** @internal */
  connect(attachment: Attachment): void {
    assertOptions(this, attachment.options);
    this.form.moment++;
    this.attachments = this.attachments.length ? [...this.attachments, attachment] : [attachment];
    this.reconfigure();
    hold(this);
    this.checks?.start();
  }

  /** @internal */
  disconnect(attachment: Attachment): void {
    if (!this.attachments.includes(attachment)) return;
    this.attachments = this.attachments.filter((other) => other !== attachment);
    release(this);
    if (!this.holds) return;
    // What still holds it may be about to leave in the same action, and then it keeps the props that it has.
    if (this.parent) afterAction(() => this.holds && this.reconfigure());
    else this.reconfigure();
  }

  /** @internal Applies what its attachments now ask for. */
  reconfigure(): void {
    const { attachments } = this;
    const all = attachments.map(({ options }) => options);
    this.configure(attachments.length === 1 && this.kind === 'field' ? all[0]! : this.merge(all));
    if (this.holds) this.checks?.start();
  }

  /** @internal */
  protected merge(all: AnyOptions[]): AnyOptions {
    return mergeOptions(this, all);
  }

  /** @internal Returns the `Effect`s of the change. */
  protected configure(options: AnyOptions): number {
    const before = this.props;
    if (options === before) return 0;
    this.props = options;
    if (options.type === 'password') this.marks |= Mark.Secret;
    if (options.schema || options.asyncValidation) this.checks ??= new Checks(this);
    // The form's `value` has rules of its own.
    const effect =
      before === NO_OPTIONS && this.kind === 'field'
        ? Effect.Own
        : compareOptions(before, options, this.parent ? undefined : 'value');
    if (effect & Effect.Own) this.changed();
    if (effect & Effect.Functions) {
      this.form.refreshes++;
      signal(this.functionsAtom);
    }
    return effect;
  }

  private forgetErrors(): void {
    this.form.serverErrors.replace(this, undefined);
    if (!this.parent) this.form.submission.cancel();
    for (let group = this.parent; group; group = group.parent) group.recountMarks();
  }
}
