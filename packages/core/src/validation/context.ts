import type { TreeNode } from '../nodes/TreeNode';
import type { Context } from '../options';

/** Paths start from the group around a node; the form's own rules start from the form. */
export const scopeOf = (node: TreeNode): TreeNode => node.parent ?? node;

/** The context of a synchronous function. A group's shown value is put together only if it is asked for. */
export function contextFor(node: TreeNode, raw?: unknown, scope = scopeOf(node)): Context {
  return {
    get: (path) => scope.get(path),
    get raw() {
      return node.kind === 'field' ? raw : node.getValue();
    },
    get signal() {
      return new AbortController().signal;
    },
  };
}
