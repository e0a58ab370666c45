import { expect, test } from '../harness';

for (const [props, keys, shown] of [
  [{ saved: 'abcd' }, '{Home}{Right}{Right}789', 'ab789|cd'],
  [{ format: 'number', locale: 'de-DE' }, '1.234,50', '1.234,50|'],
  [{ mask: '(999) 999-9999' }, '5551234{Left}{Backspace}', '(555) 12|4'],
  [{ currency: 'USD' }, '1234.5', '$1,234.5|'],
  [{ currency: 'USD', saved: 12 }, '{Home}{Right}{Right}55', '$1,55|2.00'],
] as const) {
  test(`"${keys}" in ${JSON.stringify(props)} gives ${shown}`, async ({ open }) => {
    const tab = await open('one-field', { props });
    await tab.type('#field', keys);
    await expect.poll(tab.caret).toBe(shown);
  });
}

test('typing goes on at the caret through hydration', async ({ open }) => {
  const tab = await open('one-field', { ssr: true, props: { saved: 'abcd' } });
  await tab.type('#field', '{Home}{Right}1');
  await tab.hydrate();
  await tab.press('2');
  await expect.poll(tab.caret).toBe('a12|bcd');
});

test('a failed submit moves focus to the invalid input, and Enter then submits once', async ({ open }) => {
  const tab = await open('one-field', { props: { required: true } });
  await tab.click('#save');
  await expect.poll(() => tab.run(() => document.activeElement.id)).toBe('field');
  await tab.press('a{Enter}');
  await tab.type('#elsewhere', '{Enter}');
  expect(await tab.logged()).toEqual(['a']);
});

/** WebDriver has no IME, so this fires the events of a composition that is begun and cancelled. */
function composeAndCancel() {
  const input = document.activeElement as HTMLInputElement;
  const start = input.selectionStart;
  const fire = (type) => input.dispatchEvent(new CompositionEvent(type, { bubbles: true, data: '' }));
  const compose = (data, end) => {
    input.setRangeText(data, start, end, 'end');
    const init = { bubbles: true, data, isComposing: true, inputType: 'insertCompositionText' };
    input.dispatchEvent(new InputEvent('input', init));
  };
  fire('compositionstart');
  compose('か', input.selectionEnd);
  compose('', start + 1);
  fire('compositionend');
}

for (const [props, start, end, shown] of [
  [{ currency: 'USD', saved: 12 }, 2, 2, '$15|2.00'],
  [{ currency: 'USD', saved: 123 }, 2, 3, '$15|3.00'],
  [{ mask: '999-999', saved: '1234' }, 1, 1, '15|2-34'],
] as const) {
  test(`typing after a cancelled composition gives ${shown}`, async ({ open }) => {
    const tab = await open('one-field', { props });
    await tab.focus('#field');
    await tab.run((start, end) => document.activeElement.setSelectionRange(start, end), start, end);
    await tab.run(composeAndCancel);
    await tab.press('5');
    await expect.poll(tab.caret).toBe(shown);
  });
}

test("a script's own blank name takes effect in an input that has been typed in", async ({ open }) => {
  const tab = await open('one-field');
  await tab.type('#field', 'ab');
  const names = await tab.run(() => {
    document.activeElement.name = '';
    return [...new FormData(document.forms[0]).keys()];
  });
  expect(names).toEqual([]);
});
