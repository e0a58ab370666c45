import { expect, test } from '../harness';

const lines = (...skus) => Object.fromEntries(skus.map((sku, index) => [`lines[${index}].sku`, sku]));
const edited = { name: 'Bo', gift: 'on', plan: 'paid', size: '2' };
const jsonIn = (entries) =>
  Object.values(entries).flatMap((text) => (text[0] === '{' ? JSON.parse(text) : []));
const finish = (page, answer) => page.evaluate((answer) => window.finish(answer), answer);

async function edit(page) {
  await page.getByLabel('Name').fill('Bo');
  await page.getByLabel('Gift').check();
  await page.getByLabel('Paid').check();
  await page.getByLabel('Size').selectOption('Large');
}

function receive(server) {
  const posts = [];
  server.route('/save', async (request) => {
    posts.push(Object.fromEntries(await request.formData()));
    return new Response('Saved');
  });
  return posts;
}

for (const [via, title] of [
  ['function', 'a function action'],
  ['state', 'useActionState'],
  ['button', "a button's formAction"],
]) {
  test.describe(title, () => {
    // React keeps the name of a button with a function for itself.
    const button = via === 'button' ? {} : { intent: 'save' };

    test('gets the inputs in true order and the data as JSON; afterwards inputs and state agree', async ({
      page,
      open,
    }) => {
      const app = await open('actions', { props: { via } });
      await edit(page);
      await page.getByText('Shuffle').click();
      for (const count of [1, 2]) {
        await page.getByText('Save').click();
        await expect(page.getByTestId('pending')).toHaveText('true');
        await finish(page);
        await expect(page.getByTestId('pending')).toHaveText('false');
        await expect(page.getByTestId('submitting')).toHaveText('false');
        expect(await app.logged()).toHaveLength(count);
      }
      const [first, second] = await app.logged();
      expect(first).toMatchObject({ ...edited, ...button, ...lines('c', 'new', 'a') });
      expect(jsonIn(first)).toEqual([
        {
          name: 'Bo',
          gift: true,
          plan: 'paid',
          size: 2,
          lines: [{ sku: 'c' }, { sku: 'new' }, { sku: 'a' }],
        },
      ]);
      expect(second).toEqual(first);
      await page.getByText('Reset').click();
      await expect(page.getByLabel('Name')).toHaveValue('Ada');
      await expect(page.getByLabel('Free')).toBeChecked();
    });

    test('is not called for an invalid form', async ({ page, open }) => {
      const app = await open('actions', { props: { via } });
      await page.getByLabel('Name').fill('');
      await page.getByText('Save').click();
      await expect(page.getByLabel('Name')).toBeFocused();
      await expect(page.getByTestId('pending')).toHaveText('false');
      expect(await app.logged()).toEqual([]);
    });

    test('runs once for a double click, and the form is submitting meanwhile', async ({ page, open }) => {
      const app = await open('actions', { props: { via } });
      await page.getByText('Save').dblclick();
      expect(await app.logged()).toHaveLength(1);
      await expect(page.getByTestId('submitting')).toHaveText('true');
      await expect(page.getByTestId('pending')).toHaveText('true');
    });

    for (const locks of [false, true]) {
      test(`waits for a check, and is told its button${locks ? ', though that is disabled by then' : ''}`, async ({
        page,
        open,
      }) => {
        const app = await open('actions', { props: { via, checks: true, locks } });
        await page.getByText('Save').click();
        expect(await app.logged()).toEqual([]);
        await page.evaluate(() => window.pass());
        await expect(page.getByTestId('pending')).toHaveText('true');
        expect(await app.logged()).toMatchObject([{ name: 'Ada', ...button }]);
      });
    }

    if (via === 'button') return;

    test('has its errors shown and focused, also the same ones twice', async ({ page, open }) => {
      await open('actions', { props: { via } });
      for (let count = 0; count < 2; count++) {
        await page.getByText('Save').click();
        await expect(page.getByRole('alert')).toHaveCount(0);
        await finish(page, { errors: { name: 'Taken' } });
        await expect(page.getByRole('alert')).toHaveText('Taken');
        await expect(page.getByLabel('Name')).toBeFocused();
      }
    });
  });
}

test.describe('a URL action', () => {
  test('posts rows in their true order, once its check has passed', async ({ page, open, server }) => {
    const posts = receive(server);
    await open('actions', { props: { via: 'url', checks: true } });
    await edit(page);
    await page.getByText('Shuffle').click();
    await page.getByLabel('Name').press('Enter');
    await expect(page.getByTestId('submitting')).toHaveText('true');
    await page.evaluate(() => window.pass());
    await expect(page.getByText('Saved')).toBeVisible();
    expect(posts).toMatchObject([{ ...edited, intent: 'save', ...lines('c', 'new', 'a') }]);
    expect(jsonIn(posts[0])).toMatchObject([{ size: 2 }]);
  });

  // An input hides the form element's own member of the same name.
  for (const extra of ['method', 'action', 'elements', 'submit', 'requestSubmit']) {
    test(`posts a form with a field named "${extra}"`, async ({ page, open, server }) => {
      const posts = receive(server);
      await open('actions', { props: { via: 'url', checks: true, extra } });
      await page.getByLabel('Extra').pressSequentially('x\n');
      await expect(page.getByTestId('submitting')).toHaveText('true');
      await page.evaluate(() => window.pass());
      await expect(page.getByText('Saved')).toBeVisible();
      expect(posts).toMatchObject([{ [extra]: 'x', intent: 'save' }]);
      expect(jsonIn(posts[0])).toMatchObject([{ [extra]: 'x' }]);
    });
  }

  test("a page that comes back with the server's errors shows them before and after hydration", async ({
    page,
    open,
  }) => {
    const app = await open('actions', { ssr: true, props: { via: 'url', errors: { name: 'Taken' } } });
    await expect(page.getByLabel('Name')).toHaveAccessibleDescription('Taken');
    await app.hydrate();
    await expect(page.getByLabel('Name')).toHaveAccessibleDescription('Taken');
    await page.getByLabel('Name').fill('Bo');
    await expect(page.getByRole('alert')).toHaveCount(0);
  });

  test.describe('without JavaScript', () => {
    test.use({ javaScriptEnabled: false });

    test('posts the fields', async ({ page, open, server }) => {
      const posts = receive(server);
      await open('actions', { ssr: true, props: { via: 'url' } });
      await edit(page);
      await page.getByText('Save').click();
      await expect(page.getByText('Saved')).toBeVisible();
      expect(posts).toEqual([{ ...edited, intent: 'save', ...lines('a', 'b', 'c') }]);
    });
  });
});

test('FormData built by hand has the true order after each list operation', async ({ page, open }) => {
  await open('actions');
  const entries = () => page.evaluate(() => Object.fromEntries(new FormData(document.forms[0])));
  await page.getByText('Shuffle').click();
  await page.getByText('Shuffle').click();
  expect(await entries()).toEqual({ name: 'Ada', plan: 'free', size: '1', ...lines('a', 'new', 'c') });
  await page.getByText('Reset').click();
  expect(await entries()).toMatchObject(lines('a', 'b', 'c'));
});
