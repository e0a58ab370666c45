import { writeFileSync } from 'node:fs';
import { expect, test } from '../harness';

function fileNamed(name) {
  const path = test.info().outputPath(name);
  writeFileSync(path, name);
  return path;
}

const shownIn = (tab) => () =>
  tab.run(() => [...document.querySelector('#file').files].map(({ name }) => name));

for (const names of [['a.txt'], ['a.txt', 'b.txt']]) {
  test(`a file input that remounts still shows ${names.join(' and ')}`, async ({ open }) => {
    const tab = await open('file-remount', { props: { multiple: names.length > 1 } });
    await tab.find('#file').sendKeys(names.map(fileNamed).join('\n'));
    await expect.poll(() => tab.read('[data-dirty]', 'id')).toEqual(['file']);
    await tab.click('#remount');
    await expect.poll(shownIn(tab)).toEqual(names);
    await tab.click('#save');
    await expect.poll(tab.logged).toEqual([{ data: names, posted: names }]);
    await tab.click('#reset');
    await expect.poll(shownIn(tab)).toEqual([]);
  });
}

test('a file that is set from code is shown and posted', async ({ open }) => {
  const tab = await open('file-remount');
  await tab.find('#file').sendKeys(fileNamed('a.txt'));
  await tab.click('#set');
  await expect.poll(shownIn(tab)).toEqual(['made.txt']);
  await tab.click('#save');
  await expect.poll(tab.logged).toEqual([{ data: ['made.txt'], posted: ['made.txt'] }]);
});

test('an input that its handler empties, so that one file can be chosen twice, stays empty', async ({
  open,
}) => {
  const tab = await open('file-remount', { props: { isEmptied: true } });
  await tab.find('#file').sendKeys(fileNamed('a.txt'));
  await expect.poll(() => tab.read('[data-dirty]', 'id')).toEqual(['file']);
  await tab.click('#save');
  await expect.poll(async () => (await tab.logged())[0]?.data).toEqual(['a.txt']);
  expect(await shownIn(tab)()).toEqual([]);
});
