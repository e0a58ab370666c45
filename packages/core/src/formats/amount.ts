// Money as statements, spreadsheets and `Intl` write it. Only formgrove/text and formgrove/server bundle this.
import { couldBeThousands, holdsSeveral, type Marks, splitNumber } from './marks';
import { notationOf } from './number';
import { fail, type FormatFailure } from './result';
import { allSymbols, asSymbols, foldMoney, moneyFormat, symbolsOf } from './symbols';

/** How a field writes its money. */
export interface Money extends Marks {
  /** The locale in which the number format reads the bare amount. */
  locale: string;
  /** An ISO 4217 code, or `''` for a currency that has only its prefix and suffix. With none, any currency will do. */
  code?: string;
  prefix?: string;
  suffix?: string;
  precision?: number;
}

/** No amount is longer. It also bounds the work of the patterns. */
export const MAX_AMOUNT_LENGTH = 400;

/** The marks of a locale's money, which in Austria and French Switzerland are not those of its other numbers. */
export function moneyMarksOf(locale: string, code: string | undefined): Marks {
  const parts = moneyFormat(locale, code || 'XXX', {
    minimumFractionDigits: 1,
    maximumFractionDigits: 1,
  }).formatToParts(12345678.5);
  const markOf = (type: string) => parts.find((part) => part.type === type)?.value ?? '';
  return {
    decimal: /[.,]/.test(markOf('decimal')) ? markOf('decimal') : notationOf(locale).decimal,
    group: markOf('group'),
    pairs: parts.filter(({ type }) => type === 'integer')[1]?.value.length === 2,
  };
}

function symbolsFor({ code, locale, prefix = '', suffix = '' }: Money): string[] {
  if (code === undefined) return allSymbols(locale);
  return [...asSymbols([prefix, suffix]), ...(code ? symbolsOf(code, locale) : [])].sort(
    (a, b) => b.length - a.length,
  );
}

/** Takes one symbol off either end, inside any sign and brackets. */
function dropSymbol(text: string, money: Money): string {
  if (!/[^\d.,' ()+-]/.test(text)) return text;
  const [, head, inner, tail] = /^([ (+-]*)(.*?)([ )+-]*)$/.exec(text) as string[] as [
    string,
    string,
    string,
    string,
  ];
  for (const symbol of symbolsFor(money)) {
    // The dot in Rs.500 ends the abbreviation. The one in $.50 starts the cents.
    const isAbbreviation = !/\p{Sc}$/u.test(symbol) && symbol !== money.code?.toLowerCase();
    for (const written of isAbbreviation ? [`${symbol}.`, symbol] : [symbol]) {
      if (inner.startsWith(written)) return head + inner.slice(written.length).trimStart() + tail;
      if (inner.endsWith(written)) return head + inner.slice(0, -written.length).trimEnd() + tail;
    }
  }
  return text;
}

// A bracket, a sign, a bracket again, the number, a dash for "no cents" or an open decimal mark, a sign, a bracket.
const AMOUNT = /^(\(?) ?([+-]?) ?(\(?) ?([\d.,' ]*\d)(?:([.,:/])--?|([.,]))? ?([+-]?) ?(\)?)$/;

/** Whether a dash may stand for nothing instead of a minus. It closes `¥1,234-`, and is the francs of `Fr. -.50`. */
function isFiller(text: string, { code, locale }: Money): boolean {
  if (/\d ?-$/.test(text)) return code === 'JPY' || /^ja\b/i.test(locale);
  return /^- ?[.,]\d\d$/.test(text) && /^de\b|-(CH|LI)\b/i.test(locale);
}

/**
 * An amount without its currency, and with a leading minus for any way to write a negative one. Its separators stay
 * as they were written. Of text that is no amount, as much is left as could not be made sense of.
 */
export function bareAmount(typed: string, money: Money): string {
  if (typed.length > MAX_AMOUNT_LENGTH || holdsSeveral(typed)) return typed;
  let text = foldMoney(typed).replaceAll('٫', money.decimal).replaceAll('٬', ' ');
  // The escudo's sign stands where the decimal mark would.
  if (/\d\$\d/.test(text) && (/^(CVE|PTE)$/.test(money.code ?? '') || /-CV\b/i.test(money.locale)))
    text = text.replace(/(\d)\$(?=\d)/, `$1${money.decimal}`);
  // There may be two, as in $5 USD.
  text = dropSymbol(dropSymbol(text, money), money).trim();
  const [, outer, lead, inner, body, dashed, open = '', trail, close] = AMOUNT.exec(text) ?? [];
  if (!body) return text;
  if (isFiller(text, money)) return typed;
  const [brackets, signs] = [outer! + inner!, lead! + trail!];
  if (brackets.length !== close!.length || brackets.length + signs.length > 1) return text;
  // The mark before the dash shows which is the decimal one.
  const cents = /[.,]/.test(dashed ?? '') && /\D/.test(body) ? `${dashed}0` : open;
  return (brackets || signs === '-' ? '-' : '') + body + cents;
}

export interface AmountReading {
  /** For the number format to read in the money's locale, or to say what is wrong with it. */
  text: string;
  /** Its digits before and after the decimal mark, with no zeros past the precision. */
  digits?: [whole: string, fraction: string];
  failure?: FormatFailure;
}

/** Nothing is rounded, cut or guessed. */
export function readAmount(typed: string, money: Money): AmountReading {
  const text = bareAmount(typed, money);
  const [, sign, body] = /^(-?)([\d.,' ]*\d[.,]?)$/.exec(text) ?? [];
  if (text.length > MAX_AMOUNT_LENGTH || holdsSeveral(text)) return { text };
  // The number format knows exponents, but they would hide decimals from the count below.
  if (!body) return /\de/.test(text) ? { text, ...fail('number') } : { text };

  const marks = notationOf(money.locale);
  const asNumber = splitNumber(body, marks);
  const digits = splitNumber(body, money) ?? asNumber;
  if (!digits) return { text };
  const [whole, fraction] = digits;
  const { precision = fraction.length } = money;
  // Spreadsheets pad with zeros. But where cents have two digits, 1.000 was more likely meant as a thousand.
  if (/[1-9]/.test(fraction.slice(precision)) || (fraction.length > precision && couldBeThousands(body)))
    return { text, failure: { code: 'currency.precision', params: { precision } } };
  const isReadAlike = String(asNumber) === String(digits) && fraction !== '000';
  return {
    text: isReadAlike ? text : `${sign}${whole || 0}${marks.decimal}${fraction.replace(/0+$/, '')}`,
    digits: [whole, fraction.slice(0, precision)],
  };
}

/** The sentence for `currency.precision`. */
export const precisionMessage = (precision: unknown): string =>
  precision ? 'Use at most {precision} decimals.' : 'Enter a whole amount.';
