import { expect, test } from '../harness';

const fieldOf = (page) => page.getByLabel('Field');

for (const [type, keys] of [
  ['date', '12'],
  ['time', '11'],
  ['datetime-local', '1224'],
  ['number', '1e'],
  ['number', '-'],
]) {
  test(`"${keys}" in a ${type} input is invalid, not empty, until a reset`, async ({ page, open }) => {
    const app = await open('typing', { props: { field: { type } } });
    await fieldOf(page).pressSequentially(keys);
    await page.keyboard.press('Enter');
    await expect(page.getByRole('alert')).toBeVisible();
    await page.getByLabel('Other').fill('x');
    await page.getByText('Save').click();
    expect(await app.logged()).toEqual([]);
    expect(await fieldOf(page).evaluate((input) => input.validity.badInput)).toBe(true);
    await page.getByText('Reset').click();
    await page.getByText('Save').click();
    expect(await app.logged()).toEqual([{}]);
  });
}

test('trim leaves a half-typed number in its input', async ({ page, open }) => {
  await open('typing', { props: { field: { type: 'number', trim: true } } });
  await fieldOf(page).pressSequentially('12e');
  await page.getByLabel('Other').click();
  await expect(page.getByRole('alert')).toBeVisible();
  await fieldOf(page).focus();
  await page.keyboard.press('End');
  await page.keyboard.type('3');
  await expect(fieldOf(page)).toHaveValue('12e3');
});

test('a half-typed date shows its error on leaving, and loses it when finished', async ({ page, open }) => {
  const app = await open('typing', { props: { field: { type: 'date' } } });
  await fieldOf(page).pressSequentially('1224');
  await page.getByLabel('Other').click();
  await expect(page.getByRole('alert')).toBeVisible();
  await fieldOf(page).pressSequentially('12242024\n');
  expect(await app.logged()).toEqual([{ a: '2024-12-24' }]);
});

for (const echo of [false, true]) {
  test.describe(echo ? 'with a parent that hands the data back late' : 'with a watching parent', () => {
    test('deleting one part of a saved date keeps the other parts', async ({ page, open }) => {
      const app = await open('typing', { props: { field: { type: 'date' }, value: '2024-12-24', echo } });
      await fieldOf(page).press('Backspace');
      await page.keyboard.press('Enter', { delay: 80 });
      await expect(page.getByRole('alert')).toBeVisible();
      await page.keyboard.type('03\n', { delay: 50 });
      expect(await app.logged()).toEqual([{ a: '2024-03-24' }]);
    });

    for (const [field, text, a, locale] of [
      [{ type: 'number' }, '-1.050', -1.05],
      [{ type: 'number' }, '1e3', 1000],
      [{ format: 'number' }, '1.234,50', 1234.5, 'de-DE'],
      [{ trim: true }, ' a b ', 'a b'],
    ]) {
      test(`"${text}" is not rewritten while it is typed`, async ({ page, open }) => {
        const app = await open('typing', { props: { field, locale, echo } });
        await fieldOf(page).pressSequentially(text, { delay: 20 });
        await expect(fieldOf(page)).toHaveValue(text);
        await page.keyboard.press('Enter');
        expect(await app.logged()).toEqual([{ a }]);
      });
    }

    for (const [field, value, expected] of [
      [{ maxLength: 5 }, 'abcd', 'ab789cd'],
      [{ format: 'integer' }, 1234, '1278934'],
      [{ type: 'number' }, 1234, '1278934'],
      [{ type: 'email' }, 'ab@c.d', 'ab789@c.d'],
    ]) {
      test(`the caret stays put in the middle of ${JSON.stringify(field)}`, async ({ page, open }) => {
        await open('typing', { props: { field, value, echo } });
        for (const key of ['Home', 'ArrowRight', 'ArrowRight']) await fieldOf(page).press(key);
        await page.keyboard.type('789', { delay: 40 });
        await expect(fieldOf(page)).toHaveValue(expected);
      });
    }
  });
}

test('a date that is emptied part by part is empty again', async ({ page, open }) => {
  const app = await open('typing', {
    props: { field: { type: 'date', format: 'date' }, value: '2024-12-24' },
  });
  await fieldOf(page).focus();
  for (const key of 'Backspace Tab Backspace Tab Backspace Enter'.split(' ')) await page.keyboard.press(key);
  expect(await app.logged()).toEqual([{ a: null }]);
});

test("the browser's undo works", async ({ page, open }) => {
  const app = await open('typing', { props: { value: 'saved' } });
  await fieldOf(page).press('End');
  await page.keyboard.type('x');
  await page.keyboard.press('ControlOrMeta+z');
  await page.keyboard.press('Enter');
  expect(await app.logged()).toEqual([{ a: 'saved' }]);
});

test.describe('text that is filled in with no event', () => {
  const autofill = (page) => fieldOf(page).evaluate((input) => (input.value = '42'));

  test('is read and submitted', async ({ page, open }) => {
    const app = await open('typing', { props: { field: { required: true, format: 'integer' } } });
    await autofill(page);
    await page.getByText('Save').click();
    expect(await app.logged()).toEqual([{ a: 42 }]);
  });

  test('outlasts a re-render of its input', async ({ page, open }) => {
    const app = await open('typing');
    await autofill(page);
    await page.getByLabel('Other').pressSequentially('x\n');
    expect(await app.logged()).toEqual([{ a: '42' }]);
  });

  test('is removed by a reset', async ({ page, open }) => {
    await open('typing');
    await autofill(page);
    await page.getByText('Reset').click();
    await expect(fieldOf(page)).toHaveValue('');
  });
});

test('a file input gives its file, and a reset empties it', async ({ page, open }) => {
  await open('typing', { props: { field: { type: 'file', required: true } } });
  await fieldOf(page).setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('a') });
  await page.getByText('Save').click();
  expect(await page.evaluate(() => window.harness.logged[0].a.name)).toBe('a.txt');
  await page.getByText('Reset').click();
  await expect(fieldOf(page)).toHaveValue('');
});

for (const [type, value] of [
  ['text', 'two\nlines'],
  ['email', ' a@b.example '],
  ['color', '#ABCDEF'],
  ['range', 250],
  ['datetime-local', '2024-12-24T10:00:00'],
]) {
  test(`a saved value that a ${type} input tidies is no edit`, async ({ page, open }) => {
    const app = await open('typing', { ssr: true, props: { field: { type }, value } });
    await app.hydrate();
    await fieldOf(page).focus();
    await page.getByText('Save').click();
    await expect(fieldOf(page)).toHaveAttribute('data-touched');
    await expect(fieldOf(page)).not.toHaveAttribute('data-dirty');
  });
}
