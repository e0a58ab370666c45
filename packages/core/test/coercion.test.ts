import { parseSubmission } from 'formgrove/server';
import * as v from 'valibot';
import * as yup from 'yup';
import { z } from 'zod';
import * as z3 from 'zod/v3';
import { build, messagesOf } from './setup';

const REQUIRED = 'This is required.';

async function submit(schema, text, saved) {
  const { form, set } = build({ value: { x: saved }, schema }, { x: {} });
  set('x', text);
  return (await form.submitAsync()) ?? form.errorMessage;
}

describe('under a transform that renames its key, a blank', () => {
  const rename = ({ x }) => ({ y: x, count: 0 });
  const renaming = (x, zod = z) => zod.object({ x }).transform(rename);
  const valibot = v.pipe(v.object({ x: v.pipe(v.unknown(), v.transform(Number)) }), v.transform(rename));

  // The schema, the outcome if it was never filled, and that of a deletion.
  describe.each([
    ['number', renaming(z.coerce.number()), REQUIRED, REQUIRED],
    ['number of zod 3', renaming(z3.coerce.number(), z3), REQUIRED, REQUIRED],
    ['number of Valibot', valibot, REQUIRED, REQUIRED],
    ['date', renaming(z.coerce.date()), REQUIRED, REQUIRED],
    ['text', renaming(z.coerce.string()), REQUIRED, REQUIRED],
    ['optional number', renaming(z.coerce.number().optional()), rename({}), rename({})],
    ['optional date', renaming(z.coerce.date().optional()), rename({}), rename({})],
    ['optional text', renaming(z.coerce.string().optional()), rename({}), rename({ x: '' })],
    ['nullable number', renaming(z.coerce.number().nullable()), rename({ x: null }), rename({ x: null })],
    ['text that is not coerced', renaming(z.string().optional()), rename({}), rename({ x: '' })],
  ])('%s', (_, schema, unfilled, deleted) => {
    test('is not made up in a form', async () => {
      expect([await submit(schema, ''), await submit(schema, '', '5')]).toEqual([unfilled, deleted]);
    });

    test('nor in a plain post', async () => {
      const post = async (value) => {
        const { data, errors } = await parseSubmission(new URLSearchParams('x='), { schema, value });
        return data ?? errors.x;
      };
      expect([await post({}), await post({ x: '5' })]).toEqual([unfilled, deleted]);
    });
  });

  test('is told from its nullable neighbours', () => {
    const [needed, free] = [z.coerce.number(), z.coerce.number().nullable()];
    const schema = z
      .object({ a: free, b: needed, c: z.string().nullable(), d: free, e: needed })
      .transform((answers) => ({ answers }));
    const { form } = build({ schema }, { a: {}, b: {}, c: {}, d: {}, e: {} });
    expect(messagesOf(form)).toEqual([`b: ${REQUIRED}`, `e: ${REQUIRED}`]);
  });

  test('may become 0 on purpose', async () => {
    const schema = z.object({ x: z.number().nullable() }).transform(({ x }) => ({ y: x ?? 0 }));
    expect(await submit(schema, '')).toEqual({ y: 0 });
  });
});

test('a blank whose key is dropped does not look coerced', async () => {
  const schema = yup.object({ x: yup.string().nullable().defined(), n: yup.number().default(0) });
  const { form } = build({ schema }, { x: { omit: true } });
  expect(await form.submitAsync()).toEqual({ n: 0 });
});

describe('a text of only spaces', () => {
  test.each([
    ['is no zero', z.coerce.number(), REQUIRED],
    ['is absent where a number is optional', z.coerce.number().optional(), {}],
    ['is null where a number is nullable', z.coerce.number().nullable(), { x: null }],
    ['stays a text', z.string().optional(), { x: '  ' }],
    ['is refused in the words of its schema', z.string().trim().min(1, 'Please').optional(), 'Please'],
  ])('%s', async (_, x, outcome) => {
    expect(await submit(z.object({ x }), '  ')).toEqual(outcome);
  });

  test('is no zero under another key either', async () => {
    const schema = z.object({ x: z.coerce.number() }).transform(({ x }) => ({ y: x }));
    expect(await submit(schema, ' ')).toBe(REQUIRED);
  });

  test('nor in a plain post', async () => {
    const schema = z.object({ x: z.coerce.number() });
    expect((await parseSubmission(new URLSearchParams('x=+'), { schema })).data).toBeUndefined();
  });
});
