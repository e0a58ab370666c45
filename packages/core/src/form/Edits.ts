import { autorun, untracked } from 'mobx';
import { collect, dataOf, View } from '../data/collect';
import { misuse, quote } from '../values';
import type { FormNode } from '../nodes/FormNode';
import { isGroup, isWithin } from '../nodes/navigate';
import type { GroupNode } from '../nodes/GroupNode';
import type { TreeNode } from '../nodes/TreeNode';
import type { Change } from '../options';
import { isQuiet } from '../reactive/signal';

// An input's own `onChange` is its element's, and gets the event.
const handlerOf = (node: TreeNode) => (isGroup(node) ? node.props.onChange : undefined);

const isListening = (node: TreeNode) => !!(handlerOf(node) ?? node.listeners?.size);

const MAX_FOLLOW_UPS = 100_000;

/** Runs edits, and tells each listener above what changed once per edit. */
export class Edits {
  private audience: Set<TreeNode> | undefined;
  private readonly news: [TreeNode, Change][] = [];
  private readonly warm = new WeakSet<TreeNode>();

  constructor(private readonly form: FormNode) {}

  run(origin: TreeNode, change: () => void): void {
    const { journal } = this.form;
    if (this.audience) change();
    else if (journal) journal.record(origin, () => this.perform(origin, change));
    else this.perform(origin, change);
  }

  private perform(origin: TreeNode, change: () => void): void {
    const audience = (this.audience = new Set<TreeNode>());
    this.form.moment++;
    this.form.batch(() => {
      try {
        this.form.serverErrors.clearForFollowers(change);
      } finally {
        this.audience = undefined;
      }
    });
    if (!audience.size) return;
    untracked(() => {
      const { news } = this;
      const isTelling = news.length > 0;
      for (const node of audience)
        news.push([node, this.describe(node, isWithin(origin, node) ? origin : node)]);
      // A listener may edit in its turn. That edit is told after this one, so that all hear them in order.
      if (isTelling) return;
      const limit = news.length + MAX_FOLLOW_UPS;
      try {
        for (const [node, event] of news) {
          if (news.length > limit)
            throw misuse(
              `A listener of ${quote(node.path)} edits the form whenever it hears an edit. Let it stop.`,
            );
          handlerOf(node)?.(event);
          for (const listener of [...(node.listeners ?? [])]) listener(event);
        }
      } finally {
        news.length = 0;
      }
    });
  }

  /** Records that the running edit has changed a node. */
  note(changed: TreeNode): void {
    if (isQuiet()) return;
    this.form.serverErrors.clearFor(changed);
    for (let node: TreeNode | undefined = changed; node; node = node.parent) {
      if (isListening(node)) this.audience?.add(node);
      if (node.isRemoved) return;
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
