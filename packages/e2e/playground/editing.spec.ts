import manifest from '../../../package.json';
import { expect, formWith, test } from './fixture';

test.beforeEach(({ playground }) => playground.open('#example=first'));

test('the form follows the code as it is typed, and the caret stays in the editor', async ({
  page,
  playground,
}) => {
  await playground.setCode(formWith('<Input name="a" aria-label="Pet" autoFocus />'));
  await expect(playground.preview.getByLabel('Pet')).toBeVisible();
  await expect(playground.preview.getByLabel('Email')).toHaveCount(0);
  for (const key of ['ArrowUp', 'ArrowUp', 'ArrowUp', 'End']) await page.keyboard.press(key);
  await page.keyboard.type('Hello there', { delay: 150 });
  await expect(playground.preview.locator('form')).toHaveText('Hello there');
});

test('code can import every browser entry, react, mobx and zod', async ({ playground }) => {
  const ids = ['', '/core', '/rules', '/text', '/auto', '/editor'].map((path) => `formgrove${path}`);
  const imports = [...ids, 'react', 'mobx', 'zod'].map((id, index) => `import * as m${index} from '${id}';`);
  const members =
    'm0.Form, m1.check, m2.rule, m3.TextInput, m4.AutoForm, m5.Editor, m6.useId, m7.autorun, m8.z';
  await playground.setCode(formWith(`{[${members}].filter(Boolean).length} found`, imports.join(' ')));
  await expect(playground.preview.locator('form')).toHaveText('9 found');
});

test('code can import each entry of the package, valibot and ArkType, and their types are there', async ({
  page,
  playground,
}) => {
  const entries = Object.keys(manifest.exports).filter((path) => path !== './package.json');
  const ids = [...entries.map((path) => path.replace('.', 'formgrove')), 'valibot', 'arktype'];
  const imports = ids.map((id, index) => `import * as m${index} from '${id}';`);
  const counts = ids.map((_, index) => `Object.keys(m${index}).length`);
  await playground.setCode(
    formWith(`{[${counts}].filter((count) => count > 1).length} found`, imports.join(' ')),
  );
  await expect(playground.preview.locator('form')).toHaveText(`${ids.length} found`);
  await expect(page.getByTestId('types')).toHaveText('No type errors', { timeout: 40_000 });
});

test('with no default export, the last exported component is shown', async ({ playground }) => {
  await playground.setCode(`export const Part = () => <b>Part</b>;
    export function Whole() { return <form>Whole, with a <Part /></form>; }
    export const helper = () => 1;`);
  await expect(playground.preview.locator('form')).toHaveText('Whole, with a Part');
});

test('edits survive a reload and a visit to another example', async ({ page, playground }) => {
  await playground.setCode(formWith('Mine'));
  await page.reload();
  await expect(playground.preview.locator('form')).toHaveText('Mine');
  await page.getByLabel('Example').selectOption('order');
  await expect(playground.preview.getByRole('heading')).toHaveText('Your order');
  await page.goBack();
  await expect(playground.preview.locator('form')).toHaveText('Mine');
});

test('Revert restores the example, and undo takes that back', async ({ page, playground }) => {
  await playground.setCode(formWith('Mine'));
  await page.getByRole('button', { name: 'Revert' }).click();
  await expect(playground.preview.getByLabel('Email')).toBeVisible();
  await expect(page.getByRole('button', { name: 'Revert' })).toBeHidden();
  await page.keyboard.press('ControlOrMeta+z');
  await expect(playground.preview.locator('form')).toHaveText('Mine');
});

test('blocked storage is reported, and editing goes on', async ({ page, playground }) => {
  await page.addInitScript(() => {
    if (self !== top) return;
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Blocked', 'SecurityError');
      },
    });
  });
  await page.reload();
  await playground.setCode(formWith('Mine'));
  await expect(playground.preview.locator('form')).toHaveText('Mine');
  await expect(page.getByText('a reload would lose these edits')).toBeVisible();
});

test('completion offers components, props and values, and adds the import', async ({ page, playground }) => {
  const pick = (name: string) => page.getByRole('listbox').getByText(name, { exact: true }).click();
  await playground.setCode(formWith(''));
  for (const key of ['ArrowUp', 'ArrowUp', 'ArrowUp', 'End']) await page.keyboard.press(key);
  await page.keyboard.type('<TextA');
  await pick('TextArea');
  await page.keyboard.type(' nam');
  await pick('name');
  await page.keyboard.type('n');
  await page.keyboard.press('End');
  await page.keyboard.type(' form');
  await pick('format');
  await pick('integer');
  await page.keyboard.press('End');
  await page.keyboard.type(' requ');
  await pick('required');
  await page.keyboard.type(' />');
  await expect(playground.editor).toContainText("import { Form, Input, TextArea } from 'formgrove';");
  await expect(playground.editor).toContainText('<TextArea name="n" format="integer" required />');
  await expect(playground.preview.locator('textarea')).toBeVisible();
});

test("completion offers an input's props on Field", async ({ page, playground }) => {
  await page.getByLabel('Example').selectOption('order');
  await playground.editor.getByText('Your order').click();
  await page.keyboard.press('End');
  await page.keyboard.type('<Field asyncV');
  await expect(page.getByRole('listbox').getByText('asyncValidation')).toBeVisible({ timeout: 40_000 });
});

test('a timer of the code before does not outlive an edit', async ({ playground }) => {
  await playground.setCode(formWith('Old', 'setInterval(() => (document.title = "Old"), 10);'));
  await expect.poll(() => playground.frame().title()).toBe('Old');
  await playground.setCode(formWith('New', 'setTimeout(() => (document.title = "New"));'));
  await expect(playground.preview.locator('form')).toHaveText('New');
  await playground.frame().evaluate(() => new Promise((resolve) => setTimeout(resolve, 100)));
  expect(await playground.frame().title()).toBe('New');
});

test("the preview can reach neither the playground's page nor its storage", async ({ page, playground }) => {
  const probe = `const attempt = (read) => { try { read(); return 'open'; } catch { return 'closed'; } };
    const results = [() => parent.document, () => parent.localStorage, () => document.cookie].map(attempt);
    const found = localStorage.length;
    localStorage.setItem('formgrove.playground.theme', 'dark');`;
  await playground.setCode(formWith('{results.join()} {found}', probe));
  await expect(playground.preview.locator('form')).toHaveText('closed,closed,closed 0');
  await expect
    .poll(() => page.evaluate(() => localStorage['formgrove.playground.storage.first']))
    .toContain('dark');
  expect(await page.evaluate(() => localStorage.getItem('formgrove.playground.theme'))).toBeNull();
});

test('the preview page runs nothing outside its sandbox', async ({ page, playground }) => {
  await page.goto(`${playground.url}preview.html`);
  await expect(page.locator('body')).toHaveText('This page runs only inside the playground.');
});
