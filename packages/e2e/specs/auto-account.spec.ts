import { savedAccount } from '../../auto/test/account';
import { expect, expectAccessible, test } from '../harness';

for (const timezoneId of ['Pacific/Kiritimati', 'America/Los_Angeles']) {
  test.describe(timezoneId, () => {
    test.use({ timezoneId });

    test('saved data comes back unchanged after a visit to every field', async ({ page, open }) => {
      const app = await open('auto-account');
      const inputs = await page.locator('input:enabled, select, textarea').all();
      expect(inputs.length).toBeGreaterThan(40);
      for (const input of inputs) await input.focus();
      await page.getByText('Submit').click();
      await expect.poll(app.logged).toEqual([savedAccount]);
    });
  });
}

test('it is drawn on the server, and hydrates', async ({ page, open }) => {
  const app = await open('auto-account', { ssr: true });
  await expect(page.getByLabel('Card number')).toHaveValue('4111');
  await page.getByLabel('Company name').fill('Fjell AS');
  await app.hydrate();
  await page.getByText('Submit').click();
  await expect.poll(app.logged).toEqual([{ ...savedAccount, name: 'Fjell AS' }]);
});

test('it passes axe, filled and with its errors shown', async ({ page, open }) => {
  await open('auto-account', { props: { fields: { tier: { control: 'radio', group: 'Terms' } } } });
  await expectAccessible(page);
  await open('auto-account', { props: { isNew: true } });
  await page.getByText('Submit').click();
  await expect(page.getByLabel('Company name')).toBeFocused();
  await expect(page.getByLabel('Company name')).toHaveAccessibleDescription(
    'As in the register. This is required.',
  );
  await expectAccessible(page);
});

test('a list is worked by keyboard, and focus follows', async ({ page, open }) => {
  const app = await open('auto-account');
  const add = page.getByRole('button', { name: 'Add Contact' });
  await add.press('Enter');
  await page.keyboard.type('Cy');
  await page.getByRole('button', { name: 'Remove Contact 1' }).press('Enter');
  await expect(add).toBeFocused();
  await page.getByLabel('Method').selectOption('Bank transfer');
  await page.getByLabel('IBAN').fill('NO93');
  await page.keyboard.press('Enter');
  await expect.poll(app.logged).toEqual([
    {
      ...savedAccount,
      contacts: [savedAccount.contacts[1], { name: 'Cy' }],
      payment: { method: 'bank', holder: 'Ada', iban: 'NO93', days: 30 },
    },
  ]);
});
