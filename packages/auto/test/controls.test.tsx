import { fireEvent, screen } from '@testing-library/react';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type as ark } from 'arktype';
import * as v from 'valibot';
import { z } from 'zod';
import { alerts, input, inputs, run, type } from '../../react/test/setup';
import { byLabel, choose, number, optionsOf, text } from './choose';
import { click, codes, draw, objectOf } from './draw';

test.each([
  [
    'draft 7',
    objectOf({ at: { type: 'array', items: [text, number], minItems: 2, additionalItems: number } }),
  ],
  ['2020-12', objectOf({ at: { type: 'array', prefixItems: [text, number], minItems: 2, items: number } })],
  ['zod', z.object({ at: z.tuple([z.string(), z.number()], z.number()).optional() })],
])('a tuple from %s has fixed positions, and then rows', (_, schema) => {
  const { submit, form, update } = draw(schema);
  expect([submit(), form.isDirty]).toStrictEqual([{}, false]);
  type('at[1]', '1');
  expect(codes(form)).toEqual(['at[0] required']);
  type('at[0]', 'a');
  click('Add At');
  type('at[2]', '2');
  expect([submit(), screen.queryByLabelText('Remove At 2')]).toStrictEqual([{ at: ['a', 1, 2] }, null]);
  update({ value: { at: ['b', 3] } });
  expect(submit()).toStrictEqual({ at: ['b', 3] });
  type('at[0]', '');
  type('at[1]', '');
  expect(submit()).toStrictEqual({});
});

test('a closed tuple ends at its last value, and a saved item past its end is an error', () => {
  const schema = objectOf({ at: { type: 'array', prefixItems: [text, text], items: false } });
  const { submit, form } = draw(schema, { value: { at: ['a', 'b', 'c'] } });
  expect(codes(form)).toEqual(['at[2] not']);
  click('Remove At 3');
  type('at[1]', '');
  expect(submit()).toStrictEqual({ at: ['a'] });
});

test('rows move with their text and their errors, and focus stays with the row', () => {
  const { submit, form } = draw(objectOf({ a: { type: 'array', items: { ...text, pattern: '^.$' } } }), {
    value: { a: ['x', 'y', 'zz'] },
  });
  click('Move up A 3');
  expect([codes(form), document.activeElement]).toEqual([['a[1] pattern'], byLabel('Move up A 2')]);
  click('Move up A 2');
  expect([byLabel('Move up A 1').disabled, document.activeElement]).toEqual([true, byLabel('Move down A 1')]);
  type(0, 'z');
  expect(submit()).toStrictEqual({ a: ['z', 'x', 'y'] });
});

test('a value of any type is JSON text', () => {
  const { submit, form } = draw(objectOf({ a: {}, rows: { type: 'array' } }), { value: { a: { b: [1] } } });
  expect(JSON.parse(input('a').value)).toEqual({ b: [1] });
  for (const value of [null, '', [], {}, false, 0, 'x']) {
    type('a', JSON.stringify(value));
    expect(submit()).toStrictEqual({ a: value });
  }
  type('a', '{b: 1}');
  expect([submit(), alerts()]).toEqual([undefined, [expect.stringMatching(/^Enter JSON, such as/)]]);
  type('a', '[12345678901234567891]');
  expect(codes(form)).toEqual([expect.stringMatching(/^a format\.too/)]);
  type('a', ' ');
  click('Add Rows');
  type('rows[0]', 'null');
  expect(submit()).toStrictEqual({ rows: [null] });
});

test.each([
  ['zod', z.object({ day: z.date(), big: z.bigint() })],
  ['Valibot', toStandardJsonSchema(v.object({ day: v.date(), big: v.bigint() }))],
  ['ArkType', ark({ day: 'Date', big: 'bigint' })],
])('a date and a bigint from %s', (_, schema) => {
  const value = { day: new Date('2020-01-02'), big: 2n ** 70n };
  const { submit, form, update } = draw(schema, { value });
  expect([input('day').value, input('big').value, submit()]).toStrictEqual([
    '2020-01-02',
    String(value.big),
    value,
  ]);
  type('day', '2021-03-04');
  type('big', '1.5');
  expect(codes(form)[0]).toBe('big format.integer');
  type('big', '-90071992547409931');
  expect(submit()).toStrictEqual({ day: new Date('2021-03-04'), big: -90071992547409931n });
  update({ value: { ...value, day: new Date('2020-01-02T03:04:05Z') } });
  type('day', '2021-03-04T05:06');
  expect(submit().day).toEqual(new Date(2021, 2, 4, 5, 6));
});

test.each([
  ['zod', z.object({ scan: z.file().mime('image/png') })],
  ['OpenAPI', objectOf({ scan: { ...text, format: 'binary', contentMediaType: 'image/png' } }, ['scan'])],
])('a file from %s', (_, schema) => {
  const { submit, form } = draw(schema);
  expect([input('scan').accept, codes(form)]).toEqual(['image/png', ['scan required']]);
  const scan = new File(['x'], 'a.png', { type: 'image/png' });
  fireEvent.change(input('scan'), { target: { files: [scan] } });
  expect(submit().scan).toBe(scan);
});

test('a nullable boolean has three states, and an optional enum of one value two', () => {
  const schema = objectOf({ a: { type: 'boolean', nullable: true }, b: { enum: ['v2'] } });
  const { submit } = draw(schema, { value: { a: true } });
  for (const [option, a] of [
    ['No', false],
    ['', null],
    ['Yes', true],
  ]) {
    choose('A', option);
    expect(submit()).toStrictEqual({ a });
  }
  choose('B', 'v2');
  expect(submit()).toStrictEqual({ a: true, b: 'v2' });
});

test('an optional object can be removed, and brought back', () => {
  const box = objectOf({ on: { type: 'boolean' }, name: text }, ['name']);
  const schema = objectOf(
    { a: box, b: { ...box, nullable: true }, c: box, d: { type: 'object', maxProperties: 0 } },
    ['b'],
  );
  const value = { a: { on: false, name: 'x', id: 1 }, b: { name: 'y' } };
  const onChange = jest.fn();
  const { submit, form } = draw(schema, { value, onChange });
  fireEvent.click(input('c.on'));
  for (const label of 'CAB') click(`Remove ${label}`);
  expect(onChange.mock.lastCall[0].data).toStrictEqual({ b: null });
  expect([submit(), form.isDirty, document.activeElement]).toStrictEqual([
    { b: null },
    true,
    byLabel('Add B'),
  ]);
  click('Add A');
  click('Add D');
  expect(submit()).toStrictEqual({ a: value.a, b: null, d: {} });
  run(() => form.reset());
  expect(submit()).toStrictEqual(value);
});

test('annotations cause no warning, and labels use them', () => {
  draw(
    objectOf({
      a: {
        type: 'integer',
        format: 'int32',
        enum: [1, 2],
        enumNames: ['One', 'Two'],
        markdownDescription: '*Why*',
        xml: {},
      },
    }),
  );
  expect([optionsOf('A'), screen.getByText('*Why*').id]).toEqual([
    ['', 'One', 'Two'],
    input('a').getAttribute('aria-describedby'),
  ]);
});

test('every word comes from messages', () => {
  const schema = objectOf({
    甲: { type: ['boolean', 'null'] },
    乙: { type: ['string', 'number', 'array'] },
    丙: { type: 'array', items: text },
    丁: { type: 'object', additionalProperties: text, minProperties: 2 },
  });
  const codes =
    `type minProperties auto.submit auto.yes auto.no auto.numbered auto.key auto.value auto.branch.label auto.kind.string
    auto.kind.number auto.kind.list auto.add auto.add.label auto.remove auto.remove.label auto.moveUp auto.moveUp.label auto.moveDown
    auto.moveDown.label`.split(/\s+/);
  const messages = Object.fromEntries(codes.map((code) => [code, '字']));
  const { submit, container, update } = draw(schema, { value: { 丙: ['', 1], 丁: { 戊: '' } }, messages });
  fireEvent.click([...container.querySelectorAll('[data-auto=add]')].at(-1));
  submit();
  const names = screen.getAllByRole('button').map((button) => button.getAttribute('aria-label'));
  expect([alerts().length, `${container.textContent}${names.join('')}`.match(/[a-z]+/gi)]).toEqual([2, null]);
  update({ messages: { 'auto.submit': 'Senden' } });
  expect(screen.getByText('Senden').type).toBe('submit');
});

describe('a long form', () => {
  const keys = (count, prefix, value) =>
    Object.fromEntries(Array.from({ length: count }, (_, at) => [prefix + at, value]));
  const schema = objectOf(keys(30, 'g', objectOf(keys(20, 'f', { ...text, pattern: '^x' }))));

  test('draws an empty optional group when it is opened', () => {
    const { submit } = draw(schema, { value: { g0: { f0: 'x' } } });
    expect(inputs()).toHaveLength(20);
    click('Add G1');
    type('g1.f1', 'xy');
    expect([inputs().length, submit()]).toStrictEqual([40, { g0: { f0: 'x' }, g1: { f1: 'xy' } }]);
  });

  test('with much saved keeps those groups closed too, but for one that has an error', () => {
    const value = { ...keys(30, 'g', { f0: 'x' }), g2: { f0: 'bad' } };
    const { submit, form } = draw(schema, { value });
    expect([inputs().length, codes(form)]).toEqual([20, ['g2.f0 pattern']]);
    type('g2.f0', 'x');
    click('Show G3');
    expect([inputs().length, submit()]).toStrictEqual([40, keys(30, 'g', { f0: 'x' })]);
  });
});
