import type { Row } from '../data';
import type { Props } from '../props';
import type { Clock } from '../reactive';
import type { BaseNode, Kind, Parent } from './BaseNode';
import type { Placement } from './findings';

/** All that a node may ask of the form that it is in. */
export interface Tree {
  readonly root: BaseNode;
  readonly clock: Clock;
  /** A `<Form>` has rendered and has not mounted yet, as on the server. */
  readonly isRendering: boolean;
  /** The nodes that have unmounted in the running commit or, without React, since the last edit or attachment. */
  readonly justLeft: Set<BaseNode>;
  /** What was last submitted has not been saved. */
  readonly hasFailed: boolean;
  readonly serverErrors: {
    readonly placement: Placement;
    replace(origin: BaseNode, errors: unknown): void;
    clearFor(changed: BaseNode): void;
  };

  /** It stands here so that the kinds of node need not import each other. */
  createNode(kind: Kind, parent: Parent, key: string): BaseNode;
  /** A node has been given props, by a render or an attachment. */
  didDescribe(node: BaseNode, props: Props): void;
  /** Runs one edit, which may change many nodes. Each is named before and after it changes. */
  edit(origin: BaseNode, work: () => void): void;
  willChange(node: BaseNode, rows?: readonly Row[]): void;
  didChange(node: BaseNode): void;
  submit(): { data: unknown; done: Promise<unknown> };
  /** Whether a submit is waiting for the checks of a node that was enabled when it began. */
  isAwaited(node: BaseNode): boolean;
  /** Focuses the first input in these subtrees. */
  focus(nodes: readonly BaseNode[]): void;
}
