import { findOwnDay, habitsOf, ISO_DAY, isOwnYear, utcDay } from './calendar';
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

// The patterns read text whose words are replaced by capitals, which folded text cannot hold:
// M for a month, H for an hour's unit, J for a joining word.
const DATE = /^(M|\d+(?!\d))([ ,./J-]*)(M|\d+(?!\d))[ ,./J-]*(M|\d+)(.*)$/;
const COLON_CLOCK = /\d+:\d+(?::\d+(?:[.,]\d+)?)?[ H]*/;
// One digit is a number of minutes only before its unit: 2:5 may be 2:05 or 2:50.
const CLOCK =
  /^(\d\d?)(?:(?:[:. ]| ?H ?)(\d\d|\d(?=J))(?:(?:[:. ]| ?J ?)(\d\d|\d(?=J))([.,]\d+)?)?[ .HJ]*|( ?H)?[ .]*)$/;
const OFFSET =
  /^(.*:\d\d(?:[.,]\d+)?(?: ?[ap]m)?) ?(?:z|utc?|gmt|(utc?|gmt)?([+-])([01]?\d|2[0-3])(?::?([0-5]\d))?)$/;

/** The hour of the day that a number means beside a word like "pm". People start "the morning" earlier than `Intl`. */
function hourIn(period: number[], number: number): number | undefined {
  const exact = period.find((hour) => hour === number || (hour % 12 || 12) === (number || 12));
  if (exact !== undefined || !number || number > 11) return exact;
  const near = [number, number + 12].filter((hour) => period.some((other) => (hour - other + 29) % 24 <= 10));
  return near.length === 1 ? near[0] : undefined;
}

/** `period` holds the hours that a word like "pm" allows. */
function readClock(text: string, period: number[] | undefined): Moment | undefined {
  // "Noon" and "midnight" need no number.
  if (!text && period?.every((hour) => hour % 12 === 0)) return { clock: period[0]! * 3_600_000 };
  const [, hours, minutes = '', seconds = '', fraction = '', unit] = CLOCK.exec(text) ?? [];
  // A bare number is not a time.
  if (!hours || !(minutes || unit || period)) return undefined;
  const hour = period ? hourIn(period, +hours) : +hours;
  if (hour === undefined || hour > 23 || +minutes > 59 || +seconds > 59) return fail('noSuchTime');
  return {
    clock: ((hour * 60 + +minutes) * 60 + +seconds) * 1000,
    fraction: /[1-9]/.test(fraction) ? fraction.replace(',', '.') : '',
  };
}

/** `ownLocale` is given if the date is in that locale's calendar. */
function readDay(
  parts: string[],
  namedMonth: number | undefined,
  order: string,
  ownLocale?: string,
): Moment | undefined {
  const yearAt = parts.findIndex((part) => part.length > 2);
  if (parts[yearAt]?.length !== 4) return fail('year');
  const year = Number(parts.splice(yearAt, 1)[0]);
  if (yearAt === 1 || parts.some((part) => part.length > 2)) return undefined;
  let [month, day] = parts.map(Number) as [number, number];
  if (namedMonth) {
    [month, day] = [namedMonth, parts[0] === 'M' ? day : month];
  } else if (yearAt) {
    const hasTwoReadings = month !== day && [month, day].every((part) => part && part <= 12);
    if (hasTwoReadings && order !== 'dmy' && order !== 'mdy') return fail('ambiguousDate');
    // Another calendar may have a thirteenth month, so there the size of a number settles nothing.
    const isDayFirst = hasTwoReadings || (ownLocale && order.endsWith('y')) ? order === 'dmy' : month > 12;
    if (isDayFirst) [month, day] = [day, month];
  }
  const start = ownLocale ? findOwnDay(year, month, day, ownLocale) : utcDay(year, month, day);
  // A day past the end of its month has run on into a later one.
  const exists = ownLocale ? start !== undefined : year && new Date(start!).getUTCMonth() === month - 1;
  return exists ? { day: start } : fail('noSuchDay');
}

/** Takes the words out of a text. Gives nothing if they name two months or two times of day. */
function takeWords(text: string, locale: string, ownCalendar: boolean) {
  const months: Word[] = [];
  const periods: Word[] = [];
  const weekdays: Word[] = [];
  let shape = replaceWords(text, locale, ownCalendar, (word) => {
    if (word.month) months.push(word);
    else if (word.hours) periods.push(word);
    else if (word.isHourUnit || word.joins) return word.isHourUnit ? 'H' : 'J';
    else weekdays.push(word);
    return word.month ? 'M' : ' ';
  });
  // In Spanish "mar" is both Tuesday and March; the weekday is written first.
  if (months[1] && months[0]!.weekdays) {
    weekdays.push(months.shift()!);
    shape = shape.replace('M', ' ');
  }
  return months[1] || periods[1]
    ? undefined
    : { shape, month: months[0]?.month, period: periods[0]?.hours, weekdays };
}

function readWall(text: string, locale: string | undefined, needsDay?: boolean): Moment | undefined {
  const year = /\d{4}/.exec(text);
  const ownLocale = locale && year && isOwnYear(+year[0], locale, ISO_DAY.test(text)) ? locale : undefined;
  const words = takeWords(text, locale ?? 'en', !!ownLocale);
  if (!words) return undefined;

  // A time with a colon may stand anywhere; any other follows the date.
  const colonClock = COLON_CLOCK.exec(words.shape)?.[0] ?? '';
  const shape = words.shape.replace(colonClock, ' ').replace(/^[ ,.J]+/, '');
  const date = year || needsDay ? DATE.exec(shape) : null;
  const rest = date ? date[5]!.replace(/^[ ,./J-]+/, '') : shape;
  if ((colonClock && rest) || (!date && (needsDay || words.weekdays.length))) return undefined;
  const time = colonClock || rest || words.period || !date ? readClock(colonClock || rest, words.period) : {};
  if (!date || !time) return time;
  // A day has a midnight at either end.
  if (words.period?.length === 1 && time.clock === 0 && !rest && !colonClock) return undefined;

  // Where the month comes first, dots are the mark of someone who is used to the other order.
  const order = locale ? habitsOf(locale).order : '';
  const isForeign = order === 'mdy' && date[2]!.includes('.');
  const day = readDay([date[1]!, date[3]!, date[4]!], words.month, isForeign ? '' : order, ownLocale);
  if (!day || day.failure) return day;
  const weekday = new Date(day.day!).getUTCDay();
  return words.weekdays.every((word) => word.weekdays?.includes(weekday))
    ? { ...day, ...time }
    : fail('weekday');
}

const MAIL_DATE = /^(?:date: )?((?:[a-z]{3}, ?)?\d\d? [a-z]{3} \d{4} \d\d:\d\d(?::\d\d)?) ([ecmp])([sd])t$/;

/** Leaves a date that a mail header or a program wrote with its offset alone to say the zone. */
function withPlainOffset(text: string): string {
  return (
    text
      .replace(/([+-]\d\d:?\d\d|gmt|utc?|z) ?[([][^()[\]]*[)\]]$/, '$1')
      // Elsewhere CST may be China's. RFC 5322 says what these names mean in a header.
      .replace(
        MAIL_DATE,
        (_, wall, zone: string, season) => `${wall} utc-${'ecmp'.indexOf(zone) + (season === 's' ? 5 : 4)}`,
      )
      .replace(/^date: /, '')
      .replace(
        /^(\d{8}t\d\d)(\d\d)(\d\d)?(?!\d)/,
        (_, head, minutes, seconds = '00') => `${head}:${minutes}:${seconds}`,
      )
  );
}

/** Puts in the marks and letters that people leave out, and takes out those that mean nothing. */
function spellOut(wall: string): string {
  return (
    wall
      .replace(/((?:^|:|\d{4},? (?:at )?)[\d.]{1,5} ?[ap])\.?$/, '$1m')
      // Brackets, and the commas and abbreviation marks of other scripts.
      .replace(/[()'"°]|(?![ -~])\p{P}/gu, ' ')
      .replace(/([点點时時])半/, '$130')
      .replace(/(\d)t(?=\d)/, '$1 ')
      // There is no month 19 or 20, so these eight digits cannot start with the year.
      .replace(/^(\d\d)(\d\d)((?:19|20)\d\d)(?= |$)/, '$1/$2/$3')
      .replace(/^(\d{4})(\d\d)(\d\d)(?= |$)/, '$1-$2-$3')
      .replace(/(^|\d{4}\S* )(\d\d?)(\d\d)(?= ?(?:[ap]\.?m\.?|hr?s?)?$)/, '$1$2:$3')
  );
}

/** Reads a date, a time or both. Gives nothing for a text that has the shape of neither. */
export function parseMoment(
  typed: string,
  locale: string | undefined,
  needsDay?: boolean,
): Moment | undefined {
  const text = withPlainOffset(fold(typed));
  const [hasOffset, wall = text, zoneName, sign, hours = 0, minutes = 0] = OFFSET.exec(text) ?? [];
  // A bare minus starts an offset only after seconds, or as ISO and mail write it: 9:00-10:00 is a span of time.
  if (sign === '-' && !zoneName && !/:\d\d:|\dt\d/.test(wall) && !/\d{4} .* -\d{4}$/.test(text))
    return undefined;
  const spelt = spellOut(wall);
  let moment = readWall(spelt, locale, needsDay);
  // A mail header is in English and in the Gregorian calendar, whatever its words may mean in the locale.
  if (hasOffset && /^[a-z]{3}, ?\d\d? [a-z]{3} \d{4} /.test(text) && moment?.day === undefined)
    moment = readWall(spelt, 'en', needsDay) ?? moment;
  return moment && hasOffset
    ? { ...moment, offset: (sign === '-' ? -60_000 : 60_000) * (+hours * 60 + +minutes) }
    : moment;
}
