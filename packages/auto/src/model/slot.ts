import type { AnyNode } from 'formgrove';
import { joinPath, type PathKey } from '../core';
import { isBlank } from '../schema/json';
import { kindOf } from '../schema/kinds';
import type { Shape } from '../schema/Shape';
import { editOf } from './notes';

/** A value's place in the data. The functions of a slot read the tree, and so are always current. */
export interface Slot {
  /** The group around it. */
  readonly group: AnyNode;
  /** Its key, its row's name, or its position in a tuple. */
  readonly key: PathKey;
  readonly role: 'property' | 'entry' | 'row' | 'position';
  /** All that it may be. */
  readonly whole: Shape;
  /** Of a union the branch that is drawn, and else the same. */
  readonly shape: Shape;
  /** It has to be in its group, provided that the group is in the data. */
  readonly isNeeded: boolean;
  /** Its saved value is that of another branch, and none of this one's business. */
  readonly isForeign?: boolean;
  /** The person has switched to this branch, which says that the value is wanted. */
  readonly isChosen?: boolean;
  /** A default would make the valid object around it invalid. */
  readonly refusesDefault?: boolean;
  /** The saved value of an entry that a save has moved to its new key. */
  readonly moved?: unknown;
}

export const nameOf = ({ key }: Pick<Slot, 'key'>): PathKey =>
  typeof key === 'number' ? key : joinPath('', key);

export const nodeOf = (slot: Pick<Slot, 'group' | 'key'>): AnyNode | undefined => slot.group.at(nameOf(slot));

export function savedOf(slot: Slot): unknown {
  const saved = slot.isForeign ? undefined : nodeOf(slot)?.getPristineValue();
  return saved === undefined && !slot.isForeign ? slot.moved : saved;
}

export function defaultOf({ shape, refusesDefault }: Slot): unknown {
  const value = refusesDefault ? undefined : shape.default;
  if (isBlank(value)) return undefined;
  const kind = kindOf(shape);
  return kind === 'date' ? new Date(value as string) : kind === 'bigint' ? BigInt(value as number) : value;
}

/** The saved value or, if there is none at all, the default. */
export function startOf(slot: Slot): unknown {
  const saved = savedOf(slot);
  return saved === undefined ? defaultOf(slot) : saved;
}

export const isEdited = (slot: Slot): boolean => !!editOf(nodeOf(slot));
