import { expect, test } from '../harness';

for (const component of ['form', 'div']) {
  test.describe(`in a ${component}`, () => {
    for (const button of ['kit', 'none']) {
      test(`Enter submits exactly once (button: ${button})`, async ({ page, open }) => {
        const app = await open('enter', { props: { component, button } });
        await page.getByLabel('City').fill('Oslo');
        await page.keyboard.press('Enter');
        expect(await app.logged()).toEqual([{ city: 'Oslo' }]);
      });
    }

    test('a click, Enter and Space on Submit each submit once', async ({ page, open }) => {
      const app = await open('enter', { props: { component } });
      await page.getByText('Save').click();
      await page.keyboard.press('Enter');
      await page.keyboard.press('Space');
      expect(await app.logged()).toHaveLength(3);
    });

    test('Enter in a textarea makes a new line', async ({ page, open }) => {
      const app = await open('enter', { props: { component } });
      await page.getByLabel('Note').pressSequentially('a\nb');
      await expect(page.getByLabel('Note')).toHaveValue('a\nb');
      expect(await app.logged()).toEqual([]);
    });

    test('Enter does nothing while the default button is disabled', async ({ page, open }) => {
      const app = await open('enter', { props: { component, disabled: true } });
      await page.getByLabel('City').press('Enter');
      expect(await app.logged()).toEqual([]);
    });

    for (const keyProp of [undefined, 'onKeyDown']) {
      test(`the Enter that confirms an IME candidate does not submit (${keyProp ?? 'Input'}); the next does`, async ({
        page,
        open,
      }) => {
        const app = await open('enter', { props: { component, keyProp } });
        const browser = await page.context().newCDPSession(page);
        await page.getByLabel('City').focus();
        await browser.send('Input.imeSetComposition', { text: 'とう', selectionStart: 2, selectionEnd: 2 });
        await browser.send('Input.imeSetComposition', {
          text: 'とうきょう',
          selectionStart: 5,
          selectionEnd: 5,
        });
        await browser.send('Input.dispatchKeyEvent', {
          type: 'rawKeyDown',
          key: 'Enter',
          windowsVirtualKeyCode: 229,
        });
        await browser.send('Input.insertText', { text: '東京' });
        await browser.send('Input.dispatchKeyEvent', {
          type: 'keyUp',
          key: 'Enter',
          windowsVirtualKeyCode: 13,
        });
        expect(await app.logged()).toEqual([]);
        await page.keyboard.press('Enter');
        expect(await app.logged()).toEqual([{ city: '東京' }]);
      });
    }

    test('a double click runs an async onSubmit once', async ({ page, open }) => {
      const app = await open('enter', { props: { component, isSlow: true } });
      await page.getByText('Save').dblclick();
      expect(await app.logged()).toHaveLength(1);
      await page.evaluate(() => window.finish());
      await page.getByText('Save').click();
      expect(await app.logged()).toHaveLength(2);
    });

    test('a held Enter runs onSubmit once, even past its end', async ({ page, open }) => {
      const app = await open('enter', { props: { component, isSlow: true } });
      await page.getByLabel('City').focus();
      for (let count = 0; count < 3; count++) await page.keyboard.down('Enter');
      await page.evaluate(() => window.finish());
      await page.keyboard.down('Enter');
      expect(await app.logged()).toHaveLength(1);
    });
  });
}

test('Enter presses the first native button, from any one-line input', async ({ page, open }) => {
  const app = await open('enter', { props: { button: 'native' } });
  for (const label of ['City', 'Gift', 'Plain']) await page.getByLabel(label).press('Enter');
  await page.getByText('Publish').click();
  expect((await app.logged()).map(({ by }) => by)).toEqual(['first', 'first', 'first', 'second']);
});

test('Enter does not pass over a disabled native default button', async ({ page, open }) => {
  const app = await open('enter', { props: { button: 'native', disabled: true } });
  await page.getByLabel('City').press('Enter');
  expect(await app.logged()).toEqual([]);
});

for (const inner of ['portal', 'inline']) {
  test(`a form inside another (${inner}) submits only itself, and so does the outer`, async ({
    page,
    open,
  }) => {
    const app = await open('enter', { props: { inner } });
    if (inner === 'portal') await page.getByText('Open').click();
    await page.getByLabel('Street').pressSequentially('A\n');
    await page.getByText('Use address').click();
    await page.getByLabel('City').pressSequentially('B\n');
    expect(await app.logged()).toEqual([
      { inner: { street: 'A' } },
      { inner: { street: 'A' } },
      { city: 'B' },
    ]);
  });
}
