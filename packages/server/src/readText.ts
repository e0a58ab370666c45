import { readFormat, type Format, type FormatResult } from '../../core/src/formats';
import { bareAmount, type Money, moneyMarksOf, readAmount } from '../../core/src/formats/amount';
import { isKnownLocale, perLocale } from '../../core/src/formats/locale';
import type { InputNote } from '../../core/src/props';
import { unmask } from './inputNotes';
import { matches } from './jsonSchema';
import { isUndescribed, type Shape, type Variant } from './shape';

export interface TextContext {
  locale?: string;
  /** Which spelling the input posts, if the form or the programmer said. */
  spelling?: 'locale' | 'machine';
  timeZone?: string;
  /** What the form says about the input. */
  note?: InputNote;
}

// @error format.ambiguousNumber A posted number reads differently as a machine's and in the locale.
// @error format.ambiguousYear A posted year could be in either of two calendars.
// @error format.needsScript A plain post changed a field whose data only the browser can work out from its text.
// @error format.offset A posted date and time has no offset, and no time zone is known.
/** The causes that only a plain post has. */
export const postMessages: Record<string, string> = {
  'format.ambiguousNumber':
    'This could be read two ways: leave out the thousands separator, or add a zero to the decimals.',
  'format.ambiguousYear': 'This year could be in either of two calendars: write day/month/year.',
  'format.needsScript': 'This can be changed only with JavaScript turned on.',
  mask: 'Write this as {mask}.',
  'format.offset': 'Add the time zone, like UTC+01:00.',
};

/**
 * A post does not tell a text input, which is in the locale's spelling, from a `type="number"` or a select, which
 * is in the machine's. So a text is read both ways, and refused if they give different values.
 */
function readEitherWay(
  format: Format,
  text: string,
  { locale, timeZone, spelling, note }: TextContext,
): FormatResult {
  const isTyped = note?.format === 'integer';
  if (spelling)
    return readFormat(format, text, { locale, timeZone, machine: spelling === 'machine', isTyped });
  const isNumeric = format === 'number' || format === 'integer';
  const typed = readFormat(format, text, { locale, timeZone });
  // Elements post dates in ISO spelling only.
  if (!isNumeric && !/^\d{4}-\d\d-\d\d/.test(text)) return typed;
  const machine = readFormat(isNumeric ? 'number' : format, text, { machine: true, timeZone });
  if (machine.failure || machine.data === typed.data) return typed;
  // Whichever input it came from, 12.000 is in doubt as a whole number.
  if (typed.failure) return readFormat(format, text, { machine: true, timeZone, isTyped: true });
  return { failure: { code: isNumeric ? 'format.ambiguousNumber' : 'format.ambiguousYear' } };
}

/** The server's own time zone says nothing of the sender's, so it is never used. */
function readInstant(text: string, context: TextContext): FormatResult {
  const day = readEitherWay('date', text, context);
  if (day.failure) return day.failure.code === 'format.date' ? { failure: { code: 'format.dateTime' } } : day;
  const time = readEitherWay('time', text, context);
  if (time.failure) return { failure: { code: 'format.dateTime' } };
  if (!context.timeZone && !/[+-]/.test(time.data as string)) return { failure: { code: 'format.offset' } };
  return readEitherWay('dateTime', text, context);
}

const anyMoney = perLocale((locale): Money => ({ ...moneyMarksOf(locale, undefined), locale }));

/** A currency field posts its symbol with its number. */
function readNumber(format: 'number' | 'integer', text: string, context: TextContext): FormatResult {
  const { locale, note, spelling } = context;
  let money = note?.money;
  if (!money) {
    const result = readEitherWay(format, text, context);
    const mayBeMoney =
      result.failure?.code === 'format.number' || result.failure?.code === 'format.separator';
    if (!mayBeMoney || !/\p{Nd}/u.test(text) || note?.format || spelling === 'machine') return result;
    money = anyMoney(locale && isKnownLocale(locale) ? locale : 'en-US');
    if (bareAmount(text, money) === text.trim()) return result;
    // With no note to give the precision, $1.000 may be a dollar or a thousand.
    if (/^\D*[1-9]\d{0,2}[.,]000\D*$/.test(text) && text.includes(`${money.decimal}000`))
      return { failure: { code: 'format.ambiguousNumber' } };
  }
  const amount = readAmount(text, money);
  return amount.failure
    ? { failure: amount.failure }
    : readFormat(format, amount.text, { locale: money.locale });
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
    : readNumber('integer', text, context);
  return result.failure ? result : { data: BigInt(result.data as string | number) };
}

function readAs(
  { type, format }: Pick<Variant, 'type' | 'format'>,
  text: string,
  context: TextContext,
): FormatResult[] {
  if (type === 'number' || type === 'integer') return [readNumber(type, text, context)];
  if (type === 'boolean') return [readEitherWay(type, text, context)];
  if (type === 'bigint') return [readBigInt(text, context)];
  if (type === 'date') return [readDate(text, context)];
  if (type !== 'string') return [];
  if (format === 'date' || format === 'time') return [readEitherWay(format, text, context)];
  if (format !== 'date-time') return [{ data: text }];
  // Some schemas take a date-time only in UTC under this name, and some a local one.
  const instant = readInstant(text, context);
  const inUtc = instant.failure
    ? []
    : [{ data: new Date(instant.data as string).toISOString().replace('.000', '') }];
  return [instant, ...inUtc, { data: text }];
}

/** The readings that the field's own format gives, if the form has said what that is. */
export function readAsNoted(text: string, context: TextContext): FormatResult[] {
  const { format, box, mask, isScaled } = context.note ?? {};
  if (isScaled) return [{ failure: { code: 'format.needsScript' } }];
  if (box === 'toggle') return [{ data: true }];
  if (mask) return [unmask(text, mask)];
  if (!format) return [];
  const isSpelling = format === 'date' || format === 'time' || format === 'dateTime';
  const variant = isSpelling
    ? { type: 'string', format: format === 'dateTime' ? 'date-time' : format }
    : { type: format };
  return readAs(variant, text, context);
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

function* readAsEach(
  guesses: Pick<Variant, 'type' | 'format'>[],
  text: string,
  context: TextContext,
): Generator<unknown> {
  for (const guess of guesses)
    for (const { failure, data } of readAs(guess, text, context)) if (!failure && data !== text) yield data;
}

/**
 * Other readings, for a schema that refused the text without having said what it wants. Each is worked out only
 * when its turn comes, since most texts pass as the first.
 */
export function* guessText(text: string, shape: Shape, context: TextContext): Generator<unknown> {
  const isTyped = shape.every(({ type }) => type);
  let first;
  for (const reading of readAsEach(isTyped ? [] : OTHER_TYPES, text, context)) {
    first ??= reading;
    yield reading;
  }
  // A number such as 1430 also reads as a time; only a schema that says so gets that reading.
  const maySpell = /\D/.test(text) && (!isTyped || shape.some(({ pattern }) => pattern));
  for (const spelt of readAsEach(maySpell ? SPELLINGS : [], text, context)) {
    first ??= spelt;
    if (!isTyped || shape.some((variant) => asksFor(variant, spelt as string))) yield spelt;
  }
  if (isTyped || !isUndescribed(shape)) return;
  // A name posted once may be a list of one.
  yield [text];
  if (first !== undefined) yield [first];
}
