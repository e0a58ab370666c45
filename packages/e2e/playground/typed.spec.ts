import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../harness';
import { expect, type Playground, test } from './fixture';

const example = (id: string) => readFileSync(join(ROOT, `playground/examples/${id}.tsx`), 'utf8');

const form = (
  body: string,
  props = '',
) => `import { ArrayOf, Checkbox, Form, Input, Option, Radio, Select, Submit, When } from 'formgrove';
export default () => <Form ${props}><h1>Title</h1>${body}<Submit>Send</Submit></Form>;`;

let edits = 0;

/** Gives the heading a new text as well, to tell when the new code runs. */
async function edit(playground: Playground, code: string) {
  await playground.setCode(code.replace(/<h1>.*?</, `<h1>Edit ${++edits}<`));
  await expect(playground.preview.getByRole('heading', { level: 1 })).toHaveText(`Edit ${edits}`);
}

test('text, rows and shown errors outlast an edit of the code, until Restart', async ({
  page,
  playground,
}) => {
  const { preview } = playground;
  const valuesOf = (label: string) =>
    preview.getByRole('textbox', { name: label }).evaluateAll((inputs) => inputs.map((input) => input.value));
  await playground.open('#example=order');
  await preview.getByLabel('Email').fill('ada@');
  await preview.getByText('Add a line').click();
  await preview.getByLabel('Item').last().fill('Spade');
  await preview.getByLabel('Quantity').last().fill('2x');
  await preview.getByLabel('Move up').last().click();
  await preview.getByLabel('Remove').first().click();
  await preview.getByText('Add a line').click();

  for (const city of ['Oslo', 'Bergen']) {
    await edit(playground, example('order').replace('London', city));
    await expect(preview.getByLabel('Email')).toHaveValue('ada@');
    await expect(preview.getByText('Enter an e-mail address')).toBeVisible();
    await expect.poll(() => valuesOf('Item')).toEqual(['Spade', 'Watering can', '']);
    expect(await valuesOf('Quantity')).toEqual(['2x', '1', '1']);
    // Nobody typed here, so it follows the code.
    await expect(preview.getByLabel('City')).toHaveValue(city);
  }

  await preview.getByText('Reset').click();
  await edit(playground, example('order'));
  await expect(preview.getByLabel('Email')).toHaveValue('ada@example.com');
  expect(await valuesOf('Item')).toEqual(['Oak sapling', 'Watering can']);

  await preview.getByLabel('City').fill('Typed');
  await page.getByRole('button', { name: 'Restart' }).click();
  await expect(preview.getByLabel('City')).toHaveValue('London');
});

test('choices, passwords, files and fields that are out of sight come back', async ({ playground }) => {
  const { preview } = playground;
  const code = form(`
    <Checkbox name="more" aria-label="More" />
    <When test={(ctx) => ctx.get('more')}><Input name="extra" aria-label="Extra" /></When>
    <Radio name="size" value={1} aria-label="Small" /><Radio name="size" value={2} aria-label="Large" />
    <Select name="day" aria-label="Day"><Option>Mon</Option><Option>Tue</Option></Select>
    <ArrayOf name="tags"><Checkbox value="a" aria-label="Tag a" /><Checkbox value="b" aria-label="Tag b" /></ArrayOf>
    <Input name="secret" type="password" aria-label="Secret" />
    <Input name="note" defaultValue="Default" aria-label="Note" />
    <Input name="photo" type="file" aria-label="Photo" />`);
  await playground.open();
  await edit(playground, code);
  await preview.getByLabel('More').check();
  await preview.getByLabel('Extra').fill('hidden');
  await preview.getByLabel('More').uncheck();
  await preview.getByLabel('Large').check();
  await preview.getByLabel('Day').selectOption('Tue');
  await preview.getByLabel('Tag b').check();
  await preview.getByLabel('Secret').fill('swordfish');
  await preview.getByLabel('Note').clear();
  await preview
    .getByLabel('Photo')
    .setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('a') });

  await edit(playground, code);
  await edit(playground, code);
  await preview.getByLabel('More').check();
  await expect(preview.getByLabel('Extra')).toHaveValue('hidden');
  await expect(preview.getByLabel('Secret')).toHaveValue('swordfish');
  await expect(preview.getByLabel('Note')).toHaveValue('');
  await preview.getByText('Send').click();
  for (const part of ['size: 2', 'day: "Tue"', 'tags: ["b"]', 'photo: File("a.txt")'])
    await expect(playground.submitted).toContainText(part);
});

test('text waits while its field is renamed, of another sort or gone', async ({ playground }) => {
  const { preview } = playground;
  const pet = '<Input name="pet" aria-label="Pet" />';
  await playground.open();
  await edit(playground, form(pet));
  await preview.getByLabel('Pet').fill('Rex');
  await edit(playground, form(pet.replace('pet', 'pe')));
  await expect(preview.getByLabel('Pet')).toHaveValue('');
  await edit(playground, form(pet.replace('Input', 'Checkbox')));
  await expect(preview.getByLabel('Pet')).not.toBeChecked();
  await edit(playground, 'export default () => <h1>No form</h1>;');
  await edit(playground, form(pet));
  await expect(preview.getByLabel('Pet')).toHaveValue('Rex');
});

test('text outlasts a record that loads after the edit, and each form keeps its own', async ({
  playground,
}) => {
  const { preview } = playground;
  const code = `import { Form, Input } from 'formgrove';
    import { useEffect, useState } from 'react';
    export default function App() {
      const [record, setRecord] = useState<object>();
      useEffect(() => void setTimeout(() => setRecord({ name: 'Saved', city: 'Loaded' }), 200), []);
      return <>
        <h1>Title</h1>
        <Form value={record}><Input name="name" aria-label="First" /><Input name="city" aria-label="City" /></Form>
        <Form><Input name="name" aria-label="Second" /></Form>
        <button onClick={() => setRecord({ name: 'Other' })}>Next record</button>
      </>;
    }`;
  await playground.open();
  await edit(playground, code);
  await expect(preview.getByLabel('First')).toHaveValue('Saved');
  await preview.getByLabel('First').fill('One');
  await preview.getByLabel('Second').fill('Two');
  await edit(playground, code);
  await expect(preview.getByLabel('City')).toHaveValue('Loaded');
  await expect(preview.getByLabel('First')).toHaveValue('One');
  await expect(preview.getByLabel('Second')).toHaveValue('Two');
  // What the code does at the person's request is left alone.
  await preview.getByText('Next record').click();
  await expect(preview.getByLabel('First')).toHaveValue('Other');
});
