import Decimal from 'decimal.js';
import { check } from 'formgrove/core';
import { ar, de, fr, ja, pl, ru } from 'formgrove/messages';
import { characters, fileSize, rule, sameAs } from 'formgrove/rules';
import { parseSubmission } from 'formgrove/server';
import { z } from 'zod';
import { eachPack } from './packs';

const say = (messages, value, props) => check(value, { messages, ...props })[0]?.message.replace(/\s/g, ' ');

const german = (value, props) => say(de, value, { locale: 'de-DE', ...props });

describe('plurals', () => {
  const lastWords = (messages, counts) =>
    counts.map((min) => messages.minLength({ min, label: '' }).split(' ').slice(-2).join(' '));

  test('follow the rules of Russian, Polish and French', () => {
    expect(lastWords(ru, [1, 2, 5, 11, 21, 22])).toEqual([
      '1 символ.',
      '2 символа.',
      '5 символов.',
      '11 символов.',
      '21 символ.',
      '22 символа.',
    ]);
    expect(lastWords(pl, [1, 2, 12, 21, 22])).toEqual([
      '1 znak.',
      '2 znaki.',
      '12 znaków.',
      '21 znaków.',
      '22 znaki.',
    ]);
    expect(lastWords(fr, [0, 1, 2])).toEqual(['0 caractère.', '1 caractère.', '2 caractères.']);
  });

  test('have the five forms of Arabic', () => {
    const forms = [1, 2, 3, 11, 100].map((min) => ar.minLength({ min, label: '' }).replace(/\d+/, '#'));
    expect(new Set(forms).size).toBe(5);
  });

  test("are the language's, whatever the locale", () => {
    expect(say(ru, 'a', { minLength: 3, locale: 'en-US' })).toBe('Введите минимум 3 символа.');
  });
});

describe('a bound', () => {
  test.each([[1234.5], ['1234.5'], [new Decimal('1234.5')]])('of %p is a number in the locale', (minimum) => {
    expect(german('1', { format: 'number', minimum })).toBe('Der Wert muss mindestens 1234,5 betragen.');
  });

  test("is in the form's locale, and not in the language's", () => {
    expect(german('1', { format: 'number', minimum: 1.5, locale: 'de-CH' })).toContain('1.5');
    expect(say(ar, '1', { format: 'number', minimum: 15, locale: 'ar-EG' })).toContain('١٥');
  });

  test('keeps all its digits', () => {
    expect(german('1', { format: 'number', minimum: 9007199254740993n })).toContain('9007199254740993');
    expect(german('0', { format: 'number', minimum: 1e-7 })).toContain('0,0000001');
  });

  test.each([
    [{ type: 'date', min: '2024-03-01' }, '2020-01-01', 'Frühestens 01.03.2024 ist möglich.'],
    [{ format: 'date', maximum: new Date(2024, 2, 1) }, '2030-01-01', 'Spätestens 01.03.2024 ist möglich.'],
    [{ type: 'time', min: '09:30' }, '08:00', 'Frühestens 09:30 ist möglich.'],
    [{ type: 'month', min: '2024-03' }, '2020-01', 'Frühestens März 2024 ist möglich.'],
    [{ type: 'week', min: '2024-W10' }, '2020-W01', 'Frühestens 2024-W10 ist möglich.'],
    [
      { type: 'datetime-local', min: '2024-03-01T00:00' },
      '2020-01-01T10:00',
      'Frühestens 01.03.2024, 00:00 ist möglich.',
    ],
    [
      { format: 'time', exclusiveMinimum: '09:30:15' },
      '08:00',
      'Der Zeitpunkt muss später als 09:30:15 sein.',
    ],
  ])('in time has words of its own: %j', (props, value, message) => {
    expect(german(value, props)).toBe(message);
  });

  test("that is an instant is in the form's time zone", () => {
    const props = { format: 'dateTime', minimum: '2024-03-01T12:00:00Z', timeZone: 'Asia/Tokyo' };
    expect(german('2020-01-01 10:00', props)).toBe('Frühestens 01.03.2024, 21:00 ist möglich.');
  });

  test('with no locale is written as such a form reads it', () => {
    for (const locale of [undefined, 'xx']) {
      expect(say(de, '1', { format: 'number', minimum: 1.5, locale })).toContain('1.5');
      expect(say(de, '2020-01-01', { format: 'date', minimum: '2024-03-01', locale })).toContain(
        '2024-03-01',
      );
    }
  });
});

test.each(eachPack)(
  'what $tag gives as an example or a bound can be typed back in',
  ({ messages, locale }) => {
    // A template of the app's own is filled in the same way, and so shows the bare param.
    const spelt = (min) => messages.validation({ min, label: '' }, { locale, template: '{min}' });
    const readsAs = (format, text, data) =>
      expect(check(text, { format, locale, validation: (read) => read === data })).toEqual([]);
    const [date, time] = [spelt('2031-12-25'), spelt('16:45')];
    expect(messages['format.date']({ label: '' }, { locale })).toContain(date);
    readsAs('date', date, '2031-12-25');
    readsAs('time', time, '16:45:00');
    readsAs('number', spelt(-1234.5), -1234.5);
    expect(check(`${date} ${time}`, { format: 'dateTime', locale })).toEqual([]);
  },
);

describe('the ready rules', () => {
  const file = (name) => new File(['x'.repeat(2000)], name);

  test("write a size with the locale's unit, and a file's name as it is", () => {
    const props = { validation: fileSize(1500), locale: 'fr-FR' };
    expect(say(fr, file('2024-03-01'), props)).toBe('2024-03-01 dépasse 1,5 ko.');
    expect(say(fr, file('{limit} $&.txt'), props)).toBe('{limit} $&.txt dépasse 1,5 ko.');
    expect(say(fr, new Blob(['abc']), { ...props, validation: fileSize(2) })).toBe(
      'Le fichier dépasse 2 octets.',
    );
  });

  test('name the space in the language', () => {
    expect(say(ja, 'a b!', { validation: characters({ exclude: ' !' }) })).toBe(
      '次の文字は使用できません：スペース !',
    );
  });
});

describe("an app's own message", () => {
  const thrower = (cause) => () => {
    throw cause;
  };

  test.each([
    ['a validator', { validation: () => 'Eigene' }],
    ['a validator with params', { validation: () => ({ message: 'Eig{rest}', params: { rest: 'ene' } }) }],
    ['rule', { validation: rule(() => false, 'Eigene') }],
    ['sameAs', { validation: sameAs('other', 'Eigene') }],
    ['a filter', { formatFunc: thrower(new Error('Eigene')) }],
    ['a code that is laid over the pack', { minLength: 5, messages: { ...de, minLength: 'Eigene' } }],
  ])('stays, from %s', (_, props) => {
    expect(german('x', props)).toBe('Eigene');
  });

  test('is stood in for where there is none', () => {
    expect(german('x', { validation: () => false })).toBe('Diese Eingabe ist ungültig.');
    expect(german('x', { validation: sameAs('other') })).toBe('Die beiden Eingaben stimmen nicht überein.');
  });

  test('that is a function is told the locale', () => {
    const messages = { required: (_, { locale }) => locale };
    expect(german('', { required: true, messages })).toBe('de-DE');
  });
});

test('a server words the errors of a post with a pack', async () => {
  const schema = z.object({ count: z.number(), due: z.iso.date(), name: z.string() });
  const post = new URLSearchParams({ count: 'viele', due: 'bald', name: '' });
  expect((await parseSubmission(post, { schema, locale: 'de-DE', messages: de })).errors).toEqual({
    count: 'Geben Sie eine Zahl ein.',
    due: 'Geben Sie ein Datum ein, etwa 25.12.2031.',
    name: 'Dies ist ein Pflichtfeld.',
  });
});
