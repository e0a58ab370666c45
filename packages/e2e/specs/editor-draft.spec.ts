import { FlakyServer } from '../flaky';
import { flakyMiddleware } from '../flaky/middleware';
import { expect, test } from '../harness';

test('a reload during a create makes one record, with the newest text', async ({ page, open, server }) => {
  const flaky = new FlakyServer({ mode: { ok: 1 } });
  const { send } = flaky;
  // The first create takes place, and is never answered.
  flaky.send = (call) => ((flaky.send = send), send(call).then(() => new Promise(() => {})));
  server.use(flakyMiddleware(flaky));
  await open('editor-draft');
  const title = page.getByLabel('Title');
  await title.fill('Ada');
  await title.press('Enter');
  await expect.poll(() => flaky.records).toHaveLength(1);
  await title.fill('Ada Lovelace');
  await open('editor-draft');
  await expect(title).toHaveValue('Ada Lovelace');
  await title.press('Enter');
  await expect(page.getByRole('status')).toHaveText('presenting');
  expect(flaky.records).toEqual([{ id: 1, title: 'Ada Lovelace' }]);
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
});
