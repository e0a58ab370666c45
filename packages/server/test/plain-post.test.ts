import { type } from 'arktype';
import { parseSubmission } from 'formgrove/server';
import * as v from 'valibot';
import * as yup from 'yup';
import * as z from 'zod';
import * as z3 from 'zod/v3';

const submit = (query, schema, options = {}) =>
  parseSubmission(new URLSearchParams(query), { schema, ...options });
const readOne = async (text, field, options = {}) => {
  const { data, errors } = await submit([['x', text]], z.object({ x: field }), options);
  return errors ? { error: errors.x } : (data as any).x;
};

const zodOrder = (z) =>
  z.object({
    zip: z.string(),
    note: z.string().optional(),
    gift: z.boolean(),
    express: z.boolean(),
    size: z.union([z.literal(1), z.literal(2)]),
    tags: z.array(z.string()),
    days: z.array(z.number()),
    none: z.array(z.string()),
    flags: z.object({ a: z.boolean() }),
    due: z.date(),
    id: z.bigint(),
    scan: z.instanceof(File),
    extra: z.instanceof(File).optional(),
    lines: z.array(z.object({ price: z.number(), quantity: z.number().int().min(1) })),
  });

const orders = {
  zod: zodOrder(z),
  'zod 3, which has no JSON Schema': zodOrder(z3),
  valibot: v.object({
    zip: v.string(),
    note: v.optional(v.string()),
    gift: v.boolean(),
    express: v.boolean(),
    size: v.picklist([1, 2]),
    tags: v.array(v.string()),
    days: v.array(v.number()),
    none: v.array(v.string()),
    flags: v.object({ a: v.boolean() }),
    due: v.date(),
    id: v.bigint(),
    scan: v.file(),
    extra: v.optional(v.file()),
    lines: v.array(v.object({ price: v.number(), quantity: v.pipe(v.number(), v.integer(), v.minValue(1)) })),
  }),
  arktype: type({
    zip: 'string',
    'note?': 'string',
    gift: 'boolean',
    express: 'boolean',
    size: '1 | 2',
    tags: 'string[]',
    days: 'number[]',
    none: 'string[]',
    flags: { a: 'boolean' },
    due: 'Date',
    id: 'bigint',
    scan: 'File',
    'extra?': 'File',
    lines: type({ price: 'number', quantity: 'number.integer >= 1' }).array(),
  }),
};

function orderPost(quantity) {
  const post = new FormData();
  const query =
    'zip=01067&note=&gift=on&size=2&tags=a&tags=b&days=5&due=3.4.2024&id=9007199254740993' +
    `&lines[0].price=1.234,5&lines[0].quantity=2&lines[1].price=&lines[1].quantity=&lines[5].price=0.5&lines[5].quantity=${quantity}`;
  for (const [name, value] of new URLSearchParams(query)) post.append(name, value);
  post.append('scan', new File(['x'], 'scan.pdf'));
  post.append('extra', new File([], ''));
  return post;
}

describe.each(Object.entries(orders))('with %s', (_, schema: any) => {
  test('text becomes what the schema asks for', async () => {
    const post = orderPost('3');
    expect(await parseSubmission(post, { schema, locale: 'de-DE' })).toEqual({
      data: {
        zip: '01067',
        gift: true,
        express: false,
        size: 2,
        tags: ['a', 'b'],
        days: [5],
        none: [],
        flags: { a: false },
        due: new Date('2024-04-03'),
        id: 9007199254740993n,
        scan: post.get('scan'),
        lines: [
          { price: 1234.5, quantity: 2 },
          { price: 0.5, quantity: 3 },
        ],
      },
    });
  });

  test('an error is about the value, and counts the blank rows that were posted', async () => {
    expect(await parseSubmission(orderPost('0'), { schema, locale: 'de-DE' })).toEqual({
      errors: { 'lines[2].quantity': expect.stringMatching(/(>=|least|equal to) ?1/) },
    });
  });
});

describe('numbers', () => {
  const de = { locale: 'de-DE' };

  test.each([
    ['1,5', 1.5],
    ['1.5', 1.5],
    ['1,234', 1.234],
    ['1.234,5', 1234.5],
    ['1.234.567', 1234567],
    ['1.2340', 1.234],
  ])('%s has one reading in German', async (text, data) =>
    expect(await readOne(text, z.number(), de)).toBe(data),
  );

  test.each([z.number(), z.int(), z.coerce.number(), z.number().catch(0)])(
    '1.234 has two, and is refused',
    async (field) => {
      expect(await readOne('1.234', field, de)).toEqual({ error: expect.stringMatching(/two ways/) });
    },
  );

  test('spelling says which input posted it', async () => {
    const schema = z.object({ price: z.number(), lines: z.array(z.object({ weight: z.number() })) });
    const spelling = (path) => (path === 'lines[0].weight' ? 'machine' : 'locale');
    expect(await submit('price=1.234&lines[0].weight=1.234', schema, { ...de, spelling })).toEqual({
      data: { price: 1234, lines: [{ weight: 1.234 }] },
    });
  });

  test('a choice is matched by its text', async () => {
    expect(await readOne('1.234', z.literal([1.234, 1234]), de)).toBe(1.234);
    expect(await readOne('false', z.literal([false, 'maybe']))).toBe(false);
  });

  test('unreadable text gets the format’s message, which can be replaced', async () => {
    expect(await readOne('1,5', z.number())).toEqual({
      error: 'Check the separators (write it like 9,876.25).',
    });
    expect(await readOne('1.5', z.int())).toEqual({ error: 'Enter a whole number.' });
    expect(await readOne('x', z.number(), { messages: { 'format.number': 'Zahl' } })).toEqual({
      error: 'Zahl',
    });
  });

  test('text stays text where the schema takes text', async () => {
    expect(await readOne('007', z.union([z.number(), z.string()]))).toBe('007');
    expect(await readOne('007', z.unknown())).toBe('007');
    expect(await readOne('12', z.string().min(3, 'Short'))).toEqual({ error: 'Short' });
    expect(await readOne('12', z.union([z.email(), z.number()]))).toBe(12);
  });
});

describe('dates and times', () => {
  const instant = z.iso.datetime({ offset: true });

  test('a date is read in the locale, also for a schema that would coerce it', async () => {
    expect(await readOne('03/04/2024', z.iso.date(), { locale: 'en-GB' })).toBe('2024-04-03');
    expect(await readOne('03/04/2024', z.coerce.date(), { locale: 'en-GB' })).toEqual(new Date('2024-04-03'));
    expect(await readOne('03/04/2024', z.iso.date())).toEqual({
      error: expect.stringMatching(/either way round/),
    });
  });

  test('a time is respelt if the schema refuses it as posted', async () => {
    expect(await readOne('2:30 pm', z.iso.time())).toBe('14:30:00');
    expect(await readOne('14:30', z.iso.time({ precision: 0 }))).toBe('14:30:00');
  });

  test.each([
    ['9am', z.string().min(8), v.pipe(v.string(), v.minLength(8))],
    ['9.30', z.string().regex(/^\S{8,}$/), v.pipe(v.string(), v.regex(/^\S{8,}$/))],
    ['9am', z.string().regex(/[\u{1F600}-\u{1F64F}]/u), v.pipe(v.string(), v.emoji())],
    ['December 25, 2024', z.string().max(10), v.pipe(v.string(), v.maxLength(10))],
  ])('the text %s is not respelt to get past a rule about something else', async (text, zod, valibot) => {
    for (const schema of [z.object({ x: zod }), v.object({ x: valibot })])
      expect(await submit([['x', text]], schema)).toEqual({ errors: { x: expect.any(String) } });
  });

  test('a pattern can ask for a date', async () => {
    const day = /^\d{4}-\d\d-\d\d$/;
    for (const schema of [
      z.object({ x: z.string().regex(day) }),
      v.object({ x: v.pipe(v.string(), v.regex(day)) }),
    ])
      expect(await submit('x=25.12.2024', schema)).toEqual({ data: { x: '2024-12-25' } });
  });

  test('a date-time needs an offset or the sender’s time zone', async () => {
    expect(await readOne('2024-07-01T12:30:00Z', instant)).toBe('2024-07-01T12:30:00Z');
    expect(await readOne('2024-07-01T14:30', instant, { timeZone: 'Europe/Berlin' })).toBe(
      '2024-07-01T14:30:00+02:00',
    );
    expect(await readOne('2024-07-01T14:30', z.date(), { timeZone: 'UTC' })).toEqual(
      new Date('2024-07-01T14:30Z'),
    );
    for (const field of [instant, z.coerce.date()]) {
      expect(await readOne('2024-07-01T14:30', field)).toEqual({ error: expect.stringMatching(/time zone/) });
    }
    expect(await readOne('2024-07-01T14:30', z.iso.datetime({ local: true }))).toBe('2024-07-01T14:30');
  });

  test('a time that the clocks skip or repeat is refused', async () => {
    const options = { timeZone: 'America/New_York' };
    expect(await readOne('2024-03-10T02:30', instant, options)).toEqual({
      error: 'The clocks skip this time.',
    });
    expect(await readOne('2024-11-03T01:30', instant, options)).toEqual({
      error: expect.stringMatching(/UTC-04:00 or UTC-05:00/),
    });
  });
});

describe('blanks', () => {
  test('a blank is absent, or null where the schema needs the key', async () => {
    const schema = z.object({
      a: z.number().optional(),
      b: z.number().nullable(),
      c: z.string().default('c'),
      d: z.boolean().optional(),
    });
    expect(await submit('a=+&b=&c=&d=', schema)).toStrictEqual({ data: { b: null, c: 'c' } });
    expect(await readOne('', z.string('Required'))).toEqual({ error: 'Required' });
  });

  test('an unticked box is false, whatever its default', async () => {
    expect(await submit('', z.object({ a: z.boolean().default(true) }))).toEqual({ data: { a: false } });
    expect(await submit('', v.object({ a: v.optional(v.boolean(), true) }))).toEqual({ data: { a: false } });
    expect(await submit('', z.object({ a: z.literal(true, 'Agree') }))).toEqual({ errors: { a: 'Agree' } });
  });

  test('an optional list or group that was not rendered stays out', async () => {
    const schema = z.object({
      a: z.array(z.string()).min(1).optional(),
      b: z.object({ c: z.string() }).optional(),
    });
    expect(await submit('', schema)).toStrictEqual({ data: {} });
  });

  test('errors in a group that posted nothing land on its fields', async () => {
    const schema = z.object({ address: z.object({ city: z.string('Required') }) });
    expect(await submit('', schema)).toEqual({ errors: { 'address.city': 'Required' } });
  });

  test('a tuple keeps its places', async () => {
    const schema = z.object({ a: z.tuple([z.number().nullable(), z.boolean(), z.number()]) });
    expect(await submit('a[0]=&a[2]=3', schema)).toEqual({ data: { a: [null, false, 3] } });
  });

  test('without a schema text stays text', async () => {
    expect(await submit('a=1&b=&c[0].d=&c[1].d=2', undefined)).toStrictEqual({
      data: { a: '1', c: [{ d: '2' }] },
    });
  });
});

describe('structure', () => {
  test('the schema decides between object and list', async () => {
    const schema = z.object({ byId: z.record(z.string(), z.number()), list: z.array(z.number()) });
    expect(await submit('byId[90210]=1&list.0=2', schema)).toEqual({
      data: { byId: { 90210: 1 }, list: [2] },
    });
    expect(Object.keys((await submit('byId.7=x&byId["a.b"]=y', schema)).errors)).toEqual([
      'byId.7',
      'byId["a.b"]',
    ]);
  });

  test.each(
    [
      z.discriminatedUnion('kind', [
        z.strictObject({ kind: z.literal(1), id: z.string(), gift: z.boolean() }),
        z.strictObject({ kind: z.literal(2), id: z.number() }),
      ]),
      v.variant('kind', [
        v.strictObject({ kind: v.literal(1), id: v.string(), gift: v.boolean() }),
        v.strictObject({ kind: v.literal(2), id: v.number() }),
      ]),
      type({ kind: '1', id: 'string', gift: 'boolean' }).or({ kind: '2', id: 'number' }),
    ].map((schema) => [schema]),
  )('a union is read by its tag (%#)', async (schema) => {
    expect(await submit('kind=1&id=07', schema)).toEqual({ data: { kind: 1, id: '07', gift: false } });
    expect(await submit('kind=2&id=07', schema)).toEqual({ data: { kind: 2, id: 7 } });
  });

  test('recursive and intersected schemas are followed', async () => {
    const zodTree = z.object({ size: z.number(), kids: z.array(z.lazy(() => zodTree)) });
    const valibotTree = v.object({ size: v.number(), kids: v.array(v.lazy(() => valibotTree)) });
    for (const schema of [zodTree, valibotTree]) {
      expect(await submit('size=1&kids[0].size=2', schema)).toEqual({
        data: { size: 1, kids: [{ size: 2, kids: [] }] },
      });
    }
    const both = v.intersect([v.object({ a: v.number() }), v.object({ b: v.boolean() })]);
    expect(await submit('a=1', both)).toEqual({ data: { a: 1, b: false } });
  });

  test('a repeated name never passes for one value', async () => {
    expect(await submit('a=1&a=2', z.object({ a: z.number('One') }))).toEqual({ errors: { a: 'One' } });
  });

  test('the schema’s output is the data, and all its messages are kept', async () => {
    const schema = z
      .object({
        a: z
          .string()
          .min(3, 'Short')
          .regex(/^\d+$/, 'Digits')
          .transform((text) => text.length),
      })
      .refine(async ({ a }) => a !== 4, 'Not four');
    expect(await submit('a=123', schema)).toEqual({ data: { a: 3 } });
    expect(await submit('a=x', schema)).toEqual({ errors: { a: ['Short', 'Digits'] } });
    expect(await submit('a=1234', schema)).toEqual({ errors: { '': 'Not four' } });
  });

  test('a schema runs as often for a thousand rows as for one', async () => {
    const runsFor = async (rows, schema) => {
      const validate = jest.fn(schema['~standard'].validate);
      const query = Array.from({ length: rows }, (_, index) => `a[${index}].n=1`).join('&');
      const { data } = await submit(query, { '~standard': { ...schema['~standard'], validate } });
      expect(data).toEqual({ a: Array(rows).fill({ n: 1, on: false }) });
      return validate.mock.calls.length;
    };
    const rows = (z) => z.object({ a: z.array(z.object({ n: z.number(), on: z.boolean() })) });
    expect(await runsFor(1000, rows(z))).toBe(1);
    expect(await runsFor(1000, rows(z3))).toBe(await runsFor(1, rows(z3)));
  });
});

describe('bad input', () => {
  test('a post past a limit, or with clashing names, is the form’s error', async () => {
    expect(await submit('a=1&b=2', z.any(), { maxEntries: 1 })).toEqual({
      errors: { '': expect.stringMatching(/maxEntries/) },
    });
    expect(await submit('a.b=1', z.any(), { maxDepth: 1 })).toEqual({
      errors: { '': expect.stringMatching(/maxDepth/) },
    });
    expect(await submit('a=1&a.b=1', z.any())).toEqual({ errors: { '': expect.stringMatching(/clashes/) } });
  });

  test('a key named __proto__ is a key, in data and in errors', async () => {
    expect(Object.keys((await submit('__proto__.a=1', undefined)).data)).toEqual(['__proto__']);
    const refusing = {
      '~standard': { validate: () => ({ issues: [{ message: 'No', path: ['__proto__'] }] }) },
    };
    expect(Object.entries((await submit('a=1', refusing)).errors)).toEqual([['__proto__', 'No']]);
  });

  test('a programmer’s mistake rejects', async () => {
    await expect(submit('a=1', { type: 'object' })).rejects.toThrow(/^\[formgrove\] schema/);
    await expect(submit('a=1', undefined, { timeZone: 'Berlin' })).rejects.toThrow(/^\[formgrove\] timeZone/);
    await expect(readOne('1', z.number(), { locale: 'de_DE' })).rejects.toThrow(/^\[formgrove\] locale/);
  });
});

describe('a schema that casts, and does not say what it takes, is given nothing made up', () => {
  const text = yup.object({ x: yup.string().required('Say something'), box: yup.boolean().required() });
  const number = z3.object({ x: z3.coerce.number(), box: z3.boolean() });

  test.each([
    ['a blank text', 'x=', text, 'Say something'],
    ['a text that was not posted, as of radios', 'other=1', text, 'Say something'],
    ['a blank number', 'x=', number, 'This is required.'],
    ['a number that was not posted', 'other=1', number, 'This is required.'],
  ])('%s is missing', async (_, query, schema, message) => {
    expect((await submit(query, schema)).errors).toEqual({ x: message });
  });

  test('an unticked box is still false', async () => {
    expect(await submit('x=false', text)).toEqual({ data: { x: 'false', box: false } });
    expect(await submit('x=0', number)).toEqual({ data: { x: 0, box: false } });
  });

  test('a blank that may be null is null, and a cleared text is heard', async () => {
    const schema = yup.object({ x: yup.string().nullable().defined(), note: yup.string() });
    expect(await submit('x=&note=', schema, { value: { x: 'a', note: 'b' } })).toEqual({
      data: { x: null, note: '' },
    });
  });
});
