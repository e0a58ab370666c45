import { perLocale } from './locale';

export const DAY = 86_400_000;

export const ISO_DAY = /^\d{4}-\d\d-\d\d/;

/** The start of a Gregorian day in UTC. Unlike `Date.UTC`, it takes the years below 100 as they are. */
export const utcDay = (year: number, month: number, day: number): number =>
  new Date(0).setUTCFullYear(year, month - 1, day);

/** Gives a function that writes a UTC time as the number YYYYMMDD in a locale's calendar. */
export const dayNumberer = perLocale((locale) => {
  const { calendar } = new Intl.DateTimeFormat(locale).resolvedOptions();
  const format = new Intl.DateTimeFormat('en', { calendar, timeZone: 'UTC' });
  return (time: number): number => {
    const part = Object.fromEntries(
      format.formatToParts(time).map(({ type, value }) => [type, Number(value)]),
    );
    return part.year! * 10_000 + part.month! * 100 + part.day!;
  };
});

const NUMERIC_STYLES: Intl.DateTimeFormatOptions[] = [
  {},
  { dateStyle: 'short' },
  { year: 'numeric', month: '2-digit', day: '2-digit' },
];

/** The order of day, month and year, as `'dmy'`. Maltese and Somali are written both ways round, and have none. */
function orderOf(locale: string): string {
  const orders = NUMERIC_STYLES.map((style) =>
    new Intl.DateTimeFormat(locale, style)
      .formatToParts(0)
      .map(({ type }) => (/^(day|month|year)$/.test(type) ? type[0] : ''))
      .join(''),
  );
  return orders.includes('dmy') && orders.includes('mdy') ? '' : orders[0]!;
}

/** A locale's order in dates, and how far its calendar's years are from Gregorian ones. */
export const habitsOf = perLocale((locale) => ({
  order: orderOf(locale),
  yearGap: Math.abs(Math.floor(dayNumberer(locale)(0) / 10_000) - 1970),
}));

/**
 * Whether a year is counted in the locale's own calendar and not the Gregorian. In Thailand and Iran people
 * write both, and the two counts are centuries apart. Where they are close, only ISO spelling is Gregorian.
 */
export function isOwnYear(year: number, locale: string, isIso: boolean): boolean {
  const { yearGap } = habitsOf(locale);
  return yearGap !== 0 && !((isIso || yearGap > 400) && Math.abs(year - 2000) <= 200);
}

/** Finds the Gregorian day from 1800 to 2200 that a locale's calendar writes so. `Intl` converts only the other way. */
export function findOwnDay(year: number, month: number, day: number, locale: string): number | undefined {
  const wanted = year * 10_000 + month * 100 + day;
  for (let low = utcDay(1800, 1, 1) / DAY, high = utcDay(2200, 12, 31) / DAY; low <= high;) {
    const middle = (low + high) >> 1;
    const found = dayNumberer(locale)(middle * DAY);
    if (found === wanted) return middle * DAY;
    if (found < wanted) low = middle + 1;
    else high = middle - 1;
  }
  return undefined;
}
