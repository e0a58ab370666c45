import { choiceText, isDate, isEqual, isObject, readFormat } from '../core';
import { isFixed } from '../model/branches';
import { isEdited, type Slot, startOf } from '../model/slot';
import { isBlank } from '../schema/json';
import { choicesOf, fits, kindOf } from '../schema/kinds';
import type { Shape } from '../schema/Shape';

/** The formats whose inputs do not hold the text that is submitted, each with its control, which is its `format` too. */
export const MOMENTS: ReadonlyMap<unknown, 'date' | 'time' | 'dateTime'> = new Map([
  ['date', 'date'],
  ['time', 'time'],
  ['date-time', 'dateTime'],
] as const);

/** It has one possible value and has to be there, so there is nothing to enter, unless something else was. */
export function isFilledIn(slot: Slot): boolean {
  const { shape, whole } = slot;
  if (shape !== whole) return isFixed(shape);
  if (kindOf(shape) !== 'constant' || isEdited(slot)) return false;
  const start = startOf(slot);
  return start === undefined
    ? slot.isNeeded
    : isEqual(start, shape.keywords.enum![0]) && (slot.isNeeded || shape.default !== undefined);
}

/** Whether a set of checkboxes can show a list, and can take out each item of it. */
function suitsCheckboxes(shape: Shape, start: unknown): boolean {
  const item = shape.item();
  if (!shape.keywords.uniqueItems || shape.tupleSize || !/choice|constant/.test(kindOf(item))) return false;
  const texts = new Set(choicesOf(item)!.map(({ value }) => choiceText(value)));
  const canUntick = (one: unknown) =>
    fits(item, one) || !(isBlank(one) || isObject(one) || texts.has(choiceText(one)));
  return !Array.isArray(start) || start.every(canUntick);
}

function textControl(shape: Shape, start: unknown): string {
  const { formatName } = shape.keywords;
  const moment = MOMENTS.get(formatName);
  // A leap second is valid, and no date input can hold it.
  if (moment)
    return !isBlank(start) && readFormat(moment, start, { machine: true }).failure && shape.accepts(start)
      ? 'text'
      : moment;
  if (formatName === 'password') return formatName;
  // A one-line input would drop the line breaks at the first edit.
  return formatName === 'textarea' || (typeof start === 'string' && /[\r\n]/.test(start))
    ? 'textarea'
    : 'text';
}

const DAY = 86_400_000;

/** The control for a value, unless `fields` names one. Objects and most lists have none. */
export function controlFor(slot: Slot): string | undefined {
  const { shape, whole } = slot;
  const kind = kindOf(shape);
  const start = startOf(slot);
  if (kind === 'object') return undefined;
  if (kind === 'list') return suitsCheckboxes(shape, start) ? 'checkboxes' : undefined;
  // A schema that states no type allows a value of any, whatever its keywords hint at.
  if (kind === 'any' || (!isBlank(start) && !fits(shape, start) && shape.accepts(start))) return 'json';
  switch (kind) {
    case 'string':
      return textControl(shape, start);
    case 'number': {
      const format = shape.types[0] === 'integer' ? 'integer' : 'number';
      return typeof start === 'number' &&
        readFormat(format, start, { machine: true }).failure &&
        shape.accepts(start)
        ? 'json'
        : kind;
    }
    case 'bigint':
      return 'number';
    case 'date':
      return isDate(start) && start.getTime() % DAY ? 'dateTime' : 'date';
    case 'boolean': {
      // A checkbox has two states, and cannot show that something else was saved.
      const isOther = start !== undefined && typeof start !== 'boolean' && (slot.isNeeded || !isBlank(start));
      return whole.allowsNull || isOther ? 'select' : 'checkbox';
    }
    case 'file':
      return kind;
    default: {
      // The DOM cannot tell 1 from '1'.
      const choices = choicesOf(shape) ?? [];
      const texts = new Map(choices.map(({ value }) => [choiceText(value), value]));
      return choices.every(({ value }) => isEqual(texts.get(choiceText(value)), value)) ? 'select' : 'json';
    }
  }
}
