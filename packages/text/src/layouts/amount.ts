import { toAscii } from './characters';
import type { Notation } from './notation';

/** A number, finished or not. `fraction` is there from the moment that the decimal mark is. */
export interface Amount {
  sign: string;
  whole: string;
  fraction: string | undefined;
}

/** No amount is longer. It also bounds the work of the patterns. */
const MAX_LENGTH = 400;

function grouped(digits: string, mark: string, pairs: boolean): string {
  // Zeros lead while the first digit is being replaced.
  if (digits.startsWith('0')) return digits;
  return digits.replace(pairs ? /\B(?=(\d\d)*\d{3}$)/g : /\B(?=(\d{3})+$)/g, mark);
}

/** Gives digits and signs one spelling, and takes the currency's own symbol off the start, or off both ends. */
export function plain(given: string, notation: Notation, isFinished = true): string {
  const tidy = (text: string) => toAscii(text.replace(/\p{Cf}/gu, '')).replace(/\u2212/g, '-');
  let text = tidy(given).trimStart();
  let sign = '';
  if (text.startsWith('-')) [sign, text] = ['-', text.slice(1).trimStart()];
  if (isFinished) text = text.trimEnd();
  for (const affix of [notation.code, notation.prefix, notation.suffix]) {
    const symbol = tidy(affix).trim();
    if (symbol && text.startsWith(symbol)) text = text.slice(symbol.length).trimStart();
    else if (symbol && isFinished && text.endsWith(symbol)) text = text.slice(0, -symbol.length).trimEnd();
  }
  return sign + text.replaceAll('٫', notation.decimal);
}

/** Takes a number apart, provided that any separators in it stand just where we would put them. */
export function parseAmount(text: string, { decimal, group, pairs }: Notation): Amount | undefined {
  if (text.length > MAX_LENGTH) return undefined;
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

/** The same number in another notation, or nothing if it cannot be read. */
export function respell(text: string, from: Notation, to: Notation): string | undefined {
  const amount = parseAmount(plain(text, from), from);
  return amount && writeAmount(amount, to);
}
