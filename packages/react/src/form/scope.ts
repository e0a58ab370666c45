import { createContext, useContext } from 'react';
import { type Condition, type GroupNode, misuse, quote } from '../core';
import type { Host } from './Host';
import type { Positions } from './Positions';
import type { Section } from './Widget';

/** Where in the tree, and in which form, a component stands. */
export interface Scope {
  readonly node: GroupNode;
  readonly host: Host;
  readonly section?: Section;
  /** The `When`s around it, up to its list or row. */
  readonly condition?: Condition;
  /** Of a list: the places of its children that have no name. */
  readonly positions?: Positions;
}

export const ScopeContext = createContext<Scope | undefined>(undefined);

export function outsideForm(component: string, name?: unknown): Error {
  const named = name === undefined ? '' : ` "${String(name)}"`;
  return misuse(`${component}${named} is used outside a form. Put it inside <Form>.`);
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
  const place = name === undefined ? `in ${quote(node.path)}` : `"${String(name)}"`;
  throw misuse(
    `${component} ${place} needs a function as its child. Write <${component}>{(…) => …}</${component}>.`,
  );
}
