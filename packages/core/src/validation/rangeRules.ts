import { compareMoments, readFormat } from '../formats';
import type { AnyOptions } from '../options';
import { isObject } from '../values';
import type { Failure } from './failure';

/** Each bound's prop, the name of its param, and whether `value - bound` satisfies it. */
const BOUNDS = [
  ['minimum', 'min', (order: number) => order >= 0],
  ['min', 'min', (order: number) => order >= 0],
  ['exclusiveMinimum', 'min', (order: number) => order > 0],
  ['maximum', 'max', (order: number) => order <= 0],
  ['max', 'max', (order: number) => order <= 0],
  ['exclusiveMaximum', 'max', (order: number) => order < 0],
] as const;

/** A number as whole digits and a power of ten. */
function decimalOf(value: number): [bigint, number] {
  const [mantissa, exponent] = value.toExponential().split('e');
  const [whole, fraction = ''] = mantissa!.split('.');
  return [BigInt(whole + fraction), Number(exponent) - fraction.length];
}

/** Divides the decimal digits, since in binary 19.99 is no multiple of 0.01. */
function isMultiple(value: number, step: number): boolean {
  const [[a, powerA], [b, powerB]] = [decimalOf(value), decimalOf(step)];
  const scale = (digits: bigint, power: number) => digits * 10n ** BigInt(power - Math.min(powerA, powerB));
  return scale(a, powerA) % scale(b, powerB) === 0n;
}

export const hasRange = (props: AnyOptions): boolean =>
  (props.minimum ??
    props.maximum ??
    props.min ??
    props.max ??
    props.exclusiveMinimum ??
    props.exclusiveMaximum ??
    props.multipleOf) != null;

/** The rules on numbers, dates and times. Text with no format is read as whichever its bound is. */
export function checkRange(
  data: unknown,
  props: AnyOptions,
  spelling: { locale?: string; machine: boolean },
  failures: Failure[],
): void {
  const { multipleOf, format, type } = props;
  const isMoment = isObject(data) || /date|time/.test(`${format}${type}`);
  const number = readFormat('number', data, spelling);
  const fail = (failure: Failure) =>
    failures.some(({ code }) => code === failure.code) || failures.push(failure);

  for (const [code, param, isSatisfied] of BOUNDS) {
    const bound = props[code];
    if (bound == null || bound === '') continue;
    let order: number | undefined;
    if (!isMoment && !isObject(bound) && !Number.isNaN(Number(bound))) {
      if (number.failure) fail(number.failure);
      else order = Math.sign((number.data as number) - Number(bound));
    } else if (type === 'month' || type === 'week') {
      order = String(data) === bound ? 0 : String(data) < bound ? -1 : 1;
    } else {
      const moment = /^\d\d?:/.test(String(bound))
        ? 'time'
        : /\d:\d/.test(String(bound))
          ? 'dateTime'
          : 'date';
      const read = isMoment ? { data, failure: undefined } : readFormat(moment, data, spelling);
      order = compareMoments(read.failure ? data : read.data, bound);
      if (order === undefined) fail(read.failure ?? { code: `format.${moment}` });
    }
    if (order !== undefined && !isSatisfied(order)) fail({ code, params: { [param]: bound } });
  }
  // In HTML, a time input whose `max` lies before its `min` accepts the hours across midnight.
  if (type === 'time' && compareMoments(props.max, props.min)! < 0) {
    const missed = failures.filter(({ code }) => code === 'min' || code === 'max');
    if (missed.length) failures.splice(failures.indexOf(missed.at(-1)!), 1);
  }
  if (multipleOf) {
    if (number.failure) fail(number.failure);
    else if (!isMultiple(number.data as number, multipleOf))
      fail({ code: 'multipleOf', params: { step: multipleOf } });
  }
}
