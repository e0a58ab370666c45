import { expect, expectAccessible, test } from '../harness';

test('dictionaries, unions and rows are worked by keyboard, and checked where eval is forbidden', async ({
  page,
  open,
}) => {
  await page.route('**/', async (route) => {
    const response = await route.fetch();
    const policy = { 'content-security-policy': "script-src 'self' 'unsafe-inline'" };
    await route.fulfill({ response, headers: { ...response.headers(), ...policy } });
  });
  const app = await open('auto-config');
  await page.getByRole('button', { name: 'Add Env' }).press('Enter');
  await page.keyboard.type('MODE');
  await page.keyboard.press('Tab');
  await page.keyboard.type('x1');
  await expect(page.getByLabel('Name of Env 2')).toHaveAccessibleDescription('This name is already in use.');
  await page.getByLabel('Name of Env 2').fill('TZ');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('textbox', { name: 'TZ' })).toBeFocused();
  await expectAccessible(page);
  await page.keyboard.press('End');
  await page.keyboard.press('Backspace');

  await page.getByLabel('Kind of Hosts').selectOption('Text');
  await page.getByLabel('Kind of Hosts').selectOption('List');
  await page.getByRole('button', { name: 'Move down Hosts 1' }).press('Enter');
  await expect(page.getByRole('button', { name: 'Move down Hosts 2' })).toBeFocused();
  await page.getByText('Submit').click();
  await expect
    .poll(app.logged)
    .toEqual([
      { env: { MODE: 'dev', TZ: 'x' }, hosts: ['b', 'a', 'c'], origin: [1, 2], cache: null, extra: { a: 1 } },
    ]);
});
