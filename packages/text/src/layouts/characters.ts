const isDigit = (code: number) => /\p{Nd}/u.test(String.fromCodePoint(code));

/** Gives the digits of every script, and the full-width forms that an IME types, their ASCII spelling. */
export const toAscii = (text: string): string =>
  text
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/(?!\d)\p{Nd}/gu, (digit) => {
      // Each script's digits run from zero to nine, and some runs adjoin.
      let before = 0;
      while (isDigit(digit.codePointAt(0)! - before - 1)) before++;
      return String(before % 10);
    });
