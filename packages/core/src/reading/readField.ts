import { compareMoments } from '../formats';
import { failureFrom, formatOf, holdsList, isChoice, isDerived, isToggle, type Props } from '../props';
import { isEmpty, isEqual, isObject, isSameChoice, meansSame, toList } from '../values';
import { failureOfType, failureToShow, standInForBlank, withoutOuterSpace } from './elements';
import { interpret, ownCopy } from './interpret';
import { defaultTick, optionFor, withoutWithdrawn } from './offer';
import { FORMAT_OF_TYPE, holdsMachineText, show } from './show';
import type { Edit, FieldSource, Reading } from './types';

/** How the field reads while it is unedited. */
function readPristine(field: FieldSource): Reading {
  const { props, pristine, locale, timeZone } = field;
  const place = { locale, timeZone };
  const derive = (value: unknown): unknown =>
    typeof value === 'function' ? value(field.contextWith(() => pristine)) : value;
  let start = pristine;
  let failure;
  let step = 'inputFilter';
  try {
    if (isDerived(props)) {
      step = 'value';
      start = derive(props.value);
    } else {
      if (props.inputFilter && pristine !== undefined) start = props.inputFilter(ownCopy(pristine));
      step = 'defaultValue';
      if (isEmpty(start)) {
        const fallback = props.defaultChecked ? defaultTick(props, start) : derive(props.defaultValue);
        if (fallback !== undefined) start = fallback;
        else if (start === undefined) start = field.offer?.first;
      }
      if (isEmpty(start)) start = standInForBlank(props) ?? start;
    }
  } catch (cause) {
    failure = failureFrom(cause, step);
  }
  const value = show(start, props, place);
  const reading = interpret({ source: start, value, isEdit: false, place, start }, props);
  reading.failure = failure ?? reading.failure ?? failureToShow(value, props);
  return reading;
}

/** The value that an edit stands for in this kind of input. */
function meaningOf({ value, input }: Edit, { props, offer }: FieldSource): unknown {
  if (props.type === 'checkbox' && !isToggle(props)) {
    if (typeof value !== 'boolean' || value === props.value) return optionFor(value, [props.value]);
    return value ? props.value : null;
  }
  if (!isChoice(props)) return isEmpty(value) ? (standInForBlank(props) ?? value) : value;
  if (input) return value;
  const find = (item: unknown) => optionFor(item, offer?.values ?? []);
  return holdsList(props) && !isEmpty(value) ? toList(value).map(find) : find(value);
}

const holdsInstant = ({ format, type }: Props) =>
  format ? format === 'dateTime' : type === 'datetime-local';

/** Shows text from another locale or time zone as this one writes it, provided that its meaning survives. */
function respell(typed: Reading, field: FieldSource): Reading {
  const { props } = field;
  if (typed.failure || !(formatOf(props) || props.type === 'datetime-local')) return typed;
  const readings = [typed.value, show(typed.data, props, field)].map((value) =>
    interpret({ source: value, value, isEdit: true, place: field, start: typed.start }, props),
  );
  const isSame = (data: unknown) =>
    isEqual(data, typed.data) || (holdsInstant(props) && compareMoments(data, typed.data) === 0);
  const same = readings.find(({ failure, data }) => !failure && isSame(data));
  // The hour that a zone's clocks pass twice cannot be read back from an input with no room for an offset.
  return (
    same ??
    (readings[1]!.failure?.code === 'format.repeatedTime' ? { ...typed, value: readings[1]!.value } : typed)
  );
}

/** Retyping the old text gives the old data, in the type that it came in. */
function isRetyped(
  { value, locale, timeZone }: Reading,
  pristine: Reading,
  { input }: Edit,
  props: Props,
): boolean {
  if (isChoice(props)) return isSameChoice(value, pristine.value);
  // Only a format makes other data of the same text in another locale.
  if (locale !== pristine.locale && formatOf(props)) return false;
  if (timeZone !== pristine.timeZone || isObject(pristine.value)) return false;
  const saved = String(pristine.value);
  if (value === saved || !input) return value === saved;
  // The person has seen the saved text as the element shows it.
  const seen = withoutOuterSpace(input.isOneLine ? saved.replaceAll('\n', '') : saved, props);
  return value === (props.type === 'color' ? seen.toLowerCase() : seen) && !pristine.failure;
}

function readEdit(field: FieldSource, edit: Edit, pristine: Reading): Reading {
  const { props } = field;
  const { input } = edit;
  let source = meaningOf(edit, field);
  const isFromThisInput = !!input && input.type === props.type;
  const isText = typeof source === 'string' && !FORMAT_OF_TYPE.has(props.type);
  const isShownAsItIs = !isToggle(props) && source != null && source !== '' && (isFromThisInput || isText);
  const value = isShownAsItIs ? source : show(source, props, field);
  const isForeign = edit.locale !== field.locale && typeof source === 'string' && !holdsMachineText(props);
  const here = field.timeZone;
  const timeZone =
    holdsInstant(props) && typeof source === 'string' ? (edit.timeZone ?? here) || undefined : here;
  const place = { locale: isForeign ? edit.locale : field.locale, timeZone };
  // Text from another branch's input, such as 25.12.2024, is sent as a date input shows it.
  if (typeof source === 'string')
    source = input && !isFromThisInput ? value : withoutOuterSpace(source, props);

  let reading = interpret({ source, value, isEdit: true, place, start: pristine.start }, props);
  if (isForeign || timeZone !== here) reading = respell(reading, field);
  const isUnreadable = isFromThisInput && input.isUnreadable;
  if (!isUnreadable && isRetyped(reading, pristine, edit, props))
    return { ...pristine, value: reading.value };

  if (isUnreadable) reading.failure = failureOfType(props.type);
  // Firefox and WebKit draw a month or a week as plain text, in which anything can be typed.
  else if (!isFromThisInput || /^(month|week)$/.test(props.type!))
    reading.failure ??= failureToShow(value, props);
  reading.isDirty = !edit.isSaved && (!!reading.failure || !meansSame(reading.data, pristine.data));
  return reading;
}

/** Works out what a field shows, what data that stands for, and whether it is dirty. */
export function readField(field: FieldSource): Reading {
  const { edit, props, offer, locale } = field;
  const pristine = readPristine(field);
  if (isDerived(props)) return pristine;
  const reading = edit ? readEdit(field, edit, pristine) : pristine;
  if (!offer?.withdrawn.length || !isChoice(props)) return reading;

  // The choice itself stays, for when its option returns.
  const value = withoutWithdrawn(reading.value, offer, holdsList(props));
  return value === reading.value ? reading : readEdit(field, { value, locale }, pristine);
}
