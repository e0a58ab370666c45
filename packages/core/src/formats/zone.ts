import { DAY, utcDay } from './calendar';
import { perLocale } from './locale';

/** What a calendar and a clock on the wall show, and how far they are ahead of UTC. All in milliseconds. */
export interface WallTime {
  day: number;
  clock: number;
  offset: number;
}

const offsetWriter = perLocale((timeZone) => {
  try {
    return new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  } catch {
    throw new Error(`[formgrove] timeZone "${timeZone}" is not a time zone. Write it like "Europe/Berlin".`);
  }
});

/** A name that `Intl` does not know is the programmer's mistake and throws. */
export function assertTimeZone(timeZone: string | undefined): void {
  if (timeZone) offsetWriter(timeZone);
}

function offsetAt(date: Date, timeZone: string | undefined): number {
  if (!timeZone) {
    // `getTimezoneOffset` would drop the seconds that offsets had before standard time.
    const day = utcDay(date.getFullYear(), date.getMonth() + 1, date.getDate());
    return day + ((date.getHours() * 60 + date.getMinutes()) * 60 + date.getSeconds()) * 1000 - +date;
  }
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /(.)(\d\d):(\d\d):?(\d*)$/.exec(offsetWriter(timeZone).format(date)) ?? [];
  return (sign === '+' ? 1000 : -1000) * ((+hours * 60 + +minutes) * 60 + +seconds) || 0;
}

/** What the clocks of a zone show at an instant, to the second. With no zone, those where the code runs. */
export function wallTimeAt(instant: number, timeZone: string | undefined): WallTime {
  const date = new Date(Math.floor(instant / 1000) * 1000);
  const offset = offsetAt(date, timeZone);
  const day = Math.floor((+date + offset) / DAY) * DAY;
  return { day, clock: +date + offset - day, offset };
}

/** The offsets under which a zone's clocks show a time: none if they skip it, two if they repeat it. */
export function offsetsFor(wall: number, timeZone: string | undefined): number[] {
  const offsetOf = (instant: number) => wallTimeAt(instant, timeZone).offset;
  const nearby = new Set([offsetOf(wall - DAY), offsetOf(wall + DAY)]);
  return [...nearby].filter((offset) => offsetOf(wall - offset) === offset);
}
