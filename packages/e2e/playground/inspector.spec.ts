import { expect, formWith, test } from './fixture';

test('the tree shows value, data, flags and errors as they change', async ({ playground }) => {
  await playground.open('#example=order');
  const node = playground.node('lines[0].quantity');
  await expect(node).not.toContainText(/dirty|touched/);
  await playground.preview.getByLabel('Quantity').first().fill('1,200');
  await expect(node).toHaveText('quantity "1,200" → 1200 dirty touched');
  await expect(playground.data).toContainText('quantity: 1200');
  await expect(playground.events).toContainText('change lines[0].quantity = "1,200"');

  await playground.preview.getByLabel('Quantity').first().fill('0');
  await expect(node).toContainText('at least 1');
  await expect(playground.node('')).toContainText('invalid');
  await playground.preview.getByText('Place order').click();
  await expect(playground.events).toContainText('invalid 1 error');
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

test("it finds several forms, and leaves the code's own ref and handlers alone", async ({ playground }) => {
  await playground.open();
  await playground.setCode(`import { Form, Input, useForm } from 'formgrove';
    export default function App() {
      const form = useForm({ onSubmit: (data) => console.log('Got', data.b) });
      return <>
        <Form ref={(node) => { if (node) console.log('Ref', node.kind); }}><Input name="a" /></Form>
        <Form form={form}><Input name="b" defaultValue="<b>text</b>" /></Form>
      </>;
    }`);
  await expect(playground.node('')).toHaveText([/Form 1/, /Form 2/]);
  await expect(playground.events).toContainText('Ref object');
  await playground.preview.locator('[name=b]').press('Enter');
  await expect(playground.events).toContainText('Got <b>text</b>');
});

test('a long list is shown a page at a time', async ({ page, playground }) => {
  await playground.open('#example=rows');
  await expect(playground.node('stock')).toContainText('[1000]');
  await expect(playground.node('stock[25]')).toBeHidden();
  await page.getByText('Show more (975 left)').click();
  await expect(playground.node('stock[25].item')).toContainText('Item 26');
});
