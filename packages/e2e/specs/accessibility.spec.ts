import { expect, expectAccessible, test } from '../harness';

test('axe finds nothing, clean or showing errors', async ({ page, open }) => {
  await open('signup');
  await expectAccessible(page);
  await page.getByText('Save').click();
  await expect(page.getByRole('alert')).toHaveCount(5);
  await expectAccessible(page);
});

test('the form can be completed by keyboard alone', async ({ page, open }) => {
  const app = await open('signup');
  const keys = 'Tab a @ b . c Tab ArrowDown Tab ArrowDown Tab Tab Space Tab a Enter b Tab Space Tab Enter';
  for (const key of keys.split(' ')) await page.keyboard.press(key);
  expect(await app.logged()).toEqual([
    { email: 'a@b.c', country: 47, plan: 1, topics: ['Tips'], about: 'a\nb', terms: true },
  ]);
});

test('moving within a group of boxes is not leaving it', async ({ page, open }) => {
  await open('signup');
  await page.getByLabel('News').press('Tab');
  await expect(page.getByRole('alert')).toHaveCount(0);
  await page.keyboard.press('Tab');
  await expect(page.getByRole('alert')).toHaveText(['Add at least 1.']);
});

test('a newly shown error is announced once', async ({ page, open }) => {
  await open('signup', { props: { value: { country: 47, plan: 0, topics: ['News'], terms: true } } });
  const spoken = await page.evaluateHandle(() => {
    const texts = [];
    const live = '[role=alert], [role=status], [aria-live]';
    new MutationObserver((records) => {
      for (const { target, addedNodes } of records) {
        const around = (target instanceof Element ? target : target.parentElement)?.closest(live);
        const added = [...addedNodes].filter((node) => node instanceof Element);
        const inside = added.flatMap((node) =>
          node.matches(live) ? node : [...node.querySelectorAll(live)],
        );
        texts.push(...(around ? [around] : inside).map((region) => region.textContent));
      }
    }).observe(document.body, { subtree: true, childList: true, characterData: true });
    return texts;
  });
  const email = page.getByRole('textbox', { name: 'E-mail' });
  await email.pressSequentially('ab');
  await email.press('Tab');
  await email.pressSequentially('cd');
  await email.press('Enter');
  await page.getByLabel('About').fill('Other text');
  await expect(email).toHaveAccessibleDescription(/^Enter an e-mail address/);
  expect(await spoken.jsonValue()).toEqual([expect.stringMatching(/^Enter an e-mail address/)]);
});

test('a failed submit focuses the first invalid input, and each link in the summary its own', async ({
  page,
  open,
}) => {
  await open('signup', { props: { value: { email: 'a@b.c' } } });
  await page.getByText('Save').click();
  await expect(page.getByLabel('Country')).toBeFocused();
  const links = page.getByRole('link');
  await expect(links).toHaveText([/^Country: /, /^Plan: /, /^Topics: /, /^Terms: /]);
  for (const [index, label] of ['Country', 'Free', 'News', 'Terms'].entries()) {
    await links.nth(index).press('Enter');
    await expect(page.getByLabel(label)).toBeFocused();
  }
});

for (const [device, hasTouch] of [
  ['a mouse', false],
  ['a finger', true],
] as const) {
  test.describe(`with ${device}, an error that appears on leaving a field`, () => {
    test.use({ hasTouch });
    const press = (target) => (hasTouch ? target.tap() : target.click({ delay: 80 }));

    test('does not lose the press on Submit', async ({ page, open }) => {
      const app = await open('signup');
      await page.getByLabel('E-mail').fill('a');
      await press(page.getByText('Save'));
      await expect.poll(app.logged).toEqual(['invalid']);
    });

    test('does not lose the press on a label', async ({ page, open }) => {
      await open('signup');
      await page.getByLabel('E-mail').fill('a');
      await press(page.getByText('Terms'));
      await expect(page.getByLabel('Terms')).toBeChecked();
      await expect(page.getByRole('alert')).toHaveCount(1);
    });

    test('does not outlast the press on Reset', async ({ page, open }) => {
      await open('signup');
      await page.getByLabel('E-mail').fill('a');
      await press(page.getByText('Reset'));
      await expect(page.getByLabel('E-mail')).toHaveValue('');
      await expect(page.getByRole('alert')).toHaveCount(0);
    });
  });
}

test('pressing a box shows no error before it is ticked', async ({ page, open }) => {
  await open('signup');
  await page.getByLabel('Terms').focus();
  await page.getByText('Terms').hover();
  await page.mouse.down();
  await expect(page.getByRole('alert')).toHaveCount(0);
  await page.mouse.up();
  await expect(page.getByLabel('Terms')).toBeChecked();
});
