// The props by which an input shows, checks and submits a value.
import { choiceText, isDate, isHollow } from '../core';
import { blankOf, isForbiddenBlank, needsEntry, tickOf } from '../model/blanks';
import { listOutput } from '../model/groups';
import { editOf } from '../model/notes';
import { isEdited, nodeOf, type Slot, startOf } from '../model/slot';
import type { ControlProps } from '../options';
import { isBlank } from '../schema/json';
import { choicesOf, kindOf } from '../schema/kinds';
import type { Choice } from '../schema/Shape';
import { controlFor } from './controlFor';
import {
  BIGINT_READING,
  dateReading,
  JSON_READING,
  numberReading,
  type Reading,
  textReading,
} from './reading';

type Props = Partial<ControlProps>;

export interface Input {
  slot: Slot;
  start: unknown;
  /** The control's name, or `'custom'`. */
  control: string;
  isStandard: boolean;
  isInData(): boolean;
  /** The words for `true` and `false`. */
  yesOrNo: readonly [yes: string, no: string] | undefined;
}

function optionsOf({ slot: { shape }, yesOrNo }: Input): Choice[] | undefined {
  const kind = kindOf(shape);
  if (kind !== 'boolean') return choicesOf(kind === 'list' ? shape.item() : shape);
  const choices = choicesOf(shape) ?? [true, false].map((value) => ({ value, label: String(value) }));
  return choices.map(({ value, label }) => ({
    value,
    label: label === String(value) ? yesOrNo![value ? 0 : 1] : label,
  }));
}

const choosing = (options: Choice[] | undefined): Props =>
  options ? { options, enum: options.map(({ value }) => value) } : {};

function readingOf(input: Input): Reading {
  const { slot, start, control, isStandard } = input;
  const { shape } = slot;
  const kind = kindOf(shape);
  if (control === 'json') return JSON_READING;
  if (kind === 'string')
    return textReading(shape, start, isStandard, control === 'text' && controlFor(slot) === 'text');
  if (kind === 'number') return numberReading(shape, isStandard);
  if (kind === 'file') return { props: { accept: shape.keywords.contentMediaType } };
  // Any other control for these is the programmer's own, and is given the value as it is.
  if (kind === 'bigint' && /^(number|text)$/.test(control)) return BIGINT_READING;
  if (kind === 'date' && (control === 'date' || control === 'dateTime')) return dateReading(control);
  const options = optionsOf(input);
  // Choosing the option that reads like the saved value gives that value back, in whatever type it had.
  const convert = (data: unknown) =>
    options?.find(({ value }) => choiceText(value) === choiceText(data))?.value ?? data;
  return { props: choosing(options), convert };
}

function tickProps({ slot, isStandard, isInData }: Input): Props {
  const choices = choicesOf(slot.shape);
  const only = choices?.length === 1 ? choices[0]!.value : undefined;
  const ofEdit = (isTicked: unknown) =>
    only === true && !slot.isNeeded ? isTicked || blankOf(slot) : tickOf(slot, isTicked);
  return {
    outputFilter: (isTicked) => (isEdited(slot) || isBlank(startOf(slot)) ? ofEdit(isTicked) : startOf(slot)),
    required: only === true && slot.isNeeded && !isStandard && isInData,
  };
}

function listProps(input: Input): Props {
  const { slot, control, isStandard } = input;
  const { maxItems, uniqueItems } = slot.shape.keywords;
  return {
    outputFilter: (data) => listOutput(slot, data),
    ...(!isStandard && { maxItems, uniqueItems }),
    ...choosing(optionsOf(input)),
    ...(control === 'select' && { multiple: true }),
  };
}

/** Whether JSON text stands in the input. Its data cannot tell, as `null` and `""` are values there. */
export function holdsJson(slot: Slot): boolean {
  const edit = editOf(nodeOf(slot));
  const start = startOf(slot);
  return edit
    ? !!String(edit.value ?? '').trim()
    : start !== undefined && !isForbiddenBlank(slot.whole, start);
}

export function inputProps(input: Input, defaultValue: unknown): Props {
  const { slot, start, control, isInData } = input;
  const kind = kindOf(slot.shape);
  const isJson = control === 'json';
  if (kind === 'boolean' && !/^(select|radio|json)$/.test(control)) return tickProps(input);
  if (kind === 'list' && !isJson) return listProps(input);

  const { props, show, convert = (data) => data } = readingOf(input);
  const outputFilter = (data: unknown) => {
    // Until it is edited it gives what was saved, and never what its input makes of that. A date has to become text.
    const saved = isEdited(slot) ? undefined : startOf(slot);
    if (!isBlank(saved) && !(kind === 'string' && isDate(saved))) return saved;
    return (isJson ? holdsJson(slot) : !isBlank(data)) ? convert(data) : blankOf(slot);
  };
  // The kit's `required` takes spaces, `[]` and `{}` for nothing, and a schema does not.
  const looksBlank = !isBlank(start) && (isHollow(start) || (typeof start === 'string' && !start.trim()));
  const isFilled = () => (isJson ? holdsJson(slot) : looksBlank && !isEdited(slot));
  const shown =
    show && ((value: unknown) => (isJson && isForbiddenBlank(slot.whole, value) ? undefined : show(value)));
  return {
    ...props,
    outputFilter,
    required: slot.isNeeded && (() => isInData() && needsEntry(slot) && !isFilled()),
    ...(shown && !slot.isForeign && { inputFilter: shown }),
    ...(shown && defaultValue !== undefined && { defaultValue: shown(defaultValue) as string }),
  };
}
