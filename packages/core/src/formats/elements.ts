// The machine text that HTML's date and time inputs hold, as a position on a scale that its `step` counts in.
import { DAY, utcDay } from './calendar';

const DATE = /^(\d{4,6})-(\d\d)-(\d\d)$/;
const TIME = /^([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d(?:\.\d{1,3})?))?$/;

function dayIn(text: string): number | undefined {
  const [, year = 0, month = 0, day = 0] = DATE.exec(text) ?? [];
  const start = utcDay(+year, +month, +day);
  // A day past the end of its month has run on into a later one.
  return +year && new Date(start).getUTCMonth() === +month - 1 ? start / DAY : undefined;
}

function secondIn(text: string): number | undefined {
  const [, hours, minutes, seconds = 0] = TIME.exec(text) ?? [];
  return hours ? Math.round(((+hours * 60 + +minutes!) * 60 + +seconds) * 1000) / 1000 : undefined;
}

function weekIn(text: string): number | undefined {
  const [, year = 0, week = 0] = /^(\d{4,6})-W(\d\d)$/.exec(text) ?? [];
  // A week belongs to the year of its Thursday, and 1 January 1970 was one.
  const position = Math.ceil(utcDay(+year, 1, 1) / DAY / 7) + +week - 1;
  return +year && new Date(position * 7 * DAY).getUTCFullYear() === +year ? position : undefined;
}

const SCALES = new Map<unknown, (text: string) => number | undefined>([
  ['date', dayIn],
  ['time', secondIn],
  ['week', weekIn],
  [
    'month',
    (text) =>
      dayIn(`${text}-01`) === undefined ? undefined : (parseInt(text) - 1970) * 12 + +text.slice(-2) - 1,
  ],
  [
    'datetime-local',
    (text) => {
      const [date = '', time = '', rest] = text.split(/[T ]/);
      const [day, second] = [dayIn(date), secondIn(time)];
      return day === undefined || second === undefined || rest !== undefined
        ? undefined
        : day * 86_400 + second;
    },
  ],
]);

export const isMomentType = (type: unknown): boolean => SCALES.has(type);

/** In days, weeks, months or seconds from 1970, or from midnight. Nothing if an input of the type cannot hold the text. */
export const positionOf = (type: unknown, text: unknown): number | undefined =>
  typeof text === 'string' ? SCALES.get(type)?.(text) : undefined;
