import { expectAccessible } from '../harness';
import { expect, formWith, test } from './fixture';

for (const colorScheme of ['light', 'dark'] as const) {
  test.describe(`in the ${colorScheme} theme`, () => {
    test.use({ colorScheme, viewport: { width: 1440, height: 900 } });

    test('axe finds nothing, with errors, a submit and a link on show', async ({ page, playground }) => {
      await playground.open('#code=damaged');
      await playground.preview.getByText('Place order').click();
      await expect(playground.submitted).toBeVisible();
      await expectAccessible(page);

      await playground.preview.getByLabel('Email').fill('ada');
      await playground.preview.getByText('Place order').click();
      await playground.setCode(formWith('{missing}'));
      await expect(playground.problem).toBeVisible();
      await expectAccessible(page);
      await expectAccessible(playground.frame());
      await page.getByRole('button', { name: 'Share' }).click();
      await expect(page.getByLabel('Share link')).toBeVisible();
      await expectAccessible(page);
    });
  });
}

test('the chosen theme reaches the preview and survives a reload', async ({ page, playground }) => {
  await playground.open();
  await page.getByRole('button', { name: 'Switch to the dark theme' }).click();
  await expect(playground.preview.locator('html')).toHaveCSS('color-scheme', 'dark');
  await page.reload();
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(21, 25, 23)');
  await expect(playground.preview.locator('html')).toHaveCSS('background-color', 'rgb(21, 25, 23)');
});

test('the keyboard leads from the editor to the form', async ({ page, playground }) => {
  await playground.open('#example=order');
  await playground.editor.press('Escape');
  await page.keyboard.press('Tab');
  const splitter = page.getByRole('separator');
  await expect(splitter).toBeFocused();
  const { x } = (await splitter.boundingBox())!;
  await page.keyboard.press('ArrowRight');
  await expect.poll(async () => (await splitter.boundingBox())!.x).toBeGreaterThan(x);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Tab');
  await expect(playground.preview.getByLabel('Email')).toBeFocused();
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true });

  test('each view fits, and the form keeps its state between them', async ({ page, playground }) => {
    await playground.open('#example=order');
    await playground.preview.getByLabel('City').fill('Oslo');
    const views = { Inspect: playground.data, Code: playground.editor, Preview: page.locator('iframe') };
    for (const [name, content] of Object.entries(views)) {
      await page.getByRole('navigation').getByRole('button', { name }).tap();
      for (const other of Object.values(views))
        await expect(other).toBeVisible({ visible: other === content });
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
      await expectAccessible(page);
    }
    expect(await playground.frame().evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    await playground.preview.getByText('Place order').tap();
    await expect(playground.submitted).toContainText('Oslo');
  });
});
