import { isEqual, isObject, toList } from '../values';
import type { Props } from './options';
import { propNamed } from './table';

/** What new props ask of a node. Each level includes those before it. */
export const Effect = {
  None: 0,
  /** Functions were replaced, perhaps by the same code, as each render of an inline function does. */
  Functions: 1,
  Own: 2,
  Descendants: 3,
} as const;

const isCode = (value: unknown) => toList(value).some((item) => typeof item === 'function');

function effectOfProp(name: string, before: unknown, after: unknown): number {
  const prop = before === after ? undefined : propNamed(name);
  if (!prop || prop.readBy === 'form' || prop.readBy === 'action') return Effect.None;
  // Only a label that is text is ever read.
  if (name === 'label' && isObject(before) && isObject(after)) return Effect.None;
  if (name === 'schema' ? before && after : isCode(before) && isCode(after)) return Effect.Functions;
  if (name !== 'schema' && isEqual(before, after)) return Effect.None;
  if (name === 'messages' && before && after) return Effect.Functions;
  return prop.inherited ? Effect.Descendants : Effect.Own;
}

export function effectOf(before: Props, after: Props, ignored?: keyof Props): number {
  let effect: number = Effect.None;
  for (const name of Object.keys({ ...before, ...after }) as (keyof Props)[]) {
    if (name !== ignored) effect = Math.max(effect, effectOfProp(name, before[name], after[name]));
  }
  return effect;
}
