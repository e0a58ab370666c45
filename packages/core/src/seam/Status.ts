import {
  type AnyNode,
  type Attachment,
  errorFor,
  failuresIn,
  Flag,
  isShown,
  isUnsettled,
  Mark,
  messageFor,
  ownFailuresOf,
  type Placed,
  Presence,
  watchPlacedFromAbove,
} from '../nodes';
import type { Context, FormError } from '../props';

/** An error that it is time to show, with the node that holds it. */
export interface ShownError {
  readonly node: AnyNode;
  readonly error: FormError;
  /** It is about a part below that node which has no field. */
  readonly isStray: boolean;
}

/**
 * What a component may read of a node beyond its public members. All of it is observable, for reactions:
 * a computed value would hear of a schema's errors only once the running action has ended.
 */
export class Status {
  readonly node: AnyNode;

  constructor(node: AnyNode) {
    this.node = node;
  }

  /** The errors of this very node, without those of its descendants. */
  get errors(): FormError[] {
    return this.#failures.map((failure) => errorFor(this.node, failure));
  }

  get isInvalid(): boolean {
    return this.#failures.length > 0;
  }

  /** A synchronous rule or a finished check has failed, here or below. */
  get hasFailed(): boolean {
    return !!(this.node.flags & Flag.Invalid);
  }

  /** A check is under way that could still find fault with it. */
  get isUnsettled(): boolean {
    return isUnsettled(this.node);
  }

  get errorMessage(): string {
    const failure = this.#first;
    return failure ? messageFor(this.node, failure) : '';
  }

  get showError(): boolean {
    const failure = this.#first;
    return !!failure && isShown(this.node, failure);
  }

  get warning(): string {
    const { warning } = this.node.findings;
    return warning ? messageFor(this.node, warning) : '';
  }

  get isRequired(): boolean {
    return this.node.findings.isRequired;
  }

  /** Unlike the node's own, this is right before the field has mounted. */
  get isDirty(): boolean {
    const { node } = this;
    return node.kind === 'field' ? node.reading.isDirty : node.isDirty;
  }

  get isFocused(): boolean {
    return this.node.hasMark(Mark.Focused);
  }

  get isDisabled(): boolean {
    return this.node.isUnder('disabled');
  }

  get isReadOnly(): boolean {
    return this.node.isUnder('readOnly');
  }

  get isMounted(): boolean {
    return this.node.mounts > 0;
  }

  /** It is out of view, and still counts. */
  get isKept(): boolean {
    return this.node.isActive && this.node.presence === Presence.Kept;
  }

  /** Of a field: what was typed or set, if anything. */
  get edit() {
    return this.node.kind === 'field' ? this.node.edit : undefined;
  }

  /** The value that it starts from. */
  get start(): unknown {
    return this.node.kind === 'field' ? this.node.reading.start : this.node.start;
  }

  get attachments(): readonly Attachment[] {
    this.node.observe();
    return this.node.attachments;
  }

  /** What a condition inside this group is handed. */
  get context(): Context {
    const { node } = this;
    return node.contextWith(() => node.getValue(), node);
  }

  /** Here and below. Before the first commit, as on the server, only the server's errors are known. */
  get shownErrors(): ShownError[] {
    const { tree } = this.node;
    const found = tree.isRendering
      ? [...tree.serverErrors.placement].flatMap(([node, failures]) =>
          failures.map((failure) => [node, failure] as const),
        )
      : failuresIn(this.node);
    return found
      .filter(([node, failure]) => isShown(node, failure))
      .map(([node, failure]) => ({
        node: node as AnyNode,
        error: errorFor(node, failure),
        isStray: !!failure.keys?.length,
      }));
  }

  get #failures(): readonly Placed[] {
    return ownFailuresOf(this.node, watchPlacedFromAbove);
  }

  get #first(): Placed | undefined {
    const failures = this.#failures;
    // Before the first commit, a path with no field may only be one whose field has yet to render.
    return this.node.tree.isRendering ? failures.find(({ keys }) => !keys?.length) : failures[0];
  }
}
