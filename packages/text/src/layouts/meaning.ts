import type { Format } from 'formgrove';
import { numberMarksOf, type Pattern, tidy } from '../core';

// A mask moves punctuation freely. In a date or a number, that would change what the digits mean.

/** Lays out a whole text. Gives nothing if it does not fit, or if the mask would make another value of it. */
export type Fit = (text: string) => string | undefined;

const MACHINE_DATE = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?!\d)/;

export const isMoment = (format: Format | undefined): boolean =>
  format === 'date' || format === 'time' || format === 'dateTime';

export const isNumeric = (format: Format | undefined): boolean => format === 'number' || format === 'integer';

/** Puts a date that starts with its year in the order in which the locale will read it back. */
function inLocalOrder(text: string, locale: string): string {
  return text.replace(MACHINE_DATE, (_, year: string, month: string, day: string) => {
    const format = new Intl.DateTimeFormat(locale);
    const gap = format.resolvedOptions().calendar === 'buddhist' && Number(year) < 2300 ? 543 : 0;
    const digits: Record<string, string | undefined> = {
      year: gap ? String(Number(year) + gap) : year,
      month: month.padStart(2, '0'),
      day: day.padStart(2, '0'),
    };
    return format
      .formatToParts(0)
      .flatMap(({ type }) => digits[type] ?? [])
      .join('/');
  });
}

/** Masks that are plainly for a date or a time, whether or not the field has a format. */
const MOMENT_SHAPE =
  /^(?:99(?:99)?(?:[/:]99(?:99)?){1,2}|99[.-]99[.-]9999|9999[.-]99[.-]99)(?: 99:99(?::99)?)?(?: ?A+)?$/;

/** Whether a separator closes a short part, as in 3/4/2024. */
export const closesParts = (pattern: Pattern, format: Format | undefined): boolean =>
  isMoment(format) || (!isNumeric(format) && MOMENT_SHAPE.test(pattern.shape));

const sizesOf = (pattern: Pattern) => (pattern.shape.match(/\d+/g) ?? []).map(({ length }) => length);

/** Each number has to fill the runs of slots that are meant for it. The last may still be growing. */
function fitParts(pattern: Pattern, text: string): string | undefined {
  const sizes = sizesOf(pattern);
  if (sizes.length < 2) return pattern.fit(text);
  // A span of time or an offset, whose hours would pass for seconds.
  let fits = !/:\d+ ?[+-]/.test(text);
  let run = 0;
  const padded = text.replace(/(\d+)(\D*)/g, (all, digits: string, after: string, at: number) => {
    // A month and a year, whose century would pass for a day.
    if (run === 1 && sizes[1] === 2 && /^(19|20)\d\d$/.test(digits) && text[at - 1] !== ':') fits = false;
    let used = 0;
    while (used + (sizes[run] ?? Infinity) <= digits.length) used += sizes[run++]!;
    if (used === digits.length || !after) return all;
    // 9:5 may be 9:05 or 9:50.
    const isLastOfClock = pattern.shape.includes(':') && run === sizes.length - 1;
    if (sizes[run++] !== 2 || isLastOfClock) fits = false;
    return `${digits.slice(0, used)}0${digits.slice(used)}${after}`;
  });
  return fits ? pattern.fit(padded) : undefined;
}

function fitMoment(pattern: Pattern, given: string, locale: string): string | undefined {
  const isYearFirst = sizesOf(pattern)[0]! >= 4;
  // 20241225 is no day of the year 1225. The format reads it.
  if (!isYearFirst && /^(19|20)\d\d(0\d|1[0-2])\d\d\s*$/.test(given) && sizesOf(pattern)[2] === 4)
    return undefined;
  const text = isYearFirst ? given : inLocalOrder(given, locale);
  const hasSeconds = pattern.shape.split(':').length > 2;
  return fitParts(pattern, hasSeconds ? text : text.replace(/(\d:\d\d):00\s*$/, '$1'));
}

/** The mask may add thousands separators and leading zeros, but neither add nor drop a sign or a decimal mark. */
function fitNumber(pattern: Pattern, given: string, locale: string): string | undefined {
  const { decimal } = numberMarksOf(locale);
  // The decimal mark closes a short whole part.
  const [, slots = '', mark] = /^(9+)([.,])9+$/.exec(pattern.shape) ?? [];
  const text = given
    .trim()
    .replace(/^\d+(?=[.,])/, (whole) =>
      mark === decimal && given.includes(decimal) ? whole.padStart(slots.length, '0') : whole,
    );
  const fitted = pattern.fit(text);
  if (fitted === undefined || fitted === text) return fitted;
  return fitted.replace(/[^\d-]/g, (one) => (one === decimal ? one : '')) === text ? fitted : undefined;
}

export function fitFor(pattern: Pattern, format: Format | undefined, locale: string): Fit {
  const fit = isMoment(format)
    ? fitMoment
    : isNumeric(format)
      ? fitNumber
      : closesParts(pattern, format) && fitParts;
  if (!fit) return (text) => pattern.fit(text);
  return (text) => (pattern.isFarTooLong(text) ? undefined : fit(pattern, tidy(text).trimStart(), locale));
}
