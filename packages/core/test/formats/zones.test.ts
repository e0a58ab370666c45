import fc from 'fast-check';
import { check, createForm } from 'formgrove/core';
import { inTimeZone } from './time-zone';

const BERLIN = 'Europe/Berlin';
const LOCAL = { type: 'datetime-local', format: 'dateTime' };

function fieldIn(timeZone, props, x?) {
  const field = createForm({ value: { x }, timeZone }).field('x');
  field.attach(props);
  return field;
}

const stateOf = (field) => [field.getValue(), field.errors[0]?.code ?? field.getData()];

describe.each(['UTC', 'Pacific/Pago_Pago'])('where the code runs in %s', (own) => {
  const here = (run) => () => inTimeZone(own, run);

  test.each([
    [LOCAL, '2024-07-01T12:30:00Z', '2024-07-01T14:30', '2024-07-01T12:30:00Z'],
    [LOCAL, new Date('2024-01-01T23:30:00Z'), '2024-01-02T00:30', '2024-01-02T00:30:00+01:00'],
    [LOCAL, '2024-10-27T01:30:00Z', '2024-10-27T02:30', '2024-10-27T01:30:00Z'],
    [LOCAL, '2024-07-01', '2024-07-01T00:00', '2024-07-01T00:00:00+02:00'],
    [{ type: 'datetime-local' }, '2024-07-01T12:30:00Z', '2024-07-01T14:30', '2024-07-01T12:30:00Z'],
    [
      { format: 'dateTime' },
      '2024-07-01T12:30:00.5Z',
      '2024-07-01T14:30:00.5+02:00',
      '2024-07-01T12:30:00.5Z',
    ],
    [{ format: 'date' }, Date.parse('2024-07-01T22:30:00Z'), '2024-07-02', '2024-07-02'],
    [{ format: 'date' }, new Date('2024-07-01'), '2024-07-01', '2024-07-01'],
    [{ format: 'time', type: 'time' }, new Date('2024-07-01T12:30:00Z'), '14:30', '14:30:00+02:00'],
  ])('%j shows %j as in Berlin', (props, saved, ...state) =>
    here(() => expect(stateOf(fieldIn(BERLIN, props, saved))).toEqual(state))(),
  );

  test.each([
    [LOCAL, undefined, '2024-07-01T14:30', '2024-07-01T14:30:00+02:00'],
    [{ format: 'dateTime' }, undefined, '15 Jan 2024 9am', '2024-01-15T09:00:00+01:00'],
    [{ format: 'dateTime' }, undefined, '2024-01-15 09:00 UTC', '2024-01-15T09:00:00+00:00'],
    [LOCAL, undefined, '2024-03-31T02:30', 'format.skippedTime'],
    [LOCAL, undefined, '2024-10-27T02:30', 'format.repeatedTime'],
    [{ type: 'datetime-local' }, undefined, '2024-07-01T14:30', '2024-07-01T14:30:00+02:00'],
    [{ type: 'datetime-local' }, '2020-01-01T00:00:00Z', '2024-07-01T14:30', '2024-07-01T12:30:00Z'],
    [{ type: 'datetime-local' }, '2020-01-01T00:00', '2024-07-01T14:30', '2024-07-01T14:30'],
  ])('%j over %j reads %s as in Berlin', (props, saved, typed, data) =>
    here(() => {
      const field = fieldIn(BERLIN, props, saved);
      field.setValue(typed);
      expect(stateOf(field)).toEqual([typed, data]);
    })(),
  );

  test(
    'bounds and steps count in the zone',
    here(() => {
      const codes = (props) =>
        check('2024-12-31T23:30', { ...LOCAL, timeZone: 'Asia/Kathmandu', ...props }).map(({ code }) => code);
      expect(codes({ maximum: '2024-12-31', minimum: '2024-12-31T23:30', step: 1800 })).toEqual([]);
      expect(codes({ maximum: '2024-12-31T23:29' })).toEqual(['maximum']);
      expect(codes({ minimum: '2025-01-01' })).toEqual(['minimum']);
    }),
  );
});

test.each(['America/St_Johns', 'Australia/Lord_Howe', 'Pacific/Apia', 'Africa/Monrovia', 'UTC'])(
  'timeZone %s gives what a machine in that zone gives',
  (timeZone) => {
    const instants = fc.integer({ min: -4e9, max: 4e9 }).map((seconds) => new Date(seconds * 1000));
    fc.assert(
      fc.property(instants, (date) => {
        const there = inTimeZone(timeZone, () => stateOf(fieldIn(undefined, LOCAL, date)));
        expect(inTimeZone('Asia/Tokyo', () => stateOf(fieldIn(timeZone, LOCAL, date)))).toEqual(there);
      }),
      { seed: 16, numRuns: 40 },
    );
  },
);

test('a message gives a bound as the zone’s clocks show it', () => {
  const props = {
    ...LOCAL,
    locale: 'en-GB',
    timeZone: 'Asia/Tokyo',
    minimum: new Date('2024-07-01T12:00:00Z'),
  };
  expect(inTimeZone('UTC', () => check('2024-07-01T20:00', props)[0].message)).toMatch(/21:00/);
});

test('a name that is no zone is a usage error', () => {
  expect(() => fieldIn(undefined, { timeZone: 'Berlin' })).toThrow(/^\[formgrove\] timeZone "Berlin"/);
  expect(() => fieldIn('Berlin', LOCAL)).toThrow(/^\[formgrove\] timeZone "Berlin"/);
});
