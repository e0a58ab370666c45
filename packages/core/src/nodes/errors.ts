// A node's errors: its own, those that the groups around it put on it, and the server's. All are derived.
import { joinPath, readKey } from '../paths';
import type { FormError, Messages } from '../props';
import { untracked } from '../reactive';
import { writeMessage } from '../rules';
import { NONE } from '../values';
import type { BaseNode, Parent } from './BaseNode';
import { isWordForGroup, type Placed, placementOf } from './findings';
import { ERROR_FLAGS, Mark } from './marks';

/** What a node's own rules have found, wherever they have placed it. */
export function failuresFoundBy(node: BaseNode): readonly Placed[] {
  const { failures } = node.findings;
  return failures.length ? failures : (node.checks?.failures ?? NONE);
}

/** What the groups around a node say about it; `undefined` if they say nothing, even of its descendants. */
export function placedFromAbove(node: BaseNode, failuresOf = failuresFoundBy): readonly Placed[] | undefined {
  let placed: readonly Placed[] | undefined;
  for (let group = node.parent; group; group = group.parent) {
    const found = group.checks && placementOf(failuresOf(group)).get(node);
    if (found) placed = placed ? [...placed, ...found] : found;
  }
  return placed;
}

/**
 * The same for a reaction that draws one field. Were it to depend on the groups' findings, each keystroke under a
 * schema would wake every field. It depends on its own node instead, which the group's checks tell of a change.
 */
export function watchPlacedFromAbove(node: BaseNode): readonly Placed[] | undefined {
  let group = node.parent;
  while (group && !group.checks) group = group.parent;
  if (!group) return undefined;
  node.observePlaced();
  return untracked(() => placedFromAbove(node));
}

/** Whether errors from elsewhere have landed on a node or below it. */
export const hasPlacedErrors = (node: BaseNode): boolean =>
  node.tree.serverErrors.placement.has(node) || !!placedFromAbove(node);

/** The failures that are about this very node. Server errors come first, as they are shown at once. */
export function ownFailuresOf(
  node: BaseNode,
  fromAbove: typeof watchPlacedFromAbove = placedFromAbove,
): readonly Placed[] {
  const above = fromAbove(node);
  const server = node.tree.serverErrors.placement.get(node);
  const found = failuresFoundBy(node);
  if (!server && !above && !found.length) return NONE;
  const all = [
    ...(server ?? NONE),
    ...found.filter((failure) => (failure.node ?? node) === node),
    ...(above ?? NONE),
  ];
  // The prop `required` and a schema may both miss the same value.
  const isMissing = ({ code, keys }: Placed) => code === 'required' && !keys?.length;
  return all.filter((failure) => !isMissing(failure) || failure === all.find(isMissing));
}

/** Whether the moment has come to show a failure of this node. */
export function isShown(node: BaseNode, failure: Placed): boolean {
  const mode = node.setting('showErrors');
  if (mode === 'always' || failure.code === 'server') return true;
  return node.hasMark(Mark.Revealed | (mode === 'submit' ? 0 : mode === 'change' ? Mark.Touched : Mark.Left));
}

/** What stands in for a missing label: the key, or for a row that of its list. */
const keyAsLabel = (node: BaseNode): string =>
  node.parent?.kind === 'array' ? keyAsLabel(node.parent) : node.key;

export function messageFor(node: BaseNode, failure: Placed): string {
  if (failure.text) return failure.text;
  let own: Messages[string];
  for (let holder: BaseNode | undefined = node; holder && !own; holder = holder.parent) {
    if (!holder.props.messages) continue;
    holder.observeCode();
    own = readKey(holder.props.messages, failure.code) as Messages[string];
  }
  const { label } = node.props;
  return writeMessage(
    failure,
    own,
    typeof label === 'string' ? label : keyAsLabel(node),
    node.setting('locale'),
    node.setting('timeZone'),
  );
}

/** The path of a failure. Its steps below the node may hold the names of rows, and a back end's words for a group. */
function pathOf(node: BaseNode, { keys = NONE, isLoose }: Placed): string {
  let { path } = node;
  let reached: BaseNode | undefined = node;
  for (const key of keys) {
    const group = reached?.kind === 'field' ? undefined : (reached as Parent | undefined);
    if (group && isLoose && isWordForGroup(group, key)) continue;
    path = joinPath(path, group && typeof key === 'string' ? group.stepTo(key) : key);
    reached = group?.lookUp(key);
  }
  return path;
}

export function errorFor(node: BaseNode, failure: Placed): FormError {
  return {
    path: pathOf(node, failure),
    code: failure.code,
    message: messageFor(node, failure),
    params: failure.params ?? {},
  };
}

/** Each failure in a subtree with the node that it is about, children before their group. */
export function failuresIn(root: BaseNode): [BaseNode, Placed][] {
  const all: [BaseNode, Placed][] = [];
  const visit = (node: BaseNode) => {
    if (!(node.flags & ERROR_FLAGS) && !hasPlacedErrors(node)) return;
    node.children.forEach(visit);
    for (const failure of ownFailuresOf(node)) all.push([node, failure]);
  };
  visit(root);
  return all;
}
