import type { Format } from 'formgrove';
import { toAscii } from './characters';
import type { Pattern } from './Pattern';

// A mask moves punctuation freely. In a date or a number, that would change what the digits mean.

/** Lays out a whole text. Gives nothing if it does not fit, or if the mask would make another value of it. */
export type Fit = (text: string) => string | undefined;

const MACHINE_DATE = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?!\d)/;

export const isMoment = (format: Format | undefined): boolean =>
  format === 'date' || format === 'time' || format === 'dateTime';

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

function fitMoment(pattern: Pattern, given: string, locale: string): string | undefined {
  const shape = pattern.parts.map((part) => (typeof part === 'string' ? part : part.test('a') ? 'A' : '9'));
  const sizes = (shape.join('').match(/\d+/g) ?? []).map(({ length }) => length);
  const text = (sizes[0]! < 4 ? inLocalOrder(given, locale) : given).replace(/(\d:\d\d):00$/, (all, short) =>
    shape.filter((part) => part === ':').length < 2 ? short : all,
  );
  const last = (text.match(/\d+/g) ?? []).length - 1;
  if (last < 1 || sizes.length < 2) return pattern.fit(text);

  // Each number has to fill the run of slots that is meant for it. The last may still be growing.
  let index = 0;
  const padded = text.replace(/\d+/g, (digits) =>
    sizes[index++] === 2 && index <= last ? digits.padStart(2, '0') : digits,
  );
  const isAligned = padded
    .match(/\d+/g)!
    .every(({ length }, at) => (at < last ? length === sizes[at] : length <= sizes[at]!));
  return isAligned ? pattern.fit(padded) : undefined;
}

/** The mask may add thousands separators, but neither add nor drop a sign or a decimal mark. */
function fitNumber(pattern: Pattern, text: string, locale: string): string | undefined {
  const fitted = pattern.fit(text);
  if (fitted === undefined || fitted === text) return fitted;
  const decimal = (1.5).toLocaleString(locale, { numberingSystem: 'latn' })[1];
  return fitted.replace(/[^\d-]/g, (mark) => (mark === decimal ? mark : '')) === text ? fitted : undefined;
}

export function fitFor(pattern: Pattern, format: Format | undefined, locale: string): Fit {
  const fit = isMoment(format) ? fitMoment : format === 'number' || format === 'integer' ? fitNumber : null;
  if (!fit) return (text) => pattern.fit(text);
  return (text) => (pattern.isFarTooLong(text) ? undefined : fit(pattern, toAscii(text).trim(), locale));
}
