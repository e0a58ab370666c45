// Posts from pages that formgrove did not render, or whose notes someone has tampered with.
import { parseSubmission } from 'formgrove/server';
import * as z from 'zod';

const submit = (query, a, options = {}) =>
  parseSubmission(new URLSearchParams(query), { schema: z.object({ a }), ...options });

test('a gap in rows of checkboxes is a row with none ticked', async () => {
  expect(await submit('a[1]=on', z.array(z.boolean()))).toEqual({ data: { a: [false, true] } });
  expect(
    await submit('a[2].on=on', z.array(z.object({ on: z.boolean(), note: z.string().optional() }))),
  ).toEqual({
    data: { a: [{ on: false }, { on: false }, { on: true }] },
  });
  expect(await submit('a[999999999999]=on', z.array(z.boolean()))).toEqual({
    errors: { '': expect.stringMatching(/maxEntries/) },
  });
});

test.each([
  ['1.234,50\u00a0€', 'de-DE', 1234.5],
  ['1.234 €', 'de-DE', 1234],
  ['€ 1.234,50', 'de-AT', 1234.5],
  ['-$1,234.50', undefined, -1234.5],
  ['($5.00)', 'en-US', -5],
  ['1 234,50 zł', 'pl-PL', 1234.5],
  ['CHF 1’234.50', 'de-CH', 1234.5],
  ['￥1,200', 'ja-JP', 1200],
])('the amount %s in %s is a number', async (text, locale, a) => {
  for (const spelling of [undefined, () => 'locale'])
    expect(await submit({ a: text }, z.number(), { locale, spelling })).toEqual({ data: { a } });
});

test.each([
  ['5 kg', z.number(), /a number/],
  ['5k', z.number(), /a number/],
  ['$1,5', z.number(), /separators/],
  ['$1.000', z.number(), /two ways/],
  ['12\t345', z.number(), /several values/],
  ['12.000', z.int(), /separators/],
])('%j is refused', async (text, field, message) => {
  expect(await submit({ a: text }, field)).toEqual({ errors: { a: expect.stringMatching(message) } });
});

test.each([
  '{',
  '[]',
  '{"a":null}',
  '{"a":{"text":1}}',
  '{"a":{"format":"colour"}}',
  '{"a":{"locale":"de_DE"}}',
  '{"a":{"timeZone":"Berlin"}}',
  '{"a":{"money":{"locale":"en","code":"€"}}}',
  JSON.stringify({ b: { data: JSON.parse('['.repeat(40) + ']'.repeat(40)) } }),
  JSON.stringify(
    Object.fromEntries(Array.from({ length: 40 }, (_, at) => [`b${at}`, { locale: `en-x-${at}` }])),
  ),
])('damaged notes are the form’s error (%#)', async (notes) => {
  expect(await submit({ a: '1', 'formgrove/notes': notes }, z.number())).toEqual({
    errors: { '': expect.any(String) },
  });
});

test('noted data is checked by the schema, and gives way to what was posted', async () => {
  const notes = (all) => ({ a: '1', 'formgrove/notes': JSON.stringify(all) });
  expect(await submit(notes({ a: { text: '1', data: -1 } }), z.string().min(2, 'No'))).toEqual({
    errors: { a: 'No' },
  });
  expect(await submit(notes({ 'a.b': { data: 2 } }), z.number())).toEqual({ data: { a: 1 } });
  const { data } = await parseSubmission(new URLSearchParams(notes({ '__proto__.admin': { data: true } })));
  expect([Object.keys(data), data.admin]).toEqual([['a', '__proto__'], undefined]);
});
