import { autorun, untracked } from 'mobx';
import { collect, dataOf, View } from '../data/collect';
import type { FormNode } from '../nodes/FormNode';
import { isGroup, isWithin } from '../nodes/navigate';
import type { GroupNode } from '../nodes/GroupNode';
import type { TreeNode } from '../nodes/TreeNode';
import type { Change } from '../options';
import { isQuiet } from '../reactive/signal';

// An input's own `onChange` is its element's, and gets the event.
const handlerOf = (node: TreeNode) => (isGroup(node) ? node.props.onChange : undefined);

const isListening = (node: TreeNode) => !!(handlerOf(node) ?? node.listeners?.size);

/** Runs edits, and tells each listener above what changed once per edit. */
export class Edits {
  private audience: Set<TreeNode> | undefined;
  private readonly warm = new WeakSet<TreeNode>();

  constructor(private readonly form: FormNode) {}

  run(origin: TreeNode, change: () => void): void {
    if (this.audience) return change();
    const audience = (this.audience = new Set<TreeNode>());
    this.form.moment++;
    this.form.batch(() => {
      try {
        change();
      } finally {
        this.audience = undefined;
      }
    });
    if (!audience.size) return;
    untracked(() => {
      // All pictures are taken first, as a listener may edit in its turn.
      const news = [...audience].map(
        (node) => [node, this.describe(node, isWithin(origin, node) ? origin : node)] as const,
      );
      for (const [node, event] of news) {
        handlerOf(node)?.(event);
        for (const listener of [...(node.listeners ?? [])]) listener(event);
      }
    });
  }

  /** Records that the running edit has changed a node. */
  note(changed: TreeNode): void {
    if (isQuiet()) return;
    this.form.serverErrors.clearFor(changed);
    for (let node: TreeNode | undefined = changed; node; node = node.parent) {
      if (isListening(node)) this.audience?.add(node);
    }
  }

  private describe(node: TreeNode, { key, path }: TreeNode): Change {
    if (!isGroup(node)) return { value: node.getValue(), data: node.getData(), key, path };
    this.keepWarm(node);
    const { capture } = node;
    const remember = node.parent ? <T>(value: T) => value : this.form.valueSource.expectEcho();
    return {
      get value() {
        return remember(collect(capture, View.Value));
      },
      get data() {
        return remember(dataOf(capture, View.Data));
      },
      key,
      path,
    };
  }

  /** While a group's picture is observed, the next one is built from it instead of from scratch. */
  private keepWarm(group: GroupNode): void {
    if (this.warm.has(group)) return;
    this.warm.add(group);
    autorun(() => void (group.isLive && group.capture));
  }
}
