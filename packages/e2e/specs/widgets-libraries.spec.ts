import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, expectAccessible, ROOT, test } from '../harness';

const control = (page) =>
  page.getByTestId('widget').locator('[role=combobox], [role=checkbox], input').first();
const state = (page) => page.getByTestId('state');
const alert = (page) => page.getByRole('alert').filter({ hasText: 'required' });
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();

const showsText = (page, text) =>
  expect(page.getByTestId('widget')).toContainText(text, { useInnerText: true });
const showsValue = (page, text) => expect(control(page)).toHaveValue(text);
const showsChoice = (page, text) => expect(control(page)).toHaveText(text);

async function pickPeru(page) {
  await control(page).click();
  await page.getByRole('option', { name: 'Peru' }).click();
}

const COUNTRY = { pick: pickPeru, shown: ['Norway', 'Peru', ''], menu: 'listbox' };

// `data` and `shown` hold what is saved, what `pick` makes of it, and the blank.
const WIDGETS = {
  MuiText: {
    data: ['Norway', 'Peru', ''],
    shown: ['Norway', 'Peru', ''],
    shows: showsValue,
    pick: (page) => control(page).fill('Peru'),
  },
  MuiSelect: { ...COUNTRY, data: [47, 51, ''], shows: showsChoice },
  MuiAutocomplete: { ...COUNTRY, data: ['Norway', 'Peru', ''], shows: showsValue },
  RadixCheckbox: {
    data: [false, true, false],
    shown: [false, true, false],
    shows: (page, checked) => expect(control(page)).toBeChecked({ checked }),
    pick: (page) => control(page).click(),
  },
  RadixSelect: {
    ...COUNTRY,
    data: ['NO', 'PE', ''],
    shown: ['Norway', 'Peru', 'Choose'],
    shows: showsChoice,
  },
  CountrySelect: {
    ...COUNTRY,
    data: [{ value: 'NO', label: 'Norway' }, { value: 'PE', label: 'Peru' }, null],
    shown: [/^Norway$/m, /^Peru$/m, 'Select...'],
    shows: showsText,
  },
  DayField: {
    data: [new Date('2024-03-05'), new Date('2024-03-14'), null],
    shown: ['Tue Mar 05 2024', 'Thu Mar 14 2024', 'Choose a day'],
    shows: showsChoice,
    menu: 'dialog',
    async pick(page) {
      await control(page).click();
      await page.getByRole('button', { name: /14th/ }).click();
      await page.keyboard.press('Escape');
    },
  },
};

for (const [widget, { data, shown, shows, pick, menu }] of Object.entries(WIDGETS)) {
  const [saved, picked, blank] = data;
  const form = (props) => ['widgets-form', { props: { widget, ...props } }];

  test.describe(widget, () => {
    test('is the code that the docs show', () => {
      const code = readFileSync(join(ROOT, `packages/e2e/pages/widgets-inputs/${widget}.tsx`), 'utf8');
      expect(readFileSync(join(ROOT, 'docs/custom-inputs.md'), 'utf8')).toContain(code);
    });

    test('shows, changes, resets and clears its value', async ({ page, open }) => {
      const app = await open(...form({ saved }));
      await shows(page, shown[0]);
      await expect(state(page)).toHaveText('untouched, clean');
      await pick(page);
      await shows(page, shown[1]);
      await expect(state(page)).toHaveText('touched, dirty');
      await press(page, 'Save');
      await press(page, 'Reset');
      await shows(page, shown[0]);
      await expect(state(page)).toHaveText('untouched, clean');
      await press(page, 'Save');
      await press(page, 'Empty');
      await shows(page, shown[2]);
      await press(page, 'Save');
      await expect.poll(app.logged).toEqual([{ it: picked }, { it: saved }, { it: blank }]);
    });

    test('takes a value that loads later, and resets to that one', async ({ page, open }) => {
      const app = await open(...form({ loaded: picked }));
      await press(page, 'Load');
      await shows(page, shown[1]);
      await expect(state(page)).toHaveText('untouched, clean');
      await press(page, 'Reset');
      await shows(page, shown[1]);
      await expect(state(page)).toHaveText('untouched, clean');
      await press(page, 'Save');
      await expect.poll(app.logged).toEqual([{ it: picked }]);
    });

    test('is touched and shows its error once it is left', async ({ page, open }) => {
      await open(...form({ required: true }));
      await page.getByLabel('Before').press('Tab');
      await expect(control(page)).toBeFocused();
      await expect(state(page)).toHaveText('untouched, clean');
      await expect(alert(page)).toHaveCount(0);
      await page.keyboard.press('Tab');
      await expect(state(page)).toHaveText('touched, clean');
      await expect(alert(page)).toBeVisible();
      await expect(control(page)).toHaveAttribute('aria-invalid', 'true');
      await expect(control(page)).toHaveAttribute('aria-required', 'true');
      // react-select keeps `aria-describedby` for itself.
      if (widget === 'CountrySelect') await expect(control(page)).toHaveAccessibleErrorMessage(/required/);
      else await expect(control(page)).toHaveAccessibleDescription(/required/);
      await expectAccessible(page);
      await press(page, 'Reset');
      await expect(alert(page)).toHaveCount(0);
    });

    test('takes focus when it stops a submit', async ({ page, open }) => {
      await page.clock.setFixedTime('2024-03-01');
      const app = await open(...form({ required: true }));
      await press(page, 'Save');
      await expect(control(page)).toBeFocused();
      await expect(alert(page)).toBeVisible();
      await pick(page);
      await expect(alert(page)).toHaveCount(0);
      await press(page, 'Save');
      await expect.poll(app.logged).toEqual([{ it: picked }]);
    });

    test('is disabled with its form', async ({ page, open }) => {
      await open(...form({ saved, disabled: true }));
      await expect(control(page)).toBeDisabled();
    });

    test('keeps its edit when a reset is called off', async ({ page, open }) => {
      await open(...form({ saved, refusesReset: true }));
      await pick(page);
      await press(page, 'Reset');
      await shows(page, shown[1]);
      await expect(state(page)).toHaveText('touched, dirty');
    });

    test('keeps its edit through the reset that React makes after an action', async ({ page, open }) => {
      const app = await open(...form({ saved }));
      await pick(page);
      const reset = await page.locator('form').evaluateHandle((form) => ({
        heard: new Promise((resolve) => form.addEventListener('reset', () => resolve(true))),
      }));
      await press(page, 'Act');
      await reset.evaluate(({ heard }) => heard);
      await press(page, 'Save');
      await expect.poll(app.logged).toEqual([{ it: picked }, { it: picked }]);
      await shows(page, shown[1]);
    });

    // These have no read-only mode of their own.
    if (!widget.startsWith('Mui')) {
      test('changes nothing in a read-only form', async ({ page, open }) => {
        const app = await open(...form({ saved, readOnly: true }));
        await pick(page);
        await press(page, 'Save');
        await expect.poll(app.logged).toEqual([{ it: saved }]);
        await shows(page, shown[0]);
      });
    }

    if (!menu) return;

    test('is not left while focus moves inside it', async ({ page, open }) => {
      await open(...form({ required: true }));
      await control(page).click();
      await expect(page.getByRole(menu)).toBeVisible();
      await page.keyboard.press('ArrowDown');
      if (menu === 'dialog') {
        await page.getByRole('button', { name: /next month/i }).click();
        for (const key of ['Tab', 'ArrowRight', 'PageDown', 'PageDown']) await page.keyboard.press(key);
        await page.getByRole('status').click();
      }
      await page.keyboard.press('Escape');
      await expect(page.getByRole(menu)).toBeHidden();
      await expect(control(page)).toBeFocused();
      await expect(state(page)).toHaveText('untouched, clean');
      await page.getByLabel('After').click();
      await expect(alert(page)).toBeVisible();
    });

    test('is left by a click outside its open menu', async ({ page, open }) => {
      await open(...form({ required: true }));
      await control(page).click();
      await expect(page.getByRole(menu)).toBeVisible();
      await page.mouse.click(900, 600);
      await expect(page.getByRole(menu)).toBeHidden();
      // A modal menu hands focus back to its control, so leaving takes a second click.
      await page.mouse.click(900, 600);
      await expect(alert(page)).toBeVisible();
    });

    test('does not submit on the Enter that chooses', async ({ page, open }) => {
      const app = await open(...form({}));
      await control(page).press(menu === 'dialog' ? 'Enter' : 'ArrowDown');
      await expect(page.getByRole(menu)).toBeVisible();
      if (menu === 'dialog') await page.getByRole('button', { name: /14th/ }).focus();
      else await page.keyboard.press('ArrowDown');
      await page.keyboard.press('Enter');
      await expect(state(page)).toHaveText('touched, dirty');
      expect(await app.logged()).toEqual([]);
    });
  });
}
