import { readFormat, type Format, type FormatResult } from '../../core/src/formats';
import { matches } from './jsonSchema';
import { isUndescribed, type Shape, type Variant } from './shape';
import type { OffsetFinder } from './timeZone';

export interface TextContext {
  locale?: string;
  /** Which spelling the input posts, if the programmer said. */
  spelling?: 'locale' | 'machine';
  findOffsets?: OffsetFinder;
}

// @error format.ambiguousNumber A posted number reads differently as a machine's and in the locale.
// @error format.ambiguousYear A posted year could be in either of two calendars.
// @error format.offset A posted date and time has no offset, and no time zone is known.
/** The causes that only a plain post has. */
export const postMessages: Record<string, string> = {
  'format.ambiguousNumber':
    'This could be read two ways: leave out the thousands separator, or add a zero to the decimals.',
  'format.ambiguousYear': 'This year could be in either of two calendars: write day/month/year.',
  'format.offset': 'Add the time zone, like UTC+01:00.',
};

/**
 * A post does not tell a text input, which is in the locale's spelling, from a `type="number"` or a select, which
 * is in the machine's. So a text is read both ways, and refused if they give different values.
 */
function readEitherWay(format: Format, text: string, { locale, spelling }: TextContext): FormatResult {
  if (spelling) return readFormat(format, text, { locale, machine: spelling === 'machine' });
  const isNumeric = format === 'number' || format === 'integer';
  const typed = readFormat(format, text, { locale });
  // Elements post dates in ISO spelling only.
  if (!isNumeric && !/^\d{4}-\d\d-\d\d/.test(text)) return typed;
  const machine = readFormat(isNumeric ? 'number' : format, text, { machine: true });
  if (machine.failure || machine.data === typed.data) return typed;
  if (typed.failure) return readFormat(format, text, { machine: true });
  return { failure: { code: isNumeric ? 'format.ambiguousNumber' : 'format.ambiguousYear' } };
}

/** The server's own time zone says nothing of the sender's, so it is never used. */
function readInstant(text: string, context: TextContext): FormatResult {
  const day = readEitherWay('date', text, context);
  if (day.failure) return day.failure.code === 'format.date' ? { failure: { code: 'format.dateTime' } } : day;
  const time = readEitherWay('time', text, context);
  if (time.failure) return { failure: { code: 'format.dateTime' } };
  if (/[+-]/.test(time.data as string)) return readEitherWay('dateTime', text, context);
  if (!context.findOffsets) return { failure: { code: 'format.offset' } };
  const wallTime = `${day.data as string}T${time.data as string}`;
  const [earlier, later] = context.findOffsets(wallTime);
  if (!earlier) return { failure: { code: 'format.skippedTime' } };
  if (!later) return { data: wallTime + earlier };
  return {
    failure: { code: 'format.repeatedTime', params: { earlier: `UTC${earlier}`, later: `UTC${later}` } },
  };
}

/** A day with no time is midnight in UTC, as `new Date('2024-05-03')` is. */
function readDate(text: string, context: TextContext): FormatResult {
  const instant = readInstant(text, context);
  const result = instant.failure?.code === 'format.dateTime' ? readEitherWay('date', text, context) : instant;
  return result.failure ? result : { data: new Date(result.data as string) };
}

function readBigInt(text: string, context: TextContext): FormatResult {
  const result: FormatResult = /^-?\d{1,500}$/.test(text)
    ? { data: text }
    : readEitherWay('integer', text, context);
  return result.failure ? result : { data: BigInt(result.data as string | number) };
}

function readAs(
  { type, format }: Pick<Variant, 'type' | 'format'>,
  text: string,
  context: TextContext,
): FormatResult[] {
  if (type === 'number' || type === 'integer' || type === 'boolean')
    return [readEitherWay(type, text, context)];
  if (type === 'bigint') return [readBigInt(text, context)];
  if (type === 'date') return [readDate(text, context)];
  if (type !== 'string') return [];
  if (format === 'date' || format === 'time') return [readEitherWay(format, text, context)];
  // Some schemas take a local date-time under this name too.
  return format === 'date-time' ? [readInstant(text, context), { data: text }] : [{ data: text }];
}

const OTHER_TYPES = ['number', 'boolean', 'date', 'bigint'].map((type) => ({ type }));
const SPELLINGS = ['date', 'time', 'date-time'].map((format) => ({ type: 'string', format }));

/** The readings of a text that a shape asks for, the likeliest first. */
export function readText(text: string, shape: Shape, context: TextContext): FormatResult[] {
  // A radio, a checkbox and an option post `String(value)`.
  const choice = shape.find((variant) => 'const' in variant && String(variant.const) === text);
  if (choice) return [{ data: choice.const }];
  // With no format on its input, the browser would have submitted the text, so that comes first.
  const open = shape.filter((variant) => !('const' in variant));
  const variants = open.length
    ? open
    : [...new Map(shape.map((variant) => [variant.type, variant])).values()];
  const results = [
    ...variants.filter(({ type }) => type === 'string'),
    ...variants.filter(({ type }) => type !== 'string'),
  ].flatMap((variant) => readAs(variant, text, context));
  return results.length && shape.every(({ type }) => type) ? results : [...results, { data: text }];
}

/**
 * Whether a schema for text wants a date or a time spelt so. A pattern that also takes the same characters in
 * another order is about something else, such as length, and "9am" must not get past it as "09:00:00".
 */
function asksFor({ type, pattern }: Variant, spelt: string): boolean {
  if (type !== 'string' || !pattern) return false;
  return matches(pattern, spelt) && !matches(pattern, [...spelt].sort().join(''));
}

/** Other readings, for a schema that refused the text without having said what it wants. */
export function guessText(text: string, shape: Shape, context: TextContext): unknown[] {
  const readAsEach = (guesses: Pick<Variant, 'type' | 'format'>[]) =>
    guesses
      .flatMap((guess) => readAs(guess, text, context))
      .flatMap((result) => (result.failure || result.data === text ? [] : [result.data]));
  // A number such as 1430 also reads as a time; only a schema that says so gets that reading.
  const respelt = /\D/.test(text) ? readAsEach(SPELLINGS) : [];
  if (shape.every(({ type }) => type))
    return respelt.filter((spelt) => shape.some((variant) => asksFor(variant, spelt as string)));
  const readings = [...readAsEach(OTHER_TYPES), ...respelt];
  // A name posted once may be a list of one.
  return isUndescribed(shape)
    ? [...readings, [text], ...readings.slice(0, 1).map((reading) => [reading])]
    : readings;
}
