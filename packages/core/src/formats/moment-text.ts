import { findOwnDay, habitsOf, isOwnYear, utcDay } from './calendar';
import { fail, type FormatFailure } from './result';
import { fold, replaceWords, type Word } from './words';

/** A date, a time of day or both, as a calendar and a clock on the wall show them. */
export interface Moment {
  /** The start of the day, as if in UTC. */
  day?: number;
  /** Milliseconds since midnight, in whole seconds. */
  clock?: number;
  /** The digits after the seconds, with their dot. Kept as text, since there may be more than a number holds. */
  fraction?: string;
  /** Milliseconds ahead of UTC. */
  offset?: number;
  failure?: FormatFailure;
}

// A bare minus starts an offset only after seconds or in ISO spelling: 9:00-10:00 is a span of time.
const OFFSET = /^(.*:\d\d(?:[.,]\d+)?(?: ?[ap]m)?) ?(?:z|utc|gmt|(utc|gmt)?([+-])(\d\d?)(?::?([0-5]\d))?)$/;

// Words are replaced by capitals, which folded text cannot hold: M a month, H an hour's unit, J a joining word.
const DATE = /^[ ,J]*(M|\d+)([ ,./J-]*)(M|\d+\b|\d+(?=[MJ]))[ ,./J-]*(M|\d+)(.*)$/;
const COLON_CLOCK = /\d+:\d+(?::\d+(?:[.,]\d+)?)?[ H]*/;
const CLOCK =
  /^(\d\d?)(?:(?:[:. ]| ?H ?)(\d\d|\d(?=J))(?:(?:[:. ]| ?J ?)(\d\d|\d(?=J))([.,]\d+)?)?[ .HJ]*|( ?H)?[ .]*)$/;

function readClock(text: string, period: number[] | undefined): Moment | undefined {
  const [, hours, minutes, seconds = 0, fraction = '', unit] = CLOCK.exec(text) ?? [];
  // A bare number is not a time.
  if (!hours || !(minutes || unit || period)) return undefined;
  const hour = period ? period.find((covered) => covered === +hours || covered % 12 === +hours % 12) : +hours;
  if (
    hour === undefined ||
    +hours > (hour > 12 ? 23 : period ? 12 : 23) ||
    +(minutes ?? 0) > 59 ||
    +seconds > 59
  ) {
    return fail('noSuchTime');
  }
  return {
    clock: ((hour * 60 + +(minutes ?? 0)) * 60 + +seconds) * 1000,
    fraction: /[1-9]/.test(fraction) ? fraction.replace(',', '.') : '',
  };
}

function readDay(
  parts: string[],
  named: number | undefined,
  order: string,
  ownLocale?: string,
): Moment | undefined {
  const yearAt = parts.findIndex((part) => part.length > 2);
  if (parts[yearAt]?.length !== 4) return fail('year');
  const year = Number(parts.splice(yearAt, 1)[0]);
  if (parts.some((part) => part.length > 2) || (yearAt === 1 && !named)) return undefined;
  let [month, day] = parts.map(Number) as [number, number];
  if (named) {
    [month, day] = [named, parts[0] === 'M' ? day : month];
  } else if (yearAt) {
    if (order !== 'dmy' && order !== 'mdy' && month !== day && month * day && Math.max(month, day) <= 12) {
      return fail('ambiguousDate');
    }
    if (month > 12 || (order === 'dmy' && day <= 12)) [month, day] = [day, month];
  }
  const start = ownLocale ? findOwnDay(year, month, day, ownLocale) : utcDay(year, month, day);
  // A day past the end of its month has run on into a later one.
  const exists = ownLocale
    ? start !== undefined
    : year && new Date(start!).getUTCMonth() === month - 1 && day < 32;
  return exists ? { day: start } : fail('noSuchDay');
}

/** Reads a date, a time or both. Gives nothing for a text that has the shape of neither. */
export function parseMoment(typed: string, locale: string | undefined): Moment | undefined {
  let text = fold(typed);
  let offset: number | undefined;
  const [, beforeOffset, zoneName, sign, hours = 0, minutes = 0] = OFFSET.exec(text) ?? [];
  if (beforeOffset) {
    if (+hours > 23 || (sign === '-' && !zoneName && !/:\d\d:|\dt\d/.test(beforeOffset))) return undefined;
    offset = (sign === '-' ? -60_000 : 60_000) * (+hours * 60 + +minutes);
    text = beforeOffset;
  }
  text = text
    .replace(/(\d)t(?=\d)/, '$1 ')
    .replace(/^(\d{4})(\d\d)(\d\d)(?= |$)/, '$1-$2-$3')
    .replace(/^(\d\d?)(\d\d)(?= ?[ap]m$|$)/, '$1:$2')
    .replace(/[()،、'"]/g, ' ');

  const year = /\d{4}/.exec(text);
  const ownLocale = locale && year && isOwnYear(+year[0], locale) ? locale : undefined;
  const found: Word[] = [];
  text = replaceWords(text, locale ?? 'en', !!ownLocale, (word) => {
    if (word.month || word.hours || !(word.isHourUnit || word.joins)) found.push(word);
    return word.month ? 'M' : word.hours ? ' ' : word.isHourUnit ? 'H' : word.joins ? 'J' : ' ';
  });
  const months = found.filter((word) => word.month);
  const periods = found.filter((word) => !word.month && word.hours);
  const weekdays = found.filter((word) => !word.month && !word.hours);
  if (months.length === 2) {
    // In Spanish "mar" is both Tuesday and March; the weekday is written first.
    weekdays.push(months.shift()!);
    text = text.replace('M', ' ');
  }
  if (months.length > 1 || periods.length > 1) return undefined;

  // A time with a colon may stand anywhere; any other follows the date.
  const colonClock = COLON_CLOCK.exec(text)?.[0] ?? '';
  text = text.replace(colonClock, ' ').replace(/^[ ,.J]+/, '');
  const date = year && DATE.exec(text);
  const rest = (date ? date[5]! : text).replace(/^[ ,.J]+|^[ ,.J-]+$/g, '');
  if ((colonClock && rest) || (!date && weekdays.length)) return undefined;

  let moment: Moment | undefined = {};
  if (colonClock || rest || periods.length) moment = readClock(colonClock || rest, periods[0]?.hours);
  if (!date) return moment ? { ...moment, offset } : DATE.test(text) ? fail('year') : undefined;

  // Where the month comes first, dots are the mark of someone who is used to the other order.
  const order = locale ? habitsOf(locale).order : '';
  const isForeign = order === 'mdy' && date[2]!.includes('.');
  const day = readDay([date[1]!, date[3]!, date[4]!], months[0]?.month, isForeign ? '' : order, ownLocale);
  if (!moment || !day || day.failure) return moment && day;
  if (weekdays.some(({ weekday }) => weekday !== new Date(day.day!).getUTCDay())) return fail('weekday');
  return { ...day, ...moment, offset };
}
