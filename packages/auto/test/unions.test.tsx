import { fireEvent, screen } from '@testing-library/react';
import { AutoForm } from 'formgrove/auto';
import { useState } from 'react';
import { z } from 'zod';
import { input, inputs, press, renderStrict, run, type } from '../../react/test/setup';
import { byLabel, choose, number, optionsOf, text } from './choose';
import { click, codes, draw, objectOf } from './draw';

const names = () => inputs().flatMap((element) => (element.form ? element.name : []));
const list = (items) => ({ type: 'array', items });

describe('a union with no tag', () => {
  test.each([
    ['JSON Schema', objectOf({ a: { anyOf: [text, list(text)] } })],
    ['zod', z.object({ a: z.union([z.string(), z.array(z.string())]) })],
  ])('from %s starts at its saved branch, and each branch keeps its text', (_, schema) => {
    const { submit, form } = draw(schema, { value: { a: ['x'] } });
    expect([optionsOf('Kind of A'), submit()]).toStrictEqual([['Text', 'List'], { a: ['x'] }]);
    type('a[0]', 'y');
    choose('Kind of A', 'Text');
    expect(input('a').value).toBe('');
    type('a', 'z');
    expect(submit()).toStrictEqual({ a: 'z' });
    choose('Kind of A', 'List');
    expect(submit()).toStrictEqual({ a: ['y'] });
    choose('Kind of A', 'Text');
    expect(submit()).toStrictEqual({ a: 'z' });
    run(() => form.reset());
    expect([submit(), form.isDirty]).toStrictEqual([{ a: ['x'] }, false]);
  });

  test('of a number and a text reports the chosen branch only, and keeps the text of each', () => {
    const decimal = {
      anyOf: [
        { ...number, exclusiveMinimum: 0 },
        { ...text, pattern: '^[\\d.]+$' },
      ],
    };
    const { submit, form } = draw(objectOf({ a: decimal }, ['a']), { value: { a: '1.50' } });
    type('a', 'x');
    expect(codes(form)).toEqual(['a pattern']);
    choose('Kind of A', 'Number');
    type('a', '0');
    expect(codes(form)).toEqual(['a exclusiveMinimum']);
    type('a', '2');
    choose('Kind of A', 'Text');
    expect(input('a').value).toBe('x');
    choose('Kind of A', 'Number');
    expect(submit()).toStrictEqual({ a: 2 });
  });

  test('of an enum and any text, also in rows', () => {
    const schema = objectOf({ a: list({ anyOf: [text, { const: 'red' }, { const: 'blue' }] }) });
    const { submit } = draw(schema, { value: { a: ['red', 'teal'] } });
    expect([input('a[0]').tagName, input('a[1]').tagName]).toEqual(['SELECT', 'INPUT']);
    choose('Kind of A 1', 'Text');
    type('a[0]', 'pink');
    click('Move down A 1');
    expect(submit()).toStrictEqual({ a: ['teal', 'pink'] });
  });

  test('of an object and false, or of a list of types', () => {
    const schema = objectOf({
      a: { oneOf: [objectOf({ n: number }), { const: false }] },
      b: { type: ['boolean', 'object'], properties: { n: number } },
    });
    const { submit } = draw(schema, { value: { a: { n: 1 }, b: false } });
    expect(submit()).toStrictEqual({ a: { n: 1 }, b: false });
    choose('Kind of A', 'No');
    choose('Kind of B', 'Group');
    expect(submit()).toStrictEqual({ a: false, b: {} });
    choose('Kind of A', 'Group');
    expect(submit()).toStrictEqual({ a: { n: 1 }, b: {} });
  });

  const only = (key, value) => ({ ...objectOf({ [key]: value }, [key]), additionalProperties: false });
  const message = {
    oneOf: [
      only('increment', { type: 'object' }),
      only('reset', objectOf({ count: { ...number, default: 5 } })),
    ],
  };

  test('of objects may be the root, and leaves nothing of the other branch behind', () => {
    const { submit, update } = draw(message, { value: { reset: { count: 1 } } });
    expect(optionsOf('Kind')).toEqual(['Increment', 'Reset']);
    type('reset.count', '2');
    choose('Kind', 'Increment');
    expect(submit()).toStrictEqual({ increment: {} });
    choose('Kind', 'Reset');
    expect(submit()).toStrictEqual({ reset: { count: 2 } });
    update({ value: { increment: {} } });
    expect([byLabel('Kind').value, submit()]).toStrictEqual(['0', { increment: {} }]);
  });

  test('stays switched in a form whose value follows onChange', () => {
    const schema = objectOf({ a: { type: ['string', 'number'], default: 'x' } });
    const onSubmit = jest.fn();
    function Controlled() {
      const [value, setValue] = useState({ a: 'saved' });
      return <AutoForm {...{ schema, value, onSubmit }} onChange={({ data }) => setValue(data)} />;
    }
    renderStrict(<Controlled />);
    choose('Kind of A', 'Number');
    type('a', '3');
    press('Submit');
    expect(onSubmit.mock.lastCall[0]).toStrictEqual({ a: 3 });
  });

  test('that only requires keys has no switch, and is checked', () => {
    const { form } = draw({
      ...objectOf({ a: text, b: text }),
      oneOf: [{ required: ['a'] }, { required: ['b'] }],
    });
    expect([inputs().length, codes(form)]).toEqual([2, ['a required']]);
    type('b', 'x');
    expect(codes(form)).toEqual([]);
    type('a', 'x');
    expect(codes(form)).toEqual([' oneOf']);
  });
});

describe('a discriminator', () => {
  const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
  const pets = (discriminator) => ({
    Pet: { ...objectOf({ kind: text, name: text }, ['kind']), discriminator },
    Cat: { allOf: [ref('Pet'), objectOf({ lives: number }, ['lives'])] },
    Dog: { allOf: [ref('Pet'), objectOf({ bark: text })] },
  });
  const plain = { propertyName: 'kind' };
  const mapped = { ...plain, mapping: { cat: ref('Cat').$ref, dog: 'Dog' } };
  const oneOf = [ref('Cat'), ref('Dog')];

  test.each([
    ['a oneOf', { oneOf, discriminator: plain }, undefined, ['Cat', 'Dog']],
    ['a oneOf with a mapping', { oneOf, discriminator: mapped }, undefined, ['cat', 'dog']],
    ['a base', ref('Pet'), plain, ['Cat', 'Dog', 'Pet']],
    ['a base with a mapping', ref('Pet'), mapped, ['cat', 'dog']],
  ])('on %s chooses the branch, at the root and below it', (_, union, onBase, [cat, dog, ...others]) => {
    const components = { schemas: pets(onBase) };
    const value = { kind: dog, name: 'Rex', bark: 'loud' };
    const root = draw({ ...union, components }, { value });
    expect([optionsOf('Kind'), root.submit()]).toStrictEqual([['', cat, dog, ...others], value]);
    type('kind', cat);
    expect(codes(root.form)).toEqual(['lives required']);
    type('lives', '9');
    expect(root.submit()).toStrictEqual({ kind: cat, name: 'Rex', lives: 9 });
    root.unmount();
    const below = draw({ ...objectOf({ pet: union }), components }, { value: { pet: { kind: 'Eel' } } });
    expect(codes(below.form)).toEqual(['pet.kind enum']);
  });

  test('is no choice where a subtype is asked for by name', () => {
    draw({ ...ref('Dog'), components: { schemas: pets(plain) } });
    expect([names(), input('kind').tagName]).toEqual([['kind', 'name', 'bark'], 'INPUT']);
  });
});

describe.each([false, true])('conditions, with keepUnmounted %s,', (keepUnmounted) => {
  const when = (key, value) => ({ properties: { [key]: { const: value } }, required: [key] });

  test('bring and take fields, one after the other, and keep their text', () => {
    const schema = {
      ...objectOf({ ships: { type: 'boolean' } }),
      if: when('ships', true),
      then: {
        ...objectOf({ country: { enum: ['NO', 'US'] } }, ['country']),
        if: when('country', 'US'),
        then: objectOf({ zip: text }, ['zip']),
      },
      else: objectOf({ store: text }),
    };
    const { submit, form } = draw(schema, { value: { store: 'Oslo' }, keepUnmounted });
    fireEvent.click(input('ships'));
    type('country', 'US');
    expect([names(), codes(form)]).toEqual([['ships', 'country', 'zip'], ['zip required']]);
    fireEvent.click(input('ships'));
    expect([names(), submit()]).toStrictEqual([['ships', 'store'], { store: 'Oslo' }]);
    fireEvent.click(input('ships'));
    type('zip', '1');
    expect(submit()).toStrictEqual({ ships: true, country: 'US', zip: '1' });
  });

  test('may be dependencies, with a union that the key itself decides', () => {
    const schema = {
      ...objectOf({ card: text, address: text, pet: { enum: ['no', 'yes'] } }),
      dependencies: {
        card: ['address'],
        pet: {
          oneOf: [
            { properties: { pet: { enum: ['no'] } } },
            objectOf({ pet: { enum: ['yes'] }, age: number }, ['age']),
          ],
        },
      },
    };
    const { submit, form } = draw(schema, { keepUnmounted });
    type('card', '1');
    type('pet', 'yes');
    expect([names(), codes(form)]).toEqual([
      ['card', 'address', 'pet', 'age'],
      ['address required', 'age required'],
    ]);
    type('card', '');
    type('pet', 'no');
    expect(submit()).toStrictEqual({ pet: 'no' });
    type('pet', '');
    expect(submit()).toStrictEqual({});
  });

  test('leave alone a saved key that they never showed, and a field that would hide itself stays', () => {
    const schema = {
      ...objectOf({ a: text }),
      if: { required: ['b'] },
      then: objectOf({ c: text }),
      else: objectOf({ b: text }),
    };
    const { submit } = draw(schema, { value: { c: 'kept' }, keepUnmounted });
    type('b', 'x');
    expect(screen.getAllByRole('textbox')).toHaveLength(3);
    type('b', '');
    expect(submit()).toStrictEqual({ c: 'kept' });
  });
});

test('a key that only its own dependency names has a field, and is kept', () => {
  const schema = { type: 'object', dependentSchemas: { b: objectOf({ a: number, b: number }) } };
  const { submit } = draw(schema, { value: { a: 1, b: 2 } });
  expect(submit()).toStrictEqual({ a: 1, b: 2 });
  type('b', '');
  expect([names(), submit()]).toStrictEqual([['b'], {}]);
});
