import fc from 'fast-check';
import { fieldWith, LOCALES, outcome } from './field';
import { inTimeZone } from './time-zone';

const FORMATS = ['integer', 'number', 'string', 'boolean', 'date', 'time', 'dateTime'];
const seeded = (numRuns) => ({ seed: 5, numRuns });
const numbers = fc.oneof(
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.integer().map((cents) => cents / 100),
  fc.integer({ min: -99_999, max: 99_999 }).map((thousandths) => thousandths / 1000),
);
const instants = fc.integer({ min: -2e9, max: 4e9 }).map((seconds) => new Date(seconds * 1000));

describe.each(LOCALES)('in %s', (locale) => {
  test('a number written by Intl reads back as itself', () => {
    const writer = new Intl.NumberFormat(locale, { maximumSignificantDigits: 21 });
    fc.assert(
      fc.property(numbers, (number) => {
        expect(outcome({ format: 'number', locale, typed: writer.format(number) })).toBe(number || 0);
      }),
      seeded(100),
    );
  });

  test('a number that the field shows reads back as itself', () => {
    fc.assert(
      fc.property(numbers, (pristine) => {
        const typed = fieldWith({ format: 'number', locale, pristine }).getValue();
        expect(outcome({ format: 'number', locale, typed })).toBe(pristine || 0);
      }),
      seeded(100),
    );
  });

  test.each([
    ['date', {}, 0, 10],
    ['date', { dateStyle: 'medium' }, 0, 10],
    ['date', { dateStyle: 'full' }, 0, 10],
    ['date', { dateStyle: 'long', calendar: 'gregory' }, 0, 10],
    ['time', { timeStyle: 'medium' }, 11, 19],
    ['time', { timeStyle: 'medium', hour12: true }, 11, 19],
    ['dateTime', { dateStyle: 'long', timeStyle: 'medium' }, 0, 19],
  ])('a %s written by Intl with %j reads back as itself', (format, style, from, to) => {
    const writer = new Intl.DateTimeFormat(locale, { ...(style as object), timeZone: 'UTC' });
    const property = fc.property(instants, (date) => {
      const data = date.toISOString().slice(from, to) + (format === 'dateTime' ? '+00:00' : '');
      expect(outcome({ format, locale, typed: writer.format(date) })).toBe(data);
    });
    inTimeZone('UTC', () => fc.assert(property, seeded(50)));
  });
});

test('in no language is a date that Intl writes in numbers read as another day', () => {
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  const languages = Intl.DateTimeFormat.supportedLocalesOf(letters.flatMap((a) => letters.map((b) => a + b)));
  const styles = [{}, { dateStyle: 'short' }, { year: 'numeric', month: '2-digit', day: '2-digit' }];
  const misread = languages.filter((locale) =>
    styles.some((style) => {
      const typed = new Intl.DateTimeFormat(locale, style as object).format(new Date(2024, 2, 4));
      return !/^(2024-03-04$|format\.)/.test(outcome({ format: 'date', locale, typed }) as string);
    }),
  );
  expect(languages.length).toBeGreaterThan(100);
  // These two put the day between year and month, which cannot be told from ISO 8601.
  expect(misread.filter((locale) => locale !== 'ky' && locale !== 'ug')).toEqual([]);
});

test.each(['America/St_Johns', 'Europe/Dublin', 'Australia/Lord_Howe', 'Pacific/Apia', 'Africa/Monrovia'])(
  'a Date keeps its instant in %s',
  (timeZone) => {
    const property = fc.property(instants, (pristine) => {
      expect(new Date(outcome({ format: 'dateTime', pristine }) as string)).toEqual(pristine);
    });
    inTimeZone(timeZone, () => fc.assert(property, seeded(200)));
  },
);

test('any text gives data of the format’s type or an error with a cause', () => {
  const SHAPES = {
    integer: /^-?\d+$/,
    number: /^-?[\d.]+(e[+-]\d+)?$/,
    boolean: /^(true|false)$/,
    date: /^"\d{4}-\d\d-\d\d"$/,
    time: /^"\d\d:\d\d:\d\d(\.\d+)?([+-]\d\d:\d\d)?"$/,
    dateTime: /^"\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)"$/i,
  };
  const pieces = fc.constantFrom(
    ...'1 0 12 30 2024 2567 - + . , : / e T Z pm h may mon ٣ 年 \ud800'.split(' '),
    ' ',
  );
  const texts = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.string({ unit: pieces }),
    fc.string({ unit: pieces, maxLength: 400, size: 'max' }),
  );
  fc.assert(
    fc.property(texts, fc.constantFrom(undefined, ...LOCALES), (typed, locale) => {
      fc.pre(typed.trim() !== '');
      for (const [format, shape] of Object.entries(SHAPES)) {
        const field = fieldWith({ format, locale, typed });
        if (field.isValid) expect(JSON.stringify(field.getData())).toMatch(shape);
        else
          expect(field.errors).toMatchObject([
            {
              code: expect.stringMatching(/^format\./),
              message: expect.stringMatching(/^[A-Z][^{]+ [^{]+$/),
            },
          ]);
        expect(field.getValue()).toBe(typed);
      }
    }),
    seeded(1000),
  );
});

test('a pasted megabyte is refused, except as a string', () => {
  const typed = '1'.repeat(2 ** 20);
  for (const format of FORMATS)
    expect(outcome({ format, typed })).toBe(format === 'string' ? typed : 'format.tooLong');
});
