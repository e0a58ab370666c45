import fc from 'fast-check';
import { readFormat } from '../../src/formats';
import { fieldWith, LOCALES, outcome } from './field';
import { inTimeZone } from './time-zone';

const table = (format, rows) =>
  test.each(rows)(`${format} %j in %s gives %s`, (typed, locale, result) => {
    expect(inTimeZone('America/New_York', () => outcome({ format, locale, typed }))).toBe(result);
  });

table('number', [
  ['12\t345', 'en-US', 'format.severalValues'],
  ['12\r\n345', 'fr-FR', 'format.severalValues'],
  ['١٢\t٣٤٥', 'ar-EG', 'format.severalValues'],
  ['12   345', 'de-DE', 'format.severalValues'],
  ['1.5\t-2', 'en-US', 'format.severalValues'],
  ['\t12 345\r\n', 'en-US', 12345],
  ['1.234,56', 'fr-FR', 1234.56],
  ['1,234.56', 'fr-FR', 1234.56],
  ['1.234.567', 'fr-FR', 1234567],
  ['12.5', 'fr-FR', 12.5],
  ['12,5', 'de-CH', 12.5],
  ['1.234,5', 'en-US', 1234.5],
  ['1 234,5', 'en-US', 1234.5],
  ['1,234.5', 'de-DE', 1234.5],
  ['1,234,567', 'de-DE', 1234567],
  ['12.500', 'fr-FR', 'format.separator'],
  ['1.23,4', 'en-US', 'format.separator'],
  ['12.000', 'en-US', 12],
]);

table('integer', [
  ['12.000', 'en-US', 'format.separator'],
  ['-1.000', undefined, 'format.separator'],
  ['12,000', 'de-DE', 'format.separator'],
  ['12,000', 'fr-FR', 'format.separator'],
  ['١٢٫٠٠٠', 'ar-EG', 'format.separator'],
  ['12.000', 'de-DE', 12000],
  ['12.00', 'en-US', 12],
  ['1,234.000', 'en-US', 1234],
  ['0.000', 'en-US', 0],
]);

test('12.000 is in doubt in a number input too, but not as saved data', () => {
  expect(outcome({ format: 'integer', type: 'number', typed: '12.000' })).toBe('format.separator');
  const field = fieldWith({ format: 'integer', pristine: '12.000' });
  expect([field.getValue(), field.getData(), field.isValid]).toEqual(['12', 12, true]);
});

table('date', [
  ['25122024', 'en-US', '2024-12-25'],
  ['03042024', 'en-US', '2024-03-04'],
  ['03042024', 'en-GB', '2024-04-03'],
  ['03042024', undefined, 'format.ambiguousDate'],
  ['20121204', 'en-GB', '2012-12-04'],
  ['20121999', 'en-GB', '1999-12-20'],
  ['20241301', 'en-GB', 'format.noSuchDay'],
  ['122524', 'en-US', 'format.date'],
  ['Tues, March 5, 2024', 'en-US', '2024-03-05'],
  ['Thurs. 7 Mar 2024', 'en-GB', '2024-03-07'],
  ['Weds 6 March 2024', 'en-GB', '2024-03-06'],
  ['Tues, March 6, 2024', 'en-US', 'format.weekday'],
  ['on the 5th of Febr 2024', 'en-GB', '2024-02-05'],
  ['le 1er mars 2024', 'fr-FR', '2024-03-01'],
  ['le 3 juill. 2024', 'fr-CA', '2024-07-03'],
  ['3 jui 2024', 'fr-FR', 'format.date'],
  ['am 3. März 2024', 'de-DE', '2024-03-03'],
  ['Sonntag, den 3. März 2024', 'de-AT', '2024-03-03'],
  ['el 3 de marzo del 2024', 'es-MX', '2024-03-03'],
  ['il 1° marzo 2024', 'it-IT', '2024-03-01'],
  ['3 marca 2024 r.', 'pl-PL', '2024-03-03'],
  ['dnia 3 marca 2024 roku', 'pl-PL', '2024-03-03'],
  ['03.03.2024r.', 'pl-PL', '2024-03-03'],
  ['3 марта 2024 года', 'ru-RU', '2024-03-03'],
  ['3 березня 2024 року', 'uk-UA', '2024-03-03'],
  ['3. ožujka 2024. godine', 'hr-HR', '2024-03-03'],
  ['2024年3月5号', 'zh-CN', '2024-03-05'],
  ['Tue, 5 Mar 2024 23:30:00 -0500 (EST)', 'de-DE', '2024-03-05'],
]);

table('time', [
  ['noon', undefined, '12:00:00'],
  ['12 noon', 'en-GB', '12:00:00'],
  ['Midnight', 'en-US', '00:00:00'],
  ['midi', 'fr-FR', '12:00:00'],
  ['minuit', 'fr-FR', '00:00:00'],
  ['mediodía', 'es-ES', '12:00:00'],
  ['полдень', 'ru-RU', '12:00:00'],
  ['中午', 'zh-CN', '12:00:00'],
  ['1:05p', 'en-US', '13:05:00'],
  ['12:05 A', 'en-US', '00:05:00'],
  ['9a', undefined, '09:00:00'],
  ['930p', undefined, '21:30:00'],
  ['1430 hrs', undefined, '14:30:00'],
  ['7 in the evening', 'en-US', '19:00:00'],
  ['3 in the morning', 'en-US', '03:00:00'],
  ['8 Uhr abends', 'de-DE', '20:00:00'],
  ['um 14 Uhr 30', 'de-DE', '14:30:00'],
  ['à 14h30', 'fr-FR', '14:30:00'],
  ['下午1点05分', 'zh-CN', '13:05:00'],
  ['晚上8点半', 'zh-CN', '20:30:00'],
  ['上午9點5分', 'zh-TW', '09:05:00'],
  ['오후 1시 5분', 'ko-KR', '13:05:00'],
  ['pm', undefined, 'format.time'],
  ['in the evening', 'en-US', 'format.time'],
  ['13:05a', undefined, 'format.noSuchTime'],
]);

table('dateTime', [
  ['Tue, 5 Mar 2024 14:30:00 +0100 (CET)', 'en-US', '2024-03-05T14:30:00+01:00'],
  ['Date: Tue, 05 Mar 2024 14:30 -0330', 'fi-FI', '2024-03-05T14:30:00-03:30'],
  ['Tue,  5 Mar 2024 14:30:00 PST', 'th-TH', '2024-03-05T14:30:00-08:00'],
  ['5 Jul 2024 14:30 EDT', undefined, '2024-07-05T14:30:00-04:00'],
  ['Tue, 5 Mar 2024 14:30:00 UT', undefined, '2024-03-05T14:30:00+00:00'],
  ['Tue, 5 Mar 2024 14:30:00 -0000', undefined, '2024-03-05T14:30:00+00:00'],
  ['Tue Mar 05 2024 14:30:00 GMT+0100 (Central European Standard Time)', 'ja', '2024-03-05T14:30:00+01:00'],
  ['2024-03-05T14:30:00+01:00[Europe/Berlin]', undefined, '2024-03-05T14:30:00+01:00'],
  ['20240305T143000Z', undefined, '2024-03-05T14:30:00+00:00'],
  ['March 5, 2024 at noon', 'en-US', '2024-03-05T12:00:00-05:00'],
  ['3/5/2024 1:05p', 'en-US', '2024-03-05T13:05:00-05:00'],
  ['2024年3月5日 下午1点05分', 'zh-CN', '2024-03-05T13:05:00-05:00'],
  ['March 5, 2024 at midnight', 'en-US', 'format.dateTime'],
  ['2024-03-05 14:30 CST', 'zh-CN', 'format.dateTime'],
  ['Tue, 5 Mar 2024 14:30:00 (CET)', 'en-US', 'format.dateTime'],
  ['2024-03-05 9:00-10:00', undefined, 'format.dateTime'],
  ['5 Mar 2024 0900 -1000', undefined, 'format.dateTime'],
]);

test.each(LOCALES)(
  'in %s, each hour with its time of day, and each month of a mail header, reads back',
  (locale) => {
    const writer = new Intl.DateTimeFormat(locale, {
      hour: 'numeric',
      minute: '2-digit',
      dayPeriod: 'long',
      hour12: true,
      timeZone: 'UTC',
    });
    for (let hour = 0; hour < 24; hour++) {
      const date = new Date(Date.UTC(2024, hour, 3, hour, 5));
      const read = (format, text) => [text, readFormat(format, text, { locale }).data];
      expect(read('time', writer.format(date))).toEqual([
        writer.format(date),
        date.toISOString().slice(11, 19),
      ]);
      expect(read('dateTime', date.toUTCString())[1]).toBe(date.toISOString().replace('.000Z', '+00:00'));
    }
  },
);

test('no text of up to 500 characters makes a reader throw, or gives a day that does not exist', () => {
  const pieces = fc.constantFrom(
    ...'1 00 12 2024 20240305 - + . , : / ( ) [ ] t z p a est gmt date: tues noon le r 点 半 \t \n'.split(
      ' ',
    ),
    ' ',
  );
  const texts = fc.oneof(
    fc.string({ unit: pieces, minLength: 1 }),
    fc
      .tuple(fc.string({ unit: pieces, minLength: 1, maxLength: 3 }), pieces)
      .map(([run, end]) => run.repeat(500).slice(0, 490) + end),
  );
  fc.assert(
    fc.property(texts, fc.constantFrom('en-US', 'de-DE', 'zh-CN', 'th-TH'), (text, locale) => {
      for (const format of ['number', 'integer', 'date', 'time', 'dateTime'] as const) {
        const { data, failure } = readFormat(format, text, { locale });
        if (failure) expect(failure.code).toMatch(/^format\./);
        // What has been read is read the same from the data's own spelling.
        else expect(readFormat(format, data, { machine: true })).toEqual({ data });
      }
    }),
    { seed: 16, numRuns: 1500 },
  );
});
