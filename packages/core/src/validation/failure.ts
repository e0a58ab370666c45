import type { TreeNode } from '../nodes/TreeNode';
import type { PathKey } from '../paths';
import { isObject, warnOnce } from '../values';

/** A failed rule, before it has a path and a message in the person's language. */
export interface Failure {
  code: string;
  params?: Record<string, unknown>;
  /** The template to use if `messages` has none for the code. */
  template?: string;
  /** A finished message, which is shown as it is. */
  text?: string;
  /** The descendant that it is about, where a group's rule, a schema or a server names one. */
  node?: TreeNode;
  /** The steps from there to a path that has no field. */
  rest?: readonly PathKey[];
}

/** Reads what a validator or a filter threw or returned. `code` is its prop's name. */
export function failureFrom(cause: unknown, code: string, node?: TreeNode): Failure {
  if (!isObject(cause)) return { code, text: typeof cause === 'string' && cause ? cause : undefined };
  const message = typeof cause.message === 'string' && cause.message ? cause.message : undefined;
  if (cause.code === 'usage' && node && message) warnOnce(node, message);
  const params = isObject(cause.params) ? cause.params : undefined;
  if (typeof cause.code !== 'string' && !params) return { code, text: message };
  return { code: typeof cause.code === 'string' ? cause.code : code, params, template: message };
}
