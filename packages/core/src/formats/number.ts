import { simplify } from './characters';
import { perLocale } from './locale';
import { couldBeThousands, holdsSeveral, type Marks, splitNumber } from './marks';
import { fail, type FormatResult, type Spelling } from './result';

interface Notation extends Marks {
  /** The locale's own spelling of the characters `0`-`9` and `.`. */
  own: Record<string, string>;
}

const MACHINE: Notation = { decimal: '.', group: '', own: {} };

export const notationOf = perLocale((locale): Notation => {
  // Those whose locale has digits of its own also type Latin ones, with the marks that go with them.
  const latin = simplify((12345678.5).toLocaleString(locale, { numberingSystem: 'latn' }));
  const [, group, pair, decimal] = /^\d+(\D)(\d+).*(\D)5$/.exec(latin) ?? ['', '', '', '.'];
  const own = [...new Intl.NumberFormat(locale, { useGrouping: false }).format(123456789.05)];
  return {
    decimal: decimal!,
    group: group!,
    pairs: pair!.length === 2,
    own: Object.fromEntries([...'123456789.0'].map((character, at) => [character, own[at]!])),
  };
});

const SHAPE = /^([+-]?) ?([\d.,' ٫٬،]+)(e[+-]?\d+)?$/;

const significantDigits = (decimal: string): string =>
  /[1-9](?:\d*[1-9])?/.exec(decimal.replace('.', ''))?.[0] ?? '';

function readText(typed: string, notation: Notation, integer: boolean, isTyped?: boolean): FormatResult {
  const { decimal, group, own } = notation;
  // Han digits are letters to Unicode, so only their locale can tell them.
  for (let digit = 0; digit < 10; digit++) typed = typed.replaceAll(own[digit] ?? `${digit}`, `${digit}`);
  if (holdsSeveral(typed)) return fail('severalValues');
  const [, sign, written = '', exponent = ''] = SHAPE.exec(simplify(typed)) ?? [];
  if (!/\d/.test(written)) return fail('number');
  // The Arabic marks mean the same in every locale.
  const body = written.replaceAll('٫', decimal).replaceAll('٬', ' ');
  const parts = splitNumber(body, notation);
  if (!parts && body.split(decimal).length > 2) return fail('number');
  // Nobody gives a whole number three decimals: 12.000 was more likely meant as twelve thousand.
  if (!parts || (integer && isTyped && parts[1] === '000' && couldBeThousands(body))) {
    return fail('separator', { example: `9${group}876${integer ? '' : `${decimal}25`}`, decimal });
  }
  const digits = parts.join('.');
  const data = Number(sign + digits + exponent);
  const result = readValue(data, integer);
  // A double holds a decimal if its shortest spelling has the same digits.
  if (result.failure || significantDigits(digits) === significantDigits(data.toExponential())) return result;
  return fail(integer ? 'integer' : 'tooPrecise');
}

function readValue(value: unknown, integer: boolean): FormatResult {
  if (!Number.isFinite(value)) return fail('number');
  if (integer && !Number.isSafeInteger(value)) return fail(Number.isInteger(value) ? 'tooLarge' : 'integer');
  // JSON has no negative zero.
  return { data: value || 0 };
}

export function readNumber(
  value: unknown,
  { locale, machine, isTyped }: Spelling,
  integer = false,
): FormatResult {
  if (typeof value !== 'string' && typeof value !== 'bigint') return readValue(value, integer);
  return readText(
    String(value),
    machine ? MACHINE : notationOf(locale ?? 'en-US'),
    integer,
    isTyped || !machine,
  );
}

/** Respells a machine's number for a locale, character by character, so that no digit is lost or added. */
export function showNumber(text: string, locale = 'en-US'): string {
  const { own } = notationOf(locale);
  return text.replace(/[\d.]/g, (character) => own[character]!);
}
