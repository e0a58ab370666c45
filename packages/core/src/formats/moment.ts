import { isDate } from '../values';
import { DAY, habitsOf, ISO_DAY, utcDay } from './calendar';
import { isMomentType } from './elements';
import { parseMoment, type Moment } from './momentText';
import { fail, type FormatResult, type Spelling } from './result';
import { offsetsFor, wallTimeAt } from './zone';

export type MomentFormat = 'date' | 'time' | 'dateTime';

const RFC_3339 = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)$/i;

const writeDay = (time: number): string => new Date(time).toISOString().slice(0, 10);
const writeClock = (time: number): string => new Date(time).toISOString().slice(11, 19);
const writeOffset = (offset?: number): string =>
  offset === undefined ? '' : (offset < 0 ? '-' : '+') + writeClock(Math.abs(offset)).slice(0, 5);

/** A moment without an offset counts as the zone's, and as the earlier of two. */
function instantOf({ day, clock = 0, offset }: Moment, timeZone: string | undefined): number {
  const wall = day! + clock;
  return wall - (offset ?? offsetsFor(wall, timeZone)[0] ?? wallTimeAt(day! - DAY, timeZone).offset);
}

const inZone = (moment: Moment, timeZone: string | undefined): Moment =>
  wallTimeAt(instantOf(moment, timeZone), timeZone);

const writeInstant = (wall: number, offset: number, fraction = ''): string =>
  `${writeDay(wall)}T${writeClock(wall)}${fraction}${writeOffset(offset)}`;

/**
 * Reads text, a timestamp, a `Date` of any realm or a date library's object. With `isDay`, a `Date` at midnight UTC
 * is that day in every time zone: it is what `new Date('2024-05-03')` and a database make of a day.
 */
function toMoment(
  value: unknown,
  isDay: boolean,
  timeZone?: string,
  locale?: string,
  needsDay?: boolean,
): Moment | undefined {
  if (typeof value === 'string') return parseMoment(value, locale, needsDay);
  const source = value as { toDate?(): Date; toJSDate?(): Date };
  const date = source.toDate?.() ?? source.toJSDate?.() ?? (value as Date);
  const instant = typeof value === 'number' ? value : date.getTime();
  const moment =
    isDay && isDate(value) && instant % DAY === 0 ? { day: instant } : wallTimeAt(instant, timeZone);
  return moment.day >= utcDay(1, 1, 1) && moment.day < utcDay(10_000, 1, 1) ? moment : undefined;
}

/** Whether a value names a point in time, as opposed to what the clocks show in some place or other. */
export const isInstant = (value: unknown): boolean =>
  typeof value !== 'string' || parseMoment(value, undefined, true)?.offset !== undefined;

export function readMoment(
  format: MomentFormat,
  value: unknown,
  { locale, machine, timeZone }: Spelling,
): FormatResult {
  // No machine writes 25/12/2567, so in Thai it is not the Gregorian year 2567, wherever it came from.
  const isLocal =
    !machine || (locale && typeof value === 'string' && !ISO_DAY.test(value) && habitsOf(locale).yearGap);
  let moment = toMoment(value, format === 'date', timeZone, isLocal ? locale : undefined, format !== 'time');
  if (moment?.failure) return { failure: moment.failure };
  if (!moment || (format === 'time' ? moment.clock : moment.day) === undefined) return fail(format);
  if (format === 'date') return { data: writeDay(moment.day!) };
  if (format === 'time')
    return { data: writeClock(moment.clock!) + (moment.fraction ?? '') + writeOffset(moment.offset) };
  if (typeof value === 'string' && RFC_3339.test(value.trim())) return { data: value.trim() };
  if (moment.clock === undefined) {
    // A stored day stands for its start. A person has yet to type the time.
    if (!machine) return fail(format);
    moment = inZone(moment, timeZone);
  }
  const wall = moment.day! + moment.clock!;
  const [offset, other] = moment.offset === undefined ? offsetsFor(wall, timeZone) : [moment.offset];
  if (offset === undefined) return fail('skippedTime');
  if (other !== undefined) {
    return fail('repeatedTime', { earlier: `UTC${writeOffset(offset)}`, later: `UTC${writeOffset(other)}` });
  }
  // Before standard time, offsets had seconds, which RFC 3339 cannot write. They move to the clock.
  return { data: writeInstant(wall - (offset % 60_000), offset, moment.fraction) };
}

/** Spells a machine's value for an `<input>` of a type. Gives nothing if the value will do as it is. */
export function showMoment(
  format: MomentFormat,
  value: unknown,
  type: string | undefined,
  timeZone: string | undefined,
): string | undefined {
  let moment = toMoment(value, format === 'date', timeZone);
  if (!moment || moment.failure) return undefined;
  // The date and time inputs have no offset, and what they hold is read back in the zone.
  if (format === 'dateTime' && moment.day !== undefined && moment.offset !== undefined) {
    const { fraction } = moment;
    const { day, clock, offset } = (moment = wallTimeAt(instantOf(moment, timeZone), timeZone));
    if (timeZone && !isMomentType(type))
      return writeInstant(day + clock - (offset % 60_000), offset, fraction);
  }
  const day = moment.day === undefined ? undefined : writeDay(moment.day);
  const clock = writeClock(moment.clock ?? 0).replace(/:00$/, '');
  if (type === 'date') return day;
  if (type === 'time') return moment.clock === undefined ? undefined : clock;
  return type === 'datetime-local' ? day && `${day}T${clock}` : undefined;
}

/** How far `a` is after `b`, in what both of them state. */
export function momentDistance(
  a: unknown,
  b: unknown,
  areDays: boolean,
  timeZone?: string,
): number | undefined {
  const isDay = areDays || [a, b].some((value) => typeof value === 'string' && !value.includes(':'));
  const moments = [toMoment(a, isDay, timeZone), toMoment(b, isDay, timeZone)] as Moment[];
  if (moments.some((moment) => !moment || moment.failure)) return undefined;
  const allHave = (part: keyof Moment) => moments.every((moment) => moment[part] !== undefined);
  const [first, second] = moments.map((moment) => {
    const fraction = Number(moment.fraction ?? 0) * 1000;
    if (allHave('day') && allHave('clock')) return instantOf(moment, timeZone) + fraction;
    const local = moment.day !== undefined && moment.offset !== undefined ? inZone(moment, timeZone) : moment;
    if (allHave('day')) return local.day!;
    return allHave('clock') ? local.clock! + fraction - (allHave('offset') ? local.offset! : 0) : undefined;
  });
  return first === undefined ? undefined : first - second!;
}
