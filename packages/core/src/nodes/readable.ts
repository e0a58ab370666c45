import { assemble, withoutUnreadable } from '../data';
import type { AllowedPath, Checked, Read, TypeFrom } from '../paths';
import { isObject, misuse } from '../values';
import { dataAt } from './navigate';
import type { Query, TreeNode } from './TreeNode';

/** A `ctx`, a form or any other node. */
interface Source {
  get(path: never): unknown;
}

function readableDataOf(node: TreeNode): unknown {
  // Read first, as it is what reports a derived value that depends on itself.
  const data = node.ruleData;
  if (node.kind === 'field') return node.obstacle ? null : data;
  const snapshot = withoutUnreadable(node.ownSnapshot);
  return snapshot === node.ownSnapshot ? data : assemble(snapshot, 'rules');
}

/**
 * What `source.get(path)` gives, but with `null` for each field whose text cannot be read, such as `2x` for a
 * number or half a date. Data that only breaks a rule is given as it is. The path `''` is the whole group.
 *
 * @example
 * <Value name="total" value={(ctx) => Number(readable(ctx, 'price')) * 1.2} />
 */
export function readable<From extends Source, Data, Root, Path extends string | number, Cast = never>(
  source: From & Checked<Data, Root>,
  path: AllowedPath<Data, Path, Root>,
): Read<TypeFrom<From, Path>> | Cast;
/** Names the data's type, where the form has none. */
export function readable<Data = never>(
  source: Source,
  path: [Data] extends [never] ? never : string | number,
): NoInfer<Data>;
export function readable(source: Source, path: string | number): unknown {
  if (!isObject(source) || typeof source.get !== 'function' || path === undefined)
    throw misuse("readable() needs a ctx or a node, and a path. Write readable(ctx, 'price').");
  const query: Query = (scope) => dataAt(scope, path, readableDataOf);
  return source.get(query as never);
}
