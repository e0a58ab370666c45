import { type as ark } from 'arktype';
import { parseSubmission } from 'formgrove/server';
import * as v from 'valibot';
import * as yup from 'yup';
import { z } from 'zod';
import { build, buildList, codesOf, messagesOf, schemaOf, takeComplaints } from './setup';

const NUMBER = { format: 'number' };
const REQUIRED = 'This is required.';

const later = (schema) => schemaOf(async (data) => schema['~standard'].validate(data));

/** What a form with one blank field submits or says. A saved value is cleared first. */
async function blank(schema, props = {}, saved = undefined) {
  const { form, set } = build({ value: { x: saved }, schema }, { x: props });
  set('x', '');
  const data = await form.submitAsync();
  return data ? { ...data } : form.errorMessage;
}

// The schema of the key, the input's props, the saved value, and the outcome.
const TABLE = [
  [z.number().nullable(), NUMBER, 5, { x: null }],
  [z.number().nullable(), NUMBER, undefined, { x: null }],
  [z.number().nullish(), NUMBER, 5, { x: null }],
  [z.number().nullish(), NUMBER, undefined, {}],
  [z.number().optional(), NUMBER, 5, {}],
  [z.number().optional(), NUMBER, null, {}],
  [z.number(), NUMBER, 5, REQUIRED],
  [z.number(), NUMBER, null, REQUIRED],
  [z.number('Age, please'), NUMBER, undefined, 'Age, please'],
  [z.number().default(1), NUMBER, 5, { x: 1 }],
  [z.number().nullable().default(1), NUMBER, 5, { x: null }],
  [z.string().optional(), {}, 'old', { x: '' }],
  [z.string().optional(), {}, undefined, {}],
  [z.string().optional(), {}, '', { x: '' }],
  [z.string().nullable(), {}, 'old', { x: null }],
  [z.string().default('new'), {}, 'old', { x: 'new' }],
  [z.string(), {}, undefined, REQUIRED],
  [z.string(), {}, 'old', REQUIRED],
  [z.string(), {}, '', { x: '' }],
  [z.string().min(1, 'Street, please'), {}, undefined, 'Street, please'],
  [z.string().min(1, 'Street, please'), {}, 'old', 'Street, please'],
  [z.string().min(1, 'Street, please'), {}, null, 'Street, please'],
  [z.string(), {}, null, REQUIRED],
  [z.string('Missing').min(1, 'Short'), {}, undefined, 'Missing'],
  [z.email().optional(), {}, '', {}],
  [z.email().optional(), {}, 'a@b.co', {}],
  [z.email().or(z.literal('')).optional(), {}, 'a@b.co', { x: '' }],
  [z.enum(['a', 'b']), {}, undefined, REQUIRED],
  [z.coerce.number(), {}, undefined, REQUIRED],
  [z.coerce.number(), {}, '', REQUIRED],
  [z.coerce.number(), NUMBER, null, REQUIRED],
  [z.coerce.number().min(1), {}, 5, REQUIRED],
  [z.coerce.number().optional(), {}, 5, {}],
  [z.coerce.number().nullable(), {}, 5, { x: null }],
  [z.coerce.date(), { type: 'date' }, '2024-05-03', REQUIRED],
  [z.coerce.string(), {}, undefined, REQUIRED],
  [
    z
      .number()
      .nullable()
      .transform((n) => n ?? 0),
    NUMBER,
    null,
    { x: 0 },
  ],
].map((row, index) => [index, ...row]);

describe.each(TABLE)('blank %i', (_, part, props, saved, outcome) => {
  const schema = z.object({ x: part });

  test("under the form's schema", async () =>
    expect(await blank(schema, props, saved)).toStrictEqual(outcome));

  test('under one that answers later', async () =>
    expect(await blank(later(schema), props, saved)).toStrictEqual(outcome));

  test("under the field's own", async () =>
    expect(await blank(undefined, { ...props, schema: part }, saved)).toStrictEqual(outcome));

  test('in a row, past a blank one', async () => {
    const { form, list, draw, set } = buildList(
      [{ id: 1, x: saved }],
      { x: props },
      {
        schema: z.object({ rows: z.array(schema) }),
      },
    );
    set('rows[0].x', '');
    list.insert(0);
    draw();
    const data = await form.submitAsync();
    expect(data ? data.rows[0] : form.at('rows[1].x').errorMessage).toEqual(outcome);
  });

  test('in a plain post', async () => {
    const { data, errors } = await parseSubmission(new URLSearchParams('x='), {
      schema,
      value: { x: saved },
    });
    expect(data ?? errors.x).toStrictEqual(outcome);
  });
});

describe.each([
  [
    'valibot',
    (x) => v.object({ x }),
    v.nullable(v.number()),
    v.optional(v.string()),
    v.string(),
    v.pipe(v.string(), v.nonEmpty('Street')),
  ],
  [
    'ArkType',
    (x) => ark({ x }),
    'number | null',
    'string?',
    'string',
    ark('string >= 1').configure({ message: 'Street' }),
  ],
  [
    'yup',
    (x) => yup.object({ x }),
    yup.number().nullable().defined(),
    yup.string(),
    yup.string().defined(),
    yup.string().required('Street'),
  ],
])('%s', (_, object, nullable, optional, plain, worded) => {
  test('follows the same rule', async () => {
    expect(await blank(object(nullable), NUMBER, 5)).toEqual({ x: null });
    expect(await blank(object(optional), {}, 'old')).toEqual({ x: '' });
    expect(await blank(object(optional))).toEqual({});
    expect(await blank(object(plain))).toBe(REQUIRED);
    expect(await blank(object(worded))).toBe('Street');
  });
});

test('a coerced blank has its error while others have theirs', () => {
  const schema = z.object({ a: z.string(), b: z.coerce.number(), c: z.number().nullable() });
  const { form } = build(
    { schema, messages: { required: 'Bitte' } },
    { a: { required: true }, b: {}, c: NUMBER },
  );
  expect(messagesOf(form)).toEqual(['a: Bitte', 'b: Bitte']);
});

test('a deletion that a union refuses as a whole falls back on leaving the key out', () => {
  const schema = v.union([
    v.object({ a: v.optional(v.string()), b: v.string() }),
    v.object({ c: v.number() }),
  ]);
  const { form, set } = build({ schema, value: { a: 'old', b: 'b' } }, { a: {}, b: {} });
  set('a', '');
  expect(form.submit()).toEqual({ a: '', b: 'b' });
});

test("a refinement's own message about a blank shows", () => {
  const schema = z
    .object({ kind: z.string(), vat: z.string().optional() })
    .refine(({ kind, vat }) => kind !== 'firm' || vat, { path: ['vat'], message: 'VAT, please' });
  expect(messagesOf(build({ schema, value: { kind: 'firm' } }, { kind: {}, vat: {} }).form)).toEqual([
    'vat: VAT, please',
  ]);
});

describe('a library that refuses an absent key unseen', () => {
  const coercing = (convert) => v.object({ x: v.pipe(v.unknown(), v.transform(convert)) });

  test.each([
    ['a number', coercing(Number)],
    ['a date', coercing((input) => new Date(input))],
    ['a number in ArkType', ark({ x: ark('unknown').pipe((input) => Number(input)) })],
  ])('does not get to make %s of a blank', async (_, schema) => {
    expect(await blank(schema, NUMBER, 5)).toBe(REQUIRED);
    expect(await blank(later(schema))).toBe(REQUIRED);
    const { errors } = await parseSubmission(new URLSearchParams('x='), { schema });
    expect(errors).toEqual({ x: REQUIRED });
  });

  test('may give a zero for null on purpose', async () => {
    expect(await blank(v.object({ x: v.nullable(v.number(), 0) }), NUMBER, 5)).toEqual({ x: 0 });
  });
});

describe('a blank group', () => {
  const address = z.object({ street: z.string().min(1, 'Street'), zip: z.number(), main: z.boolean() });
  const FIELDS = { 'a.street': {}, 'a.zip': NUMBER, 'a.main': { type: 'checkbox' } };
  const form = (a, value = {}) => build({ schema: z.object({ a }), value }, FIELDS);

  test.each([
    [address.optional(), {}, {}],
    [address.nullable(), {}, { a: null }],
    [address.nullish(), {}, {}],
    [address.nullish(), { a: null }, { a: null }],
  ])('is left out or null where its schema allows', async (a, value, data) => {
    expect(form(a, value).form.submit()).toStrictEqual(data);
    const post = new URLSearchParams('a.street=&a.zip=');
    expect(await parseSubmission(post, { schema: z.object({ a }), value })).toStrictEqual({ data });
  });

  test('is null once a saved one is emptied', () => {
    const built = form(address.nullish(), { a: { street: 'Main', zip: 1, main: true } });
    built.form.clear();
    expect(built.form.submit()).toStrictEqual({ a: null });
  });

  test('has its errors on its fields if it is needed, or once something is in it', () => {
    expect(messagesOf(form(address).form)).toEqual(['a.street: Street', `a.zip: ${REQUIRED}`]);
    const begun = form(address.optional());
    begun.set('a.zip', '1');
    expect(messagesOf(begun.form)).toEqual(['a.street: Street']);
  });

  test('does not make a blank beside it look coerced', () => {
    const schema = z.object({ n: z.coerce.number().nullable(), a: address.optional() });
    expect(build({ schema }, { n: NUMBER, ...FIELDS }).form.submit()).toStrictEqual({ n: null });
  });

  test('still sends a deletion when a blank group inside it has to go', () => {
    const profile = z.object({ bio: z.string().optional(), a: address.optional() }).optional();
    const { form, set } = build(
      { schema: z.object({ profile }), value: { profile: { bio: 'Old' } } },
      { 'profile.bio': {}, 'profile.a.street': {}, 'profile.a.zip': NUMBER },
    );
    set('profile.bio', '');
    expect(form.submit()).toStrictEqual({ profile: { bio: '' } });
  });

  test('follows a schema of its own', () => {
    const { form } = build({}, FIELDS);
    form.object('a').attach({ schema: address.optional() });
    expect(form.submit()).toStrictEqual({});
  });

  test('may be a list that is too short and optional', () => {
    const { form } = build({ schema: z.object({ a: z.array(z.string()).min(1).optional() }) });
    form.array('a').attach();
    expect(form.submit()).toStrictEqual({});
  });
});

describe('an omit field', () => {
  const FIELDS = { password: {}, again: { omit: true } };
  const value = { password: 'one', again: 'two' };
  const same = [
    ({ password, again }) => again === undefined || password === again,
    { path: ['again'], message: 'Differs' },
  ];

  test.each([
    z.object({ password: z.string(), again: z.string() }).refine(...same),
    z.strictObject({ password: z.string(), again: z.string() }).refine(...same),
    z.strictObject({ password: z.string(), again: z.string().optional() }).refine(...same),
  ])('is seen by a schema that names it, and lost from the output', (schema) => {
    const { form, set } = build({ schema, value }, FIELDS);
    expect(messagesOf(form)).toEqual(['again: Differs']);
    set('again', 'one');
    expect(form.submit()).toStrictEqual({ password: 'one' });
  });

  test.each([
    z.strictObject({ password: z.string() }),
    z.looseObject({ password: z.string() }),
    v.strictObject({ password: v.string() }),
    ark({ '+': 'reject', password: 'string' }),
    yup.object({ password: yup.string() }).noUnknown().strict(),
  ])('does not trouble one that does not', async (schema) => {
    expect({ ...(await build({ schema, value }, FIELDS).form.submitAsync()) }).toStrictEqual({
      password: 'one',
    });
  });

  test('in rows is told apart from another that is named', () => {
    const schema = z.object({
      rows: z.array(z.strictObject({ n: z.string(), named: z.string().min(2, 'Short') })),
    });
    const row = { n: 'n', named: 'x', other: 'y' };
    const { form, set } = buildList(
      [row, row],
      { n: {}, named: { omit: true }, other: { omit: true } },
      { schema },
    );
    set('rows[0].named', 'ok');
    expect(messagesOf(form)).toEqual(['rows[1].named: Short']);
    set('rows[1].named', 'ok');
    expect(form.submit()).toStrictEqual({ rows: [{ n: 'n' }, { n: 'n' }] });
  });
});

test('a key with no field says in the console why nothing is saved', () => {
  const { form, update } = build(
    { schema: z.object({ id: z.number(), a: z.string() }), value: { id: 1, a: 'a' } },
    { a: {} },
  );
  expect([form.submit(), codesOf(form)]).toEqual([null, ['required']]);
  expect(takeComplaints()).toEqual([expect.stringMatching(/"id".*preserve/)]);
  update({ preserve: true });
  expect(form.submit()).toEqual({ id: 1, a: 'a' });
});
