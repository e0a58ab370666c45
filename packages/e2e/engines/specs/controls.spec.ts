import { expect, test } from '../harness';

for (const props of [
  { method: 'dialog' },
  { formMethod: 'dialog' },
  { formMethod: 'dialog', isSlow: true },
  { formMethod: 'dialog', action: '/post' },
  { formMethod: 'dialog', action: 'function' },
]) {
  test(`${JSON.stringify(props)} closes the dialog once the form is valid`, async ({ open }) => {
    const tab = await open('dialog', { props });
    await tab.click('#done');
    await expect.poll(tab.alerts).toHaveLength(1);
    await tab.type('#word', 'a{Enter}');
    await expect.poll(tab.logged).toEqual(['submitted', 'closed with done']);
  });
}

test('a reset restores plain controls along with the fields', async ({ open }) => {
  const tab = await open('plain-controls');
  for (const id of ['#word', '#text', '#choice']) await tab.type(id, 'a');
  await tab.type('#day', '03');
  for (const id of ['#ticked', '#box', '#reset']) await tab.click(id);
  await expect.poll(() => tab.read('#word, #text, #choice')).toEqual(['saved', 'first', 'b']);
  expect(await tab.read('#ticked, #box', 'checked')).toEqual([true, false]);
  await expect.poll(() => tab.read('#day', 'validity.badInput')).toEqual([false]);
});

test('a required input blocks a submit only while its fieldset is enabled', async ({ open }) => {
  const tab = await open('plain-controls');
  await tab.type('#word', '{Ctrl+a}{Backspace}');
  await tab.click('#lock');
  await tab.click('#save');
  await expect.poll(tab.logged).toHaveLength(1);
  await tab.click('#lock');
  await tab.click('#save');
  await expect.poll(() => tab.run(() => document.activeElement.id)).toBe('word');
  expect(await tab.logged()).toHaveLength(1);
});
