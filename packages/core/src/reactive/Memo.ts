import { computed, type IComputedValue } from 'mobx';
import type { TreeNode } from '../nodes/TreeNode';
import { compare, misuse, quote } from '../values';

/**
 * A computed value that may call a node's function props. A render can hand in fresh functions, which
 * return fresh objects, whose observers render again: the loop ends here, as like results are no change.
 */
export class Memo<T> {
  private readonly computed: IComputedValue<T>;
  private isRunning = false;
  private onlyFunctionsChanged = false;
  private revision = -1;
  private refreshes = -1;

  constructor(
    private readonly node: TreeNode,
    private readonly derive: () => T,
  ) {
    this.computed = computed(() => this.run(), {
      equals: (a, b) => compare(a, b, this.onlyFunctionsChanged ? 'by class' : 'by identity'),
    });
  }

  get(): T {
    if (this.isRunning) {
      this.node.form.observeEverything();
      throw misuse(
        `The value of ${quote(this.node.path)} depends on itself. Let one of the derived values stop reading the other.`,
      );
    }
    // Also set while MobX only checks the dependencies, which is where a later cycle shows.
    this.isRunning = true;
    try {
      return this.computed.get();
    } finally {
      this.isRunning = false;
    }
  }

  private run(): T {
    const { revision, refreshes } = this.node.form;
    const { kind, props, changedAt } = this.node;
    // A field that follows no other is not affected by edits elsewhere.
    const standsAlone = kind === 'field' && typeof (props.value ?? props.defaultValue) !== 'function';
    this.onlyFunctionsChanged =
      (standsAlone ? changedAt : revision) <= this.revision && refreshes !== this.refreshes;
    this.revision = revision;
    this.refreshes = refreshes;
    this.node.observeFunctions();
    const wasRunning = this.isRunning;
    this.isRunning = true;
    try {
      return this.derive();
    } finally {
      this.isRunning = wasRunning;
    }
  }
}
