import { compareMoments } from '../../src/formats';
import { fieldWith, outcome } from './field';
import { inTimeZone } from './time-zone';

const table = (format, rows) =>
  test.each(rows)(`${format} %s in %s gives %s`, (typed, locale, result) => {
    expect(inTimeZone('America/New_York', () => outcome({ format, locale, typed }))).toBe(result);
  });

table('date', [
  ['Wednesday, December 25th, 2024', undefined, '2024-12-25'],
  ['3rd of Sept. 2024', 'en-GB', '2024-09-03'],
  ['25-DEC-2024', 'de-DE', '2024-12-25'],
  ['25dec2024', undefined, '2024-12-25'],
  ['1er fevrier 2024', 'fr-FR', '2024-02-01'],
  ['mar, 5 mar 2024', 'es-ES', '2024-03-05'],
  ['3 марта 2024 г.', 'ru-RU', '2024-03-03'],
  ['3 ARALIK 2024', 'tr-TR', '2024-12-03'],
  ['3 NİSAN 2024', 'tr-TR', '2024-04-03'],
  ['２０２４年３月４日', 'ja-JP', '2024-03-04'],
  ['٢٥/١٢/٢٠٢٤', undefined, '2024-12-25'],
  ['04/04/2024', undefined, '2024-04-04'],
  ['25/12/2024', 'en-US', '2024-12-25'],
  ['0099-01-01', undefined, '0099-01-01'],
  ['2024-05-03T00:00:00.000Z', undefined, '2024-05-03'],
  ['2024(e)ko abenduaren 26(a)', 'eu', '2024-12-26'],
  ['26ê berfanbara 2024an', 'ku', '2024-12-26'],
  ['སྤྱི་ལོ་2024 ཟླ་བ་བཅུ་གཉིས་པའི་ཚེས་26', 'bo', '2024-12-26'],
  ['03/04/2024', 'sv-SE', 'format.ambiguousDate'],
  ['03.04.2024', 'en-US', 'format.ambiguousDate'],
  ['30 February 2024', undefined, 'format.noSuchDay'],
  ['1900-02-29', undefined, 'format.noSuchDay'],
  ['2024-13-01', undefined, 'format.noSuchDay'],
  ['2024-01-00', undefined, 'format.noSuchDay'],
  ['0000-01-01', undefined, 'format.noSuchDay'],
  ['12252024', undefined, '2024-12-25'],
  ['Monday, December 25, 2024', undefined, 'format.weekday'],
  ['12.11.24', 'de-DE', 'format.year'],
  ['25 Dec 24', undefined, 'format.year'],
  ['20245-01-01', undefined, 'format.year'],
  ['12/2024', 'en-US', 'format.date'],
  ['2024-12', undefined, 'format.date'],
  ['Dec 2024', undefined, 'format.date'],
  ['2024', undefined, 'format.date'],
  ['1714780800000', undefined, 'format.date'],
  ['1-3 May 2024', undefined, 'format.date'],
  ['3 May June 2024', undefined, 'format.date'],
  ['3 Maybe 2024', undefined, 'format.date'],
]);

describe('where the calendar is not the Gregorian', () => {
  table('date', [
    ['25/12/2567', 'th-TH', '2024-12-25'],
    ['25/12/2024', 'th-TH', '2024-12-25'],
    ['29 ก.พ. 2567', 'th-TH', '2024-02-29'],
    ['2567-12-25', 'th-TH', '2024-12-25'],
    ['1403/10/05', 'fa-IR', '2024-12-25'],
    ['1403/2/31', 'fa-IR', '2024-05-20'],
    ['۵ دی ۱۴۰۳', 'fa-IR', '2024-12-25'],
    ['25 دسامبر 2024', 'fa-IR', '2024-12-25'],
    ['5 دی 2024', 'fa-IR', 'format.date'],
    ['25 دسامبر 1403', 'fa-IR', 'format.date'],
    ['1403/7/31', 'fa-IR', 'format.noSuchDay'],
    ['25/12/2250', 'th-TH', 'format.noSuchDay'],
    ['1445/08/24', 'ar-SA-u-ca-islamic-umalqura', '2024-03-05'],
    ['2024/03/05', 'ar-SA-u-ca-islamic-umalqura', '2024-03-05'],
    ['4/16/2017', 'en-u-ca-ethiopic', '2024-12-25'],
    ['2017-04-16', 'en-u-ca-ethiopic', '2017-04-16'],
  ]);
});

table('time', [
  ['12 p.m.', undefined, '12:00:00'],
  ['930', undefined, '09:30:00'],
  ['14h30', 'fr-FR', '14:30:00'],
  ['14.30', 'fi-FI', '14:30:00'],
  ['14 Uhr', 'de-DE', '14:00:00'],
  ['午後2時5分', 'ja-JP', '14:05:00'],
  ['오전 12:15', 'ko-KR', '00:15:00'],
  ['14:30:15.250', undefined, '14:30:15.250'],
  ['05:30:00+05:30', undefined, '05:30:00+05:30'],
  ['13:00 am', undefined, 'format.noSuchTime'],
  ['24:00', undefined, 'format.noSuchTime'],
  ['14:30:60', undefined, 'format.noSuchTime'],
  ['9', undefined, 'format.time'],
  ['2:5', undefined, 'format.time'],
  ['-14:30', undefined, 'format.time'],
  ['9:00-10:00', undefined, 'format.time'],
  ['9:00 EST', undefined, 'format.time'],
  ['5分', 'ja-JP', 'format.time'],
  ['2024-05-03', undefined, 'format.time'],
]);

table('dateTime', [
  ['Dec 25, 2024 at 2:30 PM', undefined, '2024-12-25T14:30:00-05:00'],
  ['3.7.2024 9 Uhr', 'de-DE', '2024-07-03T09:00:00-04:00'],
  ['1 Ionawr 2034 am 12:24', 'cy', '2034-01-01T12:24:00-05:00'],
  ['Wed, 25 Dec 2024 14:30:00 GMT', undefined, '2024-12-25T14:30:00+00:00'],
  ['2024-01-15 09:00:00 -0800', undefined, '2024-01-15T09:00:00-08:00'],
  ['2024-03-10T03:00', undefined, '2024-03-10T03:00:00-04:00'],
  ['2024-11-03T01:30', undefined, 'format.repeatedTime'],
  ['2024-11-03 01:30 UTC-05:00', undefined, '2024-11-03T01:30:00-05:00'],
  ['2024-02-30T09:00:00Z', undefined, 'format.noSuchDay'],
  ['2024-01-15T09:00:00+25:00', undefined, 'format.dateTime'],
  ['2024-01-15', undefined, 'format.dateTime'],
  ['14:30', undefined, 'format.dateTime'],
]);

test('a repeated time says what to add, also where the clocks move by half an hour', () => {
  inTimeZone('Australia/Lord_Howe', () => {
    expect(fieldWith({ format: 'dateTime', typed: '2024-04-07 01:45' }).errorMessage).toMatch(
      /UTC\+11:00 or UTC\+10:30/,
    );
  });
});

describe('pristine values', () => {
  const instant = Date.parse('2024-11-03T06:30:15.900Z');
  const sources = [
    instant,
    new Date(instant),
    { toDate: () => new Date(instant) },
    { toJSDate: () => new Date(instant) },
  ];

  test.each([
    ['date', undefined, '2024-11-03', '2024-11-03'],
    ['date', 'date', '2024-11-03', '2024-11-03'],
    ['time', 'time', '01:30:15', '01:30:15-05:00'],
    ['dateTime', 'datetime-local', '2024-11-03T01:30:15', '2024-11-03T01:30:15-05:00'],
    ['dateTime', undefined, '2024-11-03T01:30:15-05:00', '2024-11-03T01:30:15-05:00'],
  ])('an instant as %s (type %s) is local, to the second', (format, type, shown, data) => {
    inTimeZone('America/New_York', () => {
      for (const pristine of sources) {
        const field = fieldWith({ format, type, pristine });
        expect([field.getValue(), field.getData()]).toEqual([shown, data]);
      }
    });
  });

  test('text is machine spelling in every locale, unless no machine would write it', () => {
    expect(outcome({ format: 'date', locale: 'en-GB', pristine: '03/04/2024' })).toBe('2024-04-03');
    expect(outcome({ format: 'date', pristine: '03/04/2024' })).toBe('format.ambiguousDate');
    expect(outcome({ format: 'date', locale: 'th-TH', pristine: '25/12/2567' })).toBe('2024-12-25');
    expect(outcome({ format: 'date', locale: 'th-TH', pristine: '2567-12-25' })).toBe('2567-12-25');
    expect(fieldWith({ format: 'date', type: 'date', pristine: 'Dec 25, 2024' }).getValue()).toBe(
      '2024-12-25',
    );
  });

  test('a stored day is a date-time at its start, even where midnight is skipped', () => {
    expect(
      inTimeZone('America/Sao_Paulo', () => outcome({ format: 'dateTime', pristine: '2018-11-04' })),
    ).toBe('2018-11-04T01:00:00-02:00');
  });

  test('an offset with seconds keeps its instant', () => {
    const pristine = new Date('1880-01-01T12:00:00Z');
    expect(
      new Date(inTimeZone('Europe/Berlin', () => outcome({ format: 'dateTime', pristine })) as string),
    ).toEqual(pristine);
  });

  test('what is no date is an error', () => {
    const broken = { toDate: () => JSON.parse('') };
    for (const pristine of [new Date(NaN), 1e20, 3e14, true, { a: 1 }, broken]) {
      expect(outcome({ format: 'date', pristine })).toBe('format.date');
    }
  });
});

test.each([
  ['2024-05-03', '2024-05-04', -1],
  ['2024-05-03T23:59:00-04:00', '2024-05-03', 0],
  ['2024-05-04T01:00:00Z', '2024-05-03', 0],
  ['2024-05-03T12:00:00+02:00', '2024-05-03T10:00:00Z', 0],
  ['2024-05-03T10:00:00.5Z', '2024-05-03T06:00', 1],
  ['2024-05-03', new Date('2024-05-04T01:00:00Z'), 0],
  ['09:00:00', '9:30', -1],
  ['09:00:00+02:00', '08:00:00Z', -1],
  ['09:00:00', '2024-05-03', undefined],
  ['1430', '14:30', undefined],
  [null, '2024-05-03', undefined],
])('%j against %j orders as %s', (a, b, sign) => {
  const order = inTimeZone('America/New_York', () => compareMoments(a, b));
  expect(order && Math.sign(order)).toBe(sign);
});
