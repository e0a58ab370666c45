import { simplify } from './characters';
import { isKnownLocale } from './locale';
import { momentDistance, readMoment, showMoment } from './moment';
import { readNumber, showNumber } from './number';
import { fail, type FormatResult, type Spelling } from './result';

export const FORMATS = ['integer', 'number', 'string', 'boolean', 'date', 'time', 'dateTime'] as const;

/**
 * The kinds of data that text can be read as.
 *
 * @see docs/formats.md
 */
export type Format = (typeof FORMATS)[number];

export const isFormat = (name: unknown): name is Format => FORMATS.includes(name as Format);

// Room for the largest number written out in full. It also bounds the work of every pattern.
const MAX_LENGTH = 500;

const isTooLong = (value: unknown): boolean => typeof value === 'string' && value.length > MAX_LENGTH;

const known = (locale: string | undefined) => (locale && isKnownLocale(locale) ? locale : undefined);

function readItem(format: Format, value: unknown, spelling: Spelling): FormatResult {
  const isScalar = /string|number|bigint|boolean/.test(typeof value);
  if (format === 'string') {
    if (isScalar) return { data: String(value) };
    const moment = readMoment('dateTime', value, spelling);
    return moment.failure ? fail(format) : moment;
  }
  if (isTooLong(value)) return fail('tooLong');
  if (format === 'boolean') {
    const word =
      isScalar && /^(?:(true|yes|y|on|1)|false|no|n|off|0|null|undefined)$/.exec(simplify(String(value)));
    return word ? { data: !!word[1] } : fail(format);
  }
  if (format === 'number' || format === 'integer') return readNumber(value, spelling, format === 'integer');
  return readMoment(format, value, spelling);
}

/** Reads a value that is not empty, or a list item by item. No value makes it throw; a malformed locale does. */
export function readFormat(
  format: Format,
  value: unknown,
  { locale, machine, isTyped, timeZone }: Spelling,
): FormatResult {
  const spelling = { locale: known(locale), machine, isTyped, timeZone };
  try {
    if (!Array.isArray(value)) return readItem(format, value, spelling);
    const data: unknown[] = [];
    for (const item of value) {
      const blank = { data: format === 'string' ? '' : null };
      const result: FormatResult = (item ?? '') === '' ? blank : readItem(format, item, spelling);
      if (result.failure) return result;
      data.push(result.data);
    }
    return { data };
  } catch {
    // An object that is no date, or whose own methods throw.
    return fail(format);
  }
}

/** The input that is to show a value. */
interface Display {
  locale?: string;
  timeZone?: string;
  type?: string;
}

function showItem(format: Format, value: unknown, { locale, timeZone, type }: Display): unknown {
  if (format === 'string' || format === 'boolean') return value;
  const { data, failure } = readFormat(format === 'integer' ? 'number' : format, value, {
    machine: true,
    timeZone,
  });
  if (format === 'number' || format === 'integer') {
    // Stored text keeps its digits, "19.90", even more of them than a number holds.
    const isPlain = typeof value === 'string' && !isTooLong(value) && /^-?\d+(\.\d+)?$/.test(value);
    if (failure && !isPlain) return value;
    // A whole number loses a database's zeros, since 12.000 would not be read back as twelve.
    const text = isPlain ? (format === 'integer' ? value.replace(/\.0+$/, '') : value) : String(data);
    return type === 'number' || type === 'range' ? text : showNumber(text, known(locale));
  }
  // An element can show a time that the clocks skip or repeat, so that the person sees what to change.
  const isShowable = !failure || (/Time$/.test(failure.code) && typeof value === 'string');
  return (
    (isShowable ? showMoment(format, value, type, timeZone) : undefined) ??
    (failure || typeof value === 'string' ? value : data)
  );
}

/** What an input of this `type` shows for a machine's value. One that cannot be read is shown as it is. */
export function showFormat(format: Format, value: unknown, display: Display): unknown {
  const show = (item: unknown) => (Array.isArray(item) ? item : showItem(format, item, display));
  return Array.isArray(value) ? value.map(show) : show(value);
}

/**
 * Orders two dates, times or date-times: negative if `a` is earlier, zero if neither is. Beside a date, a
 * date-time counts as its day in the zone, and beside a time as its time there. Gives nothing if they do not compare.
 */
export function compareMoments(
  a: unknown,
  b: unknown,
  areDays = false,
  timeZone?: string,
): number | undefined {
  // "1430" and "9.30" are times in a time field, but here they may as well be numbers.
  if ([a, b].some((value) => isTooLong(value) || (typeof value === 'string' && !isNaN(Number(value)))))
    return undefined;
  try {
    return momentDistance(a, b, areDays, timeZone);
  } catch {
    return undefined;
  }
}
