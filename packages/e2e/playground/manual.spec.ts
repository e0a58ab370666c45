import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Page } from '@playwright/test';
import { expectAccessible, ROOT } from '../harness';
import { expect, test } from './fixture';

const filesIn = (folder: string, ending: string) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith(ending))
    .map((name) => name.replaceAll('\\', '/'));

const PAGES = filesIn(join(ROOT, 'docs'), '.md').map((name) => name.replace(/\.md$/, '.html'));
const DESKTOP = { width: 1440, height: 900 };
const PHONE = { width: 360, height: 740 };

const firstSample = (page: Page) => page.getByRole('group', { name: 'Live form 1,' });

async function search(page: Page, query: string) {
  await page.keyboard.press('/');
  await page.getByRole('combobox').fill(query);
  return page.getByRole('option');
}

test('every link, anchor, image and script of every page leads to something on the site', ({ site }) => {
  const built = filesIn(join(site, 'docs'), '.html');
  expect(built).toEqual(expect.arrayContaining(PAGES));
  const broken = built.flatMap((name) => {
    const file = join(site, 'docs', name);
    const links = [
      ...readFileSync(file, 'utf8').matchAll(/<[^>]* (?:href|src|data-src)="(?!https?:)([^"]*)"/g),
    ];
    return links
      .map(([, link]) => new URL(link, pathToFileURL(file)))
      .filter((url) => {
        const target = fileURLToPath(url);
        if (!target.startsWith(site) || !existsSync(target)) return true;
        const id = decodeURIComponent(url.hash.slice(1));
        return id && !id.startsWith('code=') && !readFileSync(target, 'utf8').includes(` id="${id}"`);
      })
      .map((url) => `${name}: ${url.href}`);
  });
  expect(broken).toEqual([]);
});

test('every page is in the navigation, fits both widths, and passes axe in both themes', async ({
  page,
  playground,
}) => {
  test.setTimeout(600_000);
  // The samples have a test of their own.
  await page.route('**/preview.html', (route) => route.fulfill({ body: '', contentType: 'text/html' }));
  for (const [index, name] of ['index.html', ...PAGES].entries()) {
    await test.step(name, async () => {
      await page.goto(`${playground.url}docs/${name}`);
      if (index > 0) await expect(page.locator('#contents [aria-current=page]')).toHaveCount(1);
      for (const size of [PHONE, DESKTOP]) {
        await page.setViewportSize(size);
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(size.width);
        // Only a table of figures may scroll sideways.
        const overflowing = await page
          .locator('.table:not(.figures)')
          .evaluateAll((tables) =>
            tables.filter((one) => one.scrollWidth > one.clientWidth).map((one) => one.ariaLabel),
          );
        expect(overflowing).toEqual([]);
      }
      // Colours and layout are shared, and contrast takes long to work out, so the pages take turns at the four looks.
      await page.setViewportSize(index % 4 < 2 ? DESKTOP : PHONE);
      await page.emulateMedia({ colorScheme: index % 2 ? 'dark' : 'light' });
      await expectAccessible(page);
    });
  }
});

test('every live sample draws its form, with no error and no axe violation', async ({
  page,
  playground,
  site,
}) => {
  test.setTimeout(600_000);
  const withSamples = PAGES.filter((name) =>
    readFileSync(join(site, 'docs', name), 'utf8').includes('data-script='),
  );
  expect(withSamples).toContain('getting-started.html');
  for (const name of withSamples) {
    await page.goto(`${playground.url}docs/${name}`);
    for (const [index, sample] of (await page.locator('.sample').all()).entries()) {
      await test.step(`${name}, sample ${index + 1}`, async () => {
        await sample.locator('.stage').scrollIntoViewIfNeeded();
        await expect(
          sample.frameLocator('iframe').locator('#stage > :not([inert]) > *').first(),
        ).toBeAttached();
        await expect(sample.locator('.output > .error')).toHaveCount(0);
        const frame = (await (await sample.locator('iframe').elementHandle())!.contentFrame())!;
        // The headings are those of the page around it.
        await expectAccessible(frame, { rules: { 'page-has-heading-one': { enabled: false } } });
      });
    }
  }
});

test('a sample shows what it submits, and opens in the playground with one click', async ({
  context,
  page,
  playground,
}) => {
  const addresses: string[] = [];
  context.on('request', (request) => void addresses.push(request.url()));
  await page.goto(`${playground.url}docs/getting-started.html`);
  const sample = firstSample(page);
  const form = sample.frameLocator('iframe');
  await sample.scrollIntoViewIfNeeded();
  await form.locator('[type=email]').fill('ada@example.com');
  await form.locator('[type=submit]').click();
  await expect(sample.getByRole('log')).toContainText(/Submitted.*"ada@example.com"/s);
  await expect
    .poll(() => form.locator('html').evaluate((html) => html.scrollHeight - html.clientHeight))
    .toBe(0);

  await page.getByRole('button', { name: 'Switch to the dark theme' }).click();
  await expect(form.locator('html')).toHaveCSS('color-scheme', 'dark');
  await sample.getByRole('button', { name: 'Restart' }).click();
  await expect(form.locator('[type=email]')).toHaveValue('');
  await expect(sample.getByRole('log')).toBeEmpty();

  const code = await sample.locator('code').first().textContent();
  await sample.getByRole('link', { name: 'Open in the playground' }).click();
  await expect(playground.editor).toHaveText(code!.replaceAll('\n', ''));
  await expect(playground.preview.locator('[type=email]')).toBeVisible();
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
  expect(addresses.filter((address) => !address.startsWith(playground.url))).toEqual([]);
});

test('search finds a prop, an error code and a task, by keyboard', async ({ page, playground }) => {
  await page.goto(`${playground.url}docs/reference/text.html`);
  await expect((await search(page, 'keepDirty')).first()).toContainText(/^keepDirty.*Edited fields keep/);
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await expect(page.locator(':target')).toContainText('keepDirty');
  await page.waitForLoadState();

  await expect((await search(page, 'format.noSuchDay')).first()).toContainText('30 February');
  await page.getByRole('combobox').fill('zzzzqq<(');
  await expect(page.getByRole('status')).toHaveText('Nothing was found for "zzzzqq<(".');
  await expectAccessible(page);
  await page.getByRole('combobox').fill('server erors');
  await expect(page.getByRole('option').first()).toContainText(/server errors/i);
  await page.keyboard.press('ArrowDown');
  await expect(page.getByRole('option').nth(1)).toHaveAttribute('aria-selected', 'true');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
});

test('on a phone, the menu leads to the other pages', async ({ page, playground }) => {
  await page.setViewportSize(PHONE);
  await page.goto(`${playground.url}docs/index.html`);
  const menu = page.getByRole('navigation', { name: 'Manual' });
  await expect(menu).toBeHidden();
  await page.getByRole('button', { name: 'Menu' }).click();
  await expectAccessible(page);
  await menu.getByRole('link', { name: 'Error codes' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Error codes');
  await expect(menu).toBeHidden();
});

test('from a folder, with no server, samples run and search works', async ({ page, site }) => {
  await page.goto(pathToFileURL(join(site, 'docs/getting-started.html')).href);
  await firstSample(page).scrollIntoViewIfNeeded();
  await expect(firstSample(page).frameLocator('iframe').locator('form')).toBeVisible();
  await (await search(page, 'minItems')).first().click();
  await expect(page.locator(':target')).toContainText('minItems');
});
