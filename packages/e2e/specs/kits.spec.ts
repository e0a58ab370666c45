// The adapters for whole component libraries. A library is slow to load, so each test takes in all three of its inputs.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, expectAccessible, ROOT, test } from '../harness';

const press = (page, name) => page.getByRole('button', { name, exact: true }).click();

async function pickFromMenu(country, label) {
  await country.click();
  await country.page().getByText(label, { exact: true }).filter({ visible: true }).last().click();
}

/** The Enter that chooses must not submit. */
async function enterInMenu(page) {
  await page.keyboard.press('ArrowDown');
  await expect(page.getByText('Peru', { exact: true }).filter({ visible: true }).last()).toBeVisible();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
}

const KITS = {
  antd: {
    country: (page) => page.getByRole('combobox', { name: 'Country' }),
    shownCountry: (country) => country.locator('..').innerText(),
  },
  mantine: {
    styles: 'node_modules/@mantine/core/styles.css',
    country: (page) => page.getByRole('combobox', { name: 'Country' }),
    shownCountry: (country) => country.inputValue(),
  },
  aria: {
    country: (page) => page.getByRole('button', { name: 'Country' }),
    shownCountry: async (country) => (await country.innerText()).replace('Select an item', ''),
  },
  shadcn: {
    country: (page) => page.getByRole('combobox', { name: 'Country' }),
    shownCountry: (country) => country.evaluate((select) => select.selectedOptions[0].text),
    pick: (country, label) => country.selectOption({ label }),
    pickByKeys: (page) => page.keyboard.press('ArrowDown'),
  },
};

const SAVED = { name: 'Ada', weight: 1.23456, country: 'NO' };

for (const [
  kit,
  { country: countryIn, shownCountry, styles, pick = pickFromMenu, pickByKeys = enterInMenu },
] of Object.entries(KITS)) {
  async function openKit({ page, open }, props) {
    const app = await open(`kits-${kit}`, { props });
    if (styles) await page.addStyleTag({ path: join(ROOT, styles) });
    return app;
  }

  const inputsOf = (page) => {
    const name = page.getByRole('textbox', { name: 'Name' });
    const weight = page.getByLabel(/^Weight/).and(page.locator('input'));
    const country = countryIn(page);
    const shown = async () => [
      await name.inputValue(),
      await weight.inputValue(),
      (await shownCountry(country)).trim(),
    ];
    return { name, weight, country, shown };
  };

  test.describe(kit, () => {
    test('is the code that the docs show', () => {
      const code = readFileSync(join(ROOT, `packages/e2e/pages/kits-inputs/${kit}.tsx`), 'utf8');
      expect(readFileSync(join(ROOT, 'docs/custom-inputs.md'), 'utf8')).toContain(code);
    });

    test('shows, changes, resets, clears and loads its values', async ({ page, open }) => {
      const loaded = { name: 'Bo', weight: 0, country: 'PE' };
      // The form's locale has a decimal comma, and the widgets have a point.
      const app = await openKit({ page, open }, { saved: SAVED, loaded, locale: 'de' });
      const { name, weight, country, shown } = inputsOf(page);
      await expect.poll(shown).toEqual(['Ada', '1.23456', 'Norway']);
      for (const input of [name, weight, country]) await input.focus();
      await expect(page.getByTestId('state')).toHaveText('clean');
      await press(page, 'Save');

      await name.fill('Grace');
      await pick(country, 'Peru');
      await weight.clear();
      await weight.pressSequentially('1.500');
      await weight.press('Enter');
      await expect.poll(app.logged).toEqual([SAVED, { name: 'Grace', weight: 1.5, country: 'PE' }]);

      await press(page, 'Reset');
      await expect.poll(shown).toEqual(['Ada', '1.23456', 'Norway']);
      await expect(page.getByTestId('state')).toHaveText('clean');
      await press(page, 'Empty');
      await expect.poll(shown).toEqual(['', '', '']);
      await press(page, 'Load');
      await expect.poll(shown).toEqual(['Bo', '0', 'Peru']);
      await press(page, 'Save');
      await expect.poll(async () => (await app.logged()).slice(2)).toEqual([loaded]);
    });

    test('shows its errors once left, and takes focus when it stops a submit', async ({ page, open }) => {
      const app = await openKit({ page, open }, {});
      const { name, weight, country, shown } = inputsOf(page);
      const alerts = page.getByRole('alert').filter({ hasText: /./ });
      await expect.poll(shown).toEqual(['', '', '']);
      await name.focus();
      for (const [count, input] of [name, weight, country].entries()) {
        await expect(input).toBeFocused();
        await expect(alerts).toHaveCount(count);
        await page.keyboard.press('Tab');
        await expect(input).toHaveAccessibleDescription(/required/);
      }
      for (const input of [name, weight]) {
        await expect(input).toHaveAttribute('aria-invalid', 'true');
        await expect(input).toHaveAttribute('aria-required', 'true');
      }
      if (kit !== 'aria') await expect(name).toHaveAccessibleDescription(/As in your passport/);
      // The colours are those of the library's theme.
      await expectAccessible(page, { rules: { 'color-contrast': { enabled: false } } });

      await press(page, 'Save');
      await expect(name).toBeFocused();
      await name.fill('Ada');
      await weight.fill('6000');
      await press(page, 'Save');
      await expect(weight).toBeFocused();
      await expect(weight).toHaveAccessibleDescription(/at most 5000/);
      await expect(weight).toHaveValue(/^6,?000$/);
      await weight.clear();
      await weight.press('Enter');
      await expect(weight).toHaveAccessibleDescription(/required/);
      await weight.fill('1234');
      await press(page, 'Save');
      await expect(country).toBeFocused();
      await pickByKeys(page);
      await expect(alerts).toHaveCount(0);
      expect(await app.logged()).toEqual([]);
      await press(page, 'Save');
      await expect
        .poll(app.logged)
        .toEqual([{ name: 'Ada', weight: 1234, country: expect.stringMatching(/^(NO|PE)$/) }]);
    });

    test('is disabled with its form', async ({ page, open }) => {
      await openKit({ page, open }, { saved: SAVED, disabled: true });
      const { name, weight, country } = inputsOf(page);
      for (const input of [name, weight, country]) await expect(input).toBeDisabled();
    });
  });
}
