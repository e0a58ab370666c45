import type { AnyNode } from 'formgrove/core';
import { Status } from '../core';

/** A part of the form that may be out of sight, as a wizard's step is. */
export interface Section {
  /** Counts a node as part of it, until the returned function is called. */
  add(node: AnyNode): () => void;
  /** Brings it into sight, then calls back. False if it is in sight already. */
  open(then: () => void): boolean;
  /** True if it has taken over an Enter that would submit. */
  handleEnter(): boolean;
}

/** A mounted input, as the form and the components around it see it. */
export interface Widget {
  /** What takes focus. */
  readonly element: unknown;
  /** As of its last commit. */
  readonly frame: {
    readonly node: AnyNode;
    readonly props: { readonly type?: string; readonly value?: unknown; readonly label?: unknown };
    readonly scope: { readonly section?: Section };
    readonly view: { readonly isChecked: boolean };
    readonly id: string;
    /** The DOM name. */
    readonly name: string;
  };
  /** Takes in what has reached it with no event. */
  adopt(): void;
  /** Asks again whether a fieldset disables it, and tells its node if the answer has changed. */
  followFieldset(): void;
  /** Shows its field's value again, in place of one that the browser has restored. */
  undoRestore(): void;
}

export const widgetsOf = (node: AnyNode): Widget[] =>
  new Status(node).attachments.flatMap(({ widget }) => (widget as Widget | undefined) ?? []);
