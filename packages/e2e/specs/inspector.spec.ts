import { expect, expectAccessible, test } from '../harness';

const node = (page, path) => page.locator(`[role=treeitem][data-path="${path}"]`);

test('pointing at a node outlines its input, until the pointer leaves', async ({ page, open }) => {
  await open('inspector');
  await page.getByText('Save').hover();
  await node(page, 'lines[0].quantity').hover();
  await expect(page.getByLabel('Quantity')).toHaveCSS('outline-style', 'solid');
  await expect(page.getByLabel('Item')).toHaveCSS('outline-style', 'none');
  await page.getByText('Save').hover();
  await expect(page.getByLabel('Quantity')).toHaveCSS('outline-style', 'none');
});

test("the page's styles stay out of it, and its own stay in", async ({ page, open }) => {
  const css =
    'form { font: italic 40px serif; letter-spacing: 9px } span, button, pre { color: red !important }';
  await open('inspector', { props: { css } });
  const name = node(page, 'email').locator('.name');
  await expect(name).toHaveCSS('font-size', '12px');
  await expect(name).toHaveCSS('letter-spacing', 'normal');
  await expect(name).not.toHaveCSS('color', 'rgb(255, 0, 0)');
  await expect(page.getByText('Save')).not.toHaveCSS('cursor', 'pointer');
});

test('it is styled under a content security policy that forbids inline styles', async ({ page, open }) => {
  const app = await open('inspector', { ssr: true });
  await page.evaluate(() => {
    const policy = { httpEquiv: 'Content-Security-Policy', content: "style-src 'self'" };
    document.head.append(Object.assign(document.createElement('meta'), policy));
  });
  await app.hydrate();
  await expect(node(page, 'email')).toHaveCSS('display', 'flex');
});

test('typing and Enter in its search box do nothing to the form', async ({ page, open }) => {
  const app = await open('inspector');
  await page.getByLabel('Email').fill('ada@example.com');
  await page.getByLabel('Find a path').pressSequentially('quant\n');
  await expect(page.getByRole('treeitem')).toHaveText([/lines\[0\]\.quantity/]);
  expect(await app.logged()).toEqual([]);
});

for (const scheme of ['light', 'dark']) {
  test(`it passes axe in a ${scheme} page`, async ({ page, open }) => {
    await open('inspector', { props: { css: `html { color-scheme: ${scheme}; background: Canvas }` } });
    await page.getByLabel('Email').fill('ada@');
    await page.getByLabel('Quantity').fill('1,200');
    await page.getByText('Save').click();
    await page.getByRole('button', { name: /refuse 1 error/ }).click();
    await expectAccessible(page);
  });
}
