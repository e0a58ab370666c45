import { expect, test } from '../harness';

test('a row that moves keeps focus and caret, and has not been left', async ({ page, open }) => {
  await open('focus');
  const rows = page.getByLabel('Row');
  for (const key of ['Home', 'x', 'PageDown', 'y'])
    await (key === 'Home' ? rows.first() : page.keyboard).press(key);
  await expect(rows.last()).toHaveValue('xya');
  await expect(rows.last()).toHaveAttribute('data-state', 'focused true, error false');
});

test('two forms with no form element keep their radios of one name apart', async ({ page, open }) => {
  const app = await open('focus');
  await page.getByLabel('Two paid').check();
  await page.getByText('Save One').click();
  await page.getByText('Save Two').click();
  expect(await app.logged()).toEqual([{ plan: 'free' }, { plan: 'paid' }]);
  for (const label of ['One free', 'Two paid']) await expect(page.getByLabel(label)).toBeChecked();
});

test('method="dialog" closes its dialog only once the form is valid', async ({ page, open }) => {
  const app = await open('focus');
  await page.getByText('Open').click();
  await page.getByText('Done').click();
  await expect(page.getByLabel('Title')).toBeFocused();
  await page.keyboard.type('A\n');
  await expect(page.getByRole('dialog')).toBeHidden();
  expect(await app.logged()).toEqual([{ title: 'A' }]);
});
