import { expect, test } from '../harness';

test('a cancelled IME composition leaves the caret of a currency field where it was', async ({
  page,
  open,
}) => {
  await open('one-field', { props: { currency: 'USD', saved: 12 } });
  const input = page.getByLabel('Field');
  for (const key of ['Home', 'ArrowRight', 'ArrowRight']) await input.press(key);
  const cdp = await page.context().newCDPSession(page);
  for (const text of ['か', '']) {
    await cdp.send('Input.imeSetComposition', {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    });
  }
  await page.keyboard.type('5');
  await expect(input).toHaveValue('$152.00');
});
