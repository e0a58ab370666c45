import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../harness';
import { drive, expect, test, VITE } from './fixture';

test('the built site asks for nothing outside its own folder', async ({ context, playground }) => {
  const addresses: string[] = [];
  context.on('request', (request) => void addresses.push(request.url()));
  await playground.open('#example=editor');
  await expect(playground.preview.getByLabel('Name')).toHaveValue('Ada Lovelace');
  expect(addresses).toContain(`${playground.url}preview.html`);
  expect(addresses.filter((address) => !address.startsWith(playground.url))).toEqual([]);
});

test('the built site opens from a folder, with no server', async ({ page, site }) => {
  const playground = drive(page, pathToFileURL(join(site, 'index.html')).href);
  await playground.open('#example=order');
  await playground.preview.getByText('Place order').click();
  await expect(playground.submitted).toContainText('Oak sapling');
  await expect(page.getByTestId('types')).toHaveText('No type errors', { timeout: 60_000 });
});

test('the development server prints its address, and serves the flaky server and the manual', async ({
  page,
}) => {
  test.slow();
  const env = { ...process.env, NO_COLOR: '1', FORCE_COLOR: undefined };
  const vite = spawn(process.execPath, [VITE, 'playground', '--host', '127.0.0.1', '--port', '0'], {
    cwd: ROOT,
    env,
  });
  try {
    let output = '';
    vite.stdout.on('data', (chunk) => (output += chunk));
    await expect.poll(() => output, { timeout: 60_000 }).toMatch(/http:\S+\//);
    const playground = drive(page, /http:\S+\//.exec(output)![0]);
    await playground.open();
    await expect(playground.preview.getByRole('heading')).toHaveText('Join the newsletter');

    const response = page.waitForResponse('**/api/optimistic/records/1');
    await page.getByLabel('Example').selectOption('editor');
    expect((await response).status()).toBe(200);
    await expect(playground.preview.getByLabel('Name')).toHaveValue('Ada Lovelace');
    await expect(page.getByTestId('types')).toHaveText('No type errors', { timeout: 60_000 });

    expect(output).toContain(`Manual: ${playground.url}docs/`);
    await page.getByRole('link', { name: 'Manual' }).click();
    await page.getByRole('link', { name: 'Get started' }).click();
    await page.locator('.sample').first().scrollIntoViewIfNeeded();
    await expect(page.frameLocator('iframe >> nth=0').locator('form')).toBeVisible();
  } finally {
    vite.kill();
  }
});
