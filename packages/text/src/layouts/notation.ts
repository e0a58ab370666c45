import { affixesIn, type Money, moneyFormat, moneyMarksOf, numberMarksOf } from '../core';

/** A currency's spelling. Whatever is left out comes from `code` and the form's locale. */
export interface CurrencyOptions {
  /** An ISO 4217 code, such as `'EUR'`. */
  code?: string;
  prefix?: string;
  suffix?: string;
  decimalSeparator?: '.' | ',';
  thousandsSeparator?: ',' | '.' | ' ' | "'" | '';
  /** How many decimals an amount may have. By default the currency's, or 2. */
  precision?: number;
}

export type Notation = Required<Money>;

// Versions of Intl differ in these characters, and a server's text must be the browser's.
const steady = (text: string) =>
  text
    .replace(/\p{Cf}/gu, '')
    .replace(/\s/g, '\u00a0')
    .replace('’', "'");

function affixesOf(code: string, locale: string) {
  const format = moneyFormat(locale, code);
  const [prefix, suffix] = affixesIn(format, 1).map(steady);
  return { prefix, suffix, precision: format.resolvedOptions().maximumFractionDigits };
}

/** A locale that reads these marks and no others. Every locale reads a space or an apostrophe as grouping. */
function readerOf(decimal: string, group: string): string {
  if (decimal === ',') return group === '.' ? 'de-DE' : 'fr-FR';
  return group === ',' ? 'en-US' : 'de-CH';
}

/** `refuse` makes the error for options that cannot work. */
export function notationOf(
  options: CurrencyOptions,
  locale: string,
  refuse: (problem: string) => Error,
): Notation {
  const { code = '', decimalSeparator, thousandsSeparator } = options;
  if (options.code !== undefined && !/^[a-z]{3}$/i.test(code))
    throw refuse(`has the unknown currency "${code}". Use a code such as "EUR", or { prefix }.`);
  const own = code ? affixesOf(code, locale) : undefined;
  const marks = moneyMarksOf(locale, code);
  const markOf = (type: 'decimal' | 'group') => steady(marks[type]);
  const other = (mark: string) => (mark === '.' ? ',' : '.');

  // A mark that is given for one job pushes the locale's out of the other.
  let decimal = decimalSeparator ?? markOf('decimal');
  let group = thousandsSeparator === undefined ? markOf('group') : steady(thousandsSeparator);
  if (decimal === group && !decimalSeparator) decimal = other(group);
  else if (decimal === group && !thousandsSeparator) group = other(decimal);
  const isLocal = decimal === markOf('decimal') && group === markOf('group');
  if (!isLocal && (decimal === group || !/^[.,]$/.test(decimal) || !/^[.,'\s]?$/.test(group))) {
    throw refuse(
      `has the separators "${decimal}" and "${group}". Use . or , for decimals, and the other, a space, ' or none for thousands.`,
    );
  }
  const precision = options.precision ?? own?.precision ?? 2;
  if (!Number.isInteger(precision) || precision < 0 || precision > 20)
    throw refuse(`has the precision ${precision}. Use a whole number from 0 to 20.`);
  const hasAffix = (options.prefix ?? options.suffix) !== undefined;
  const { prefix = '', suffix = '' } = hasAffix ? options : (own ?? options);
  return {
    // A saved number arrives in this locale's spelling, where its decimal mark must not pass for a separator.
    locale: isLocal && numberMarksOf(locale).decimal !== group ? locale : readerOf(decimal, group),
    code: code.toUpperCase(),
    prefix,
    suffix,
    decimal,
    group,
    pairs: isLocal && !!marks.pairs,
    precision,
  };
}
