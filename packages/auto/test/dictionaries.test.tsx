import { screen } from '@testing-library/react';
import { Input } from 'formgrove';
import { z } from 'zod';
import { alerts, input, inputs, run, type } from '../../react/test/setup';
import { byLabel, fill, number, text } from './choose';
import { click, codes, draw, objectOf } from './draw';

const dictionary = (additionalProperties, more = {}) => ({ type: 'object', additionalProperties, ...more });

describe.each([
  ['JSON Schema', objectOf({ env: dictionary({ ...number, minimum: 1 }) })],
  ['z.record', z.object({ env: z.record(z.string(), z.number().min(1)).optional() })],
])('a dictionary from %s', (_, schema) => {
  const value = { env: { A: 1, B: 2 } };

  test('has keys added, renamed in place and removed, until a reset', () => {
    const onChange = jest.fn();
    const { submit, form } = draw(schema, { value, onChange });
    expect([submit(), form.isDirty]).toStrictEqual([value, false]);
    click('Add Env');
    expect([document.activeElement, submit()]).toStrictEqual([byLabel('Name of Env 3'), value]);
    fill('Name of Env 3', 'C');
    fill('C', '3');
    fill('Name of Env 1', 'Z');
    click('Remove B');
    expect(onChange.mock.lastCall[0].data).toStrictEqual({ env: { Z: 1, C: 3 } });
    expect(JSON.stringify(submit())).toBe('{"env":{"Z":1,"C":3}}');
    run(() => form.reset());
    expect([submit(), form.isDirty]).toStrictEqual([value, false]);
  });

  test('refuses a repeated key and a blank one, and loses neither value', () => {
    const { submit, form } = draw(schema, { value });
    fill('Name of Env 1', 'B');
    expect([submit(), alerts()]).toEqual([undefined, ['This name is already in use.']]);
    expect(byLabel('Name of Env 1').getAttribute('aria-invalid')).toBe('true');
    fill('Name of Env 2', '');
    expect(form.errors.map(({ code }) => code)).toEqual(['required']);
    fill('Name of Env 2', 'A');
    expect(submit()).toStrictEqual({ env: { B: 1, A: 2 } });
  });

  test.each(['__proto__', 'constructor', 'a.b[0]', '007', ' '])('keeps the key %j as text', (key) => {
    const { submit, update } = draw(schema, { value });
    fill('Name of Env 2', key);
    const saved = submit();
    expect(Object.entries(saved.env).sort()).toEqual(
      [
        ['A', 1],
        [key, 2],
      ].sort(),
    );
    update({ value: saved });
    expect(Object.entries(submit().env).sort()).toEqual(Object.entries(saved.env).sort());
  });

  test('shows the error of a renamed entry on its value', () => {
    const { submit } = draw(schema, { value });
    fill('Name of Env 1', 'Z');
    fill('Z', '0');
    expect([submit(), alerts().length, byLabel('Z').getAttribute('aria-invalid')]).toEqual([
      undefined,
      1,
      'true',
    ]);
  });

  test('keeps what is typed while the answer to a save arrives', () => {
    const { submit, update } = draw(schema, { value, keepDirty: true });
    fill('Name of Env 1', 'Y');
    click('Add Env');
    fill('Name of Env 3', 'C');
    fill('C', '3');
    const sent = submit();
    fill('Name of Env 1', 'YZ');
    update({ value: { env: { ...sent.env, theirs: 4 } } });
    expect(submit()).toStrictEqual({ env: { YZ: 1, B: 2, C: 3, theirs: 4 } });
  });
});

test('the key picks the control and the rules, and its own rules land on it', () => {
  const schema = {
    properties: { name: text },
    patternProperties: { '^n_': number, '^is_': { type: 'boolean' } },
    additionalProperties: false,
    propertyNames: { maxLength: 5 },
  };
  const { submit } = draw(schema, { value: { n_a: 1, is_b: false } });
  expect([input('is_b').type, submit()]).toEqual(['checkbox', { n_a: 1, is_b: false }]);
  for (const [key, message] of [
    ['x', 'This is not allowed here. Remove it.'],
    ['n_long', 'Use at most 5 characters.'],
    ['name', 'This name is already in use.'],
  ]) {
    fill('Name of Entry 1', key);
    expect([submit(), alerts(), byLabel('Name of Entry 1').getAttribute('aria-invalid')]).toEqual([
      undefined,
      [message],
      'true',
    ]);
  }
});

test('a saved key that the schema forbids is an error, and can be removed', () => {
  const { submit } = draw(
    { ...objectOf({ a: text }), additionalProperties: false },
    { value: { a: 'x', id: 1, gone: null } },
  );
  expect([submit(), alerts(), screen.queryByText('Add')]).toEqual([
    undefined,
    ['This is not allowed here. Remove it.'],
    null,
  ]);
  click('Remove id');
  expect(submit()).toStrictEqual({ a: 'x' });
});

test('a title of the values names no key, an object keeps its data through a rename, and a value may be blank', () => {
  const row = { ...objectOf({ on: { type: 'boolean' }, note: text }), title: 'Job' };
  const value = { jobs: { a: { on: false, note: '', id: 7 } }, env: { A: 'x' } };
  const { submit, form } = draw(objectOf({ jobs: dictionary(row), env: dictionary(text) }), { value });
  fill('Name of Job 1', 'b');
  type('env.A', '');
  expect(submit()).toStrictEqual({ jobs: { b: value.jobs.a }, env: { A: '' } });
  click('Remove A');
  expect([submit().env, codes(form)]).toStrictEqual([{}, []]);
});

test('keys and values are replaceable, and a removed entry does not count under keepUnmounted', () => {
  const marked = (className) => (props) => <Input {...props} className={className} />;
  const { submit } = draw(dictionary(number), {
    value: { a: 1 },
    keepUnmounted: true,
    components: { key: marked('key') },
    fields: { '*': { control: marked('value') } },
  });
  expect(inputs().map(({ className }) => className)).toEqual(['key', 'value']);
  type('a', 'x');
  click('Remove a');
  expect(submit()).toStrictEqual({});
});
