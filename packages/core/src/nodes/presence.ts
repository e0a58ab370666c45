// Whether a node is there, and if not, why. Every move from one state to another is in this file.
import { autorun, runInAction } from 'mobx';
import { NO_PROPS } from '../props';
import type { BaseNode } from './BaseNode';
import { Mark } from './marks';

export interface Presence {
  readonly name: string;
  /** It is validated, submitted and may be dirty. */
  readonly counts?: true;
  /** No component has mounted it since its value came. Where `preserve` holds, it is submitted as it is held. */
  readonly isNew?: true;
  /** A render is drawing it, and needs its errors before it counts. */
  readonly isDrawn?: true;
}

export const Presence = {
  Unseen: { name: 'unseen', isNew: true },
  /** A render has described it, and may yet be abandoned. */
  Previewed: { name: 'previewed', isNew: true, isDrawn: true },
  Mounted: { name: 'mounted', counts: true },
  /** Out of view: a row that is not rendered, anything under `keepUnmounted`, or all of a form that has unmounted. */
  Kept: { name: 'kept', counts: true },
  Unmounted: { name: 'unmounted' },
  /** A `When` around it does not hold. */
  LeftOut: { name: 'leftOut' },
  /** It has unmounted or was left out, and a render has described it again. */
  Returning: { name: 'returning', isDrawn: true },
  /** It is a row that its list no longer has. */
  Removed: { name: 'removed' },
} satisfies Record<string, Presence>;

/** The `When`s around a component. */
export interface Condition {
  /** They showed it in their last render. */
  readonly isShown: boolean;
  /** The innermost stands directly in a list, and so may be there to hide whole rows. */
  readonly isInList: boolean;
  /** Whether they would show it now. Observable, also once they have unmounted themselves. */
  holds(): boolean;
}

/** A removed row's components may still come and go. This is the state that it will have if it is put back. */
const resumed = new WeakMap<BaseNode, Presence>();
const conditions = new WeakMap<BaseNode, Condition>();
const watchers = new WeakMap<BaseNode, () => void>();

const stateOf = (node: BaseNode) => (node.presence === Presence.Removed ? resumed.get(node)! : node.presence);

const isRow = (node: BaseNode) => node.parent?.kind === 'array';

const keepsUnmounted = (node: BaseNode) => !!node.parent && !!node.setting('keepUnmounted');

function set(node: BaseNode, presence: Presence): void {
  if (node.presence === Presence.Removed) return void resumed.set(node, presence);
  node.presence = presence;
  node.report();
}

function move(node: BaseNode, presence: Presence): void {
  watchers.get(node)?.();
  set(node, presence);
}

/** A render has described a node that does not count. */
export function preview(node: BaseNode): void {
  const { isNew, isDrawn, counts } = stateOf(node);
  // A condition that is being watched for it goes on being watched, since the render may be abandoned.
  if (!counts && !isDrawn) set(node, isNew ? Presence.Previewed : Presence.Returning);
}

/** A component or a child has come. A submit mounts a bare form with no component, and leaves its fields be. */
export function mount(node: BaseNode, isComponent = true): void {
  if (node.mounts++) return;
  const { parent } = node;
  // What was kept with it has to mount again to go on counting.
  if (node.kind === 'object' && (parent || isComponent)) node.allChildren.forEach(letGo);
  move(node, Presence.Mounted);
  node.marks &= ~Mark.RevealsOnMount;
  node.enlist();
  if (parent) {
    for (const twin of parent.twinsOf(node.key))
      if (stateOf(twin) === Presence.Kept) move(twin, Presence.Unmounted);
    parent.childMounted(node);
    mount(parent);
  }
  node.didMount?.();
}

function letGo(node: BaseNode): void {
  if (node.presence !== Presence.Kept || keepsUnmounted(node)) return;
  move(node, Presence.Unmounted);
  // The rows of a list come back one by one.
  if (node.kind === 'object') node.allChildren.forEach(letGo);
}

/** A component has gone, and `condition` is that of the `When`s around it. */
export function detach(node: BaseNode, condition: Condition | undefined): void {
  if (condition) conditions.set(node, condition);
  else conditions.delete(node);
  node.tree.justLeft.add(node);
  unmount(node);
}

/** A component or a child has gone. */
export function unmount(node: BaseNode): void {
  if (--node.mounts) return;
  const { parent, tree } = node;
  const isClosing = parent ? isRow(node) : tree.justLeft.has(node);
  tree.justLeft.add(node);
  node.marks &= ~Mark.Focused;
  rest(node, absenceOf(node));
  // A row that unmounts has only been scrolled or paged away, and a review page may want the data of a closed form.
  if (isClosing) node.allChildren.forEach(keepAlong);
  if (!parent) return;
  parent.childUnmounted(node);
  unmount(parent);
}

function absenceOf(node: BaseNode): Presence {
  if (isRow(node)) return Presence.Kept;
  if (isHidden(node)) return Presence.LeftOut;
  return keepsUnmounted(node) && !isEmptyPath(node) ? Presence.Kept : Presence.Unmounted;
}

const isHidden = (node: BaseNode) => conditions.get(node)?.isShown === false;

/** A group that only a name such as `a.b` has made, and that has nothing left to keep. */
const isEmptyPath = (node: BaseNode) =>
  node.props === NO_PROPS &&
  !node.allChildren.some((child) => child.presence.counts && !(isRow(child) && isHidden(child)));

function keepAlong(node: BaseNode): void {
  if (!node.tree.justLeft.has(node)) return;
  const hidesRow = conditions.get(node)?.isInList && conditions.delete(node);
  if (hidesRow || node.presence === Presence.Unmounted) rest(node, Presence.Kept);
  node.allChildren.forEach(keepAlong);
}

/** A node that is out of view still obeys the `When`s around it, though they may have unmounted too. */
function rest(node: BaseNode, presence: Presence): void {
  move(node, presence);
  const condition = conditions.get(node);
  if (!condition || isRow(node) || !(presence.counts || keepsUnmounted(node))) return;
  const stop = autorun((watcher) => {
    if (!isInTree(node)) return watcher.dispose();
    if (!node.tree.root.isActive) return;
    const next: Presence = condition.holds() ? Presence.Kept : Presence.LeftOut;
    if (next.counts !== node.presence.counts) runInAction(() => follow(node, next));
  });
  watchers.set(node, stop);
}

function follow(node: BaseNode, presence: Presence): void {
  set(node, presence);
  const { parent } = node;
  if (parent?.props === NO_PROPS && !parent.mounts) follow(parent, absenceOf(parent));
}

/** No row around it has been removed. Observable. */
export function isInTree(node: BaseNode): boolean {
  node.observe();
  return node.presence !== Presence.Removed && (!node.parent || isInTree(node.parent));
}

/** A node that does not count when a new value comes is as if it had never been rendered. */
export function retire(node: BaseNode): void {
  if (stateOf(node).counts) return;
  if (!stateOf(node).isNew) move(node, Presence.Unseen);
  node.sum?.remove(node);
  if (node.parent) node.allChildren.forEach(drop);
}

function drop(node: BaseNode): void {
  if (stateOf(node) === Presence.Kept) move(node, Presence.Unmounted);
}

/** A row has left its list, or has come back. */
export function setRemoved(node: BaseNode, isRemoved: boolean): void {
  if (isRemoved === (node.presence === Presence.Removed)) return;
  if (isRemoved) resumed.set(node, node.presence);
  node.presence = isRemoved ? Presence.Removed : resumed.get(node)!;
  node.changed();
  if (isRemoved) return node.sum?.remove(node);
  // While it was away, it may have missed a change of an inherited prop, such as the locale.
  node.changedBelow();
  node.enlist();
}

/** Whether no component has mounted a node since its value came, be it a removed row. */
export const isNew = (node: BaseNode): boolean => !!stateOf(node).isNew;

/** Whether a node counts, or would if its row were put back. */
export const wouldCount = (node: BaseNode): boolean => !!stateOf(node).counts;
