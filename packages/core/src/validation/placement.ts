import { dataRowsOf } from '../data/collect';
import type { ArrayNode } from '../nodes/ArrayNode';
import { isGroup } from '../nodes/navigate';
import type { Row } from '../nodes/rows';
import type { TreeNode } from '../nodes/TreeNode';
import type { ErrorMap } from '../options';
import { isIndex, type PathKey, tryParsePath } from '../paths';
import { NONE, toList } from '../values';
import type { Failure } from './failure';

/** Failures by the node that they are about. Every group around such a node has an entry too. */
export type Placement = ReadonlyMap<TreeNode, readonly Failure[]>;

const placements = new WeakMap<readonly Failure[], Placement>();

export function placementOf(failures: readonly Failure[]): Placement {
  const known = placements.get(failures);
  if (known) return known;
  const placement = new Map<TreeNode, Failure[]>();
  for (const failure of failures) {
    for (let node = failure.node; node && !placement.has(node); node = node.parent) placement.set(node, []);
    placement.get(failure.node!)?.push(failure);
  }
  placements.set(failures, placement);
  return placement;
}

/** Paths into the data count only the rows that are in it. */
export const rowInData = (list: ArrayNode, index: number): Row | undefined => dataRowsOf(list.capture)[index];

/** Leads a failure down a path as far as there are attached nodes. A row's name is a step like any other. */
export function place(
  from: TreeNode,
  keys: readonly PathKey[],
  failure: Failure,
  countsRows = true,
): Failure {
  let node = from;
  let step = 0;
  const rest = [...keys];
  for (; step < keys.length && isGroup(node); step++) {
    const key = keys[step]!;
    if (countsRows && node.kind === 'array' && isIndex(key))
      rest[step] = rowInData(node as ArrayNode, Number(key))?.name ?? key;
    const child = node.kind === 'array' && isIndex(rest[step]!) ? undefined : node.lookUp(rest[step]!);
    // Before the first commit, and on the server, a node that has been asked for is as good as attached.
    if (!child || !(child.isActive || node.form.isRendering)) break;
    node = child;
  }
  return { ...failure, node, rest: isGroup(node) ? rest.slice(step) : NONE };
}

/** The messages of an error map. A key that is no path counts as one literal key. */
export const entriesOf = (errors: ErrorMap): { keys: PathKey[]; text: string }[] =>
  Object.entries(errors).flatMap(([path, messages]) =>
    toList<unknown>(messages)
      .filter(Boolean)
      .map((message) => ({
        keys: tryParsePath(path)?.keys ?? [path],
        text: String((message as Partial<Error>).message ?? message),
      })),
  );

export const placeErrorMap = (group: TreeNode, errors: ErrorMap, code: string): Failure[] =>
  entriesOf(errors).map(({ keys, text }) => place(group, keys, { code, text }));
