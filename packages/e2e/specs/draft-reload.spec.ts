import { expect, test } from '../harness';

const value = { customer: 'Ada', lines: [{ id: 1, quantity: 1 }] };

const shown = (page) => page.locator('input').evaluateAll((inputs) => inputs.map((input) => input.value));
const stored = (page) => page.evaluate(() => localStorage.getItem('order'));
const press = (page, name) => page.getByRole('button', { name }).click();

async function reload(page, app) {
  await page.reload();
  await app.hydrate();
}

for (const ssr of [false, true]) {
  test(`half-typed text and added rows are back after a reload${ssr ? ' and hydration' : ''}`, async ({
    page,
    open,
  }) => {
    const app = await open('draft-order', { ssr, props: { value } });
    if (ssr) await app.hydrate();
    await page.getByLabel('Password').fill('hunter2');
    await press(page, 'Add');
    await press(page, 'Add');
    await page.getByLabel('Quantity').nth(1).fill('3x');
    await page.getByLabel('Due').pressSequentially('2026-0');
    await reload(page, app);
    await expect.poll(() => shown(page)).toEqual(['Ada', '2026-0', '', '1', '3x', '']);
    expect(await stored(page)).not.toContain('hunter2');
    await press(page, 'Save');
    await expect(page.getByLabel('Due')).toBeFocused();
  });
}

for (const button of ['Save', 'Reset']) {
  test(`${button} removes the draft`, async ({ page, open }) => {
    const app = await open('draft-order', { props: { value } });
    await page.getByLabel('Customer').fill('Eve');
    await expect.poll(() => stored(page)).toContain('Eve');
    await press(page, button);
    await reload(page, app);
    await expect(page.getByLabel('Customer')).toHaveValue('Ada');
    expect(await stored(page)).toBeNull();
  });
}

test('a field that has changed in the record is not overwritten', async ({ page, open }) => {
  await open('draft-order', { props: { value } });
  await page.getByLabel('Customer').fill('Mine');
  await page.getByLabel('Quantity').fill('2');
  const app = await open('draft-order', { props: { value: { ...value, customer: 'Theirs' } } });
  await expect.poll(() => shown(page)).toEqual(['Theirs', '', '', '2']);
  expect(await app.logged()).toContain('customer');
});

test('a full storage is reported, and the form works on', async ({ page, open }) => {
  const app = await open('draft-order', { props: { value } });
  await page.evaluate(() => {
    for (let size = 2 ** 22, key = 0; size >= 1;) {
      try {
        localStorage.setItem(String(key++), 'x'.repeat(size));
      } catch {
        size /= 2;
      }
    }
  });
  await page.getByLabel('Customer').fill('Eve');
  await expect.poll(app.logged).toContain('QuotaExceededError');
  await expect(page.getByLabel('Customer')).toHaveValue('Eve');
});

test('real keys make one step for each visit to a field', async ({ page, open }) => {
  await open('draft-order', { props: { value } });
  for (const text of [' King', ' Lovelace']) {
    await page.getByLabel('Customer').press('End');
    await page.keyboard.type(text);
    await page.keyboard.press('Tab');
  }
  await press(page, 'Undo');
  await expect(page.getByLabel('Customer')).toHaveValue('Ada King');
});

test('closing the tab asks about unsaved edits', async ({ page, open }) => {
  await open('draft-order', { props: { value, warns: true } });
  await page.getByLabel('Customer').click();
  await page.keyboard.type('!');
  const asked = page.waitForEvent('dialog');
  await page.close({ runBeforeUnload: true });
  expect((await asked).type()).toBe('beforeunload');
  await (await asked).dismiss();
});

test('a post leaves the page unasked, and takes the draft with it', async ({ page, open, server }) => {
  const dialogs = [];
  page.on('dialog', (dialog) => (dialogs.push(dialog.type()), dialog.accept()));
  server.route('/save', () => new Response('Saved', { headers: { 'content-type': 'text/html' } }));
  await open('draft-order', { props: { value, warns: true, action: '/save' } });
  await page.getByLabel('Customer').fill('Eve');
  await press(page, 'Save');
  await expect(page.getByText('Saved')).toBeVisible();
  expect([dialogs, await stored(page)]).toEqual([[], null]);
});
