import { parseSubmission } from 'formgrove/server';
import * as z from 'zod';
import { expect, test } from '../harness';

const schema = z.object({
  id: z.int(),
  days: z.array(z.boolean()),
  price: z.number(),
  phone: z.string().length(10),
  weight: z.number(),
  start: z.iso.datetime({ offset: true }),
});

const value = {
  id: 7,
  days: [false, true, false],
  price: 1234.5,
  phone: '2025550143',
  weight: 1.234,
  start: '2024-01-15T12:30:15Z',
};

function receive(server) {
  const posts = [];
  server.route('/records', async (request) => {
    // The server knows where the browser is, which is not where the page was rendered.
    posts.push(await parseSubmission(await request.formData(), { schema, timeZone: 'Pacific/Auckland' }));
    return Response.json({});
  });
  return posts;
}

const send = (page) => page.getByRole('button', { name: 'Send' }).click();

test.use({ timezoneId: 'Pacific/Auckland' });

for (const javaScriptEnabled of [false, true]) {
  test.describe(`${javaScriptEnabled ? 'with' : 'without'} JavaScript`, () => {
    test.use({ javaScriptEnabled });

    for (const timeZone of javaScriptEnabled ? ['Europe/Berlin'] : ['Europe/Berlin', undefined]) {
      test(`an untouched form in the zone ${timeZone} posts back its data`, async ({
        page,
        open,
        server,
      }) => {
        const posts = receive(server);
        const app = await open('post-record', { ssr: true, props: { value, timeZone } });
        if (javaScriptEnabled) await app.hydrate();
        await send(page);
        await expect.poll(() => posts).toEqual([{ data: value }]);
      });
    }

    test('edits are read in the form’s locale and zone', async ({ page, open, server }) => {
      const posts = receive(server);
      const app = await open('post-record', { ssr: true, props: { value, timeZone: 'Europe/Berlin' } });
      if (javaScriptEnabled) await app.hydrate();
      await expect(page.getByLabel('Start')).toHaveValue('2024-01-15T13:30:15');
      await page.getByLabel('Day').nth(1).uncheck();
      await page.getByLabel('Price').fill('12,- €');
      await page.getByLabel('Phone').fill('1-202-555-0199');
      await page.getByLabel('Weight').fill('2.345');
      await page.getByLabel('Start').fill('2024-07-01T09:00');
      await send(page);
      const edits = { price: 12, phone: '2025550199', weight: 2.345, start: '2024-07-01T09:00:00+02:00' };
      await expect.poll(() => posts).toEqual([{ data: { ...value, ...edits, days: [false, false, false] } }]);
    });
  });
}

test('a script that sends the form with no submit event sends the notes on it', async ({
  page,
  open,
  server,
}) => {
  const posts = receive(server);
  await open('post-record', { props: { value } });
  await page.getByLabel('Day').nth(1).uncheck();
  await page.evaluate(() => document.forms[0].submit());
  await expect.poll(() => posts).toEqual([{ data: { ...value, days: [false, false, false] } }]);
});
