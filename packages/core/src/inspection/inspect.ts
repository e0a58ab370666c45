import { outputOf } from '../data';
import {
  type AnyNode,
  errorFor,
  type FormRoot,
  isGroup,
  isShown,
  Mark,
  messageFor,
  ownFailuresOf,
  Presence,
  type TreeNode,
} from '../nodes';
import type { FormError } from '../props';
import { isObject, misuse, NONE } from '../values';
import { type InspectedEvent, listen } from './events';
import { type Omission, omissionOf } from './omission';

/** What a tool may ask about a node, beyond the node's own members. It is observable, and asking changes nothing. */
export interface Inspection {
  /** The nodes directly below it. Unlike `node.children`, these include the ones that do not count. */
  readonly children: readonly AnyNode[];
  /** What a group holds under keys, or at positions, that have no node. */
  readonly unrendered: readonly {
    readonly step: string | number;
    readonly value: unknown;
    /** Whether the group keeps it in its data, as it does with `preserve` and for the rows of a list. */
    readonly isPreserved: boolean;
  }[];
  /** Why it is not in the submitted data, or `undefined` if it is. */
  readonly omission: Omission | undefined;
  /** Its data after its schemas. The form's is what `onSubmit` would get now. */
  readonly output: unknown;
  /** The errors of this very node, without those of the nodes below it. */
  readonly errors: readonly FormError[];
  /** It has an error, and `showErrors` says that it is time to show it. */
  readonly showError: boolean;
  /** The first warning's message, or `''`. */
  readonly warning: string;
  readonly isRequired: boolean;
  /** By its own prop or by that of a group around it, as is `isReadOnly`. */
  readonly isDisabled: boolean;
  readonly isReadOnly: boolean;
  readonly isFocused: boolean;
  /** It has unmounted and still counts: a row that is out of view, or a field under `keepUnmounted`. */
  readonly isKept: boolean;
  /** It has had `type="password"`, whatever a "show" button has made of it since. */
  readonly wasPassword: boolean;
  /** What takes focus for each of its mounted inputs: an element, or the handle that a widget gave to `state.ref`. */
  readonly inputs: readonly unknown[];
  /** Hears the events of the whole form, until the returned function is called. */
  listen(listener: (event: InspectedEvent) => void): () => void;
}

class NodeInspection implements Inspection {
  readonly #node: TreeNode;

  constructor(node: TreeNode) {
    this.#node = node;
  }

  get children(): readonly AnyNode[] {
    const node = this.#node;
    if (isGroup(node)) node.observeChildren();
    return node.branches as AnyNode[];
  }

  // No node is made for these: whether a key has one decides what `setValue` does to it.
  get unrendered(): Inspection['unrendered'] {
    const group = this.#node;
    if (!isGroup(group)) return NONE;
    group.observe();
    group.observeChildren();
    const { rows, start, nodes, keepsUnrendered: isPreserved } = group;
    if (rows)
      return rows.flatMap(({ name, start: value }, step) =>
        nodes.get(name) ? NONE : { step, value, isPreserved },
      );
    return Object.entries(isObject(start) ? start : {}).flatMap(([step, value]) =>
      nodes.get(step) || value === undefined ? NONE : { step, value, isPreserved },
    );
  }

  get omission(): Omission | undefined {
    return omissionOf(this.#node);
  }

  get output(): unknown {
    const node = this.#node;
    return node.isActive || !node.parent ? outputOf(node.withSchemaOutput(node.ownSnapshot)) : node.held;
  }

  get errors(): readonly FormError[] {
    return this.#failures.map((failure) => errorFor(this.#node, failure));
  }

  get showError(): boolean {
    const [first] = this.#failures;
    return !!first && isShown(this.#node, first);
  }

  get warning(): string {
    const { warning } = this.#node.findings;
    return warning ? messageFor(this.#node, warning) : '';
  }

  get isRequired(): boolean {
    return this.#node.findings.isRequired;
  }

  get isDisabled(): boolean {
    return this.#observed.isUnder('disabled');
  }

  get isReadOnly(): boolean {
    return this.#observed.isUnder('readOnly');
  }

  get isFocused(): boolean {
    return this.#node.hasMark(Mark.Focused);
  }

  get isKept(): boolean {
    return this.#observed.presence === Presence.Kept;
  }

  get wasPassword(): boolean {
    return !!(this.#observed.marks & Mark.Secret);
  }

  get inputs(): readonly unknown[] {
    return this.#observed.attachments.flatMap(({ widget }) => (widget?.element ? [widget.element] : NONE));
  }

  listen(listener: (event: InspectedEvent) => void): () => void {
    return listen(this.#node.form, listener);
  }

  get #observed(): TreeNode {
    this.#node.observe();
    return this.#node;
  }

  get #failures() {
    return this.#node.isLive ? ownFailuresOf(this.#node) : NONE;
  }
}

/**
 * Tells about a node what only a tool needs to know: why it is left out of the data, which inputs show it, and what
 * happens to its form. `<Inspector />` is built on it. It is no member of the nodes, so that only its users bundle it.
 *
 * @example
 * inspect(form.at('vatId')!).omission; // 'when'
 * const stop = inspect(form).listen((event) => console.log(event.type));
 */
export function inspect(node: AnyNode | Pick<FormRoot<unknown, unknown>, 'kind' | 'form'>): Inspection {
  if (!isObject(node) || !('tree' in node))
    throw misuse('inspect() needs a node. Pass a form, or what form.at(path) gives for a path that exists.');
  return new NodeInspection(node as TreeNode);
}
