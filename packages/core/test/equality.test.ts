import { CalendarDate } from '@internationalized/date';
import Decimal from 'decimal.js';
import { check } from 'formgrove/core';
import { build, buildList, fieldWith, takeComplaints } from './setup';

const codes = (value, props) => check(value, props).map(({ code }) => code);

class Opaque {
  #state;
  constructor(state) {
    this.#state = state;
  }
  read() {
    return this.#state;
  }
}

class Money {
  currency = 'EUR';
  #cents;
  constructor(cents) {
    this.#cents = cents;
  }
  get cents() {
    return this.#cents;
  }
}

function isDirtyAfter(saved, value) {
  const field = fieldWith({}, saved);
  field.setValue(value);
  return field.isDirty;
}

describe.each([
  ['keys in another order', { a: 1, b: 2 }, { b: 2, a: 1 }, { a: 1, b: 3 }],
  ['a Set', new Set([1, { a: 1 }]), new Set([{ a: 1 }, 1]), new Set([1, { a: 2 }])],
  [
    'a Map',
    new Map([
      ['a', 1],
      ['b', 2],
    ]),
    new Map([
      ['b', 2],
      ['a', 1],
    ]),
    new Map([
      ['a', 2],
      ['b', 1],
    ]),
  ],
  [
    'a CalendarDate',
    new CalendarDate(2024, 5, 3),
    new CalendarDate(2024, 5, 3),
    new CalendarDate(2024, 5, 4),
  ],
  ['a Decimal', new Decimal('1.50'), new Decimal(1.5), new Decimal(2)],
  ['state behind a getter', new Money(1), new Money(1), new Money(2)],
])('%s', (_, saved, same, other) => {
  test('is clean when it is put back as it was', () =>
    expect([isDirtyAfter(saved, same), isDirtyAfter(saved, other)]).toEqual([false, true]));

  test('is the same to the rules', () => {
    expect([
      codes([saved, same], { uniqueItems: true }),
      codes([saved, other], { uniqueItems: true }),
    ]).toEqual([['uniqueItems'], []]);
    expect([codes(same, { enum: [saved] }), codes(other, { enum: [saved] })]).toEqual([[], ['enum']]);
  });

  test('tells a row, so that its edit stays with it', () => {
    const { list, set, update } = buildList([{ key: saved, n: 'a' }], { n: {} }, { keepDirty: true });
    set('rows[0].n', 'typed');
    update({
      value: {
        rows: [
          { key: other, n: 'a' },
          { key: same, n: 'a' },
        ],
      },
    });
    expect(list.getData().map(({ n }) => n)).toEqual(['a', 'typed']);
  });
});

test.each([() => new File(['a'], 'a'), () => new Blob(['a']), () => new Opaque(1)])(
  'files, and objects whose state cannot be seen, differ unless identical',
  (create) => {
    const saved = create();
    expect([isDirtyAfter(saved, create()), isDirtyAfter(saved, saved)]).toEqual([true, false]);
  },
);

test.each([NaN, new Date(NaN), new Set(), new Map()])('%p is empty', (value) => {
  for (const format of [undefined, 'number']) {
    const field = fieldWith({ required: true, format, minimum: 1 }, 5);
    field.setValue(value);
    expect(field.errors.map(({ code }) => code)).toEqual(['required']);
  }
  expect(isDirtyAfter(undefined, value)).toBe(false);
});

test("a widget's NaN is submitted as null", () => {
  const field = fieldWith({}, 5);
  field.setValue(NaN);
  expect(field.submit()).toEqual({ x: null });
});

test.each([
  [2n ** 64n, { minimum: 0, multipleOf: 2 }, []],
  [2n ** 64n + 1n, { maximum: 2n ** 64n }, ['maximum']],
  [2n ** 64n + 1n, { maximum: '18446744073709551617', multipleOf: 2 }, ['multipleOf']],
  [new Decimal('0.1000000000000000001'), { maximum: 0.1 }, ['maximum']],
  [new Decimal('19.99'), { minimum: new Decimal(1), multipleOf: 0.01, maximum: Infinity }, []],
  [5, { exclusiveMaximum: new Decimal(5) }, ['exclusiveMaximum']],
])('bounds compare %s exactly', (value, props, expected) => expect(codes(value, props)).toEqual(expected));

test("a filter that works in place leaves the caller's data alone, however often it runs", () => {
  const value = { rows: [{ n: 'a' }, { n: 'b' }], tags: ['x', 'y'] };
  const before = structuredClone(value);
  const { form } = build(
    { value },
    { tags: { inputFilter: (tags) => tags.reverse(), outputFilter: (tags) => tags.splice(1) } },
  );
  for (let render = 0; render < 2; render++) {
    form.array('rows').attach({ inputFilter: (rows) => ((rows[0].n += '!'), rows.reverse()) })();
  }
  form.array('rows').attach({ inputFilter: (rows) => ((rows[0].n += '!'), rows.reverse()) });
  expect([form.getData(), form.getValue().tags]).toEqual([
    { rows: [{ n: 'b' }, { n: 'a!' }], tags: ['x'] },
    ['y', 'x'],
  ]);
  expect(value).toEqual(before);
});

test('a validator that returns a list of strings passes, with a warning unless that is its data', () => {
  expect(codes(['a'], { validation: (list) => [...list] })).toEqual([]);
  expect(takeComplaints()).toEqual([]);
  expect(codes('a', { validation: () => ['Too short'] })).toEqual([]);
  expect(takeComplaints()).toEqual([expect.stringMatching(/list of strings/)]);
});
