import { createForm } from 'formgrove/core';
import { parseSubmission } from 'formgrove/server';
import * as z from 'zod';

const schema = z.object({
  note: z.string().optional(),
  gift: z.boolean(),
  due: z.iso.date(),
  lines: z.array(z.object({ price: z.number().min(1, 'Too low'), zip: z.string().optional() })),
});

/** A filled form, and what its inputs post. */
function fill(prices) {
  const form = createForm({ schema, locale: 'de-DE' });
  const post = new URLSearchParams();
  const enter = (field, props, text) => {
    field.attach(props);
    field.setValue(text);
    post.append(field.path, text);
  };
  enter(form.field('note'), {}, '');
  enter(form.field('due'), { format: 'date' }, '3. März 2024');
  form.field('gift').attach({ type: 'checkbox' });
  const lines = form.array('lines');
  lines.attach({});
  for (const price of prices) {
    lines.push();
    const row = lines.object(lines.names.at(-1));
    row.attach({});
    enter(row.field('price'), { format: 'number' }, price);
    enter(row.field('zip'), {}, price && '01067');
  }
  return { form, post };
}

test('one schema gives the same data in the form, with JavaScript and without', async () => {
  const { form, post } = fill(['1.234,5', '', '2,5']);
  const data = await form.submitAsync();
  expect(data).toEqual({
    gift: false,
    due: '2024-03-03',
    lines: [
      { price: 1234.5, zip: '01067' },
      { price: 2.5, zip: '01067' },
    ],
  });
  expect(await parseSubmission(post, { schema, locale: 'de-DE' })).toEqual({ data });
  post.append('formgrove/data', JSON.stringify(form.getData()));
  expect(await parseSubmission(post, { schema })).toEqual({ data });
});

test('a plain post’s errors have the paths that the form gives them', async () => {
  const { form, post } = fill(['', '0,5']);
  expect(form.errors).toMatchObject([{ path: 'lines[1].price', message: 'Too low' }]);
  expect(await parseSubmission(post, { schema, locale: 'de-DE' })).toEqual({
    errors: { 'lines[1].price': 'Too low' },
  });
});
