import { readFormat } from '../../src/formats';
import { fieldWith, outcome } from './field';

const read = (typed, locale?, format = 'number') => outcome({ format, locale, typed });

test.each([
  ['१२३.५', 'hi-IN', 123.5],
  ['๑๒', undefined, 12],
  ['𝟙𝟚', undefined, 12],
  ['١٬٢٣٤٫٥', undefined, 1234.5],
  ['1,234.5', 'ar-EG', 1234.5],
  ['\u200e−۱۲٫۵', 'fa-IR', -12.5],
  ['一二.五', 'zh-u-nu-hanidec', 12.5],
  ['–5', undefined, -5],
  ['－ 5', undefined, -5],
  ['-0', undefined, 0],
  ['1\u00a0234\u2009567', undefined, 1234567],
  ['1’234.5', 'de-CH', 1234.5],
  ['1 234,5', 'de-DE', 1234.5],
  ['1,234', 'en-US', 1234],
  ['1,234', 'de-DE', 1.234],
  ['1.234', 'de-DE', 1234],
  ['1.234.567', 'de-DE', 1234567],
  ['1,234,567', 'en-IN', 1234567],
  ['1,5E-3', 'de-DE', 0.0015],
  ['19.9900000000000000000', undefined, 19.99],
  ['0.30000000000000004', undefined, 0.1 + 0.2],
])('%s in %s is %d', (typed, locale, data) => expect(read(typed, locale)).toBe(data));

test.each([
  ['0,123', undefined, 'separator'],
  ['1,23', undefined, 'separator'],
  ['1,2345', undefined, 'separator'],
  ['1234,567', undefined, 'separator'],
  ['12,34,567', 'en-US', 'separator'],
  ['1.234', 'fr-FR', 'separator'],
  ['1,234', 'de-CH', 'separator'],
  ['1,234 567', undefined, 'separator'],
  ['1 5', undefined, 'separator'],
  ["5'11", undefined, 'separator'],
  ['2²', undefined, 'number'],
  ['1½', undefined, 'number'],
  ['5%', undefined, 'number'],
  ['5-', undefined, 'number'],
  ['--5', undefined, 'number'],
  ['.', undefined, 'number'],
  ['1e', undefined, 'number'],
  ['0.10000000000000001', undefined, 'tooPrecise'],
  ['9007199254740993', undefined, 'tooPrecise'],
  ['1e-999', undefined, 'tooPrecise'],
])('%s in %s is refused: %s', (typed, locale, cause) => expect(read(typed, locale)).toBe(`format.${cause}`));

test('an integer is whole and exact', () => {
  expect(read('9007199254740991', undefined, 'integer')).toBe(Number.MAX_SAFE_INTEGER);
  expect(read('1.5e1', undefined, 'integer')).toBe(15);
  expect(read('-9007199254740992', undefined, 'integer')).toBe('format.tooLarge');
  expect(read('32.0000000000000000001', undefined, 'integer')).toBe('format.integer');
  expect(outcome({ format: 'integer', pristine: 32.9 })).toBe('format.integer');
  expect(outcome({ format: 'integer', pristine: 12n })).toBe(12);
});

test('the message shows how the locale writes a number', () => {
  expect(fieldWith({ format: 'number', locale: 'de-DE', typed: '1.5' }).errorMessage).toMatch(/9\.876,25\)/);
});

test('pristine data and number inputs are machine spelling', () => {
  expect(outcome({ format: 'number', locale: 'de-DE', pristine: '1.234' })).toBe(1.234);
  expect(outcome({ type: 'number', locale: 'de-DE', typed: '1.234' })).toBe(1.234);
});

test('pristine text that no machine would write is read as the person sees it', () => {
  expect(outcome({ format: 'number', locale: 'de-DE', pristine: '1,234' })).toBe(1.234);
});

test.each([
  [1.234, 'de-DE', undefined, '1,234'],
  ['19.90', 'de-DE', undefined, '19,90'],
  ['1.5e3', 'de-DE', undefined, '1500'],
  [0.1 + 0.2, 'fr-FR', undefined, '0,30000000000000004'],
  [-12.5, 'ar-EG', undefined, '-١٢٫٥'],
  [1234.5, 'de-DE', 'number', '1234.5'],
  ['n/a', 'de-DE', undefined, 'n/a'],
])('pristine %j in %s (type %s) shows as %s', (pristine, locale, type, shown) => {
  expect(fieldWith({ format: 'number', locale, type, pristine }).getValue()).toBe(shown);
});

test('a list is read item by item', () => {
  expect(outcome({ format: 'number', pristine: ['1', 2] })).toEqual([1, 2]);
  expect(outcome({ format: 'number', pristine: ['1', 'x'] })).toBe('format.number');
});

test('what is not a number or a truth value is not made into one', () => {
  for (const pristine of [NaN, true, new Date(0), { a: 1 }])
    expect(outcome({ format: 'number', pristine })).toBe('format.number');
  expect(read('maybe', undefined, 'boolean')).toBe('format.boolean');
  expect(outcome({ format: 'string', pristine: { a: 1 } })).toBe('format.string');
});

test('a malformed locale is a usage error, and an unknown one counts as none', () => {
  expect(() => readFormat('number', '1', { locale: 'de_DE' })).toThrow(/^\[formgrove\] locale "de_DE"/);
  expect(read('03/04/2024', 'qq', 'date')).toBe('format.ambiguousDate');
});
