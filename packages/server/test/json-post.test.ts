import { parseSubmission } from 'formgrove/server';
import * as z from 'zod';

function postOf(data, entries = []) {
  const post = new FormData();
  for (const [name, value] of entries) post.append(name, value);
  post.append('formgrove/data', typeof data === 'string' ? data : JSON.stringify(data));
  return post;
}

const formError = (pattern) => ({ errors: { '': expect.stringMatching(pattern) } });

test('the JSON entry is preferred to the inputs, and is not read in the locale', async () => {
  const schema = z.object({ price: z.number(), id: z.string(), gift: z.boolean().optional() });
  const post = postOf({ price: 1234, id: '7' }, [['price', '1.234']]);
  expect(await parseSubmission(post, { schema, locale: 'de' })).toStrictEqual({
    data: { price: 1234, id: '7' },
  });
});

test('it is checked like any other input', async () => {
  const schema = z.object({ lines: z.array(z.object({ quantity: z.number('A number') })) });
  expect(await parseSubmission(postOf({ lines: [{ quantity: 1 }, { quantity: '2' }] }), { schema })).toEqual({
    errors: { 'lines[1].quantity': 'A number' },
  });
});

test('what JSON flattened is restored where the schema asks', async () => {
  const schema = z.object({
    at: z.date(),
    text: z.string(),
    id: z.bigint(),
    pair: z.tuple([z.number().optional(), z.number()]),
  });
  const at = new Date('2024-05-03T10:00:00Z');
  expect(await parseSubmission(postOf({ at, text: at, id: '12', pair: [undefined, 1] }), { schema })).toEqual(
    {
      data: { at, text: at.toISOString(), id: 12n, pair: [undefined, 1] },
    },
  );
});

test('files are put back, through a real multipart body', async () => {
  const name = 'scans["a.b"]';
  const sent = postOf({ scans: [{ 'formgrove/file': [name, 1] }, { 'formgrove/file': [name, 0] }] }, [
    [name, new File(['one'], '1.txt')],
    [name, new File(['two'], '2.txt')],
  ]);
  const { data } = await parseSubmission<any>(await new Response(sent).formData());
  expect(await Promise.all(data.scans.map((file) => file.text()))).toEqual(['two', 'one']);
});

test.each([[['scan', 0]], [['scan', 'length']], [['other', 0]], [null]])(
  'a reference %j to no file is an error',
  async (reference) => {
    const post = postOf({ scan: { 'formgrove/file': reference } }, [['scan', 'scan.pdf']]);
    expect(await parseSubmission(post)).toEqual(formError(/multipart\/form-data/));
  },
);

test('broken JSON is an error, not a plain post', async () => {
  expect(await parseSubmission(postOf('{"a":', [['a', '1']]))).toEqual(formError(/not valid JSON/));
});

test('the limits hold for JSON too', async () => {
  const nested = (levels) => `${'{"a":'.repeat(levels)}1${'}'.repeat(levels)}`;
  expect(await parseSubmission(postOf(nested(32)))).toHaveProperty('data');
  expect(await parseSubmission(postOf(nested(33)))).toEqual(formError(/maxDepth/));
  expect(await parseSubmission(postOf(nested(100_000)))).toEqual(formError(/maxDepth/));
  expect(await parseSubmission(postOf({ a: [1, 2, {}] }), { maxEntries: 3 })).toHaveProperty('data');
  expect(await parseSubmission(postOf({ a: [1, 2, {}, []] }), { maxEntries: 3 })).toEqual(
    formError(/maxEntries/),
  );
});

test('a key named __proto__ stays a key', async () => {
  const { data } = await parseSubmission(postOf('{"__proto__":{"admin":true}}'));
  expect(Object.keys(data)).toEqual(['__proto__']);
  expect(data.admin).toBeUndefined();
});

test.each(['null', '5', '[]'])('the JSON %s is no form’s data', async (json) => {
  expect(await parseSubmission(new URLSearchParams({ 'formgrove/data': json }))).toEqual({
    errors: { '': 'The form’s data is not an object.' },
  });
});
