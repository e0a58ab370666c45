import { isDictionary, isSameJson, ownValue } from '../schema/json';
import type { Shape } from '../schema/Shape';
import { everyProperty, variantOf } from '../schema/union';
import { allowsEmptyText } from './text';

// JSON tells absent, null, '', false and [] apart, and a blank input cannot. So each node submits whatever
// its `outputFilter` gives, and these functions decide which blank that is.

/** A value's place in the data. Its functions read observables, and so are always current. */
export interface Slot {
  shape: Shape;
  /** The pristine value. */
  saved(): unknown;
  /** It has to be in its object, provided that the object is in the data. */
  isNeeded(): boolean;
  /** It has to be in the data now. */
  isRequired(): boolean;
  /** A Standard Schema will judge the data, and would refuse a saved blank of the wrong type for good. */
  isStrict: boolean;
}

export const isBlank = (value: unknown): value is null | undefined | '' => value == null || value === '';

const isHollow = (value: unknown): boolean =>
  Array.isArray(value)
    ? !value.length
    : isBlank(value) ||
      (isDictionary(value) && String(value) === '[object Object]' && Object.values(value).every(isHollow));

/** Whether it holds nothing but what a form shows before anyone has entered anything. */
function isUntouched(shape: Shape | undefined, value: unknown): boolean {
  if (isHollow(value) || shape?.kind === 'constant') return true;
  if (!shape) return false;
  const preset = shape.keywords.default ?? (shape.kind === 'boolean' ? false : undefined);
  if (preset !== undefined || shape.kind !== 'object' || !isDictionary(value))
    return isSameJson(value, preset);
  const { properties } = variantOf(shape, (key) => ownValue(value, key));
  return Object.entries(value).every(([key, item]) => isUntouched(properties.get(key), item));
}

export const allows = (shape: Shape, blank: unknown): boolean =>
  blank === null ? shape.allowsNull : blank === '' && allowsEmptyText(shape);

/** What a node with nothing in it submits. `undefined` leaves its key out. */
export function blankOf({ shape, saved, isNeeded, isStrict }: Slot): unknown {
  const was = saved();
  const hasDefault = !isBlank(shape.keywords.default);
  if (was !== undefined && isBlank(was) && (!isStrict || allows(shape, was))) return was;
  if (was === undefined && !hasDefault && !isNeeded()) return undefined;
  if (shape.allowsNull) return null;
  // Left out, it would fall back to its default, or be missed.
  const keepsKey = hasDefault || (isNeeded() && shape.parts.blanks.has(''));
  return keepsKey && allowsEmptyText(shape) ? '' : undefined;
}

/** Whether the person has to enter something: a blank would not do. */
export const needsEntry = (slot: Slot): boolean => slot.isRequired() && !allows(slot.shape, blankOf(slot));

/** Whether an object or a list with this data is in the form's data at all. */
export function isPresent({ shape, saved, isNeeded }: Slot, data: unknown): boolean {
  const was = saved();
  if (isNeeded() && !shape.allowsNull) return true;
  if (was === undefined && shape.keywords.default != null) return true;
  if (shape.kind === 'list') return Array.isArray(was) || !isHollow(data);
  // Emptying a saved object is the way to remove it.
  return isDictionary(was) ? isHollow(was) || !isHollow(data) : !isUntouched(shape, data);
}

/** What a checkbox submits: an unticked one is `false` only where the data has, or needs, a value. */
export function tickOf(slot: Slot, isTicked: unknown): unknown {
  const { shape, saved, isNeeded } = slot;
  const was = saved();
  if (isTicked) return true;
  if (was === null && shape.allowsNull) return null;
  if (!isBlank(was) || isNeeded() || (was === undefined && shape.keywords.default != null)) return false;
  return blankOf(slot);
}

/** Once a tag has changed, drops the keys that only other branches name. */
export function withoutOtherBranches(
  { shape, saved }: Pick<Slot, 'shape' | 'saved'>,
  data: unknown,
): unknown {
  if (!shape.union || !isDictionary(data)) return data;
  const was = saved();
  const now = variantOf(shape, (key) => ownValue(data, key));
  if (isDictionary(was) && variantOf(shape, (key) => ownValue(was, key)).shape === now.shape) return data;
  const named = new Set(everyProperty(shape).map(([key]) => key));
  return Object.fromEntries(
    Object.entries(data).filter(([key]) => now.properties.has(key) || !named.has(key)),
  );
}
