import { expect, test } from '../harness';

// Each case changes the first part only, as the engines differ in when they move on to the next.
const SAVED = [
  ['date', '2024-12-24', '03', '2024-03-24'],
  ['time', '10:30', '08', '08:30'],
  ['datetime-local', '2024-12-24T10:30', '03', '2024-03-24T10:30'],
];

for (const [type, saved, keys, mended] of SAVED) {
  test(`deleting one part of a saved ${type} is an error, and keeps the other parts`, async ({ open }) => {
    const tab = await open('one-field', { props: { type, saved } });
    await tab.type('#field', '{Backspace}');
    await tab.click('#save');
    await expect.poll(tab.alerts).toHaveLength(1);
    await tab.click('#elsewhere');
    await tab.type('#field', keys);
    await tab.click('#save');
    await expect.poll(tab.logged).toEqual([mended]);
  });

  for (const button of ['#reset', '#clear']) {
    test(`${button} takes away half a ${type}`, async ({ open }) => {
      const tab = await open('one-field', { props: { type } });
      await tab.type('#field', keys);
      await tab.click('#save');
      await expect.poll(tab.alerts).toHaveLength(1);
      await tab.click(button);
      await tab.click('#save');
      await expect.poll(tab.logged).toEqual([null]);
    });
  }
}

for (const [type, rest] of [
  ['date', ''],
  ['datetime-local', 'T10:30'],
]) {
  test(`15 February can be typed over 31 January in a ${type}`, async ({ open, engine }) => {
    const tab = await open('one-field', { props: { type, saved: `2024-01-31${rest}` } });
    await tab.type('#field', engine.name === 'webkit' ? '02{Right}15' : '0215');
    await tab.click('#save');
    await expect.poll(tab.logged).toEqual([`2024-02-15${rest}`]);
  });
}

test('Reset brings back a saved date of which a part was deleted', async ({ open }) => {
  const tab = await open('one-field', { props: { type: 'date', saved: '2024-12-24' } });
  await tab.type('#field', '{Backspace}');
  await tab.click('#reset');
  await expect.poll(() => tab.read('#field')).toEqual(['2024-12-24']);
  await tab.click('#save');
  await expect.poll(tab.logged).toEqual(['2024-12-24']);
});

test('Clear takes away what is left of a saved date', async ({ open }) => {
  const tab = await open('one-field', { props: { type: 'date', saved: '2024-12-24' } });
  await tab.type('#field', '{Backspace}');
  await tab.click('#clear');
  await tab.click('#save');
  await expect.poll(tab.logged).toHaveLength(1);
  expect(await tab.read('#field', 'validity.badInput')).toEqual([false]);
});

for (const type of ['date', 'month', 'week']) {
  test(`a reset from a script takes away half a ${type} that still has focus`, async ({ open }) => {
    const tab = await open('one-field', { props: { type } });
    await tab.type('#field', '03');
    await tab.run(() => document.forms[0].dispatchEvent(new Event('reset', { bubbles: true })));
    await tab.click('#save');
    await expect.poll(tab.logged).toEqual([null]);
  });
}

for (const saved of [undefined, '1999-01-31']) {
  test(`a whole date can be typed over ${saved ?? 'nothing'}`, async ({ open, engine }) => {
    const tab = await open('one-field', { props: { type: 'date', saved } });
    await tab.type('#field', engine.name === 'webkit' ? '12{Right}24{Right}2024' : '12242024');
    await tab.click('#save');
    await expect.poll(tab.logged).toEqual(['2024-12-24']);
  });
}

test('half a date stays while its error is shown, and can be finished', async ({ open, engine }) => {
  const tab = await open('one-field', { props: { type: 'date' } });
  await tab.type('#field', '12');
  await tab.click('#elsewhere');
  await expect.poll(tab.alerts).toHaveLength(1);
  await tab.type('#field', engine.name === 'webkit' ? '{Right}24{Right}2024' : '{Right}242024');
  await tab.click('#save');
  await expect.poll(tab.logged).toEqual(['2024-12-24']);
});
