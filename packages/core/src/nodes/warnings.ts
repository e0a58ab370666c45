// Checks for development builds, of how components fit the data and each other.
import { joinPath } from '../paths';
import type { Props } from '../props';
import { isEmpty, isHollow, isObject, quote } from '../values';
import type { BaseNode, Parent } from './BaseNode';
import type { Placed } from './findings';
import { Presence } from './presence';

export function warnIfMisshapen(group: BaseNode, value: unknown): void {
  const isList = Array.isArray(value);
  if (isEmpty(value) || (isObject(value) && isList === (group.kind === 'array'))) return;
  const [found, fix] = isList
    ? ['a list', '<ArrayOf>']
    : isObject(value)
      ? ['an object', '<ObjectOf>']
      : [`a ${typeof value}`, 'an input'];
  const wanted = group.kind === 'array' ? 'a list' : 'an object';
  group.warn(
    `The value of ${quote(group.path)} is ${found}, not ${wanted}. Use ${fix}, or change the value.`,
  );
}

export function warnIfContested(group: Parent, node: BaseNode): void {
  const rival = group.twinsOf(node.key).find((twin) => twin !== node && twin.mounts);
  if (rival)
    group.warn(`${quote(node.path)} is used as both ${rival.kind} and ${node.kind}. Rename one of them.`);
}

/** The inputs that share a field must agree on what it is. */
export function warnIfAtOdds(field: BaseNode, all: readonly Props[]): void {
  if (all.length < 2) return;
  const name = quote(field.path);
  if (new Set(all.filter(({ type }) => type !== 'radio').map(({ format }) => format)).size > 1)
    field.warn(`The inputs of ${name} disagree about its format. Give each the same format.`);
  if (new Set(all.filter(({ type }) => type === 'checkbox').map(({ value }) => String(value))).size > 1)
    field.warn(`Several checkboxes are named ${name}. To collect a list, put them under <ArrayOf>.`);
}

const hasWarned = new WeakSet<BaseNode>();

/** A record that is preserved is meant to go back whole, and a tab that closes takes a part of it along. */
export function warnIfDropped(field: BaseNode, isMeantToBe: (group: BaseNode) => boolean): void {
  const { root } = field.tree;
  if (
    field.presence !== Presence.Unmounted ||
    field.props.omit ||
    isHollow(field.pristine) ||
    hasWarned.has(root)
  )
    return;
  let top = field;
  while (top.parent?.presence === Presence.Unmounted) top = top.parent;
  const { parent } = top;
  if (!parent?.isLive || !isMeantToBe(parent) || parent.twinsOf(top.key).some((twin) => twin.isActive))
    return;
  hasWarned.add(root);
  root.warn(
    `${quote(field.path)} has unmounted, which takes its saved value out of the data. To keep it, as for a tab, ` +
      'give the form or its group keepUnmounted. To leave it out on purpose, put it inside <When>.',
  );
}

/** A schema that misses a key with no field refuses the submit, and no input can show why. */
export function warnIfFieldless(group: BaseNode, { code, keys = [], isLoose }: Placed): void {
  if (group.kind !== 'object' || !keys.length || isLoose || (code !== 'required' && code !== 'schema'))
    return;
  group.warn(
    `The submit was refused because the schema objects to ${quote(keys.reduce<string>(joinPath, group.path))}, which has no field. ` +
      'If the value has that key, give the form preserve. Otherwise add a field or a <Value>, or make the key optional.',
  );
}
