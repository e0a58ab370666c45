// The ways to write a currency beside a number. Only formgrove/text and formgrove/server bundle this.
import { simplify } from './characters';
import { perLocale } from './locale';

/** What people write and `Intl` does not. */
const CUSTOMARY: Record<string, string[] | undefined> = {
  CHF: ['Fr', 'SFr'],
  CNY: ['元', 'RMB'],
  EUR: ['Euro'],
  INR: ['Rs'],
  JPY: ['円'],
  RUB: ['руб', 'р'],
  TWD: ['元'],
};

// Between them these have a currency's name in each of its plural forms.
const COUNTS = [0, 1, 2, 3, 5, 11, 21, 100, 1e6, 1.5];

/** Like `simplify`, and with one width for signs such as ￥. */
export const foldMoney = (text: string): string =>
  simplify(text.replace(/[\uffe0-\uffe6]/g, (wide) => wide.normalize('NFKC')));

/** Folds symbols and drops their last dot, which people leave out. The longest come first. */
export const asSymbols = (written: readonly string[]): string[] =>
  [...new Set(written.map((symbol) => foldMoney(symbol).replace(/\.$/, '')))]
    .filter(Boolean)
    .sort((a, b) => b.length - a.length);

/** What `Intl` writes before and after a number. */
export function affixesIn(format: Intl.NumberFormat, number: number): [prefix: string, suffix: string] {
  const parts = format.formatToParts(number);
  const isNumber = ({ type }: Intl.NumberFormatPart) => type === 'integer' || type === 'fraction';
  const textOf = (from: number, to?: number) =>
    parts
      .slice(from, to)
      .map(({ value }) => value)
      .join('');
  return [textOf(0, parts.findIndex(isNumber)), textOf(parts.findLastIndex(isNumber) + 1)];
}

export const moneyFormat = (locale: string, currency: string, options?: Intl.NumberFormatOptions) =>
  new Intl.NumberFormat(locale, { style: 'currency', currency, numberingSystem: 'latn', ...options });

const symbolsByKey = perLocale((key) => {
  const [code, locale] = key.split(' ') as [string, string];
  const written = [locale, 'en'].flatMap((language) => {
    const names = [0, 2].map((minimumFractionDigits) =>
      moneyFormat(language, code, {
        currencyDisplay: 'name',
        minimumFractionDigits,
        maximumFractionDigits: 2,
      }),
    );
    return [
      ...affixesIn(moneyFormat(language, code), 1),
      ...names.flatMap((format) => COUNTS.flatMap((count) => affixesIn(format, count))),
    ];
  });
  const narrow = [locale, 'en'].flatMap((language) =>
    affixesIn(moneyFormat(language, code, { currencyDisplay: 'narrowSymbol' }), 1),
  );
  // A sign that countries share takes the country's letters: US$, $US, C$.
  const country = code.slice(0, 2);
  const qualified = narrow
    .filter((sign) => /^\p{Sc}$/u.test(sign))
    .flatMap((sign) => [
      country + sign,
      `${country} ${sign}`,
      sign + country,
      `${sign} ${country}`,
      code[0] + sign,
    ]);
  return asSymbols([code, ...written, ...narrow, ...qualified, ...(CUSTOMARY[code] ?? [])]);
});

/** The signs, abbreviations and names of one currency, in a locale and in English. */
export const symbolsOf = (code: string, locale: string): string[] => symbolsByKey(`${code} ${locale}`);

/** The codes of all currencies, and the symbols that a locale has for them. */
export const allSymbols = perLocale((locale) =>
  asSymbols(
    Intl.supportedValuesOf('currency').flatMap((code) => [code, ...affixesIn(moneyFormat(locale, code), 1)]),
  ).concat('$', '€', '£', '¥'),
);
