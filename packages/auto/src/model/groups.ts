// What an object or a list submits, and the slots of a list.
import type { ArrayNode, ObjectNode } from 'formgrove';
import type { Dictionary } from '../core';
import type { Shape } from '../schema/Shape';
import { blankOf, isPresent } from './blanks';
import { type Note, noteIn, readNote } from './notes';
import { ObjectView } from './ObjectView';
import { nameOf, nodeOf, type Slot, startOf } from './slot';

const objectOf = (slot: Slot) => (slot.group as ObjectNode).object(nameOf(slot));

export const viewOf = (slot: Slot): ObjectView => new ObjectView(objectOf(slot), slot.shape, startOf(slot));

/** Says `true` of an optional object that has been removed, and `false` of one with no fields that has been added. */
export const removalOf = (slot: Slot): Note => noteIn(objectOf(slot), 'removed');

export const isRemovable = ({ role, isNeeded, whole }: Slot): boolean =>
  role === 'property' && (!isNeeded || whole.allowsNull);

export const removalIn = (slot: Slot): unknown => (isRemovable(slot) ? readNote(removalOf(slot)) : undefined);

export function objectOutput(slot: Slot, given: Dictionary): unknown {
  const removal = removalIn(slot);
  if (removal === true) return blankOf(slot);
  const data = viewOf(slot).settle(given);
  return removal === false || isPresent(slot, data) ? data : blankOf(slot);
}

export function listOutput(slot: Slot, given: unknown): unknown {
  const items: unknown[] = Array.isArray(given) ? given : [];
  // A tuple ends at its last value, and a blank before that keeps its place.
  const end = Math.max(
    items.findLastIndex((item) => item !== undefined) + 1,
    slot.shape.keywords.minItems ?? 0,
  );
  const data = slot.shape.tupleSize ? items.slice(0, end).map((item) => item ?? null) : items;
  return isPresent(slot, data) ? data : blankOf(slot);
}

/** A position of a tuple, or the row of a name. A saved row cannot be blank, short of removing it. */
export function slotInList(list: ArrayNode, shape: Shape, key: string | number): Slot {
  const isPosition = typeof key === 'number';
  const whole = shape.item(isPosition ? key : undefined);
  const isSaved = nodeOf({ group: list, key })?.getPristineValue() !== undefined;
  const isNeeded = isPosition ? key < (shape.keywords.minItems ?? 0) : isSaved;
  return { group: list, key, role: isPosition ? 'position' : 'row', whole, shape: whole, isNeeded };
}
