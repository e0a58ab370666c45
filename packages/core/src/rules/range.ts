import { compareMoments, isMomentType, positionOf, readFormat, type Spelling } from '../formats';
import type { Failure, Props } from '../props';
import { endsOf } from '../reading';
import { isObject } from '../values';
import { aligned, type Decimal, decimalOf, isOnStep } from './decimal';

/** Each bound's prop, the name of its param, and whether `value - bound` satisfies it. */
const BOUNDS = [
  ['minimum', 'min', (order: number) => order >= 0],
  ['min', 'min', (order: number) => order >= 0],
  ['exclusiveMinimum', 'min', (order: number) => order > 0],
  ['maximum', 'max', (order: number) => order <= 0],
  ['max', 'max', (order: number) => order <= 0],
  ['exclusiveMaximum', 'max', (order: number) => order < 0],
] as const;

export const hasRange = (props: Props): boolean =>
  props.type === 'range' ||
  (props.minimum ??
    props.maximum ??
    props.min ??
    props.max ??
    props.exclusiveMinimum ??
    props.exclusiveMaximum ??
    props.multipleOf) != null;

/** Data as a number, or why it is none. */
function numberIn(data: unknown, spelling: Spelling): Decimal | Failure {
  const result = typeof data === 'string' ? readFormat('number', data, spelling) : { data };
  return result.failure ?? decimalOf(result.data) ?? { code: 'format.number' };
}

/** How far a date or a time is after a bound, or why they do not compare. Bare text is read as the bound is. */
function orderOfMoments(data: unknown, bound: unknown, props: Props, spelling: Spelling): number | Failure {
  const { format, type } = props;
  const [at, edge] = [positionOf(type, data), positionOf(type, bound)];
  if (at !== undefined && edge !== undefined) return at - edge;
  const kind = /^\d\d?:/.test(String(bound)) ? 'time' : /\d:\d/.test(String(bound)) ? 'dateTime' : 'date';
  const read =
    isObject(data) || /date|time/.test(`${format}${type}`) ? { data } : readFormat(kind, data, spelling);
  const order = compareMoments(
    read.failure ? data : read.data,
    bound,
    (format ?? type) === 'date',
    spelling.timeZone,
  );
  return order ?? read.failure ?? { code: `format.${kind}` };
}

function orderOf(data: unknown, bound: unknown, props: Props, spelling: Spelling): number | Failure {
  const isMoment =
    /date|time|month|week/.test(`${props.format}${props.type}`) || (isObject(data) && !decimalOf(data));
  if (!isMoment && typeof bound === 'number' && !Number.isFinite(bound)) return -bound || 0;
  const limit = isMoment ? undefined : decimalOf(typeof bound === 'string' ? bound.trim() : bound);
  if (!limit) return orderOfMoments(data, bound, props, spelling);
  const number = numberIn(data, spelling);
  if ('code' in number) return number;
  const [value, edge] = aligned(number, limit);
  return Number(value! - edge!);
}

/** As in HTML, a slider has ends of its own, and a `min` or `max` that is no value of the input's type is ignored. */
function attributeOf(props: Props, name: 'min' | 'max'): unknown {
  const { type, [name]: bound } = props;
  if (type === 'range') return endsOf(props)[name === 'min' ? 0 : 1];
  if (type === 'number') return decimalOf(bound) && bound;
  const isValue =
    !isMomentType(type) ||
    (positionOf(type, bound) ?? (/date|time/.test(type!) ? compareMoments(bound, bound) : undefined)) !==
      undefined;
  return isValue ? bound : undefined;
}

/** The rules on numbers, dates and times. */
export function checkRange(data: unknown, props: Props, spelling: Spelling): Failure[] {
  const failures: Failure[] = [];
  for (const [code, param, isSatisfied] of BOUNDS) {
    const bound = code === 'min' || code === 'max' ? attributeOf(props, code) : props[code];
    if (bound == null || bound === '') continue;
    const order = orderOf(data, bound, props, spelling);
    if (typeof order !== 'number') failures.push(order);
    else if (!isSatisfied(order)) failures.push({ code, params: { [param]: bound } });
  }
  // In HTML, a time input whose `max` lies before its `min` accepts the hours across midnight.
  if (props.type === 'time' && compareMoments(props.max, props.min)! < 0) {
    const missed = failures.findLastIndex(({ code }) => code === 'min' || code === 'max');
    if (missed >= 0) failures.splice(missed, 1);
  }
  const step = props.multipleOf && decimalOf(props.multipleOf);
  if (step) {
    const number = numberIn(data, spelling);
    if ('code' in number) failures.push(number);
    else if (!isOnStep(number, step))
      failures.push({ code: 'multipleOf', params: { step: props.multipleOf } });
  }
  return failures;
}
