import { expect, expectAccessible, test } from '../harness';

test('focus moves to each step that opens, but not on load', async ({ page, open }) => {
  await open('wizard');
  await expect(page.locator('body')).toBeFocused();
  await page.getByText('Next').click();
  await expect(page.getByLabel('name')).toBeFocused();
  await page.keyboard.type('Ada');
  await page.getByText('Next').click();
  await expect(page.getByLabel('Step 2')).toBeFocused();
  await expectAccessible(page);
  await page.getByText('Back').click();
  await expect(page.getByLabel('Step 1')).toBeFocused();
  await expect(page.getByLabel('name')).toHaveValue('Ada');
});

test('the keyboard alone goes through, and submits once at the end', async ({ page, open }) => {
  const app = await open('wizard');
  for (const text of ['Ada', 'Oslo', '42']) {
    await page.keyboard.press('Tab');
    await page.keyboard.type(`${text}\n`);
  }
  expect(await app.logged()).toEqual([{ name: 'Ada', city: 'Oslo', card: '42' }]);
});

test('a failed submit opens the first invalid step at its input', async ({ page, open }) => {
  await open('wizard');
  await page.getByLabel('name').fill('Ada');
  await page.getByText('Skip').click();
  await page.getByText('Save').click();
  await expect(page.getByLabel('city')).toBeFocused();
  await expect(page.getByRole('group')).toHaveCount(1);
});

test('a closed step is out of sight, whatever its display', async ({ page, open }) => {
  await open('wizard', { props: { style: { display: 'grid' } } });
  await expect(page.getByLabel('name')).toBeVisible();
  await expect(page.getByLabel('city')).toBeHidden();
});

test('the server shows the first step, and hydration keeps what was typed in it', async ({ page, open }) => {
  const app = await open('wizard', { ssr: true });
  await expect(page.getByRole('group')).toHaveCount(1);
  await page.getByLabel('name').fill('Ada');
  await app.hydrate();
  await page.keyboard.press('Enter');
  await expect(page.getByLabel('Step 2')).toBeFocused();
});
