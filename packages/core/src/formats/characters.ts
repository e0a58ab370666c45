const DIGIT = /\p{Nd}/u;

/** Unicode encodes every script's digits in a run from zero to nine; some runs adjoin. */
function digitValue(digit: string): string {
  const code = digit.codePointAt(0)!;
  let first = code;
  while (DIGIT.test(String.fromCodePoint(first - 1))) first--;
  return String((code - first) % 10);
}

/** Gives the digits of every script, and the full-width forms that an IME types, their ASCII spelling. */
export const toAscii = (text: string): string =>
  text.replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC')).replace(/(?!\d)\p{Nd}/gu, digitValue);

/**
 * Gives digits, dashes, apostrophes, spaces and full-width forms their ASCII spelling, in lower case, and
 * drops invisible marks. NFKC would not do: it turns 2² into 22.
 */
export const simplify = (text: string): string =>
  toAscii(text.replace(/\p{Cf}/gu, ''))
    .replace(/[\u2010-\u2014\u2212\ufe63]/g, '-')
    .replace(/[‘’ʼ]/g, "'")
    .replace(/\s+/g, ' ')
    .trim()
    .toLowerCase();
