import type { ControlProps } from '../options';
import type { Shape } from '../schema/Shape';
import { blankOf, isBlank, isPresent, needsEntry, type Slot, tickOf } from './presence';
import { checkSpelling, FORMATS, isMoment, spell } from './text';

type Props = Partial<ControlProps>;

/** The control for a value, unless `fields` names one. Objects and most lists have none. */
export function controlFor({ kind, keywords, item }: Shape, saved: unknown): string | undefined {
  if (kind === 'list') return keywords.uniqueItems && item.kind === 'choice' ? 'checkboxes' : undefined;
  if (kind === 'choice') return 'select';
  if (kind === 'boolean') return 'checkbox';
  if (kind !== 'string') return kind === 'number' ? kind : undefined;
  const { format = '' } = keywords;
  if (/^(date|time|password)$/.test(format)) return format;
  if (format === 'date-time') return 'dateTime';
  // A one-line input would drop the line breaks at the first edit.
  return typeof saved === 'string' && /[\r\n]/.test(saved) ? 'textarea' : 'text';
}

/** The props of a list, whether it is drawn as rows or by one control. */
export function listProps(slot: Slot) {
  const { minItems = 0, maxItems, uniqueItems } = slot.shape.keywords;
  const outputFilter = (data: unknown) => (isPresent(slot, data) ? data || [] : blankOf(slot));
  if (slot.isStrict) return { outputFilter };
  // A list that is left out is not too short.
  const validation = (data: unknown) => {
    const count = Array.isArray(data) ? data.length : 0;
    const counts = count > 0 || (isPresent(slot, data) && (slot.isRequired() || !slot.isNeeded()));
    return counts && count < minItems ? { code: 'minItems', params: { min: minItems } } : undefined;
  };
  return {
    outputFilter,
    maxItems,
    uniqueItems,
    validation: minItems ? Object.assign(validation, { runOnEmpty: true }) : undefined,
  };
}

function textProps({ shape, saved, isStrict }: Slot): Props {
  const { format = '', minLength, maxLength } = shape.keywords;
  const type = FORMATS.get(format);
  const isAddress = type === 'email' || type === 'url';
  const reading: Props = {
    // These two types would put the kit's rule, and its message, before the schema's own.
    ...(isAddress && isStrict ? { inputMode: type } : { type }),
    format: format === 'date' ? 'date' : format === 'date-time' ? 'dateTime' : 'string',
  };
  if (format === 'time') reading.format = undefined;
  if (isStrict) return reading;
  return {
    ...reading,
    ...(!isMoment(shape) && { minLength, maxLength }),
    validation: (data) => checkSpelling(shape, spell(shape, data, saved())),
  };
}

function numberProps({ shape, isStrict }: Slot): Props {
  const { minimum, maximum, exclusiveMinimum, exclusiveMaximum, multipleOf } = shape.keywords;
  const isInteger = shape.type === 'integer';
  return {
    format: isInteger ? 'integer' : 'number',
    // A phone's number pad has no minus.
    inputMode: (minimum ?? exclusiveMinimum ?? -1) < 0 ? undefined : isInteger ? 'numeric' : 'decimal',
    ...(!isStrict && { minimum, maximum, exclusiveMinimum, exclusiveMaximum, multipleOf }),
  };
}

function tickProps(slot: Slot): Props {
  const only = slot.shape.choices?.length === 1 ? slot.shape.choices[0]!.value : undefined;
  if (only === true) {
    const outputFilter = (isTicked: unknown) => isTicked || (slot.isNeeded() ? false : blankOf(slot));
    return { outputFilter, required: !slot.isStrict && slot.isRequired };
  }
  const outputFilter = (isTicked: unknown) => tickOf(slot, isTicked);
  return { outputFilter, enum: only === false && !slot.isStrict ? [false] : undefined };
}

const YES_OR_NO = [
  { value: true, label: 'Yes' },
  { value: false, label: 'No' },
];

/** The props by which an input reads, checks and submits a value. */
export function inputProps(slot: Slot, control: string): Props {
  const { shape, saved } = slot;
  const { kind } = shape;
  const isChoice = control === 'select' || control === 'radio';
  if (kind === 'boolean' && !isChoice) return tickProps(slot);
  const options =
    kind === 'list' ? shape.item.choices : (shape.choices ?? (kind === 'boolean' ? YES_OR_NO : undefined));
  const choosing = options && { options, enum: options.map(({ value }) => value) };
  if (kind === 'list')
    return { ...listProps(slot), ...choosing, ...(control === 'select' && { multiple: true }) };
  return {
    required: () => needsEntry(slot),
    outputFilter: (data) => (isBlank(data) ? blankOf(slot) : spell(shape, data, saved())),
    ...(kind === 'string' ? textProps(slot) : kind === 'number' ? numberProps(slot) : choosing),
  };
}
