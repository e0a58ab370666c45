import { expect, test } from '../harness';

test('a row that scrolled away invalid blocks the submit and is named; then all 5,000 go out', async ({
  page,
  open,
}) => {
  const app = await open('windowed');
  const scrollTo = (row) => page.getByTestId('pane').evaluate((pane, row) => pane.scrollTo(0, row * 30), row);
  await page.getByTestId('row 2').fill('7');
  await scrollTo(3000);
  await page.getByTestId('row 3001').fill('many');
  await scrollTo(4990);
  await expect(page.getByTestId('row 3001')).toHaveCount(0);
  await page.getByText('Save').click();
  await expect(page.getByRole('link')).toHaveText([/^Count \(3002\): /]);
  expect(await app.logged()).toEqual([]);

  await page.getByRole('link').click();
  await expect(page.getByTestId('row 3001')).toBeFocused();
  await expect(page.getByTestId('row 3001')).toHaveValue('many');
  await page.getByTestId('row 3001').fill('9');
  await page.getByText('Save').click();
  const rows = Array.from({ length: 5000 }, (_, id) => ({ id, count: { 2: 7, 3001: 9 }[id] ?? 1 }));
  expect(await app.logged()).toEqual([{ rows }]);
});
