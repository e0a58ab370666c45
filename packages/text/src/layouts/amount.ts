import { bareAmount, holdsSeveral, MAX_AMOUNT_LENGTH, readAmount } from '../core';
import type { Notation } from './notation';

/** A number, finished or not. `fraction` is there from the moment that the decimal mark is. */
export interface Amount {
  sign: string;
  whole: string;
  fraction: string | undefined;
}

function grouped(digits: string, mark: string, pairs: boolean): string {
  // Zeros lead while the first digit is being replaced.
  if (digits.startsWith('0')) return digits;
  return digits.replace(pairs ? /\B(?=(\d\d)*\d{3}$)/g : /\B(?=(\d{3})+$)/g, mark);
}

/** Whether a text has nothing but a minus, digits and separators. */
export const isBare = (text: string): boolean => /^-?[\d.,'’\s]*$/.test(text);

/** A text without its currency, if that leaves a number or the start of one. Any other stays as it was written. */
export function plain(text: string, notation: Notation): string {
  const bare = bareAmount(text, notation);
  return isBare(bare) ? bare : text;
}

/** Takes a number apart, provided that any separators in it stand just where we would put them. */
export function parseAmount(text: string, { decimal, group, pairs }: Notation): Amount | undefined {
  if (text.length > MAX_AMOUNT_LENGTH || holdsSeveral(text)) return undefined;
  const sign = text.startsWith('-') ? '-' : '';
  const [head = '', fraction, extra] = text.slice(sign.length).split(decimal);
  if (extra !== undefined || /\D/.test(fraction ?? '')) return undefined;
  const whole = head.replace(/\D/g, '');
  const mark = group || ' ';
  const isSound = head === whole || head.replace(/[\s'’٬]/g, mark) === grouped(whole, mark, pairs);
  return isSound ? { sign, whole, fraction } : undefined;
}

export const writeAmount = ({ sign, whole, fraction }: Amount, { decimal, group, pairs }: Notation): string =>
  sign + grouped(whole, group, pairs) + (fraction === undefined ? '' : decimal + fraction);

/** A text as a finished amount in the notation `to`, or nothing if it cannot be read. */
export function respell(text: string, from: Notation, to = from): string | undefined {
  const reading = readAmount(text, from);
  if (!reading.digits) return undefined;
  const [whole, fraction] = reading.digits;
  const amount = {
    sign: reading.text.startsWith('-') ? '-' : '',
    whole: whole.replace(/^0+/, '') || '0',
    fraction: fraction.replace(/0+$/, '').padEnd(to.precision, '0') || undefined,
  };
  return writeAmount(amount, to);
}
