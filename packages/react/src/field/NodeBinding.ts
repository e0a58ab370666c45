import { internal } from 'formgrove/core';
import type { Scope } from '../scope';
import { commitCount } from '../store/commit';
import { type SnapshotFrame, SnapshotObserver } from '../store/Snapshot';

export type Name = string | number;

export interface NodeFrame<Source, State extends object> extends SnapshotFrame<Source, State> {
  scope: Scope;
  /**
   * Its name, or its place if it has none. `undefined` for a component that attaches to the scope's own node.
   */
  path: Name | undefined;
  isPositional: boolean;
  node: internal.TreeNode;
  options: internal.AnyOptions;
}

let lastWithdrawal = -1;

/** Keeps a component attached to the node that its committed frame names. */
export class NodeBinding<
  Source,
  State extends object,
  F extends NodeFrame<Source, State> = NodeFrame<Source, State>,
>
  extends SnapshotObserver<Source, State, F>
  implements internal.Attachment
{
  options!: internal.AnyOptions;

  private attached: F | undefined;
  private mayMove = false;
  private position: number | undefined;
  private leaveSection: (() => void) | undefined;

  /** The name to look up for a `name` prop. `element` tells one child of a list from the next. */
  pathFor(scope: Scope, name: Name | undefined, element: object, component: string): Name {
    if (name != null && name !== '') return name;
    if (scope.positions)
      return (this.attached?.scope === scope ? this.position : undefined) ?? scope.positions.guess(element);
    throw internal.misuse(
      `${component} in ${internal.quote(scope.node.path)} has no name. Give it a name prop.`,
    );
  }

  /** Finds the node during a render, and lets it see the props that it is about to get. */
  locate(scope: Scope, path: Name, kind: internal.Kind, options: internal.AnyOptions): internal.TreeNode {
    const { attached } = this;
    if (attached?.scope === scope && attached.path === path && !this.mayMove) {
      if (options !== this.options) attached.node.preview(options);
      return attached.node;
    }
    const node = internal.find(scope.node, path, kind);
    node.preview(options);
    return node;
  }

  override withdraw(): void {
    super.withdraw();
    const { attached } = this;
    const frame = this.isLeaving ? undefined : this.frame;
    if (!attached) return;
    const keepsScope = attached.scope === frame?.scope;
    if (this.position !== undefined && !(keepsScope && frame.isPositional)) {
      attached.scope.positions!.release(this.position);
      this.position = undefined;
    }
    if (keepsScope && attached.node === frame.node) return;
    // All that unmounts in one commit leaves in one moment, and nothing from an earlier commit with it.
    if (lastWithdrawal !== commitCount) attached.node.form.moment++;
    lastWithdrawal = commitCount;
    attached.node.disconnect(this);
    this.leaveSection?.();
    this.attached = undefined;
  }

  override apply(): void {
    if (this.isLeaving) return;
    const frame = this.frame!;
    const { node, scope, options } = frame;
    if (frame.isPositional && (this.position ??= scope.positions!.take()) !== frame.path) {
      frame.path = this.position;
      frame.node = this.locate(scope, this.position, node.kind, options);
      this.rerender();
    }
    const isNew = !this.attached;
    const isSame = options === this.options;
    if (frame.path !== this.attached?.path || isNew) this.mayMove = mayMove(frame);
    this.attached = frame;
    this.options = options;
    node.form.announce();
    if (isNew) {
      frame.node.connect(this);
      this.leaveSection = scope.section?.add(frame.node);
    } else if (!isSame) {
      node.reconfigure();
    }
  }

  protected override differs(frame: F): boolean {
    const differs = super.differs(frame);
    return (
      (this.mayMove && internal.find(frame.scope.node, frame.path!, frame.node.kind) !== frame.node) ||
      differs
    );
  }

  protected override needsWatching(): boolean {
    return super.needsWatching() || this.mayMove;
  }
}

/** A name that holds a position leads to another row when the rows move. */
function mayMove({ path, scope }: { path: Name | undefined; scope: Scope }): boolean {
  if (path === undefined) return false;
  return !internal.isBareKey(String(path)) || (scope.node.kind === 'array' && internal.isIndex(path));
}
