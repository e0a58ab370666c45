import { autorun, type IAtom, reaction, runInAction } from 'mobx';
import type { Journal } from '../edits/Journal';
import { Edits } from '../form/Edits';
import { ServerErrors } from '../form/ServerErrors';
import { Submission } from '../form/Submission';
import { ValueSource } from '../form/ValueSource';
import type { AnyOptions, FormOptions } from '../options';
import { newAtom, quietly, signal } from '../reactive/signal';
import type { Dictionary } from '../values';
import { ArrayNode } from './ArrayNode';
import { assertOptions, type Attachment, overlay } from './attachments';
import { Take } from './bits';
import { FieldNode } from './FieldNode';
import type { GroupNode } from './GroupNode';
import { walk } from './navigate';
import { ObjectNode } from './ObjectNode';
import type { Kind, TreeNode } from './TreeNode';

/** Whatever draws a form, and so does for it what takes a DOM. */
export interface Surface {
  /** Focuses the first of these inputs, in the order that the person sees them. */
  focus(inputs: Attachment[], isAfterSubmit: boolean): void;
  /** Whether a valid form is to be posted, once `onSubmit` is content. */
  posts(submitter: unknown): boolean;
  /** May answer like `onSubmit`. `data` is from before the form's own schema. */
  post(data: unknown, submitter: unknown): unknown;
}

/** The root of the tree. `T` is its data, and `Output` what its schema makes of it. */
export class FormNode<T = Dictionary, Output = T> extends ObjectNode<T, FormOptions<T, Output>> {
  /** @internal Counts changes of state. */
  revision = 0;
  /** @internal Counts renders that brought fresh functions. */
  refreshes = 0;
  /** @internal Nodes that detach with no edit or attachment between them have left in the same moment. */
  moment = 0;
  /** @internal A `<Form>` has rendered, and its fields are not attached yet. */
  isRendering = false;
  /** @internal */
  surface: Surface | undefined;
  /** @internal The options that it was made with, under those of a `<Form>`. */
  defaults: AnyOptions;
  /** @internal The moment in which its `<Form>` unmounted. */
  closedAt = -1;
  /** @internal There only while something tracks the edits. */
  journal: Journal | undefined;
  /** @internal */
  readonly edits: Edits = new Edits(this as FormNode);
  /** @internal */
  readonly serverErrors: ServerErrors = new ServerErrors();
  /** @internal */
  readonly submission: Submission = new Submission(this as FormNode);
  /** @internal */
  readonly valueSource: ValueSource = new ValueSource(this as FormNode);

  private readonly unsent = new Set<IAtom>();
  private revisionAtom: IAtom | undefined;
  private isWatching = false;
  /** The props of the last `<Form>`, which stay in force until another one mounts. */
  private drawn: AnyOptions[] = [];

  /** @internal */
  constructor(defaults: AnyOptions) {
    super(undefined, '');
    this.defaults = defaults;
    assertOptions(this, defaults);
    this.reconfigure();
  }

  /** True from a submit until its checks and its handler are done. */
  get isSubmitting(): boolean {
    return this.submission.state.isSubmitting;
  }

  /** How often a submit was tried, valid or not. */
  get submitCount(): number {
    return this.submission.state.count;
  }

  /** What the last `onSubmit` threw or rejected with. */
  get submitError(): unknown {
    return this.submission.state.error;
  }

  override getChanges(): Partial<T> {
    return super.getChanges() ?? {};
  }

  override reset(): unknown {
    const value = super.reset();
    this.journal?.didReset();
    return value;
  }

  override submit(): Output | null {
    return super.submit() as Output | null;
  }

  override submitAsync(): Promise<Output | null> {
    return super.submitAsync() as Promise<Output | null>;
  }

  /** @internal */
  get isMounted(): boolean {
    return this.holds > 0;
  }

  /** @internal */
  get keepsEdits(): number {
    return this.props.keepDirty ? Take.KeepEdits : 0;
  }

  /** @internal */
  revise(): number {
    const revision = ++this.revision;
    signal(this.revisionAtom);
    return revision;
  }

  /** @internal For a derivation that cannot tell what it depends on. */
  observeEverything(): void {
    (this.revisionAtom ??= newAtom()).reportObserved();
  }

  /** @internal Kept here so that the kinds of node need not import each other. */
  createNode(kind: Kind, parent: GroupNode, key: string): TreeNode {
    if (kind === 'field') return new FieldNode(parent, key);
    return kind === 'object' ? new ObjectNode(parent, key) : new ArrayNode(parent, key);
  }

  /** @internal */
  quietly<Result>(work: () => Result): Result {
    return quietly(this.unsent, work);
  }

  /** @internal An action, which first lets observers catch up with what renders have prepared. */
  batch<Result>(work: () => Result): Result {
    return runInAction(() => {
      this.announce();
      return work();
    });
  }

  /** @internal */
  announce(): void {
    if (!this.unsent.size) return;
    for (const atom of this.unsent) atom.reportChanged();
    this.unsent.clear();
  }

  /** @internal */
  focusFirst(nodes: readonly TreeNode[], isAfterSubmit = false): void {
    const inputs: Attachment[] = [];
    for (const node of nodes)
      walk(node, ({ attachments }) => inputs.push(...attachments.filter(({ adopt }) => adopt)));
    this.surface?.focus(inputs, isAfterSubmit);
  }

  /** @internal The options that a `<Form>`'s own props are laid over. */
  setDefaults(defaults: AnyOptions): void {
    this.defaults = defaults;
    this.batch(() => this.reconfigure());
  }

  /** @internal */
  override preview(options: AnyOptions): void {
    if (this.holds) return;
    this.isRendering = true;
    super.preview(this.merge([options]));
  }

  /** @internal */
  override receive(value: unknown, take: number): void {
    this.journal?.willReceive(take);
    super.receive(value, take);
  }

  /** @internal */
  override disconnect(attachment: Attachment): void {
    this.closedAt = this.moment;
    super.disconnect(attachment);
  }

  /** @internal */
  override onMount(): void {
    this.isRendering = false;
    if (this.isWatching) return;
    this.isWatching = true;
    // These read nothing but the form's own presence while it is unmounted, so they need no disposing of.
    this.valueSource.follow();
    // Observing the totals keeps every verdict cached.
    autorun(() => void (this.isActive && this.flags));
    reaction(
      () => (this.isActive ? this.isValid : undefined),
      (isValid) => {
        if (isValid === undefined) return;
        const { onValid, onInvalid, onValidChange } = this.props;
        if (isValid) onValid?.();
        else onInvalid?.(this.errors[0]!);
        onValidChange?.(isValid);
      },
      { fireImmediately: true },
    );
  }

  /** @internal */
  protected override merge(all: AnyOptions[]): AnyOptions {
    if (all.length) this.drawn = all;
    const layers = [this.drawn[0]?.inherited ?? {}, this.defaults, ...this.drawn];
    const catalogues = layers.map(({ messages }) => messages).filter((messages) => !!messages);
    return { ...overlay(...layers), messages: catalogues.length ? overlay(...catalogues) : undefined };
  }

  /** @internal */
  protected override configure(options: AnyOptions): number {
    const effect = super.configure(options);
    this.valueSource.update(options.value);
    this.serverErrors.updateProp(this as FormNode, options.errors);
    return effect;
  }
}

/**
 * Makes a form without React, or one to hand to `<Form form>`.
 *
 * @example
 * const form = createForm({ value: { quantity: 1 }, onSubmit: save });
 * form.field('quantity').attach({ format: 'integer', minimum: 1 });
 */
export const createForm = <T = Dictionary, Output = T>(
  options: FormOptions<T, Output> = {},
): FormNode<T, Output> => new FormNode(options as AnyOptions);
