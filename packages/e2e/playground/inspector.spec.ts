import { expect, formWith, test } from './fixture';

test('the tree shows value, data, flags and errors as they change', async ({ playground }) => {
  await playground.open('#example=order');
  const node = playground.node('lines[0].quantity');
  await expect(node).not.toContainText(/dirty|touched/);
  await playground.preview.getByLabel('Quantity').first().fill('1,200');
  await expect(node).toContainText('quantity "1,200" → 1200 dirty touched');
  await expect(playground.data).toContainText('quantity: 1200');
  await expect(playground.events).toContainText('change lines[0].quantity = "1,200"');

  await playground.preview.getByLabel('Quantity').first().fill('0');
  await expect(node).toContainText('at least 1');
  await expect(playground.node('')).toContainText('invalid');
  await playground.preview.getByText('Place order').click();
  await expect(playground.events).toContainText('refuse 1 error');
  await expect(playground.submitted).toBeHidden();
});

test('a pending check shows as validating', async ({ playground }) => {
  await playground.open();
  await playground.setCode(
    formWith('<Input name="a" defaultValue="x" asyncValidation={() => new Promise(() => {})} />'),
  );
  await expect(playground.node('a')).toContainText('validating');
});

test('pointing at a node, or moving to it by keyboard, highlights its inputs', async ({
  page,
  playground,
}) => {
  await playground.open('#example=order');
  const highlighted = () =>
    playground.preview.locator('[data-inspected]').evaluateAll((all) => all.map((input) => input.name));
  await playground.node('lines[1].item').hover();
  await expect.poll(highlighted).toEqual(['lines[1].item']);
  await playground.editor.hover();
  await expect.poll(highlighted).toEqual([]);

  await playground.node('').focus();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('ArrowDown');
  await expect.poll(highlighted).toEqual(['address.city', 'address.postcode']);
  await page.keyboard.press('ArrowLeft');
  await expect(playground.node('address.city')).toBeHidden();
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('ArrowRight');
  await expect(playground.node('address.city')).toBeFocused();
});

test("it finds several forms, and leaves the code's own ref and handlers alone", async ({
  page,
  playground,
}) => {
  await playground.open();
  await playground.setCode(`import { Form, Input, useForm } from 'formgrove';
    export default function App() {
      const form = useForm({ onSubmit: (data) => console.log('Got', data.b) });
      return <>
        <Form ref={(node) => { if (node) console.log('Ref', node.kind); }}><Input name="a" /></Form>
        <Form form={form}><Input name="b" defaultValue="<b>text</b>" /></Form>
      </>;
    }`);
  await expect(page.getByRole('heading', { level: 3 })).toHaveText(['Form 1', 'Form 2']);
  await expect(playground.node('')).toHaveCount(2);
  await expect(playground.events.first()).toContainText('Ref object');
  await playground.preview.locator('[name=b]').press('Enter');
  await expect(playground.events.first()).toContainText('Got <b>text</b>');
});

test('a long list is shown a page at a time', async ({ page, playground }) => {
  await playground.open('#example=rows');
  await expect(playground.node('stock')).toContainText('[1000]');
  await expect(playground.node('stock[25]')).toBeHidden();
  await page.getByText('Show more (975 left)').click();
  await expect(playground.node('stock[25].item')).toContainText('Item 26');
});

test("it is the kit's inspector: it finds paths, says what blocks, and lists the console among the events", async ({
  page,
  playground,
}) => {
  await playground.open('#example=first');
  await expect(page.getByRole('group', { name: 'Submit', exact: true })).toContainText(
    'name: This is required.',
  );
  await page.getByLabel('Find a path').pressSequentially('mail');
  await expect(page.getByRole('treeitem')).toHaveText([/^email/]);

  await playground.preview.getByLabel('Name').fill('Ada');
  await playground.preview.getByLabel('Email').fill('ada@example.com');
  await playground.preview.getByText('Subscribe').click();
  const newestFirst = [/success/, /log Welcome, Ada/, /send/, /submit/, /change email/, /change name/];
  await expect(playground.events.getByRole('listitem')).toHaveText(newestFirst);
  await page.getByLabel('Clear the events').click();
  await expect(playground.events.getByRole('listitem')).toHaveCount(0);

  await playground.setCode('console.log("No form"); export default () => null;');
  await expect(playground.events).toContainText('No form');
  await expect(page.getByRole('treeitem')).toHaveCount(0);
});

test('the pane draws only plain elements of what the preview reports, and outlives nonsense', async ({
  allowConsole,
  page,
  playground,
}) => {
  allowConsole(/Cannot read properties of undefined/);
  const report = (pictures: unknown) =>
    playground
      .frame()
      .evaluate((pictures) => parent.postMessage({ type: 'inspectors', pictures }, '*'), pictures);
  const pane = page.getByRole('region', { name: 'Inspector' });
  await playground.open();
  await expect(playground.node('')).toBeVisible();
  const link = { id: 2, tag: 'a', attributes: { href: '#' }, children: ['Link'] };
  await report([
    { id: 1, tag: 'p', attributes: { style: 'position: fixed', id: 'x' }, children: ['<b>Text</b>', link] },
  ]);
  await expect(pane.locator('p')).toHaveText('<b>Text</b>');
  await expect(pane.locator('a, [style], #x')).toHaveCount(0);
  await report([{ id: 1, tag: 'p' }]);
  await expect(pane).toContainText('The preview sent something unreadable.');
  await expect(playground.editor).toBeVisible();
});
