import { expect, test } from '../harness';

for (const [props, keys, data] of [
  [{ mask: '(999) 999-9999', unmask: true }, '1-202-555-0143', '2025550143'],
  [{ mask: '99/99/9999', format: 'date', locale: 'en-GB' }, '3/4/2024', '2024-04-03'],
  [{ mask: '99:99', format: 'time' }, '01:05 PM', '13:05:00'],
  [{ currency: 'USD' }, '($1,234.50)', -1234.5],
] as const) {
  test(`"${keys}" typed in ${JSON.stringify(props)} is submitted as ${data}`, async ({ open }) => {
    const tab = await open('one-field', { props });
    await tab.type('#field', `${keys}{Enter}`);
    await expect.poll(tab.logged).toEqual([data]);
  });
}

for (const props of [{ format: 'number' }, { currency: 'USD' }, { type: 'number' }]) {
  test(`two lines that are pasted in ${JSON.stringify(props)} are not one number`, async ({ open }) => {
    const tab = await open('one-field', { props });
    await tab.type('#elsewhere', '12{Enter}345{Ctrl+a}{Ctrl+c}');
    await tab.type('#field', '{Ctrl+v}{Enter}');
    await expect.poll(tab.alerts).toHaveLength(1);
    expect(await tab.logged()).toEqual([]);
  });
}
