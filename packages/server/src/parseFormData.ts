import { POSTED, writeKey } from '../../core/src/paths';
import { readEntries } from './entries';
import { guardLimits, type Limits } from './limits';
import { buildTree, rowsOf, type Posted } from './postedTree';

function toData(node: Posted): unknown {
  if (node.isList || (node.values && node.values.length > 1)) return rowsOf(node).map(toData);
  if (node.values) return node.values[0];
  if (!node.children) return '';
  const data = {};
  for (const [key, child] of node.children) writeKey(data, key, toData(child));
  return data;
}

/**
 * Rebuilds nested data from the names of a post. Every value is the text or file that was posted, and a blank
 * one is `''`. `a[0]`, `a[]` and a repeated name make a list; `a.b`, `a[b]`, `a.0` and `a["x.y"]` an object.
 * Throws if the post is past a limit or its names contradict each other.
 *
 * @example
 * parseFormData(new URLSearchParams('lines[0].quantity=2')); // { lines: [{ quantity: '2' }] }
 */
export function parseFormData(
  input: FormData | URLSearchParams,
  limits: Limits = {},
): Record<string, unknown> {
  const guard = guardLimits(limits);
  // A row whose box is not ticked has to keep its place.
  const tree = buildTree(
    readEntries(input, guard),
    guard,
    ({ box }, keys) => !!box && keys.some((key) => typeof key === 'number'),
  );
  const data = toData(tree) as Record<string, unknown>;
  return Object.defineProperty(data, POSTED, { value: true });
}
