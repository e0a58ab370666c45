import { expect, test } from '../harness';

const value = { email: 'a@b.c', country: 47, plan: 0, topics: ['News'], about: 'one\ntwo', terms: true };

test('an untouched form hydrates clean, and submits its value', async ({ page, open }) => {
  const app = await open('signup', { ssr: true, props: { value } });
  await expect(page.getByLabel('Country')).toHaveValue('47');
  for (const label of ['Free', 'News', 'Terms']) await expect(page.getByLabel(label)).toBeChecked();
  await app.hydrate();
  await expect(page.locator('[data-dirty], [data-touched]')).toHaveCount(0);
  await page.getByText('Save').click();
  expect(await app.logged()).toEqual([value]);
});

for (const [kind, props] of [
  ['blank', {}],
  ['saved', { value }],
] as const) {
  test(`what is entered in a ${kind} form before hydration is submitted`, async ({ page, open }) => {
    const app = await open('signup', { ssr: true, props });
    await page.getByLabel('E-mail').fill('x@y.z');
    await page.getByLabel('Country').selectOption('Peru');
    for (const label of ['Paid', 'Tips', 'Terms']) await page.getByLabel(label).check();
    await page.getByLabel('News').uncheck();
    await page.getByLabel('About').fill('early');
    await app.hydrate();
    await expect(page.getByLabel('E-mail')).toHaveAttribute('data-dirty');
    await page.getByText('Save').click();
    expect(await app.logged()).toEqual([
      { email: 'x@y.z', country: 51, plan: 1, topics: ['Tips'], about: 'early', terms: true },
    ]);
  });
}

test('several boxes of a list that were ticked before hydration all count', async ({ page, open }) => {
  const app = await open('signup', { ssr: true, props: { value: { ...value, topics: [] } } });
  for (const label of ['News', 'Tips']) await page.getByLabel(label).check();
  await app.hydrate();
  await page.getByText('Save').click();
  expect(await app.logged()).toEqual([{ ...value, topics: ['News', 'Tips'] }]);
});

test('a box that was unticked before hydration can be ticked again', async ({ page, open }) => {
  const app = await open('signup', { ssr: true, props: { value } });
  await page.getByLabel('Terms').uncheck();
  await app.hydrate();
  await expect(page.getByLabel('Terms')).not.toBeChecked();
  await page.getByLabel('Terms').check();
  await page.getByText('Save').click();
  expect(await app.logged()).toEqual([value]);
});

for (const [field, saved, expected] of [
  [{}, 'abcd', 'a12bcd'],
  [{ type: 'email' }, 'a@b.c', 'a12@b.c'],
  [{ type: 'number' }, 789, '71289'],
]) {
  test(`typing in ${JSON.stringify(field)} goes on at the caret through hydration`, async ({
    page,
    open,
  }) => {
    const app = await open('typing', { ssr: true, props: { field, value: saved } });
    for (const key of ['Home', 'ArrowRight', '1']) await page.getByLabel('Field').press(key);
    await app.hydrate();
    await page.keyboard.type('2');
    await expect(page.getByLabel('Field')).toHaveValue(expected);
  });
}

test('a choice that is made with no event is submitted', async ({ page, open }) => {
  const app = await open('signup', { props: { value } });
  await page.getByLabel('Country').evaluate((select) => (select.value = '51'));
  for (const label of ['Paid', 'Tips']) await page.getByLabel(label).evaluate((box) => (box.checked = true));
  await page.getByText('Save').click();
  expect(await app.logged()).toEqual([{ ...value, country: 51, plan: 1, topics: ['News', 'Tips'] }]);
});
