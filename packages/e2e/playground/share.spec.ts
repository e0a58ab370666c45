import { createHash } from 'node:crypto';
import { deflateSync, inflateSync } from 'node:zlib';
import { drive, expect, formWith, test } from './fixture';
import version1 from './link-v1.json';

const fragmentFor = (bytes: string | Buffer) => `#code=v1.${deflateSync(bytes).toString('base64url')}`;
const noise = createHash('shake256', { outputLength: 40_000 }).digest('base64');

test('a link carries the code to another browser', async ({ browser, context, page, playground }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await playground.open();
  const code = formWith('Ærø 🌳');
  await playground.setCode(code);
  await page.getByRole('button', { name: 'Share' }).click();
  await expect(page.getByText('Link copied')).toBeVisible();
  const link = await page.getByLabel('Share link').inputValue();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(link);
  expect(inflateSync(Buffer.from(link.split('#code=v1.')[1], 'base64url')).toString()).toBe(code);

  const other = await browser.newPage();
  const visitor = drive(other, link);
  await visitor.open();
  await expect(visitor.preview.locator('form')).toHaveText('Ærø 🌳');
  await other.close();
});

// Never regenerate link-v1.json: it stands for the links that people have sent.
test('a version 1 link still opens', async ({ playground }) => {
  await playground.open(version1.fragment);
  await expect(playground.editor).toHaveText(version1.code.replaceAll('\n', ''));
  await expect(playground.preview.getByLabel('Greeting')).toHaveValue('Grüße 🌳');
});

test('a link has edits of its own, and overwrites none', async ({ page, playground }) => {
  const form = playground.preview.locator('form');
  await playground.open();
  await playground.setCode(formWith('Mine'));
  await playground.open(fragmentFor(formWith('First')));
  await expect(form).toHaveText('First');
  await playground.setCode(formWith('First, edited'));
  await page.reload();
  await expect(form).toHaveText('First, edited');
  await playground.open(fragmentFor(formWith('Other')));
  await expect(form).toHaveText('Other');
  await playground.open();
  await expect(form).toHaveText('Mine');
});

const { fragment } = version1;
const BAD_LINKS: [name: string, fragment: string, message: RegExp][] = [
  ['cut short', fragment.slice(0, -4), /damaged/],
  [
    'with a changed letter',
    `${fragment.slice(0, 60)}${fragment[60] === 'A' ? 'B' : 'A'}${fragment.slice(61)}`,
    /damaged/,
  ],
  ['that is not base64', '#code=v1.%%%', /damaged/],
  ['that is empty', '#code=', /damaged/],
  ['that holds no text', fragmentFor(Buffer.from([0xff, 0xfe])), /damaged/],
  ['of a later version', fragment.replace('v1', 'v2'), /format version 2/],
  ['that is too long', fragmentFor(noise), /too large/],
  ['that inflates too far', fragmentFor(' '.repeat(5_000_000)), /too large/],
  ['to no example', '#example=nothing', /no example named "nothing"/],
];

for (const [name, fragment, message] of BAD_LINKS) {
  test(`a link ${name} gets a message and a working playground`, async ({ page, playground }) => {
    await playground.open(fragment);
    await expect(page.getByRole('alert')).toContainText(message);
    await expect(playground.preview.getByRole('heading')).toHaveText('Your order');
  });
}

test('code too large for a link gets a message instead of one', async ({ page, playground }) => {
  await playground.open();
  await playground.setCode(formWith('', `// ${noise}`));
  await page.getByRole('button', { name: 'Share' }).click();
  await expect(page.getByText('too large to share')).toBeVisible();
  await expect(page.getByLabel('Share link')).toBeHidden();
});
