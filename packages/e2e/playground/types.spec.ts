import type { Page } from '@playwright/test';
import { expectAccessible } from '../harness';
import { expect, formWith, test } from './fixture';

/** The first answer waits for TypeScript to load. */
const LOADED = { timeout: 40_000 };

const marked = (page: Page) => page.locator('.cm-lintRange-error');
const option = (page: Page, name: string) => page.getByRole('listbox').getByText(name, { exact: true });

const typed = (body: string) => `import { typedForm } from 'formgrove';
const F = typedForm<{ email: string; age: number }>();
export default () => (
  <F.Form>
    ${body}
  </F.Form>
);`;

test('a misspelt prop or name is marked in place, and the form runs all the same', async ({
  allowConsole,
  page,
  playground,
}) => {
  test.slow();
  allowConsole(/non-boolean attribute/);
  const types = page.getByTestId('types');
  await playground.open();
  await playground.setCode(formWith('<Input name="email" aria-label="Mail" requird />'));
  await expect(marked(page)).toHaveText(['requird'], LOADED);
  await expect(types).toContainText(
    /1 type error.*line 5.*'requird' does not exist here. Did you mean 'required'/,
  );
  await expect(playground.preview.getByLabel('Mail')).toBeVisible();
  await expect(playground.problem).toBeHidden();
  await marked(page).hover();
  await expect(page.locator('.cm-tooltip-lint')).toContainText("Did you mean 'required'?");
  await expectAccessible(page);

  await playground.setCode(typed('<F.Input name="emial" />'));
  await expect(marked(page)).toHaveText(['name']);
  await expect(types).toContainText(/line 5.*"emial"/);
  await playground.setCode(typed('<F.Input name="email" />'));
  await expect(types).toHaveText('No type errors');
  await expect(marked(page)).toHaveCount(0);

  await test.step('the types of valibot and ArkType reach the form', async () => {
    for (const [from, schema] of [
      ["import * as v from 'valibot';", 'v.object({ email: v.string() })'],
      ["import { type } from 'arktype';", "type({ email: 'string' })"],
    ]) {
      const body = '<F.Input name="email" aria-label="Mail" /><F.Label name="nope" />';
      await playground.setCode(from + typed(body).replace(/<\{.*\}>\(\)/, `(${schema})`));
      await expect(types).toContainText(/1 type error.*"nope"/, LOADED);
      await playground.preview.getByLabel('Mail').fill('a');
      await playground.preview.getByLabel('Mail').press('Enter');
      await expect(playground.submitted).toHaveText('{ email: "a" }');
      await playground.setCode(formWith(''));
      await expect(types).toHaveText('No type errors');
    }
  });
});

test('hover and completion know the declarations and their comments', async ({ page, playground }) => {
  await playground.open();
  await playground.setCode(formWith('<Input name="a" trim />'));
  await expect(page.getByTestId('types')).toHaveText('No type errors', LOADED);
  await playground.editor.getByText('trim').hover();
  await expect(page.locator('.cm-tooltip-hover')).toContainText(/Trims the data.*trim\?: boolean/);

  await playground.setCode("import { createForm } from 'formgrove';\nconst form = createForm();\n");
  await page.keyboard.type('form.');
  await expect(option(page, 'getChanges')).toBeVisible();
  // What is internal to the kit is not in its declarations.
  await expect(option(page, 'forgetErrors')).toHaveCount(0);
  await page.keyboard.type('submitC');
  await expect(page.locator('.cm-completionInfo')).toContainText('How often a submit was tried');
  await option(page, 'submitCount').click();
  await page.keyboard.type(';\nsameA');
  await option(page, 'sameAs').click();
  await page.keyboard.type('("a");');
  await expect(playground.editor).toContainText("import { sameAs } from 'formgrove/rules';");
  await expect(playground.editor).toContainText('form.submitCount;sameAs("a");');

  await playground.setCode('import * as entry from ');
  await page.keyboard.type("'formgrove/");
  await option(page, 'formgrove/text').click();
  await expect(playground.editor).toHaveText("import * as entry from 'formgrove/text'");

  await playground.setCode(typed('<F.Input />'));
  for (const key of ['ArrowUp', 'ArrowUp', 'End', 'ArrowLeft', 'ArrowLeft']) await page.keyboard.press(key);
  await page.keyboard.type('name="');
  await option(page, 'age').click();
  await expect(playground.editor).toContainText('<F.Input name="age"/>');
});

test('TypeScript is fetched only once the form shows, and the playground works without it', async ({
  allowConsole,
  context,
  page,
  playground,
}) => {
  allowConsole(/Failed to load resource/);
  const formsOnShow: number[] = [];
  await context.route('**/language-worker.js', async (route) => {
    formsOnShow.push(await playground.preview.locator('form').count());
    await (formsOnShow.length === 1 ? route.abort() : route.continue());
  });
  await playground.open();
  await expect(page.getByTestId('types')).toHaveText(
    'TypeScript could not be loaded. Types are not checked.',
  );
  await playground.setCode(formWith('Still here'));
  await expect(playground.preview.locator('form')).toHaveText('Still here');
  await expect(page.getByTestId('types')).toHaveText('No type errors', LOADED);
  expect(formsOnShow).toEqual([1, 1]);
  expect(page.workers()).toHaveLength(1);
});
