// The notes that a form adds to a plain post. Anyone can write them, so they are checked like the rest of it.
import { assertTimeZone, type FormatResult, isFormat } from '../../core/src/formats';
import { Pattern } from '../../core/src/formats/Pattern';
import type { InputNote } from '../../core/src/props';
import { isPlain } from '../../core/src/values';
import type { Entries } from './entries';
import { parseJson } from './jsonPost';
import { type Guard, PostError } from './limits';

/** Each locale, time zone and currency costs some `Intl` objects. */
const MAX_LOCALES = 32;
const MAX_SETTINGS = 200;

const isText = (value: unknown, pattern = /^/) =>
  value === undefined || (typeof value === 'string' && pattern.test(value));

const isMoney = (money: unknown) =>
  isPlain(money) &&
  typeof money.locale === 'string' &&
  [money.prefix, money.suffix].every((affix) => isText(affix, /^[^]{0,100}$/)) &&
  isText(money.code ?? null, /^([A-Z]{3})?$/) &&
  isText(money.decimal ?? null, /^[.,]$/) &&
  isText(money.group ?? null, /^\D?$/) &&
  Number.isInteger(money.precision);

const isNote = (note: unknown): note is InputNote =>
  isPlain(note) &&
  isText(note.text) &&
  isText(note.mask, /^[^]{0,500}$/) &&
  [note.locale, note.timeZone].every((name) => isText(name, /^[\w/+:-]{0,100}$/)) &&
  (note.format === undefined || isFormat(note.format)) &&
  (note.money === undefined || isMoney(note.money));

export function readNotes({ notes }: Entries, guard: Guard): Record<string, InputNote> {
  const parsed = notes ? parseJson(notes, guard) : {};
  const damaged = () => new PostError('The form’s notes are damaged.');
  if (!isPlain(parsed)) throw damaged();
  const locales = new Set<unknown>();
  const settings = new Set<string>();
  for (const name in parsed) {
    const note = parsed[name];
    guard.nameLength(name.length);
    if (!isNote(note)) throw damaged();
    const { locale, timeZone, money } = note;
    const setting = [locale, timeZone, money?.locale, money?.code].join();
    if (settings.has(setting)) continue;
    if (
      settings.add(setting).size > MAX_SETTINGS ||
      locales.add(locale).add(money?.locale).size > MAX_LOCALES + 1
    ) {
      throw new PostError(
        `The form has more than ${MAX_LOCALES} locales, or ${MAX_SETTINGS} mixes of locale, time zone and currency.`,
      );
    }
    try {
      Intl.getCanonicalLocales([locale || 'en', money?.locale ?? 'en']);
      assertTimeZone(timeZone);
    } catch {
      throw damaged();
    }
  }
  return parsed as Record<string, InputNote>;
}

/** The data of a name that was not posted, if its note tells. */
export const standInOf = ({ box, text, data }: InputNote): unknown =>
  box && text !== undefined ? (box === 'toggle' ? false : undefined) : data;

/** The characters in a mask's slots. With no script to lay it out, the text is as the person wrote it. */
export function unmask(text: string, mask: string): FormatResult {
  const pattern = new Pattern(mask);
  const laidOut = pattern.fit(text);
  return laidOut === undefined
    ? { failure: { code: 'mask', params: { mask: pattern.form } } }
    : { data: pattern.bare(laidOut) };
}
