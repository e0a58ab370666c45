import { cases } from './cases.json';
import { fieldWith } from './field';
import { inTimeZone } from './time-zone';

const CAUSES: [RegExp, code: string, message: RegExp][] = [
  [/neither a thousands separator/, 'format.separator', /separators/],
  [/not a number/, 'format.number', /a number/],
  [/not a whole number/, 'format.integer', /whole number/],
  [/too large/, 'format.tooLarge', /too large/],
  [/either way round/, 'format.ambiguousDate', /either way round.*year-month-day/],
  [/no such day/, 'format.noSuchDay', /no such day/],
  [/four digits/, 'format.year', /four digits/],
  [/not a date/, 'format.date', /a date/],
  [/no such time/, 'format.noSuchTime', /no such time/],
  [/skip/, 'format.skippedTime', /skip/],
];

test.each(cases)('%j', (row: any) => {
  // A row without a time zone holds in all of them.
  for (const timeZone of row.timeZone ? [row.timeZone] : ['UTC', 'Pacific/Kiritimati', 'Pacific/Pago_Pago']) {
    inTimeZone(timeZone, () => {
      const field = fieldWith(row);
      if (row.error) {
        const [, code, message] = CAUSES.find(([cause]) => cause.test(row.error));
        expect(field.errors).toMatchObject([{ code, message: expect.stringMatching(message) }]);
      } else {
        expect(field.errors).toEqual([]);
        expect(field.getData()).toBe(row.data);
      }
      if (row.shown ?? row.typed) expect(field.getValue()).toBe(row.shown ?? row.typed);
    });
  }
});
