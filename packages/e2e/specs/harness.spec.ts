import { expect, expectAccessible, test } from '../harness';
import { watchConsole } from '../harness/console';

test('a page gets its props and logs to the test', async ({ page, open }) => {
  const app = await open('harness', { props: { greeting: '</script>' } });
  await expect(page.getByText('</script>')).toBeVisible();
  await page.getByText('Count').click();
  expect(await app.logged()).toEqual([{ clicks: 0 }]);
  await expectAccessible(page);
});

test('hydration waits for the test', async ({ page, open }) => {
  const app = await open('harness', { ssr: true });
  await page.getByText('Count').click();
  expect(await app.logged()).toEqual([]);
  await app.hydrate();
  await page.getByText('Count').click();
  expect(await app.logged()).toEqual([{ clicks: 0 }]);
});

test('axe finds an input with no label', async ({ page, open }) => {
  await open('harness', { props: { labelled: false } });
  await expect(expectAccessible(page)).rejects.toThrow('label at input');
});

test('console errors and uncaught exceptions are noticed', async ({ context, page, open, allowConsole }) => {
  allowConsole(/Logged|Thrown/);
  const { allow, expectClean } = watchConsole(context);
  await open('harness');
  await page.evaluate(() => console.error('Logged'));
  expect(expectClean).toThrow('Logged');
  allow(/Logged/);
  await page.evaluate(() => reportError(new Error('Thrown')));
  await expect(() => expect(expectClean).toThrow('Thrown')).toPass();
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('a route answers a post with a page', async ({ page, open, server, render }) => {
    server.route('/save', async (request) => {
      const greeting = `Saved ${(await request.formData()).get('city')}`;
      return render('harness', { ssr: true, props: { greeting } });
    });
    await open('harness', { ssr: true });
    await page.getByLabel('City').fill('Oslo');
    await page.getByText('Save').click();
    await expect(page.getByText('Saved Oslo')).toBeVisible();
  });
});
