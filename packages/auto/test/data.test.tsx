import { fireEvent, screen } from '@testing-library/react';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type as ark } from 'arktype';
import fc from 'fast-check';
import * as v from 'valibot';
import { z } from 'zod';
import { alerts, input, inputs, run, type } from '../../react/test/setup';
import { account, savedAccount } from './account';
import { click, codes, draw, objectOf } from './draw';

describe('data comes back unchanged', () => {
  test.each([
    ['JSON Schema', account],
    ['zod', z.fromJSONSchema(account)],
  ])('from a realistic schema, as %s', (_, schema) => {
    const { form, submit } = draw(schema, { value: savedAccount });
    expect(inputs().length).toBeGreaterThan(40);
    expect([form.errors, form.isDirty]).toEqual([[], false]);
    expect(submit()).toStrictEqual(savedAccount);
    type('contacts[0].phones[1].number', '3');
    const edited = JSON.parse(JSON.stringify(savedAccount));
    edited.contacts[0].phones[1].number = '3';
    expect(submit()).toStrictEqual(edited);
  });

  const word = fc.constantFrom('', 'a', ' b ', '0');
  const leaves = [
    [z.string(), word],
    [z.number(), fc.constantFrom(0, -1.5, 1e21)],
    [z.boolean(), fc.boolean()],
    [z.enum(['a', 'b']), fc.constantFrom('a', 'b')],
    [z.literal('x'), fc.constant('x')],
    [z.union([z.email(), z.literal('')]), fc.constantFrom('', 'a@example.com')],
  ];
  const objects = (child) =>
    fc.array(fc.tuple(child, fc.boolean()), { minLength: 1, maxLength: 3 }).map((members) => {
      const keyed = (pick) => Object.fromEntries(members.map((member, at) => [`k${at}`, pick(member)]));
      const requiredKeys = members.flatMap(([, isOptional], at) => (isOptional ? [] : `k${at}`));
      return [
        z.object(keyed(([[schema], isOptional]) => (isOptional ? schema.optional() : schema))),
        fc.record(
          { ...keyed(([[, values]]) => values), extra: fc.constantFrom('', null, 7) },
          { requiredKeys, noNullPrototype: true },
        ),
      ];
    });
  const nested = (depth) => {
    const leaf = fc.constantFrom(...leaves);
    const child = depth && nested(depth - 1);
    const lists =
      depth && child.map(([schema, values]) => [z.array(schema), fc.array(values, { maxLength: 2 })]);
    return fc
      .tuple(depth ? fc.oneof(leaf, objects(child), lists) : leaf, fc.boolean())
      .map(([[schema, values], isNullable]) =>
        isNullable ? [schema.nullable(), fc.option(values, { freq: 3 })] : [schema, values],
      );
  };

  test.each([
    ['JSON Schema', (schema) => JSON.parse(JSON.stringify(z.toJSONSchema(schema, { io: 'input' })))],
    ['zod', (schema) => schema],
  ])(
    'from any valid data of generated schemas, as %s',
    (_, convert) => {
      const cases = objects(nested(2)).chain(([schema, values]) =>
        values.map((value) => [convert(schema), value]),
      );
      fc.assert(
        fc.property(cases, ([schema, value]) => {
          const { form, submit, unmount } = draw(schema, { value });
          const result = [form.errors, form.isDirty, submit()];
          unmount();
          expect(result).toStrictEqual([[], false, value]);
        }),
        { seed: 1, numRuns: 100, endOnFailure: true },
      );
    },
    60_000,
  );

  test('a default replaces only an absent value', () => {
    const schema = objectOf({
      a: { type: 'string', default: 'x' },
      b: { type: ['number', 'null'], default: 1 },
      c: { type: 'boolean', default: true },
      d: { type: 'array', items: { type: 'string' }, default: ['y'] },
      e: { ...objectOf({ f: { type: 'string' } }), default: { f: 'z' } },
      g: { type: 'array', uniqueItems: true, items: { enum: ['p', 'q'] }, default: ['q'] },
    });
    const { submit, update, form } = draw(schema);
    expect([submit(), form.isDirty]).toStrictEqual([
      { a: 'x', b: 1, c: true, d: ['y'], e: { f: 'z' }, g: ['q'] },
      false,
    ]);
    type('a', '');
    type('b', '');
    fireEvent.click(input('c'));
    expect(submit()).toMatchObject({ a: '', b: null, c: false });
    const value = { a: '', b: null, c: false, d: [], e: {}, g: [] };
    update({ value });
    expect(submit()).toStrictEqual(value);
  });

  test('under keys that look like paths or prototypes', () => {
    const keys = ['a.b', 'c[0]', '', '../d', '0', 'constructor', '__proto__', 'row-1'];
    const value = Object.fromEntries(keys.map((key) => [key, `is ${key}`]));
    const { submit } = draw(
      objectOf(Object.fromEntries(keys.map((key) => [key, { type: 'string' }])), keys),
      { value },
    );
    expect(screen.getAllByRole('textbox').map((box) => box.value)).toEqual(Object.values(value));
    expect(JSON.stringify(submit())).toBe(JSON.stringify(value));
  });
});

test('an emptied value is null where that is allowed, and otherwise left out', () => {
  const { submit, form } = draw(account, {
    value: { ...savedAccount, rating: 3, language: 'de', nickname: 'F' },
  });
  for (const name of ['rating', 'language', 'nickname', 'notes']) type(name, '');
  const { notes, ...rest } = savedAccount;
  expect(submit()).toStrictEqual({ ...rest, nickname: null });
  run(() => form.reset());
  expect(submit()).toMatchObject({ rating: 3, notes });
});

test('a blank form asks for what is required, and for nothing in an absent object', () => {
  expect(codes(draw(account).form)).toEqual([
    'name required',
    'email required',
    'terms required',
    'billing.street required',
    'billing.city required',
    'billing.country required',
    'payment.method required',
  ]);
});

test('an optional object is there from its first entry until it is emptied', () => {
  const onChange = jest.fn();
  const { form, submit, update } = draw(account, { value: savedAccount, onChange });
  type('shipping.city', 'Oslo');
  expect(onChange.mock.lastCall[0].data.shipping).toEqual({ city: 'Oslo' });
  expect(codes(form)).toEqual(['shipping.street required', 'shipping.country required']);
  type('shipping.city', '');
  expect(submit()).toStrictEqual(savedAccount);
  update({ value: { ...savedAccount, shipping: { street: 'a', city: 'b', country: 'DE' } } });
  for (const key of ['street', 'city', 'country']) type(`shipping.${key}`, '');
  expect(submit()).toStrictEqual(savedAccount);
});

test.each([
  [{ type: 'string', minLength: 2 }, 'a', 'minLength'],
  [{ type: 'string', maxLength: 1 }, 'ab', 'maxLength'],
  [{ type: 'string', pattern: '\\p{Lu}' }, 'aÄb', undefined],
  [{ type: 'string', pattern: '^\\d\\-' }, 'a1-', 'pattern'],
  [{ type: 'string', format: 'email' }, 'a', 'email'],
  [{ type: 'string', format: 'uri' }, 'a', 'url'],
  [{ type: 'string', format: 'uuid' }, 'a', 'pattern'],
  [{ type: 'integer' }, '1.5', 'format.integer'],
  [{ type: 'number' }, '1,5', 'format.separator'],
  [{ type: 'number', exclusiveMinimum: 0 }, '0', 'exclusiveMinimum'],
  [{ type: 'number', maximum: 1, exclusiveMaximum: true }, '1', 'exclusiveMaximum'],
  [{ type: 'number', multipleOf: 0.01 }, '19.99', undefined],
  [{ allOf: [{ type: 'number', minimum: 1 }, { minimum: 5 }] }, '3', 'minimum'],
  [{ allOf: [{ type: 'number' }, { type: 'integer' }] }, '1.5', 'format.integer'],
])('%j on %j gives %s', (a, text, code) => {
  const { form } = draw(objectOf({ a }));
  type('a', text);
  expect(codes(form)).toEqual(code ? [`a ${code}`] : []);
});

test('dates and times are submitted as their formats ask', () => {
  const { submit } = draw(account, { value: savedAccount });
  type('founded', '2001-02-03');
  type('reviewedAt', '2024-06-01T12:30');
  type('opensAt', '09:15');
  expect(submit()).toMatchObject({
    founded: '2001-02-03',
    reviewedAt: new Date(2024, 5, 1, 12, 30).toISOString().replace('.000', ''),
    opensAt: '09:15:00Z',
  });
});

test('dependentRequired follows its key', () => {
  const { form } = draw({
    ...objectOf({ a: { type: 'string' }, b: { type: 'string' } }),
    dependentRequired: { a: ['b'] },
  });
  expect(codes(form)).toEqual([]);
  type('a', 'x');
  expect(codes(form)).toEqual(['b required']);
});

test('a saved value that the enum has lost is shown, and is an error', () => {
  const { form } = draw(account, { value: { ...savedAccount, language: 'fr', channels: ['fax'] } });
  expect([input('language').value, codes(form)]).toEqual(['fr', ['language enum', 'channels enum']]);
  fireEvent.click(screen.getByLabelText('fax'));
  expect(codes(form)).toEqual(['language enum']);
});

describe('lists', () => {
  test('rows come and go, a blank new one is left out, and maxItems stops the button', () => {
    const { submit } = draw(account, { value: savedAccount });
    for (let count = 0; count < 3; count++) click('Add Tag');
    type('tags[0]', 'a');
    type('tags[2]', 'c');
    expect(screen.getByLabelText('Add Tag').disabled).toBe(true);
    expect(submit().tags).toEqual(['a', 'c']);
    click('Remove Tag 1');
    click('Remove Contact 1');
    expect(submit()).toMatchObject({ tags: ['c'], contacts: [savedAccount.contacts[1]] });
  });

  test('minItems holds for a list that is in the data', () => {
    const list = { type: 'array', minItems: 2, items: { type: 'number' } };
    const { form } = draw(objectOf({ a: list, b: list }, ['b']));
    expect(codes(form)).toEqual(['b minItems']);
    click('Add A');
    type('a[0]', '1');
    expect(codes(form)).toEqual(['a minItems', 'b minItems']);
  });
});

describe('a tagged union', () => {
  test('submits one branch, from the change of its tag on, and keeps the text of the other', () => {
    const onChange = jest.fn();
    const { form, submit } = draw(account, { value: savedAccount, onChange });
    expect([...input('payment.method').options].map(({ text }) => text)).toEqual([
      '',
      'Card',
      'Bank transfer',
    ]);
    type('payment.cardNumber', '5500');
    type('payment.method', 'bank');
    expect(onChange.mock.lastCall[0].data.payment).not.toHaveProperty('cardNumber');
    expect(codes(form)).toEqual(['payment.iban required']);
    type('payment.iban', 'NO93');
    expect(submit().payment).toStrictEqual({ method: 'bank', holder: 'Ada', iban: 'NO93', days: 30 });
    type('payment.method', 'card');
    expect(submit().payment).toStrictEqual({ method: 'card', holder: 'Ada', cardNumber: '5500' });
  });

  test('may be the root, and its branches may extend it', () => {
    const branch = (kind, properties) => ({
      allOf: [{ $ref: '#' }, { properties: { kind: { const: kind }, ...properties } }],
    });
    const schema = {
      properties: { name: { type: 'string' } },
      oneOf: [{ $ref: '#/$defs/cat' }, { $ref: '#/$defs/dog' }],
      $defs: {
        cat: branch('cat', { lives: { type: 'integer' } }),
        dog: branch('dog', { barks: { type: 'boolean' } }),
      },
    };
    const { submit } = draw(schema, { value: { id: 1, kind: 'cat', name: 'Mio', lives: 9 } });
    type('kind', 'dog');
    fireEvent.click(input('barks'));
    expect(submit()).toStrictEqual({ id: 1, kind: 'dog', name: 'Mio', barks: true });
  });

  test('may have a boolean tag, stand in a list, and give one key two types', () => {
    const row = z.discriminatedUnion('many', [
      z.object({ many: z.literal(false), value: z.number() }),
      z.object({ many: z.literal(true), value: z.array(z.string()) }),
    ]);
    const value = {
      rows: [
        { many: false, value: 1 },
        { many: true, value: ['a'] },
      ],
    };
    const { submit } = draw(z.object({ rows: z.array(row) }), { value });
    expect(submit()).toStrictEqual(value);
    fireEvent.click(input('rows[1].many'));
    type('rows[1].value', '2');
    expect(submit().rows[1]).toStrictEqual({ many: false, value: 2 });
  });
});

test('an object that holds its own kind is drawn as deep as its data, and one level more on request', () => {
  const schema = objectOf({ name: { type: 'string' }, boss: { $ref: '#' } }, ['name']);
  const value = { name: 'a', boss: { name: 'b' } };
  const { submit, form } = draw(schema, { value });
  expect([screen.getAllByRole('textbox').length, submit()]).toStrictEqual([2, value]);
  click('Add Boss');
  expect([document.activeElement.name, submit()]).toStrictEqual(['boss.boss.name', value]);
  type('boss.boss.name', 'c');
  expect(submit().boss.boss).toStrictEqual({ name: 'c' });
  const deep = { name: 'a', boss: { name: 'b', boss: { name: 'c', boss: { name: 'd' } } } };
  run(() => form.setValue(deep));
  expect([screen.getAllByRole('textbox').length, submit()]).toStrictEqual([4, deep]);
});

describe('a Standard Schema', () => {
  test('gives its own messages, refinements and output', () => {
    const schema = z
      .object({
        email: z.email('Check the address').meta({ title: 'E-mail' }),
        code: z.string().transform((code) => code.toUpperCase()),
        at: z.iso.datetime().optional(),
      })
      .refine(({ code }) => code !== 'NO', 'Not that one');
    const { submit } = draw(schema, { value: { id: 1 } });
    fireEvent.change(screen.getByLabelText('E-mail'), { target: { value: 'a' } });
    submit();
    expect(alerts()).toEqual(['Check the address', 'This is required.']);
    type('email', 'a@example.com');
    type('code', 'no');
    expect(alerts()).toEqual(['Not that one']);
    type('code', 'yes');
    type('at', '2024-06-01T12:30');
    expect(submit()).toStrictEqual({
      id: 1,
      email: 'a@example.com',
      code: 'YES',
      at: expect.stringMatching(/Z$/),
    });
  });

  test('is not blocked by a saved blank that it would refuse', () => {
    const schema = z.object({ a: z.email().optional(), b: z.number().optional() });
    expect(draw(schema, { value: { a: '', b: null } }).submit()).toStrictEqual({});
  });

  test("never gives a row another row's keys", () => {
    const rows = z.array(z.object({ n: z.number() })).transform((list) => [...list].reverse());
    const value = {
      rows: [
        { id: 1, n: 1 },
        { id: 2, n: 2 },
      ],
    };
    expect(draw(z.object({ rows }), { value }).submit().rows).toEqual([{ n: 2 }, { n: 1 }]);
  });

  test('may be recursive, or hold a date', () => {
    const node = z.object({
      since: z.date().optional(),
      get children() {
        return z.array(node).optional();
      },
    });
    const value = { since: new Date(0), children: [{ children: [{}] }] };
    expect(draw(node, { value }).submit()).toStrictEqual(value);
    expect(input('since').value).toBe('1970-01-01');
  });

  test('may come from Valibot, through its adapter', () => {
    const age = v.optional(v.pipe(v.number(), v.minValue(1, 'Too young')));
    const schema = v.object({ name: v.string(), age, size: v.picklist(['s', 'm']) });
    const { submit } = draw(toStandardJsonSchema(schema), { value: { name: 'a', size: 'm' } });
    type('age', '0');
    expect([submit(), alerts()]).toEqual([undefined, expect.arrayContaining(['Too young'])]);
    type('age', '3');
    expect(submit()).toEqual({ name: 'a', age: 3, size: 'm' });
  });

  test('from Valibot may hold rules that JSON Schema cannot say, and they still apply', () => {
    const isFree = v.check((name) => name !== 'root', 'Taken');
    const { submit } = draw(toStandardJsonSchema(v.object({ name: v.pipe(v.string(), v.trim(), isFree) })));
    type('name', ' root ');
    expect([submit(), alerts()]).toEqual([undefined, expect.arrayContaining(['Taken'])]);
    type('name', ' ada ');
    expect(submit()).toEqual({ name: 'ada' });
  });

  test('may come from ArkType', () => {
    const { submit } = draw(ark({ name: 'string', 'age?': 'number > 0', size: "'s' | 'm'" }), {
      value: { name: 'a', size: 'm' },
    });
    type('age', '3');
    expect(submit()).toEqual({ name: 'a', age: 3, size: 'm' });
  });
});
