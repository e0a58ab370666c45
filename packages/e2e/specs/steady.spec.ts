import { expect, test } from '../harness';

test('typing writes neither name nor type, each of which makes Chromium index the whole form', async ({
  page,
  open,
}) => {
  await open('steady');
  const input = page.getByLabel('Word');
  const writes = await input.evaluateHandle((element) => {
    const writes: unknown[] = [];
    new MutationObserver((records) =>
      writes.push(...records.map(({ attributeName }) => attributeName)),
    ).observe(element, {
      attributeFilter: ['name', 'type'],
    });
    return writes;
  });
  await input.pressSequentially('abc');
  await expect(input).toHaveValue('abc');
  expect(await writes.jsonValue()).toEqual([]);
});

test('an input that has been typed in still takes a new name and type', async ({ page, open }) => {
  await open('steady');
  const input = page.getByLabel('Word');
  await input.pressSequentially('abc');
  await page.getByText('Change').click();
  for (const [key, value] of Object.entries({ name: 'hint', type: 'text' })) {
    await expect(input).toHaveAttribute(key, value);
    await expect(input).toHaveJSProperty(key, value);
  }
});
