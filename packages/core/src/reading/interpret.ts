import { type FormatResult, isInstant, readFormat } from '../formats';
import { failureFrom, formatOf, holdsList, isToggle, type Props } from '../props';
import { isDate, isEmpty, isObject } from '../values';
import { holdsMachineText } from './show';
import type { Place, Reading } from './types';

interface Given {
  /** The pristine value or the edit. */
  readonly source: unknown;
  /** What the input shows for it. */
  readonly value: unknown;
  readonly isEdit: boolean;
  readonly place: Place;
  readonly start: unknown;
}

/** A filter may sort a list in place, which must change neither the caller's data nor the field's. */
export const ownCopy = (value: unknown): unknown => (Array.isArray(value) ? [...value] : value);

function emptyData(props: Props, value: unknown, isEdit: boolean): unknown {
  if (isObject(value)) return isDate(value) ? null : value;
  if (holdsList(props)) return [];
  const format = formatOf(props);
  if (format === 'string') return !isEdit && value === null ? null : '';
  const isText = value === undefined || value === '';
  return isText && !(format || props.formatFunc || props.type === 'checkbox' || props.type === 'file')
    ? ''
    : null;
}

/** A `datetime-local` input has no room for a zone, so its text is made an instant of the kind that was saved. */
function instantLike(saved: unknown, text: unknown, timeZone: string | undefined): FormatResult {
  const result = readFormat('dateTime', text, { machine: true, timeZone });
  if (result.failure || isEmpty(saved)) return result;
  const date = new Date(result.data as string);
  if (typeof saved === 'number') return { data: +date };
  if (isDate(saved)) return { data: date };
  if (!/z$/i.test(String(saved))) return result;
  return { data: String(saved).includes('.') ? date.toISOString() : date.toISOString().replace('.000', '') };
}

/** Takes a value through `trim`, `preFormat`, the format and `outputFilter`. */
export function interpret({ source, value, isEdit, place, start }: Given, props: Props): Reading {
  const { locale, timeZone } = place;
  const { preFormat, formatFunc, outputFilter } = props;
  const format = formatOf(props);
  const isTypedText = typeof value === 'string' && !holdsMachineText(props);
  // The user's functions expect what the input shows; without them, pristine data is read as it came.
  const startsFromShown = isToggle(props) || (!!(preFormat ?? formatFunc) && !isEmpty(source));
  let text = startsFromShown ? value : source;
  let machine = !isTypedText || !(startsFromShown || (isEdit && typeof source === 'string'));
  let result: FormatResult | undefined;
  let data = text;
  let output;
  let failure;
  let step = 'preFormat';
  try {
    if (typeof text === 'string' && (props.trim || (format && format !== 'string' && !text.trim())))
      text = text.trim();
    if (preFormat && !isEmpty(text) && (isEdit || typeof text === 'string')) text = preFormat(text as string);
    data = text;
    step = 'formatFunc';
    // A widget gives NaN for a blank. A saved one under a format is damaged data, which the person should see.
    const isDamaged = !isEdit && format && (Number.isNaN(text) || isDate(text));
    if (isEmpty(text) && !isDamaged) {
      data = emptyData(props, text, isEdit);
    } else if (formatFunc) {
      data = formatFunc(text as string);
    } else if (format) {
      const isTyped = isEdit && props.type === 'number';
      result = readFormat(format, text, { locale, timeZone, machine, isTyped });
      // Saved text that no machine wrote is judged as the person sees it.
      if (result.failure && machine && isTypedText && text === value)
        result = readFormat(format, text, { locale, timeZone, machine: (machine = false) });
    } else if (props.type === 'datetime-local' && isEdit && typeof text === 'string') {
      if (isEmpty(start) ? timeZone : isInstant(start)) result = instantLike(start, text, timeZone);
    }
    failure = result?.failure;
    if (result && !failure) data = result.data;
    step = 'outputFilter';
    output = outputFilter && !failure ? outputFilter(ownCopy(data)) : data;
  } catch (cause) {
    failure = failureFrom(cause, step);
    output = data;
  }
  if (format && !preFormat && isTypedText && !isEdit) text = value;
  return { value, text, data, output, failure, machine, locale, timeZone, start, isDirty: false };
}
