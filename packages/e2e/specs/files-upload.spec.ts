import { expect, test } from '../harness';

const file = (name: string, content = 'new', mimeType = 'image/png') => ({
  name,
  mimeType,
  buffer: Buffer.from(content),
});

test('replacing a file is dirty, even by one of the same name and size', async ({ page, open }) => {
  const app = await open('files-upload', { props: { hasSaved: true } });
  await expect(page.getByLabel('State')).toHaveText('clean');
  await page.getByText('Save').click();
  await expect.poll(app.logged).toEqual(['a.png: old']);
  await page.getByLabel('Scan').setInputFiles(file('a.png'));
  await expect(page.getByLabel('State')).toHaveText('dirty');
  await page.getByText('Save').click();
  await expect.poll(app.logged).toEqual(['a.png: old', 'a.png: new']);
  await page.getByText('Reset').click();
  await expect(page.getByLabel('Scan')).toHaveValue('');
  await page.getByText('Save').click();
  await expect.poll(app.logged).toEqual(['a.png: old', 'a.png: new', 'a.png: old']);
});

for (const multiple of [false, true]) {
  test(`reset and clear empty the element${multiple ? ' of many files' : ''}, and the same file can be chosen again`, async ({
    page,
    open,
  }) => {
    await open('files-upload', { props: { multiple } });
    const input = page.getByLabel('Scan');
    for (const button of ['Reset', 'Clear', 'Native']) {
      await input.setInputFiles(multiple ? [file('a.png'), file('b.png')] : file('a.png'));
      await expect(page.getByLabel('State')).toHaveText('dirty');
      await page.getByRole('button', { name: button }).click();
      await expect(page.getByLabel('State')).toHaveText('clean');
      await expect(page.getByLabel('Errors')).toHaveText('This is required.');
      expect(await input.evaluate((element: HTMLInputElement) => element.files!.length)).toBe(0);
    }
  });
}

test('fileType and fileSize judge one file', async ({ page, open }) => {
  const app = await open('files-upload');
  const [input, errors] = [page.getByLabel('Scan'), page.getByLabel('Errors')];
  await input.setInputFiles(file('a.txt', 'x', 'text/plain'));
  await expect(errors).toHaveText('a.txt is not of an allowed type (image/*, .pdf).');
  await input.setInputFiles(file('a.png', 'eleven byte'));
  await expect(errors).toHaveText('a.png is larger than 10 bytes.');
  await page.getByText('Save').click();
  await expect(input).toBeFocused();
  await input.setInputFiles(file('A.PDF', 'just right', 'application/octet-stream'));
  await page.getByText('Save').click();
  await expect.poll(app.logged).toEqual(['A.PDF: just right']);
});

test('fileType and fileSize judge each of many files, and their total', async ({ page, open }) => {
  const app = await open('files-upload', { props: { multiple: true } });
  const [input, errors] = [page.getByLabel('Scan'), page.getByLabel('Errors')];
  await input.setInputFiles([file('a.png'), file('b.txt', 'x', 'text/plain'), file('c.png', 'eleven byte')]);
  await expect(errors).toHaveText(
    'b.txt is not of an allowed type (image/*, .pdf). c.png is larger than 10 bytes.',
  );
  await input.setInputFiles([file('a.png', 'just right'), file('b.png', 'just right')]);
  await expect(errors).toHaveText('Together the files are larger than 15 bytes.');
  await input.setInputFiles([file('a.png', '1'), file('b.png', '2')]);
  await page.getByText('Save').click();
  await expect.poll(app.logged).toEqual([['a.png: 1', 'b.png: 2']]);
});

test('a file chosen before hydration is adopted', async ({ page, open }) => {
  const app = await open('files-upload', { ssr: true });
  await page.getByLabel('Scan').setInputFiles(file('a.png'));
  await app.hydrate();
  await page.getByText('Save').click();
  await expect.poll(app.logged).toEqual(['a.png: new']);
});
