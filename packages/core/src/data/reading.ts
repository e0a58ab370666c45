import { type Format, readFormat, showFormat } from '../formats';
import type { FieldNode } from '../nodes/FieldNode';
import type { AnyOptions } from '../options';
import { contextFor } from '../validation/context';
import { type Failure, failureFrom } from '../validation/failure';
import { isEmpty, isEqual, isObject, isSameChoice, isSetOrMap, NONE } from '../values';

export const UNEDITED = Symbol();

/** A field's value on its way from the input to the data. */
export interface Reading {
  /** What the input shows. */
  value: unknown;
  /** What `pattern` and the lengths look at: the value just before its format. */
  text: unknown;
  /** What the other rules look at. Text that cannot be read stands as it is. */
  data: unknown;
  /** The data after `outputFilter`. */
  output: unknown;
  failure: Failure | undefined;
  /** The text is in machine spelling, whatever the locale. */
  isMachine: boolean;
  /** The pristine value, or its default, was not empty. */
  hadValue: boolean;
  isDirty: boolean;
}

const FORMAT_OF_TYPE = new Map<unknown, Format>([
  ['number', 'number'],
  ['date', 'date'],
  ['time', 'time'],
  ['datetime-local', 'dateTime'],
]);

const isChoice = (type: unknown) => type === 'checkbox' || type === 'radio' || type === 'select';

const isMachineType = (type: unknown) =>
  !!type && (FORMAT_OF_TYPE.has(type) || isChoice(type) || type === 'range' || type === 'hidden');

export const formatOf = ({ format, type }: AnyOptions): Format | undefined =>
  format ?? (type === 'number' ? type : undefined);

/** A checkbox with no value of its own, which gives `true` or `false`. */
export const isToggle = ({ type, value }: AnyOptions): boolean => type === 'checkbox' && value === undefined;

export const isDerived = ({ type, value }: AnyOptions): boolean => type === 'hidden' && value !== undefined;

/** Its value may change with other fields, and no edit of its own. */
export const followsOthers = (props: AnyOptions): boolean =>
  isDerived(props) || typeof props.defaultValue === 'function';

export const holdsList = ({ multiple, type }: AnyOptions): boolean => !!multiple && type !== 'email';

export const callsFunctions = (props: AnyOptions): boolean =>
  !!(props.inputFilter ?? props.outputFilter ?? props.preFormat ?? props.formatFunc) ||
  typeof props.defaultValue === 'function' ||
  typeof props.value === 'function';

/** What a field holds once it has been emptied, in the shape that its input works with. */
export function blankFor({ props, reading: { value } }: FieldNode): unknown {
  if (Array.isArray(value)) return [];
  if (isToggle(props)) return false;
  return isObject(value) ? null : '';
}

function show(field: FieldNode, value: unknown): unknown {
  const { props } = field;
  const { type } = props;
  if (isToggle(props))
    return !isEmpty(value) && readFormat('boolean', value, { machine: true }).data === true;
  if (value == null || value === '') return holdsList(props) ? NONE : '';
  const format = isChoice(type) ? undefined : (props.format ?? FORMAT_OF_TYPE.get(type));
  return format ? showFormat(format, value, { locale: field.setting('locale'), type }) : value;
}

function emptyData(props: AnyOptions, value: unknown, isEdit: boolean): unknown {
  if (isObject(value)) return value;
  if (holdsList(props)) return [];
  const format = formatOf(props);
  if (format === 'string') return !isEdit && value === null ? null : '';
  return value === null || format || props.formatFunc || props.type === 'checkbox' || props.type === 'file'
    ? null
    : '';
}

/**
 * Takes a value from the input, or from the pristine data, through `preFormat`, the format and
 * `outputFilter`.
 */
function interpret(field: FieldNode, source: unknown, value: unknown, isEdit: boolean): Reading {
  const { props } = field;
  const { preFormat, formatFunc, outputFilter } = props;
  const format = formatOf(props);
  const isTypedText = typeof value === 'string' && !isMachineType(props.type);
  // The user's functions expect what the input shows; without them, pristine data is read as it came.
  const startsFromShown = isToggle(props) || (!!(preFormat ?? formatFunc) && !isEmpty(source));
  let text = startsFromShown ? value : source;
  let isMachine = !isTypedText || !(startsFromShown || (isEdit && typeof source === 'string'));
  let data = text;
  let output;
  let failure: Failure | undefined;
  let step = 'preFormat';
  try {
    if (typeof text === 'string' && (props.trim || (format && format !== 'string' && !text.trim())))
      text = text.trim();
    if (preFormat && !isEmpty(text) && (isEdit || typeof text === 'string')) text = preFormat(text as string);
    data = text;
    step = 'formatFunc';
    if (isEmpty(text) && (isEdit || !format || !(Number.isNaN(text) || text instanceof Date))) {
      data = emptyData(props, text, isEdit);
    } else if (formatFunc) {
      data = formatFunc(text as string);
    } else if (format) {
      const locale = field.setting('locale');
      let result = readFormat(format, text, { locale, machine: isMachine });
      if (result.failure && isMachine && isTypedText && text === value) {
        // Saved text that no machine wrote is judged as the person sees it.
        result = readFormat(format, text, { locale, machine: (isMachine = false) });
      }
      failure = result.failure;
      if (!failure) data = result.data;
    }
    step = 'outputFilter';
    output = outputFilter && !failure ? outputFilter(data) : data;
  } catch (cause) {
    failure = failureFrom(cause, step);
    output = data;
  }
  if (format && !preFormat && isTypedText && !isEdit) text = value;
  return { value, text, data, output, failure, isMachine, hadValue: false, isDirty: false };
}

/** The value that an unedited field starts from. */
function readPristine(field: FieldNode): Reading {
  const { props, given } = field;
  const { inputFilter, defaultValue } = props;
  const derive = (value: unknown): unknown =>
    typeof value === 'function' ? value(contextFor(field, given)) : value;
  let source = given;
  let failure;
  let step = 'inputFilter';
  try {
    if (isDerived(props)) {
      step = 'value';
      source = derive(props.value);
    } else {
      if (inputFilter && given !== undefined) source = inputFilter(given);
      step = 'defaultValue';
      if (isEmpty(source)) {
        const { value: ticked = true } = props;
        const fallback = props.defaultChecked ? ticked : derive(defaultValue);
        if (fallback !== undefined) source = fallback;
        else if (source === undefined) source = field.fallback;
      }
    }
  } catch (cause) {
    failure = failureFrom(cause, step, field);
  }
  const reading = interpret(field, source, show(field, source), false);
  reading.failure = failure ?? reading.failure;
  reading.hadValue = !isEmpty(source) || !isEmpty(given) || isSetOrMap(given);
  return reading;
}

export function readField(field: FieldNode): Reading {
  field.observe();
  const pristine = readPristine(field);
  const { props, hasBadInput } = field;
  let { edit } = field;
  if (edit === UNEDITED || isDerived(props)) return pristine;
  if (props.type === 'checkbox' && typeof edit === 'boolean' && !isToggle(props) && edit !== props.value) {
    edit = edit ? props.value : null;
  }
  const isShownAsItIs =
    !isToggle(props) && edit != null && edit !== '' && (field.isVerbatim || typeof edit === 'string');
  const value = isShownAsItIs ? edit : show(field, edit);
  // Retyping the old text gives the old data, in the type that it came in.
  const isRetyped =
    typeof value === 'string' && !isObject(pristine.value) && value === String(pristine.value);
  if (!hasBadInput && (isRetyped || (isChoice(props.type) && isSameChoice(value, pristine.value)))) {
    return value === pristine.value ? pristine : { ...pristine, value };
  }

  const reading = interpret(field, edit, value, true);
  if (hasBadInput) reading.failure = { code: `format.${FORMAT_OF_TYPE.get(props.type) ?? 'date'}` };
  reading.hadValue = pristine.hadValue;
  reading.isDirty =
    !!reading.failure ||
    !(isEqual(reading.data, pristine.data) || (isEmpty(reading.data) && isEmpty(pristine.data)));
  return reading;
}
