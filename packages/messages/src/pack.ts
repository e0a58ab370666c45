import type { Messages } from 'formgrove/core';
import { isKnownLocale, perLocale } from './core';
import type { Language, Sentence } from './Language';
import { isMoment, type Place, spell } from './spell';

type Params = Record<string, unknown>;

/** The codes of an app's own functions. They say only "This is not valid" if the function gave no message. */
const GENERAL_CODES =
  'asyncValidation warning rule schema usage inputFilter outputFilter preFormat formatFunc preValidate defaultValue value';

/** The codes that are worded as another one is. */
const ALIASES: Record<string, string> = {
  min: 'minimum',
  max: 'maximum',
  'strongPassword.minLength': 'minLength',
};

/** Under these an app may bring a message of its own, as in `sameAs('password', 'Passwords differ')`. */
const TAKES_OWN_MESSAGE = /^(validation|sameAs|differentFrom|characters|fileType|fileSize\..*)$/;

/** What the ready rules bring if the app does not. Any other message says more than a pack could, and is kept. */
const DEFAULTS_OF_RULES = [
  'This is not valid.',
  'The two entries do not match.',
  'The two entries must differ.',
  'These characters are not allowed: {characters}',
  '{name} is not of an allowed type ({types}).',
  '{name} is larger than {limit}.',
  '{name} is smaller than {limit}.',
  'Together the files are larger than {limit}.',
];

const EXAMPLES: Params = { date: '2031-12-25', time: '16:45' };

/** The params that may hold a number, a date or a time as a machine's text. */
const BOUND = /^(min|max|step|date|time)$/;

const UNITS: Record<string, string> = { kB: 'kilobyte', MB: 'megabyte', GB: 'gigabyte' };

const pluralRules = /* @__PURE__ */ perLocale((tag) => new Intl.PluralRules(tag));

/** `fileSize` gives its limit as "1.5 MB", which the French write "1,5 Mo". */
function spellSize(size: string, locale: string): string {
  const [amount, unit = ''] = size.split(' ');
  const style = {
    style: 'unit',
    unit: UNITS[unit] ?? 'byte',
    unitDisplay: UNITS[unit] ? 'short' : 'long',
  } as const;
  return Number(amount).toLocaleString(locale, style);
}

/** Translates the English words that the ready rules put into their params. */
function translateParams(code: string, params: Params, language: Language, { locale }: Place): Params {
  const { name, limit, characters } = params;
  if (code === 'characters')
    return { ...params, characters: String(characters).replace('space', language.space) };
  if (!code.startsWith('file')) return params;
  return {
    ...params,
    name: name === 'The file' ? language.file : name,
    limit: limit && spellSize(String(limit), locale && isKnownLocale(locale) ? locale : language.tag),
  };
}

function templateFor(code: string, sentence: Sentence, params: Params, language: Language): string {
  const amount = params.min ?? params.max ?? params.precision ?? params.count;
  if (code in language.moments && isMoment(amount))
    return language.moments[code as keyof Language['moments']];
  if (code === 'currency.precision' && !amount) return language.wholeAmount;
  if (typeof sentence === 'string') return sentence;
  return sentence[pluralRules(language.tag).select(Number(amount))] ?? sentence.other;
}

const fill = (template: string, params: Params, place: Place) =>
  template.replace(/\{(\w+)\}/g, (placeholder, key: string) =>
    Object.hasOwn(params, key) && params[key] !== undefined
      ? spell(params[key], place, BOUND.test(key))
      : placeholder,
  );

/** Makes the `messages` of a language. */
export function pack(language: Language): Messages {
  const sentences: Record<string, Sentence> = language.codes;
  const messageOf =
    (code: string): Messages[string] =>
    (given, context = {}) => {
      const { template } = context;
      const isOwn = template && TAKES_OWN_MESSAGE.test(code) && !DEFAULTS_OF_RULES.includes(template);
      const params = translateParams(code, given, language, context);
      return isOwn
        ? fill(template, params, context)
        : fill(templateFor(code, sentences[code]!, params, language), { ...EXAMPLES, ...params }, context);
    };
  return Object.fromEntries([
    ...Object.keys(sentences).map((code) => [code, messageOf(code)]),
    ...Object.entries(ALIASES).map(([alias, code]) => [alias, messageOf(code)]),
    ...GENERAL_CODES.split(' ').map((code) => [code, messageOf('validation')]),
  ]) as Messages;
}
