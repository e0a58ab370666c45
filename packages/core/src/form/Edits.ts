import { autorun } from 'mobx';
import { assemble, dataOf, type Row } from '../data';
import { type AnyNode, type GroupNode, isGroup, Presence, type TreeNode } from '../nodes';
import type { Change } from '../props';
import { isQuiet, untracked } from '../reactive';
import { misuse, quote } from '../values';
import type { Echoes, HandedOut } from './Echoes';
import type { ServerErrors } from './ServerErrors';

/** Hears what happens to a form's edits, in more detail than `onChange` does. */
export interface EditListener {
  /** Around each edit. What `onChange` does in response comes between the two. */
  willEdit?(): void;
  didEdit?(origin: AnyNode): void;
  /** Before a field gets another edit, or a list these rows. */
  willChange?(node: AnyNode, rows?: readonly Row[]): void;
  /** Before the form takes a new pristine value. That may be during a render. */
  willTakeValue?(keepsEdits: boolean): void;
  /** After the whole form was reset. */
  didReset?(): void;
  /** As the data leaves. What it returns is told of success, even after the listener has stopped. */
  willSend?(): (() => void) | void;
}

// An input's own `onChange` is its element's, and gets the event.
const handlerOf = (node: TreeNode) => (isGroup(node) ? node.props.onChange : undefined);

const MAX_FOLLOW_UPS = 100_000;

/** Runs edits, and tells each listener above what changed once per edit. */
export class Edits {
  readonly listeners = new Set<EditListener>();

  readonly #serverErrors: ServerErrors;
  readonly #echoes: Echoes;
  readonly #news: [TreeNode, Change][] = [];
  readonly #warm = new WeakSet<TreeNode>();
  /** While an edit runs: the nodes that are to hear of it. */
  #audience: Set<TreeNode> | undefined;

  constructor(serverErrors: ServerErrors, echoes: Echoes) {
    this.#serverErrors = serverErrors;
    this.#echoes = echoes;
  }

  run(origin: TreeNode, work: () => void): void {
    if (this.#audience) return work();
    const listeners = [...this.listeners];
    for (const listener of listeners) listener.willEdit?.();
    try {
      const audience = this.#perform(origin, work);
      if (audience.size) untracked(() => this.#tell(origin, audience));
    } finally {
      // A handler that throws has not stopped the edit.
      for (const listener of listeners) listener.didEdit?.(origin as AnyNode);
    }
  }

  willChange(node: TreeNode, rows?: readonly Row[]): void {
    if (this.listeners.size && !isQuiet())
      for (const listener of this.listeners) listener.willChange?.(node as AnyNode, rows);
  }

  didChange(changed: TreeNode): void {
    if (isQuiet()) return;
    this.#serverErrors.clearFor(changed);
    for (let node: TreeNode | undefined = changed; node; node = node.parent) {
      if (handlerOf(node) ?? node.listeners?.size) this.#audience?.add(node);
      if (node.presence === Presence.Removed) return;
    }
  }

  /** Returns the function that tells the same listeners of success. */
  willSend(): () => void {
    const callbacks = [...this.listeners].map((listener) => listener.willSend?.());
    return () => callbacks.forEach((callback) => callback?.());
  }

  #perform(origin: TreeNode, work: () => void): Set<TreeNode> {
    const audience = (this.#audience = new Set<TreeNode>());
    origin.tree.clock.batch(() => {
      try {
        this.#serverErrors.clearForFollowers(work);
      } finally {
        this.#audience = undefined;
      }
    });
    return audience;
  }

  #tell(origin: TreeNode, audience: Set<TreeNode>): void {
    const news = this.#news;
    const isTelling = news.length > 0;
    for (const node of audience)
      news.push([node, this.#describe(node, origin.isWithin(node) ? origin : node)]);
    // A listener may edit in its turn. That edit is told after this one, so that all hear them in order.
    if (isTelling) return;
    const limit = news.length + MAX_FOLLOW_UPS;
    try {
      for (const [node, change] of news) {
        if (news.length > limit)
          throw misuse(
            `A listener of ${quote(node.path)} edits the form whenever it hears an edit. Let it stop.`,
          );
        handlerOf(node)?.(change);
        for (const listener of [...(node.listeners ?? [])]) listener(change);
      }
    } finally {
      news.length = 0;
    }
  }

  #describe(node: TreeNode, origin: TreeNode): Change {
    const { key, path } = origin;
    if (!isGroup(node)) return { value: node.getValue(), data: node.getData(), key, path };
    this.#keepWarm(node);
    const snapshot = node.ownSnapshot;
    const handedOut: HandedOut = node.parent ? {} : this.#echoes.expect(origin);
    return {
      get value() {
        return (handedOut.value = assemble(snapshot, 'value'));
      },
      get data() {
        return (handedOut.data = dataOf(snapshot, 'data'));
      },
      key,
      path,
    };
  }

  /** While a group's snapshot is observed, the next one is built from it instead of from scratch. */
  #keepWarm(group: GroupNode): void {
    if (this.#warm.has(group)) return;
    this.#warm.add(group);
    autorun(() => void (group.isLive && group.ownSnapshot));
  }
}
