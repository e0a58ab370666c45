import { expect, test } from '../harness';

const props = { type: 'number' };

for (const keys of ['1,5', '1.2.3', '1 5', '5k', ',5', '(5)']) {
  test(`"${keys}" in a number input is invalid, even where the browser drops a key`, async ({ open }) => {
    const tab = await open('one-field', { props });
    await tab.type('#field', `${keys}{Enter}`);
    await expect.poll(tab.alerts).toHaveLength(1);
    await tab.click('#save');
    expect(await tab.logged()).toEqual([]);
    await tab.type('#field', '{Ctrl+a}5{Enter}');
    await expect.poll(tab.logged).toEqual([5]);
  });
}

for (const [text, logged] of [
  ['1,5', []],
  ['1.5', [1.5]],
] as const) {
  test(`a pasted "${text}" is not read as 15`, async ({ open }) => {
    const tab = await open('one-field', { props });
    await tab.type('#elsewhere', `${text}{Ctrl+a}{Ctrl+c}`);
    await tab.type('#field', '{Ctrl+v}{Enter}');
    await expect.poll(tab.alerts).toHaveLength(1 - logged.length);
    await expect.poll(tab.logged).toEqual(logged);
  });
}

for (const keys of ['1,5{Left}.', '1,.5', '1,5{Backspace}.5', '$1.5 ']) {
  test(`"${keys}" shows 1.5 in Chromium, and is valid`, async ({ open, engine }) => {
    test.skip(engine.name !== 'chromium', 'The others keep every key.');
    const tab = await open('one-field', { props });
    await tab.type('#field', `${keys}{Enter}`);
    await expect.poll(tab.logged).toEqual([1.5]);
  });
}

test('Reset forgets a dropped key', async ({ open }) => {
  const tab = await open('one-field', { props: { ...props, saved: 1 } });
  await tab.type('#field', '{End},{Enter}');
  await expect.poll(tab.alerts).toHaveLength(1);
  await tab.click('#reset');
  await tab.click('#save');
  await expect.poll(tab.logged).toEqual([1]);
});

test('a comma is noticed in an input that got focus before hydration', async ({ open }) => {
  const tab = await open('one-field', { ssr: true, props: { ...props, saved: 1 } });
  await tab.type('#field', '{End}');
  await tab.hydrate();
  await tab.press(',5{Enter}');
  await expect.poll(tab.alerts).toHaveLength(1);
  expect(await tab.logged()).toEqual([]);
});

for (const [keys, data] of [
  ['-1.050', -1.05],
  ['1e3', 1000],
  ['.5', 0.5],
] as const) {
  test(`"${keys}" is not rewritten while it is typed`, async ({ open }) => {
    const tab = await open('one-field', { props });
    await tab.type('#field', `${keys}{Enter}`);
    await expect.poll(tab.logged).toEqual([data]);
  });
}
