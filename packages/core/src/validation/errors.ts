import { ERROR_FLAGS, Mark } from '../nodes/bits';
import { isGroup } from '../nodes/navigate';
import type { TreeNode } from '../nodes/TreeNode';
import type { FormError } from '../options';
import { joinPath } from '../paths';
import { NONE } from '../values';
import type { Failure } from './failure';
import { messageFor } from './messages';
import { placementOf } from './placement';

/** What a node's own rules have found, wherever they have placed it. */
function findingsOf(node: TreeNode): readonly Failure[] {
  const { failures } = node.verdict;
  return failures.length ? failures : (node.checks?.failures ?? NONE);
}

/** What the groups around a node say about it; `undefined` if they say nothing, even of its descendants. */
export function placedFromAbove(node: TreeNode, includesAsync = true): readonly Failure[] | undefined {
  let placed: readonly Failure[] | undefined;
  for (let group = node.parent; group; group = group.parent) {
    const { schema, validation, asyncValidation } = group.props;
    if (!(schema ?? validation ?? asyncValidation)) continue;
    const found = placementOf(includesAsync ? findingsOf(group) : group.verdict.failures).get(node);
    if (found) placed = placed ? [...placed, ...found] : found;
  }
  return placed;
}

/** Whether errors from elsewhere have landed on a node or below it. */
export const hasPlacedErrors = (node: TreeNode): boolean =>
  node.form.serverErrors.placement.has(node) || !!placedFromAbove(node);

/** The failures that are about this very node. Server errors come first, as they are shown at once. */
export function ownFailuresOf(node: TreeNode): readonly Failure[] {
  const server = node.form.serverErrors.placement.get(node);
  const above = placedFromAbove(node);
  const findings = findingsOf(node);
  const own =
    !isGroup(node) || !findings.length
      ? findings
      : findings.filter((failure) => (failure.node ?? node) === node);
  return server || above ? [...(server ?? NONE), ...own, ...(above ?? NONE)] : own;
}

/** Whether the moment has come to show a failure of this node. */
export function isShown(node: TreeNode, failure: Failure): boolean {
  const mode = node.setting('showErrors');
  if (mode === 'always' || failure.code === 'server') return true;
  return node.hasMark(Mark.Revealed | (mode === 'submit' ? 0 : mode === 'change' ? Mark.Touched : Mark.Left));
}

export function errorFor(node: TreeNode, failure: Failure): FormError {
  const [first, ...rest] = failure.rest ?? NONE;
  const isRow = first !== undefined && isGroup(node) && node.kind === 'array';
  const steps = first === undefined ? NONE : [isRow ? node.stepTo(first as string) : first, ...rest];
  return {
    path: steps.reduce<string>(joinPath, node.path),
    code: failure.code,
    message: messageFor(node, failure),
    params: failure.params ?? {},
  };
}

/** Visits each node of a subtree that has failures of its own, children before their group. */
export function walkFailures(
  node: TreeNode,
  visit: (node: TreeNode, failures: readonly Failure[]) => void,
): void {
  if (!(node.flags & ERROR_FLAGS) && !hasPlacedErrors(node)) return;
  for (const child of node.children) walkFailures(child, visit);
  const failures = ownFailuresOf(node);
  if (failures.length) visit(node, failures);
}

export function errorsOf(root: TreeNode): FormError[] {
  const errors: FormError[] = [];
  walkFailures(root, (node, failures) => {
    for (const failure of failures) errors.push(errorFor(node, failure));
  });
  return errors;
}
