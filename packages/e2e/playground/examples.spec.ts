import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { FrameLocator } from '@playwright/test';
import catalog from '../../../playground/examples/catalog.json';
import { expectAccessible, ROOT } from '../harness';
import { expect, test } from './fixture';

async function type(preview: FrameLocator, texts: Record<string, string>) {
  for (const [label, text] of Object.entries(texts)) {
    await preview.getByLabel(label, { exact: true }).last().clear();
    await preview.getByLabel(label, { exact: true }).last().pressSequentially(text);
  }
}

// For each example: what a person does before pressing its submit button, and what is then submitted.
const VISITS: Record<string, [(preview: FrameLocator) => Promise<void>, string]> = {
  first: [
    (preview) => type(preview, { Name: ' Ada ', Email: 'ada@example.com' }),
    '{ name: "Ada", email: "ada@example.com", weekly: true }',
  ],
  order: [
    async (preview) => {
      await preview.getByText('Add a line').click();
      await type(preview, { Item: 'Spade' });
      await preview.getByLabel('Move up').last().click();
      await preview.getByLabel('Remove').first().click();
    },
    `{ email: "ada@example.com", address: { city: "London" },
      lines: [ { item: "Spade", quantity: 1 }, { item: "Watering can", quantity: 1 } ] }`,
  ],
  'custom-input': [(preview) => preview.getByLabel('5 of 5').last().click(), '{ food: 4, service: 5 }'],
  formats: [
    (preview) => type(preview, { 'Weight in kg': '2.500,75', Day: '03/04/2031', Time: '2 pm' }),
    '{ weight: 2500.75, boxes: 12, day: "2031-04-03", time: "14:00:00" }',
  ],
  masks: [
    (preview) => type(preview, { Plate: 'abc1234', Price: '9500', 'Page name': 'Old Car' }),
    '{ phone: "2025550143", plate: "ABC-1234", price: 9500, page: "old-car" }',
  ],
  checks: [
    async (preview) => {
      await type(preview, { Username: 'ada' });
      await expect(preview.getByText('That name is taken.')).toBeVisible();
      await type(preview, { Password: 'lovelace', 'Repeat it': 'lovelace', Username: 'lovelace' });
      await expect(preview.getByText('Do not use your username.')).toBeVisible();
      await type(preview, { Username: 'grace' });
    },
    '{ username: "grace", password: "lovelace" }',
  ],
  schema: [
    (preview) => type(preview, { Email: 'Ada@Example.com' }),
    '{ email: "ada@example.com", party: { guests: 2, outside: false } }',
  ],
  wizard: [
    async (preview) => {
      await type(preview, { Name: 'Ada' });
      await preview.getByText('Next').click();
      await preview.getByLabel('Post it').check();
      await type(preview, { Address: '1 Oak Lane' });
      await preview.getByText('Next').click();
      await type(preview, { Email: 'ada@example.com' });
    },
    '{ name: "Ada", delivery: "post", email: "ada@example.com", address: "1 Oak Lane" }',
  ],
  auto: [
    (preview) => type(preview, { Title: 'Form trees' }),
    '{ title: "Form trees", level: "Beginner", minutes: 30, topics: ["Forms"] }',
  ],
  editor: [
    async (preview) => {
      await expect(preview.getByLabel('Name')).toHaveValue('Ada Lovelace');
      await type(preview, { Notes: 'Prefers email.' });
    },
    '{ name: "Ada Lovelace", email: "ada@example.com", notes: "Prefers email." }',
  ],
  rows: [
    (preview) => preview.locator('input').first().fill('Acorns'),
    '{ stock: [ { item: "Acorns", count: 0 },',
  ],
};

const files = readdirSync(join(ROOT, 'playground/examples')).filter((name) => name.endsWith('.tsx'));

for (const id of files.map((name) => name.replace('.tsx', ''))) {
  test(`the ${id} example loads, submits and passes axe`, async ({ page, playground }) => {
    const [fillIn, submitted] = VISITS[id];
    await playground.open(`#example=${id}`);
    await expect(page.getByLabel('Example')).toHaveValue(id);
    await expect(playground.node('')).toHaveCount(1);
    await fillIn(playground.preview);
    await playground.preview.locator('[type=submit]').click();
    await expect(playground.submitted).toContainText(submitted);
    await expect(playground.problem).toBeHidden();
    // A thousand like rows would take axe minutes, so it gets the first few.
    await playground.frame().addStyleTag({ content: '.row:nth-of-type(n + 10) { display: none }' });
    await expectAccessible(playground.frame());
  });
}

test('it opens on the simplest example, and each has a sentence, a guide and no type error', async ({
  page,
  playground,
}) => {
  test.slow();
  await playground.open();
  await expect(page.getByLabel('Example')).toHaveValue('first');
  for (const [id, { about }] of Object.values(catalog).flatMap((group) => Object.entries(group))) {
    await page.getByLabel('Example').selectOption(id);
    await expect(page.getByRole('banner')).toContainText(about);
    await expect(page.getByTestId('types'), id).toHaveText('No type errors', { timeout: 40_000 });
    const guide = new URL(
      (await page.getByRole('link', { name: 'Read the guide' }).getAttribute('href'))!,
      page.url(),
    );
    const response = await page.request.get(guide.href);
    expect(await response.text(), id).toContain(guide.hash ? `id="${guide.hash.slice(1)}"` : '<h1');
  }
});

test('the editor example keeps an edit through a failure, an undo and a reload', async ({
  page,
  playground,
}) => {
  const { preview } = playground;
  const notes = preview.getByLabel('Notes');
  await playground.open('#example=editor');
  await expect(notes).toHaveValue('Prefers letters.');
  await notes.fill('Unsaved');
  await preview.getByText('Undo').click();
  await expect(notes).toHaveValue('Prefers letters.');
  await preview.getByText('Redo').click();

  await preview.getByLabel('Server').selectOption('failure');
  await preview.getByText('Save').click();
  await expect(preview.getByRole('alert')).toHaveText('The server failed.');
  await expect(playground.events).toContainText('PUT /records/1 → 500');
  await expect(playground.submitted).toBeHidden();
  await expect(playground.problem).toBeHidden();

  await expect
    .poll(() => page.evaluate(() => localStorage['formgrove.playground.storage.editor']))
    .toContain('Unsaved');
  await page.reload();
  await expect(preview.getByLabel('Name')).toHaveValue('Ada Lovelace');
  await expect(notes).toHaveValue('Unsaved');
});
