import { autorun, reaction } from 'mobx';
import type { Row } from '../data';
import {
  ArrayNode,
  type BaseNode,
  FieldNode,
  type FormRoot,
  type Kind,
  ObjectNode,
  type Parent,
  subtreeOf,
  type Tree,
  type TreeNode,
} from '../nodes';
import { assertProps, mergeLayers, type Props } from '../props';
import { Clock, isQuiet } from '../reactive';
import { Echoes } from './Echoes';
import { Edits } from './Edits';
import { InitialEdits } from './InitialEdits';
import { ServerErrors } from './ServerErrors';
import { type Outcome, type Request, Submission } from './Submission';
import type { Surface } from './Surface';
import { ValueSource } from './ValueSource';

const NODES: Record<Kind, new (tree: Tree, parent: Parent, key: string) => BaseNode> = {
  field: FieldNode,
  object: ObjectNode,
  array: ArrayNode,
};

/** Hidden text and blank rows do not make a form dirty, and are the person's work all the same. */
const holdsEdits = (node: BaseNode): boolean =>
  node instanceof FieldNode
    ? !!node.edit && node.reading.isDirty
    : (node instanceof ArrayNode && node.list.current !== node.list.pristine) ||
      node.allChildren.some(holdsEdits);

/** The parts of a form that belong to no one node, and the way from its nodes to them. */
export class FormTree implements Tree {
  readonly clock = new Clock();
  readonly justLeft = new Set<BaseNode>();
  readonly serverErrors = new ServerErrors();
  readonly #echoes = new Echoes();
  readonly edits = new Edits(this.serverErrors, this.#echoes);
  root!: FormRoot;
  submission!: Submission;
  isRendering = false;
  surface: Surface | undefined;
  /** The options that the form was made with, under the props of a `<Form>`. */
  defaults!: Props;

  #valueSource!: ValueSource;
  /** The props of the last `<Form>`, which stay in force until another one mounts. */
  #drawn: readonly Props[] = [];
  #initialEdits: InitialEdits | undefined;
  /** Its first render is over, or it has been edited, so `initialEdits` has had its turn. */
  #hasBegun = false;
  #isWatching = false;

  plant(root: FormRoot, defaults: Props): void {
    this.root = root;
    this.defaults = defaults;
    this.submission = new Submission(root, this);
    this.#valueSource = new ValueSource(root, this.#echoes);
    assertProps(defaults, root);
    this.configure([]);
    this.clock.quietly(() => this.#initialEdits?.apply(root));
  }

  get hasFailed(): boolean {
    return this.submission.hasFailed;
  }

  setDefaults(defaults: Props): void {
    this.defaults = defaults;
    this.clock.batch(() => this.configure([]));
  }

  configure(drawn: readonly Props[]): void {
    const { root } = this;
    if (drawn.length) this.#drawn = drawn;
    const props = mergeLayers([this.#drawn[0]?.inherited, this.defaults, ...this.#drawn]);
    root.setProps(props);
    if (props.initialEdits && !this.#hasBegun) this.#initialEdits ??= new InitialEdits(props.initialEdits);
    // A render may be abandoned, so one that would cost the person edits waits for its commit.
    if (!(isQuiet() && !root.presence.isNew && holdsEdits(root))) this.#valueSource.update(props.value);
    this.serverErrors.updateProp(root, props.errors, this.submission.current.count);
  }

  willTakeValue(keepsEdits: boolean): void {
    if (this.#initialEdits?.hasDescribed(this.root)) this.#begin();
    for (const listener of [...this.edits.listeners]) listener.willTakeValue?.(keepsEdits);
  }

  didMount(): void {
    const { root } = this;
    this.isRendering = false;
    if (this.#isWatching) return;
    this.#isWatching = true;
    // These read nothing but the form's own presence while it is unmounted, so they need no disposing of.
    this.#valueSource.follow();
    // Observing the sums keeps them, and all findings, cached.
    autorun(() => void (root.isActive && root.flags));
    reaction(
      () => (root.isActive ? root.isValid : undefined),
      (isValid) => {
        if (isValid === undefined) return;
        const { onValid, onInvalid, onValidChange } = root.props;
        if (isValid) onValid?.();
        else onInvalid?.(root.errors[0]!);
        onValidChange?.(isValid);
      },
      { fireImmediately: true },
    );
  }

  /** React has applied all the changes of one commit. */
  didCommit(): void {
    this.justLeft.clear();
    if (this.root.mounts) this.#begin();
  }

  createNode(kind: Kind, parent: Parent, key: string): BaseNode {
    return new NODES[kind](this, parent, key);
  }

  didDescribe(node: BaseNode, props: Props): void {
    if (node === this.root && !node.mounts) this.isRendering = true;
    const initialEdits = this.#initialEdits;
    if (initialEdits) this.clock.quietly(() => initialEdits.describe(node as TreeNode, props));
  }

  edit(origin: BaseNode, work: () => void): void {
    this.justLeft.clear();
    this.#begin();
    this.edits.run(origin as TreeNode, work);
  }

  willChange(node: BaseNode, rows?: readonly Row[]): void {
    this.edits.willChange(node as TreeNode, rows);
  }

  didChange(node: BaseNode): void {
    this.edits.didChange(node as TreeNode);
  }

  submit(request?: Request): Outcome {
    return this.submission.start(request);
  }

  willSend(): () => void {
    this.#echoes.forget();
    return this.edits.willSend();
  }

  isAwaited(node: BaseNode): boolean {
    return !!this.submission.awaited?.has(node);
  }

  focus(nodes: readonly BaseNode[], isAfterSubmit = false): void {
    const attachments = nodes.flatMap(subtreeOf).flatMap((node) => node.attachments);
    this.surface?.focus(
      attachments.filter(({ widget }) => widget),
      isAfterSubmit,
    );
  }

  #begin(): void {
    this.#hasBegun = true;
    this.#initialEdits = undefined;
  }
}

export const treeOf = (node: BaseNode): FormTree => node.tree as FormTree;
