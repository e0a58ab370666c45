// How the model reads and writes numbers and dates in a few locales, as docs/formats.md has it.

const LOCALES = {
  none: { decimal: '.', group: ',' },
  'en-US': { decimal: '.', group: ',', first: 'month' },
  'en-GB': { decimal: '.', group: ',', first: 'day' },
  'de-DE': { decimal: ',', group: '.', first: 'day' },
  'ar-EG': { decimal: '٫', group: '٬', first: 'day', digits: '٠١٢٣٤٥٦٧٨٩' },
};

export const TAGS = [undefined, ...Object.keys(LOCALES).slice(1)];

const inLatin = (text) => text.replace(/[٠-٩]/g, (digit) => LOCALES['ar-EG'].digits.indexOf(digit));

function readNumber(text, { decimal, group }) {
  const pattern = new RegExp(`^(\\d+|\\d{1,3}(?:[${group}]\\d{3})+)(?:[${decimal}](\\d+))?$`);
  const [, whole, fraction = 0] = pattern.exec(inLatin(text)) ?? [];
  return whole && Number(`${whole.replaceAll(group, '')}.${fraction}`);
}

function readDate(text, { first }) {
  if (/^\d{4}-\d\d-\d\d$/.test(text)) return text;
  const [, a, mark, b, year] = /^(\d\d)([./])(\d\d)\2(\d{4})$/.exec(text) ?? [];
  if (!year) return undefined;
  if (Number(a) > 12 || (Number(b) <= 12 && first === 'day')) return `${year}-${b}-${a}`;
  if (Number(b) > 12 || (first === 'month' && mark === '/')) return `${year}-${a}-${b}`;
  return undefined;
}

/** The data of a text that is not blank, or undefined if it cannot be read. */
export function read(format, text, tag = 'none') {
  if (format === 'date') return readDate(text, LOCALES[tag]);
  // A mark that only one script has is read in every locale, and Latin marks in Arabic as in English.
  const marksOf = /[٫٬]/.test(text) ? 'ar-EG' : tag === 'ar-EG' ? 'none' : tag;
  // With both marks, a number has only one reading.
  const hasBoth = text.includes('.') && text.includes(',');
  const number = hasBoth
    ? (readNumber(text, LOCALES['en-US']) ?? readNumber(text, LOCALES['de-DE']))
    : readNumber(text, LOCALES[marksOf]);
  if (format !== 'integer') return number;
  // Nobody gives a whole number three decimals.
  const isInDoubt = number > 0 && number < 1000 && /[.,٫]000$/.test(inLatin(text));
  return Number.isInteger(number) && !isInDoubt ? number : undefined;
}

export function spell(format, data, tag = 'none') {
  if (format === 'date') return data;
  const { decimal, digits = '0123456789' } = LOCALES[tag];
  return String(data)
    .replace('.', decimal)
    .replace(/\d/g, (digit) => digits[digit]);
}

/** The manual leaves some texts open, such as `1.`, or a Latin mark in Arabic. Nobody types those here. */
export function isSettled(format, text, tag = 'none') {
  if (format === 'date') return !/^\d{8}$/.test(text);
  const foreignMark = LOCALES[tag].digits ? /[.,]/ : /[٫٬]/;
  return !format || !(foreignMark.test(text) || /[.,٫]$/.test(text));
}
