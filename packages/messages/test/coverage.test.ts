// Holds the packs to the codes that the entries really have, which are read from their tables and their sources.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as packs from 'formgrove/messages';
import { characters, differentFrom, fileSize, fileType, rule, sameAs, strongPassword } from 'formgrove/rules';
import { AUTO_MESSAGES } from '../../auto/src/messages';
import { DEFAULTS } from '../../core/src/rules/messages';
import { postMessages } from '../../server/src/readText';
import { eachPack, LOCALES } from './packs';

const PACKAGES = join(__dirname, '../..');

const files = [new File(['abc'], 'a.txt')];
const beside = (other) => ({ get: () => other });

const failuresOfRules = [
  rule(() => false, '')('x'),
  sameAs('other')('x', beside('y')),
  differentFrom('other')('x', beside('x')),
  characters({ exclude: 'x' })('x'),
  strongPassword()(''),
  fileType('.pdf')(files),
  fileSize({ max: 1, total: 1 })(files),
  fileSize({ min: 9 })(files),
].flat();

/** The English sentence of each code that has one in a table or a rule. */
const ENGLISH = {
  ...DEFAULTS,
  ...postMessages,
  ...AUTO_MESSAGES,
  ...Object.fromEntries(failuresOfRules.map(({ code, message }) => [code, message])),
};

/** The ways in which a source file names a code. */
const MENTIONS = [
  [/@error +(\S+)/g, ''],
  [/\bcode: '([\w.]+)'/g, ''],
  [/\bfail\('(\w+)'/g, 'format.'],
  [/\bfailureFrom\(\w+, '(\w+)'\)/g, ''],
  [/\bstep = '(\w+)'/g, ''],
  [/\brunValidators\('(\w+)'/g, ''],
];

const mentioned = ['core', 'react', 'rules', 'text', 'auto', 'editor', 'server'].flatMap((entry) =>
  readdirSync(join(PACKAGES, entry, 'src'), { recursive: true })
    .filter((name) => /\.tsx?$/.test(name))
    .flatMap((name) => {
      const source = readFileSync(join(PACKAGES, entry, 'src', name), 'utf8').replace(
        /@example[^]*?\*\//g,
        '',
      );
      return MENTIONS.flatMap(([pattern, prefix]) =>
        [...source.matchAll(pattern)].map(([, code]) => prefix + code),
      );
    }),
);

const CODES = [...new Set([...Object.keys(ENGLISH), ...mentioned])].sort();

// Each is told apart in a message, and 11 is no plural form that a language writes as a word.
const PARAMS = {
  ...Object.fromEntries(
    ['min', 'max', 'step', 'precision', 'count', 'number'].map((key, at) => [key, 11 + at]),
  ),
  ...Object.fromEntries(
    'label example earlier later mask characters name types'.split(' ').map((key) => [key, `<${key}>`]),
  ),
  limit: '17 MB',
};

const USES = { mask: '{mask}', 'currency.precision': '{precision}', 'summary.heading': '{count}' };

test('there is a pack for each of twelve languages', () => {
  expect(Object.keys(packs).sort()).toEqual(Object.keys(LOCALES));
});

describe.each(eachPack)('$tag', ({ messages }) => {
  const write = (code) => messages[code](PARAMS, { locale: 'en', template: ENGLISH[code] });

  test('has every code of every entry, and no other', () => {
    expect(Object.keys(messages).sort()).toEqual(CODES);
  });

  test('leaves no sentence in English, and no placeholder unfilled', () => {
    // A single word may well be the same: "Text", "Date", "No".
    const isEnglish = (code) =>
      /[a-z] [a-z]/i.test(ENGLISH[code]) && write(code).startsWith(ENGLISH[code].slice(0, 10));
    expect(CODES.filter((code) => isEnglish(code) || /\{\w+\}|undefined|NaN|^$/.test(write(code)))).toEqual(
      [],
    );
  });

  test('tells all that the English sentence tells', () => {
    const lacking = CODES.flatMap((code) =>
      [...(USES[code] ?? ENGLISH[code] ?? '').matchAll(/\{(\w+)\}/g)]
        .filter(([, key]) => !write(code).includes(PARAMS[key]))
        .map(([placeholder]) => `${code} ${placeholder}`),
    );
    expect(lacking).toEqual([]);
  });

  test("has each button's text in its name for a screen reader", () => {
    const named = CODES.filter((code) => code.endsWith('.label'));
    const lacksText = (code) =>
      !write(code)
        .toLowerCase()
        .includes(write(code.replace('.label', '')).toLowerCase());
    expect(named).toContain('auto.add.label');
    expect(named.filter(lacksText)).toEqual([]);
  });
});
