import { fireEvent } from '@testing-library/react';
import { Input } from 'formgrove';
import { AutoForm } from 'formgrove/auto';
import { input, mount, type } from '../../react/test/setup';
import { choose, number, text } from './choose';
import { codes, draw, objectOf } from './draw';

const list = (items, more = {}) => ({ type: 'array', items, ...more });

test.each([
  [{ ...text, format: 'ipv6' }, '::1', '1::2::3', 'a pattern'],
  [{ ...text, format: 'duration' }, 'P1Y3DT0.5S', '3 days', 'a pattern'],
  [{ ...text, format: 'url' }, 'http://localhost', 'localhost', 'a url'],
  [{ ...text, format: 'date-time' }, '1998-12-31T23:59:60Z', 'soon', 'a format.dateTime'],
  [{ ...text, pattern: '^[\\w-.]+\\_{x$' }, 'a-b._{x', 'a b', 'a pattern'],
  [{ allOf: [{ ...text, pattern: 'a' }, { pattern: 'b' }] }, 'ab', 'c', 'a pattern'],
  [{ ...text, not: { const: 'root' } }, ' ', 'root', 'a not'],
  [{ type: 'integer', minimum: 5, allOf: [{ minimum: 3 }] }, 1e21, 1, 'a minimum'],
  [{ ...text, nullable: true, enum: ['x'] }, 'x', null, 'a required'],
  [{ nullable: true, allOf: [{ ...text, minLength: 2 }] }, null, 'x', 'a minLength'],
  [{ ...text, minLength: 1 }, 'x', '', 'a required'],
  [list({ ...text, minLength: 1 }), ['x'], ['x', ''], 'a[1] required'],
  [list(number, { contains: { minimum: 5 } }), [1, 5], [1, 2], 'a minContains'],
  [list(objectOf({ n: number }), { uniqueItems: true }), [{ n: 1 }], [{ n: 1 }, { n: 1 }], 'a uniqueItems'],
  [{ ...objectOf({ b: text }), minProperties: 1 }, { b: '' }, {}, 'a minProperties'],
  [
    { ...objectOf({ b: text, c: text }), not: { required: ['b', 'c'] } },
    { b: 'x' },
    { b: 'x', c: 'y' },
    'a.c not',
  ],
  [{ type: 'object', required: ['b'] }, { b: 1 }, {}, 'a.b required'],
  [
    { allOf: [objectOf({ b: text })], unevaluatedProperties: false },
    { b: 'x' },
    { c: 1 },
    expect.stringMatching(/c additionalProperties$/),
  ],
  // A saved value of another type is never rewritten.
  [{ type: 'boolean' }, false, 'maybe', 'a enum'],
  [{ type: 'boolean' }, true, 'true', 'a type'],
  [{ type: 'boolean' }, true, null, 'a required'],
  [{ enum: ['v2'] }, 'v2', 'v1', 'a enum'],
  [{ enum: [1, 2] }, 1, '1', 'a enum'],
  [{ enum: [1, '1'] }, '1', 2, 'a enum'],
  [number, 7, '7', 'a type'],
  [text, '7', 7, 'a type'],
  [text, '{}', { b: 1 }, 'a type'],
  [list(text), [], 'text', 'a type'],
  [list(text), [], null, 'a required'],
  [objectOf({ b: text }), {}, ['x'], 'a type'],
  [{ properties: { b: text } }, 'no type is stated', { b: 1 }, 'a.b type'],
])('%j takes %j as it is, and refuses %j once', (a, valid, broken, error) => {
  const { submit, update, form } = draw(objectOf({ a }, ['a']), { value: { a: valid } });
  expect([submit(), form.isDirty]).toStrictEqual([{ a: valid }, false]);
  update({ value: { a: broken } });
  expect([submit(), codes(form)]).toEqual([undefined, [error]]);
});

test('a saved value of another type is shown, and can be mended', () => {
  const schema = objectOf({ a: { type: 'boolean' }, b: { const: 'v2' }, c: list(text), d: text }, ['b']);
  const { submit } = draw(schema, { value: { a: 'maybe', b: 'v1', c: 'one', d: 7 } });
  expect([...'abcd'].map((name) => input(name).value)).toEqual(['maybe', 'v1', '"one"', '7']);
  choose('A', 'No');
  choose('B', 'v2');
  choose('Kind of C', 'List');
  type('d', '');
  type('d', '7');
  expect(submit()).toStrictEqual({ a: false, b: 'v2', c: [], d: '7' });
});

test('a saved blank that an optional key forbids is left out', () => {
  const shapes = [
    { ...text, format: 'email' },
    number,
    { type: 'boolean' },
    { enum: ['x'] },
    list(text),
    objectOf({ b: text }, ['b']),
  ];
  const schema = objectOf({ ...shapes });
  for (const blank of [null, '']) {
    const { submit, unmount } = draw(schema, { value: { ...shapes.map(() => blank) } });
    expect(submit()).toStrictEqual({});
    unmount();
  }
});

test('a default that breaks its own schema, or a valid object around it, is not applied', () => {
  const own = objectOf({
    a: { ...number, default: 'auto' },
    b: { enum: ['x'], default: 'y' },
    c: { ...text, default: 'ok' },
  });
  const around = { ...objectOf({ a: text, b: { ...text, default: 'x' } }), maxProperties: 1 };
  const { submit } = draw(objectOf({ own, around }, ['own']), { value: { around: { a: 'x' } } });
  expect(submit()).toStrictEqual({ own: { c: 'ok' }, around: { a: 'x' } });
});

test('a field that is hidden, disabled, readOnly or not laid out is not checked', () => {
  const bad = { ...text, pattern: '^x' };
  const schema = objectOf(
    { a: bad, b: objectOf({ n: bad }), c: { ...bad, readOnly: true }, d: bad, e: bad },
    [...'abcde'],
  );
  const value = { a: '1', b: { n: '2' }, c: '3', d: '4', e: '5' };
  const fields = { a: { visible: false }, b: { editable: false } };
  const { submit, form } = draw(schema, { value, fields, children: ({ d, ...rest }) => Object.values(rest) });
  expect(codes(form)).toEqual(['e pattern']);
  type('e', 'x');
  expect(submit()).toStrictEqual({ ...value, e: 'x' });
});

test('the rules inside a value that one control takes whole land on that control', () => {
  const fields = { a: { control: 'json' } };
  const { form } = draw(objectOf({ a: objectOf({ b: { ...number, minimum: 1 } }) }), { fields });
  type('a', '{"b": 0}');
  expect(codes(form)).toEqual(['a minimum']);
});

test('the form keeps its own validation and fields, and is never valid before the schema is asked', () => {
  const onValid = jest.fn();
  const schema = { ...objectOf({ a: { ...text, pattern: '^x' } }), additionalProperties: false };
  const children = <Input name="token" defaultValue="t" />;
  const { form, update } = draw(schema, { value: { a: 'y' }, onValid, children });
  expect([codes(form), onValid.mock.calls]).toEqual([['a pattern'], []]);
  update({ validation: () => 'No' });
  expect(codes(form)).toEqual(['a pattern', ' validation']);
});

test('each AutoForm inside a Form checks its own fields, for as long as they count', () => {
  const part = (key) => (
    <AutoForm
      key={key}
      schema={{ ...objectOf({ [key]: { ...text, pattern: '^x' } }), additionalProperties: false }}
    />
  );
  const props = { value: { a: '1', b: '2' } };
  const { form, update } = mount([part('a'), part('b')], props);
  expect(codes(form)).toEqual(['a pattern', 'b pattern']);
  update([part('a')]);
  expect(codes(form)).toEqual(['a pattern']);
  update([part('a'), part('b')], { ...props, keepUnmounted: true });
  update([part('b')], { ...props, keepUnmounted: true });
  expect(codes(form)).toEqual(['a pattern', 'b pattern']);
});

test('a $dynamicRef leads to the outermost anchor, and the schema may be frozen', () => {
  const tree = {
    $id: 'tree',
    $dynamicAnchor: 'node',
    ...objectOf({ children: list({ $dynamicRef: '#node' }) }),
  };
  const schema = {
    $id: 'https://example.com/named',
    $dynamicAnchor: 'node',
    $ref: 'tree',
    ...objectOf({ name: text }, ['name']),
    $defs: { tree },
  };
  const frozen = JSON.parse(JSON.stringify(schema), (_, part) => Object.freeze(part));
  const { form } = draw(frozen, { value: { name: 'a', children: [{}] } });
  expect(codes(form)).toEqual(['children[0].name required']);
  fireEvent.change(input('children[0].name'), { target: { value: 'b' } });
  expect(codes(form)).toEqual([]);
});
