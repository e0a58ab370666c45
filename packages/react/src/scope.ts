import { internal } from 'formgrove/core';
import { createContext, useContext } from 'react';
import type { Host } from './form/Host';
import type { Positions } from './field/Positions';

/** A part of the form that may be out of sight, as a wizard's step is. */
export interface Section {
  /** Counts a node as part of it, until the returned function is called. */
  add(node: internal.TreeNode): () => void;
  /** Brings it into sight, then calls back. False if it is in sight already. */
  open(then: () => void): boolean;
  /** True if it has taken over an Enter that would submit. */
  handleEnter(): boolean;
}

/** Where in the tree, and in which form, a component stands. */
export interface Scope {
  readonly node: internal.GroupNode;
  readonly host: Host;
  readonly section?: Section;
  /** Of a list: the places of its children that have no name. */
  readonly positions?: Positions;
}

export const ScopeContext = createContext<Scope | undefined>(undefined);

export function outsideForm(component: string, name?: unknown): Error {
  const named = name === undefined ? '' : ` "${String(name)}"`;
  return internal.misuse(`${component}${named} is used outside a form. Put it inside <Form>.`);
}

export function useScope(component: string, name?: unknown): Scope {
  const scope = useContext(ScopeContext);
  if (!scope) throw outsideForm(component, name);
  return scope;
}

export function assertRenderProp(
  component: string,
  children: unknown,
  { node }: Scope,
  name?: unknown,
): void {
  if (typeof children === 'function') return;
  const place = name === undefined ? `in ${internal.quote(node.path)}` : `"${String(name)}"`;
  throw internal.misuse(
    `${component} ${place} needs a function as its child. Write <${component}>{(…) => …}</${component}>.`,
  );
}
