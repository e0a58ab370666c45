import type { internal } from 'formgrove/core';
import { NodeBinding, type NodeFrame } from '../field/NodeBinding';
import { hasteners } from '../store/commit';
import type { Host } from './Host';
import type { Action } from './Poster';

interface FormFrame extends NodeFrame<internal.TreeNode, object> {
  action: Action | undefined;
  isPosting: boolean;
  startTransition: (work: () => void) => void;
}

/** Attaches a `<Form>` to the root, and lends the tree its host for that long. */
export class FormBinding extends NodeBinding<internal.TreeNode, object, FormFrame> {
  private host: Host | undefined;
  private wasPosting = false;

  override withdraw(): void {
    super.withdraw();
    const { host } = this;
    if (!host || (!this.isLeaving && host === this.frame!.scope.host)) return;
    if (host.form.surface === host) host.form.surface = undefined;
    host.poster.endTransition();
    hasteners.delete(host.rerender);
    this.host = undefined;
  }

  override apply(): void {
    if (this.isLeaving) return;
    const { scope, action, isPosting, startTransition } = this.frame!;
    const host = (this.host = scope.host);
    host.form.surface = host;
    hasteners.add(host.rerender);
    Object.assign(host.poster, { action, startTransition });
    if (this.wasPosting && !isPosting) host.poster.endTransition();
    this.wasPosting = isPosting;
    super.apply();
  }
}
