// JSON tells absent, null, '', false and [] apart, and a blank input cannot. So each node submits whatever
// its `outputFilter` gives, and these functions decide which blank that is.
import { isEqual, isHollow } from '../core';
import { isBlank, isDictionary } from '../schema/json';
import { branchesOf, branchFor, kindOf } from '../schema/kinds';
import type { Shape } from '../schema/Shape';
import { takesEntries, variantFor } from '../schema/variant';
import { defaultOf, isEdited, nodeOf, savedOf, type Slot } from './slot';

/** A saved `null` or `''` that the schema does not allow. */
export const isForbiddenBlank = (shape: Shape, value: unknown): boolean =>
  value !== undefined && isBlank(value) && !shape.accepts(value);

/** What a node with nothing in it submits. `undefined` leaves its key out. */
export function blankOf(slot: Slot): unknown {
  const { whole, isNeeded } = slot;
  const was = savedOf(slot);
  if (was !== undefined && isBlank(was)) {
    if (whole.accepts(was)) return was;
    if (!isNeeded) return undefined;
    // It stands, as an error, until the person has seen to it.
    if (!isEdited(slot)) return was;
  }
  const hasDefault = defaultOf(slot) !== undefined;
  if (was === undefined && !hasDefault && !isNeeded) return undefined;
  if (whole.allowsNull) return null;
  // Left out, it would fall back to its default, or be missed.
  const keepsKey = hasDefault || (isNeeded && (whole.parts.blanks.has('') || slot.role === 'entry'));
  return keepsKey && (whole.allowsEmptyText || slot.shape.allowsEmptyText) ? '' : undefined;
}

/** Whether a blank would not do, once the group around it is in the data. */
export function needsEntry(slot: Slot): boolean {
  if (!slot.isNeeded) return false;
  const blank = blankOf(slot);
  return blank === undefined || !slot.whole.accepts(blank);
}

/** What a checkbox submits: an unticked one is `false` only where the data has, or needs, a value. */
export function tickOf(slot: Slot, isTicked: unknown): unknown {
  if (isTicked) return true;
  const was = savedOf(slot);
  if (was === null && slot.whole.allowsNull) return null;
  const hasDefault = was === undefined && defaultOf(slot) !== undefined;
  return !isBlank(was) || slot.isNeeded || slot.isChosen || hasDefault ? false : blankOf(slot);
}

/** Whether it holds nothing but what a form shows before anyone has entered anything. */
function isUntouched(whole: Shape | undefined, value: unknown): boolean {
  if (!whole) return false;
  if (isBlank(value) || isEqual(value, whole.default)) return true;
  const branches = branchesOf(whole);
  const { shape } = branches[Math.max(0, branchFor(branches, value))]!;
  const kind = kindOf(shape);
  if (kind === 'boolean' && shape.default === undefined) return value === false && !whole.allowsNull;
  if (kind === 'list' && Array.isArray(value))
    return value.every((item, at) => at < shape.tupleSize && isUntouched(shape.item(at), item));
  if (kind !== 'object' || !isDictionary(value)) return false;
  const { properties, shape: variant } = variantFor(shape, value);
  const isFilledIn = (key: string, property?: Shape) =>
    !!property && kindOf(property) === 'constant' && variant.required.has(key);
  return Object.entries(value).every(
    ([key, item]) =>
      item === undefined || isFilledIn(key, properties.get(key)) || isUntouched(properties.get(key), item),
  );
}

/** Whether an object or a list with this data is in the form's data at all. */
export function isPresent(slot: Slot, data: unknown): boolean {
  const { shape, whole, isNeeded } = slot;
  const was = savedOf(slot);
  if (slot.isChosen || (was === undefined && defaultOf(slot) !== undefined)) return true;
  if (!isBlank(was)) {
    // Emptying the fields of a saved object or tuple is one way to remove it.
    const hasFields = isDictionary(was) ? !takesEntries(shape) : shape.tupleSize > 0;
    const isEmptied = hasFields && !isHollow(was) && isHollow(data);
    return !isEmptied || (isNeeded && !whole.allowsNull);
  }
  if (isNeeded && !whole.allowsNull) {
    // In place of a saved blank, a blank new row is the way to ask for an empty list.
    const node = nodeOf(slot);
    if (was === undefined || (node?.kind === 'array' && node.names.length > shape.tupleSize)) return true;
  }
  return !isUntouched(shape, data);
}
