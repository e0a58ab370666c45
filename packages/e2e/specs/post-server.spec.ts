import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { parseFormData, parseSubmission } from 'formgrove/server';
import { expect, ROOT, test } from '../harness';
import { schema } from '../pages/post-schema';

const options = { schema, locale: 'de-DE', spelling: () => 'locale' };
const value = { isUrgent: true, parcels: [{ items: [{}, {}] }, { items: [{}, {}] }] };

const ORDER = {
  customer: 'Zoë "Z" & Söhne',
  note: 'Two\nlines',
  isGift: true,
  isUrgent: false,
  extras: ['wrap', 'bow'],
  sizes: [36, 40],
  due: '2026-03-04',
  scan: ['scan.txt', 'Scanned'],
  parcels: [
    {
      zip: '01067',
      items: [
        { price: 1234, isFragile: true },
        { price: 1234.5, isFragile: false },
      ],
    },
    {
      zip: '80331',
      items: [
        { price: 2.5, isFragile: false },
        { price: 7, isFragile: true },
      ],
    },
  ],
};

async function read(formData) {
  const { data, errors } = await parseSubmission(formData, options);
  return errors ?? { ...data, ...(data.scan && { scan: [data.scan.name, await data.scan.text()] }) };
}

/** Collects what each post gives: as it came, and from its inputs alone. */
function receive(server, answer = () => Response.json({})) {
  const posts = [];
  server.route('/orders', async (request) => {
    const formData = await request.formData();
    const whole = await read(formData);
    const hasJson = formData.has('formgrove/data');
    formData.delete('formgrove/data');
    posts.push({ hasJson, whole, plain: await read(formData) });
    return answer();
  });
  return posts;
}

async function fill(page, zips, prices, fragile) {
  await page.getByLabel('Customer').fill(ORDER.customer);
  await page.getByLabel('Note').fill(ORDER.note);
  for (const box of ['Gift', 'Urgent', 'bow', 'wrap']) await page.getByLabel(box).click();
  await page.getByLabel('Sizes').selectOption(['36', '40']);
  await page.getByLabel('Due').fill('4.3.2026');
  await page
    .getByLabel('Scan')
    .setInputFiles({ name: 'scan.txt', mimeType: 'text/plain', buffer: Buffer.from('Scanned') });
  for (const [index, zip] of zips.entries()) await page.getByLabel('Zip').nth(index).fill(zip);
  for (const [index, price] of prices.entries()) await page.getByLabel('Price').nth(index).fill(price);
  for (const index of fragile) await page.getByLabel('Fragile').nth(index).check();
}

const send = (page) => page.getByRole('button', { name: 'Send' }).click();

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('the post gives the order', async ({ page, open, server }) => {
    const posts = receive(server);
    await open('post-order', { ssr: true, props: { value } });
    await fill(page, ['01067', '80331'], ['1.234', '1.234,5', '2,5', '7'], [0, 3]);
    await send(page);
    await expect.poll(() => posts).toEqual([{ hasJson: false, whole: ORDER, plain: ORDER }]);
  });

  test('errors come back on their fields, with what was typed', async ({ page, open, server, render }) => {
    server.route('/orders', async (request) => {
      const formData = await request.formData();
      const { errors } = await parseSubmission(formData, options);
      const { scan: _, ...typed } = parseFormData(formData);
      return render('post-order', { ssr: true, props: { value: typed, errors } });
    });
    await open('post-order', { ssr: true, props: { value } });
    await fill(page, ['01067', '80331'], ['3', '0,5', '2,5', '7'], [0]);
    await send(page);
    await expect(page.getByRole('alert')).toHaveText(['Too low']);
    await expect(page.getByLabel('Price').nth(1)).toHaveAccessibleDescription('Too low');
    await expect(page.getByLabel('Price').nth(1)).toHaveValue('0,5');
    await expect(page.getByLabel('Customer')).toHaveValue(ORDER.customer);
    await expect(page.getByLabel('Sizes')).toHaveValues(['36', '40']);
    for (const box of ['Gift', 'bow']) await expect(page.getByLabel(box)).toBeChecked();
    for (const box of ['Urgent', 'card']) await expect(page.getByLabel(box)).not.toBeChecked();
  });
});

for (const isFunction of [false, true]) {
  test(`with JavaScript and moved rows, a post to a ${isFunction ? 'function' : 'URL'} gives the same`, async ({
    page,
    open,
    server,
  }) => {
    const posts = receive(server);
    const app = await open('post-order', { ssr: !isFunction, props: { value, isFunction } });
    if (!isFunction) await app.hydrate();
    await fill(page, ['80331', '01067'], ['2,5', '7', '1.234,5', '1.234'], [1, 3]);
    await page.getByText('First of items').nth(3).click();
    await page.getByText('First of parcels').nth(1).click();
    await send(page);
    await expect.poll(() => posts).toEqual([{ hasJson: true, whole: ORDER, plain: ORDER }]);
  });
}

test('an action’s errors land on their row, and nothing typed is lost', async ({ page, open, server }) => {
  receive(server, () => Response.json({ errors: { 'parcels[0].items[1].price': 'Sold out' } }));
  await open('post-order', { props: { value, isFunction: true } });
  await fill(page, ['1', '2'], ['1', '2', '3', '4'], []);
  await page.getByText('First of parcels').nth(1).click();
  await send(page);
  await expect(page.getByLabel('Price').nth(1)).toHaveAccessibleDescription('Sold out');
  await expect(page.getByLabel('Price').nth(1)).toHaveValue('4');
});

test('the entry runs in plain Node, where there is neither React nor MobX', async () => {
  const folder = test.info().outputPath();
  mkdirSync(folder, { recursive: true });
  const { metafile } = await build({
    entryPoints: [join(ROOT, 'packages/server/src/index.ts')],
    outfile: join(folder, 'server.mjs'),
    bundle: true,
    format: 'esm',
    external: ['react', 'mobx'],
    treeShaking: false,
    metafile: true,
  });
  expect(Object.values(metafile.outputs).flatMap(({ imports }) => imports)).toEqual([]);
  const script = `import { parseFormData } from './server.mjs';
    console.log(JSON.stringify(parseFormData(new URLSearchParams('a[0].b=1'))));`;
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', script], {
    cwd: folder,
    encoding: 'utf8',
  });
  expect(JSON.parse(output)).toEqual({ a: [{ b: '1' }] });
});
