// What a node's rules find, and which node each failure is about.
import { meansItself } from '../answers';
import { isIndex, type PathKey, readKey } from '../paths';
import type { Failure } from '../props';
import { judge, type Judgement } from '../rules';
import { NONE } from '../values';
import type { BaseNode, Parent } from './BaseNode';
import { Flag } from './marks';

/** A failure that has found its node. Its `keys` are the steps from there to a part that has no field. */
export interface Placed extends Failure {
  readonly node?: BaseNode;
}

export interface Findings extends Judgement {
  readonly failures: readonly Placed[];
  /** An async schema has yet to answer. */
  readonly isPending?: boolean;
  /** All the failures are from that schema's last answer. */
  readonly isProvisional?: boolean;
}

/** Failures by the node that they are about. Every group around such a node has an entry too. */
export type Placement = ReadonlyMap<BaseNode, readonly Placed[]>;

export const flagsOf = ({ failures, isPending, isProvisional }: Findings): number =>
  (isPending ? Flag.Pending : 0) | (failures.length && (isProvisional ? Flag.Provisional : Flag.Invalid));

const placements = new WeakMap<readonly Placed[], Placement>();

export function placementOf(failures: readonly Placed[]): Placement {
  const known = placements.get(failures);
  if (known) return known;
  const placement = new Map<BaseNode, Placed[]>();
  for (const failure of failures) {
    for (let node = failure.node; node && !placement.has(node); node = node.parent) placement.set(node, []);
    placement.get(failure.node!)?.push(failure);
  }
  placements.set(failures, placement);
  return placement;
}

/** Whether a step of a back end's path is a word for the group itself, as no field or value has that name. */
export const isWordForGroup = (group: Parent, step: PathKey): boolean =>
  meansItself(step) && !group.lookUp(step)?.isKnown && readKey(group.pristine, step) === undefined;

/**
 * Leads a failure down its keys as far as there are attached nodes. Positions count the rows in the data, unless
 * the keys hold the names of rows instead.
 */
export function place(from: BaseNode, failure: Failure, namesRows = false): Placed {
  const rest = [...(failure.keys ?? NONE)];
  let node = from;
  while (rest.length && node.kind !== 'field') {
    const group = node as Parent;
    if (group.rowInData && !namesRows && isIndex(rest[0]!))
      rest[0] = group.rowInData(Number(rest[0])) ?? rest[0]!;
    const child = group.rowInData && isIndex(rest[0]!) ? undefined : group.lookUp(rest[0]!);
    // Before the first commit, and on the server, a node that has been asked for is as good as attached.
    if (child && (child.isActive || node.tree.isRendering)) node = child;
    else if (!failure.isLoose || !isWordForGroup(group, rest[0]!)) break;
    rest.shift();
  }
  return { ...failure, node, keys: node.kind === 'field' ? NONE : rest };
}

/** Places a node's failures. One that is a mistake in the form's code goes to the console too. */
export function placeAll(node: BaseNode, failures: readonly Failure[]): Placed[] {
  return failures.map((failure) => {
    if (failure.code === 'usage' && failure.template) node.warn(failure.template);
    return failure.keys ? place(node, failure) : failure;
  });
}

/** Runs a node's synchronous rules and asks its schema. */
export function examine(node: BaseNode): Findings {
  const judgement = judge(node);
  const answer =
    node.props.schema && !node.isExempt && !node.obstacle ? node.checks!.schema.answer : undefined;
  const added = node.checks?.addedRule && !node.isExempt ? node.checks.addedRule() : NONE;
  const failures = added.length ? [...judgement.failures, ...added] : judgement.failures;
  if (!answer?.failures && !failures.length) return judgement;
  const isPending = !!answer?.isPending;
  return {
    ...judgement,
    failures: placeAll(node, [...failures, ...(answer?.failures ?? NONE)]),
    isPending,
    isProvisional: isPending && !failures.length,
  };
}
