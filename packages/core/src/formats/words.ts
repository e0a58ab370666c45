import { dayNumberer } from './calendar';
import { simplify } from './characters';
import { perLocale } from './locale';

/** What a word in a date or time can mean. One with no meaning only joins others: "of", "de", "年". */
export interface Word {
  month?: number;
  weekdays?: number[];
  /** The hours of the day that a word like "pm" covers. */
  hours?: number[];
  /** It follows an hour: "h", "Uhr", "時". */
  isHourUnit?: boolean;
  joins?: boolean;
}

/** Like `simplify`, and without accents, which people leave out. */
export const fold = (text: string): string =>
  simplify(text)
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .replaceAll('ı', 'i');

const keyOf = (phrase: string): string => phrase.replace(/[^\p{L}\p{M}]/gu, '');

const halfDay = (from: number): number[] => Array.from({ length: 12 }, (_, hour) => from + hour);

// Between them these show each word in each of its forms: many languages inflect a month beside a day.
const STYLES: Intl.DateTimeFormatOptions[] = [
  { dateStyle: 'full', timeStyle: 'full' },
  { dateStyle: 'long' },
  { dateStyle: 'medium', timeStyle: 'short', hour12: true },
  { weekday: 'short', year: 'numeric', month: 'short', day: 'numeric', hour: 'numeric', hour12: true },
  { month: 'long', hour: 'numeric' },
  { month: 'short', hour: 'numeric', hour12: false },
  // "In the evening", and "noon".
  { hour: 'numeric', minute: 'numeric', dayPeriod: 'long', hour12: true },
  { hour: 'numeric', minute: 'numeric', dayPeriod: 'short', hour12: true },
];

// What people type and `Intl` does not write. Where a locale has a meaning for one of these, that prevails.
const TYPED: [string, Word][] = [
  ['h hr hrs hs uhr uur 点 點 时 時 시', { isHourUnit: true }],
  [
    'st nd rd th er º of on the le el il den dnia op em um alle las del r roku godine г года р року 号 號 分 秒 분',
    { joins: true },
  ],
  ['midday mittag mediodia mezzogiorno 正午', { hours: [12] }],
  ['midnight minuit mitternacht medianoche mezzanotte meianoite полночь', { hours: [0] }],
  ['weds', { weekdays: [3] }],
];

/** People cut a name short wherever they like: Tues, Thur, Sept. A beginning that two names share means neither. */
function addShortForms(words: Map<string, Word>): void {
  const forms = new Map<string, Word>();
  const meaningOf = ({ month, weekdays }: Word) => `${month} ${weekdays?.[0]}`;
  for (const [key, word] of words) {
    if (!(word.month || word.weekdays) || !/^\p{Ll}/u.test(key)) continue;
    for (let end = 3; end < key.length; end++) {
      const other = forms.get(key.slice(0, end)) ?? word;
      forms.set(key.slice(0, end), meaningOf(other) === meaningOf(word) ? word : {});
    }
  }
  for (const [form, word] of forms)
    if (!words.has(form) && (word.month || word.weekdays)) words.set(form, word);
}

function vocabularyOf(locale: string, calendar?: string) {
  const words = new Map<string, Word>();
  const learn = (phrase: string): Word => {
    const key = keyOf(phrase);
    return words.get(key) ?? words.set(key, {}).get(key)!;
  };
  const numberDay = dayNumberer(calendar ? 'en' : locale);
  calendar ??= new Intl.DateTimeFormat(locale).resolvedOptions().calendar;
  // English comes first, so that the locale's meaning of a word prevails.
  for (const language of new Set(['en', locale])) {
    for (const style of STYLES) {
      const format = new Intl.DateTimeFormat(language, { ...style, calendar, timeZone: 'UTC' });
      // Noon has a word of its own, so twelve o'clock is looked at twice.
      for (const time of [...Array(24).keys(), 12.5]) {
        const hour = Math.floor(time);
        const date = new Date(Date.UTC(2001, hour, 15, hour, time === 12 ? 0 : 30));
        const month = Math.floor(numberDay(+date) / 100) % 100;
        format.formatToParts(date).forEach(({ type, value }, at, parts) => {
          const phrase = fold(value);
          if (type === 'literal' || /\d/.test(phrase)) {
            for (const word of phrase.split(/[^\p{L}\p{M}]+/u)) {
              learn(word)[type === 'literal' && parts[at - 1]?.type === 'hour' ? 'isHourUnit' : 'joins'] =
                true;
            }
          } else if (type === 'month') {
            // Basque and Kurdish give a month an ending, which `Intl` counts among the text that follows.
            const ending = parts[at + 1]?.type === 'literal' && /^[\p{L}\p{M}]+/u.exec(parts[at + 1]!.value);
            learn(phrase).month = month;
            if (ending) learn(phrase + fold(ending[0])).month = month;
          } else if (type === 'weekday') (learn(phrase).weekdays ??= []).push(date.getUTCDay());
          else if (type === 'dayPeriod') (learn(phrase).hours ??= []).push(hour);
          else if (type === 'era') learn(phrase).joins = true;
        });
      }
    }
  }
  words.delete('');
  // Newer `Intl` data has AM and PM for Korean.
  learn(fold('오전')).hours = halfDay(0);
  learn(fold('오후')).hours = halfDay(12);
  // In German "am" also stands before a date.
  if (/^de\b/.test(locale)) learn('am').joins = true;
  for (const [typed, word] of TYPED)
    for (const key of fold(typed).split(' ')) if (!words.has(key)) words.set(key, word);
  addShortForms(words);
  // Longest first, with or without the dots and spaces of an abbreviation. Many scripts put no space after a word.
  const phrases = [...words.keys()]
    .sort((a, b) => b.length - a.length)
    .map((key) => [...key].join("[ .'-]{0,2}"));
  return { words, pattern: new RegExp(`(?:${phrases.join('|')})(?![a-z])`, 'g') };
}

const gregorianWords = perLocale((locale) => vocabularyOf(locale, 'gregory'));
const ownWords = perLocale((locale) => vocabularyOf(locale));

/** Replaces each word of a folded text that English or the locale uses in dates and times. */
export function replaceWords(
  text: string,
  locale: string,
  ownCalendar: boolean,
  by: (word: Word) => string,
): string {
  if (!/\p{L}/u.test(text)) return text;
  const { words, pattern } = (ownCalendar ? ownWords : gregorianWords)(locale);
  return text.replace(pattern, (phrase, at: number) => {
    const word = words.get(keyOf(phrase))!;
    // Before a time, the Welsh "am" means "at".
    return by(
      word.hours && word.joins && /^ ?\d/.test(text.slice(at + phrase.length)) ? { joins: true } : word,
    );
  });
}
