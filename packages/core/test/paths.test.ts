import { createForm } from 'formgrove/core';
import { build, buildList, messagesOf } from './setup';

test.each([
  ['a.b', { a: { b: 'x' } }, 'a.b'],
  ['a[0].b', { a: [{ b: 'x' }] }, 'a[0].b'],
  ['a[0][b]', { a: [{ b: 'x' }] }, 'a[0].b'],
  ['a[0][0]', { a: [['x']] }, 'a[0][0]'],
  ['a["x.y"]', { a: { 'x.y': 'x' } }, 'a["x.y"]'],
  ['byId.90210', { byId: { 90210: 'x' } }, 'byId.90210'],
])('the name %s nests, and is written back in one spelling', (name, data, path) => {
  const { form, set } = build({}, { [name]: {} });
  set(name, 'x');
  expect(form.getData()).toEqual(data);
  expect(form.at(name).path).toBe(path);
  expect(form.at(path)).toBe(form.field(name));
});

test('the container decides between a key and a position', () => {
  const value = { byId: { 7: 'a' }, list: ['b'] };
  const { form } = build({ value }, { 'byId[7]': {}, 'list.0': {} });
  expect(form.getData()).toEqual(value);
  expect(form.at('list.0').path).toBe('list[0]');
});

test('../ climbs, / starts at the root, and the root has the empty path', () => {
  const { form } = build({}, { 'a.b.c': {}, 'a.d': {}, e: {} });
  const inner = form.at('a.b');
  expect(inner.at('../d')).toBe(form.at('a.d'));
  expect(inner.at('/e')).toBe(form.at('e'));
  expect(inner.field('../../e')).toBe(form.at('e'));
  expect(form.path).toBe('');
  expect(() => form.at('../e')).toThrow(/^\[formgrove\] .*climbs above/);
});

test('a malformed path is named in the error', () => {
  expect(() => createForm().field('a[0')).toThrow(/^\[formgrove\] "a\[0"/);
});

test('a node knows its place', () => {
  const props = { required: true };
  const { form } = build({}, { 'a.b': props });
  const field = form.at('a.b');
  expect([field.key, field.kind, field.children, field.options]).toEqual(['b', 'field', [], props]);
  expect(field.parent).toBe(form.at('a'));
  expect(field.form).toBe(form);
  expect(form.children.map(({ kind }) => kind)).toEqual(['object']);
  expect(form.at('nothing.here')).toBeUndefined();
});

test('fields that name positions keep them while blank', () => {
  const { form, set } = build({}, { 'a[0]': {}, 'a[1]': {}, 'a[2]': {} });
  set('a[1]', 'x');
  expect(form.getData()).toEqual({ a: ['', 'x'] });
});

test('a path follows its row', () => {
  const { list, form } = buildList([{ n: 'a' }, { n: 'b' }], { n: {} });
  const field = form.at('rows[1].n');
  list.remove(list.names[0]);
  expect(field.path).toBe('rows[0].n');
  expect(form.at('rows[0].n')).toBe(field);
});

describe.each([
  '__proto__',
  'constructor',
  'prototype',
  'toString',
  'hasOwnProperty',
  'length',
  'then',
  'toJSON',
  'node',
  'errors',
  'row-0',
])('the key %s', (key) => {
  const own = (value) => Object.fromEntries([[key, value]]);

  test('starts empty, and is an own key of the data and the changes', () => {
    const { form } = build();
    const field = form.field(key);
    field.attach();
    expect(field.getValue()).toBe('');
    field.setValue('x');
    for (const data of [form.getData(), form.getValue(), form.getChanges(), form.submit()]) {
      expect(Object.entries(data)).toEqual([[key, 'x']]);
      expect(Object.getPrototypeOf(data)).toBe(Object.prototype);
    }
  });

  test('is a group like any other', () => {
    const { form } = build({ value: own({ polluted: 'a' }), preserve: true });
    const field = form.field(`${key}.polluted`);
    field.attach();
    field.setPristineValue('b');
    form.setValue(own({ polluted: 'c' }));
    expect(Object.entries(form.submit())).toEqual([[key, { polluted: 'c' }]]);
    expect(Object.entries(form.reset())).toEqual([[key, { polluted: 'b' }]]);
    expect({}.polluted).toBeUndefined();
    expect(Object.polluted).toBeUndefined();
  });

  test('takes a server error, and is not found on a prototype', () => {
    const { form } = build({ value: { a: {} } });
    expect(form.get(`a.${key}`)).toBeUndefined();
    expect(form.at(`a.${key}`)).toBeUndefined();
    form.setErrors(own('No'));
    expect(messagesOf(form)).toEqual([`${key}: No`]);
  });
});
