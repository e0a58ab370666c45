import { type Surface, treeOf } from '../form';
import type { AnyNode, TreeNode } from '../nodes';
import type { Props } from '../props';

/** What the component that draws a form may do with it as a whole. */
export interface Controls {
  surface: Surface | undefined;
  readonly clock: { readonly dataVersion: number };
  setDefaults(defaults: Props): void;
  submit(request: { submitter?: unknown; skipsChecks?: boolean }): unknown;
  /** Focuses the first input in these subtrees. */
  focus(nodes: readonly AnyNode[]): void;
}

export const controlsOf: (node: TreeNode) => Controls = treeOf;
