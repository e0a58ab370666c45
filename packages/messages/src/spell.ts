// How a message writes a bound or another param: in the form's locale, and so that it could be typed back in.
import { isKnownLocale, perLocale } from './core';

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** A date, a month, a time or a date-time as a machine writes it. The groups are day, time and offset. */
const MOMENT = /^(\d{4}-\d\d(?:-\d\d)?)?[T ]?(\d\d?:\d\d(?::\d\d(?:\.\d+)?)?)?(Z|[+-]\d\d:\d\d)?(?:\[.*\])?$/;

const WEEK = /^\d{4}-W\d\d$/;

// As in the kit's English, there are no thousands separators: the bound may be a year.
const numberFormat = /* @__PURE__ */ perLocale(
  (locale) => new Intl.NumberFormat(locale, { useGrouping: false, maximumFractionDigits: 20 }),
);

/** Dates of libraries, such as Day.js or Temporal, write themselves as a machine does in `toJSON`. */
const textOf = (value: unknown): string => String((value as Partial<Date> | undefined)?.toJSON?.() ?? value);

export function isMoment(value: unknown): boolean {
  const text = textOf(value);
  return !!text && (MOMENT.test(text) || WEEK.test(text));
}

function spellMoment(text: string, locale: string | undefined, timeZone: string | undefined): string {
  const [, day, time, offset] = MOMENT.exec(text) ?? [];
  const isMonth = day?.length === 7;
  // With no offset it is the same reading of the clock everywhere, which UTC leaves as it is.
  const date = new Date(
    `${isMonth ? `${day}-01` : (day ?? '2001-01-01')}T${time?.replace(/^\d:/, '0$&') ?? '00:00'}${offset ?? 'Z'}`,
  );
  if (!(day || time) || isNaN(+date)) return text;
  const zone = { timeZone: offset ? timeZone : 'UTC' };
  const clock = date.toLocaleTimeString('en-GB', zone);
  // A `Date` that stands for a day is that day's midnight.
  const showsTime = time && !(day && offset && clock === '00:00:00');
  // With no locale a form reads only dates that have one reading. Swedish writes them so: year-month-day.
  return date.toLocaleString(locale ?? 'sv', {
    ...zone,
    ...(day && { year: 'numeric', month: isMonth && locale ? 'long' : '2-digit' }),
    ...(day && !isMonth && { day: '2-digit' }),
    ...(showsTime && {
      hour: '2-digit',
      minute: '2-digit',
      second: clock.endsWith(':00') ? undefined : '2-digit',
    }),
  });
}

export interface Place {
  locale?: string;
  timeZone?: string;
}

/** With no locale, or one that `Intl` does not know, a form reads numbers as in English. So they are written so. */
export function spell(value: unknown, place: Place, isBound = false): string {
  const locale = place.locale && isKnownLocale(place.locale) ? place.locale : undefined;
  if (Array.isArray(value)) return value.map((item) => spell(item, place)).join(', ');
  // Only a bound is a machine's text. Any other, such as a file's name, stays as it is.
  if (typeof value === 'string' && !isBound) return value;
  const text = textOf(value).trim();
  // Handed text, `Intl` keeps all its digits.
  return DECIMAL.test(text)
    ? numberFormat(locale ?? 'en').format(text as `${number}`)
    : spellMoment(text, locale, place.timeZone);
}
