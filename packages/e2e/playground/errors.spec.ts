import { drive, expect, formWith, test } from './fixture';

test.beforeEach(({ playground }) => playground.open('#example=first'));

const FAULTS: [name: string, code: string, message: RegExp, line?: number][] = [
  ['a syntax error', formWith('<Input name=>'), /Syntax error/, 5],
  ['a tag half typed', formWith('<Input m\n\n<b />'), /at the end of the tag/, 5],
  ['a tag left open', formWith('<b>Bold'), /<b> is not closed/, 5],
  ['a closing tag of the wrong name', formWith('<b>Bold</i>'), /<b> is not closed/, 5],
  ['a name declared twice', formWith('', 'const a = 1; const a = 2;'), /'a' has already been declared/, 2],
  ['a decorator', formWith('', 'class A { @observable a = 1; }'), /cannot run decorators/, 2],
  ['a namespace', formWith('', 'namespace N { export const a = 1; }'), /cannot run a namespace/, 2],
  ['two exports in one', formWith('', 'export const a = 1, b = 2;'), /several variables/, 2],
  ['an unknown import', formWith('{pad}', "import pad from 'left-pad';"), /Cannot import "left-pad"/, 2],
  ['a throw as the code loads', formWith('', 'throw new RangeError("Too far");'), /RangeError.*Too far/, 2],
  ['a throw in a render', formWith('{missing}'), /missing is not defined/, 5],
  ['misuse of the kit', formWith('<Input />'), /\[formgrove\].*name/, 5],
  ['endless recursion', formWith('{again()}', 'const again = () => again();'), /call stack/, 2],
  ['an endless loop', formWith('', 'while (true) {}'), /Endless loop/, 2],
  ['an endless loop in a render', formWith('{(() => { for (;;); })()}'), /Endless loop/, 5],
  ['no default export', 'export const a = 1;', /No default export/],
];

test('each kind of error is shown with its line, keeps the last preview, and can be repaired', async ({
  playground,
}) => {
  test.slow();
  const { preview, problem } = playground;
  for (const [name, code, message, line] of FAULTS) {
    await test.step(name, async () => {
      await preview.getByLabel('Name').fill('Ada');
      await playground.setCode(code);
      await expect(problem).toContainText(message);
      await expect(problem.getByRole('button')).toHaveText(line ? [`line ${line}`] : []);
      await expect(playground.editor).toHaveText(code.replaceAll('\n', ''));
      await expect(preview.getByLabel('Name')).toHaveValue('Ada');
      await preview.getByLabel('Name').fill('Grace');
      await expect(playground.data).toContainText('Grace');

      await playground.setCode(formWith(`<Input name="name" aria-label="Name" />Repaired ${name}`));
      await expect(preview.locator('form')).toHaveText(`Repaired ${name}`);
      await expect(preview.getByLabel('Name')).toHaveValue('Grace');
      await expect(problem).toBeHidden();
    });
  }
});

test('an error in a handler is shown with its line', async ({ playground }) => {
  await playground.setCode(formWith('<button type="button" onClick={async () => null.a}>Go</button>'));
  await playground.preview.getByText('Go').click();
  await expect(playground.problem).toContainText(/TypeError.*line 5/);
});

test('an error in onSubmit is shown with its line', async ({ allowConsole, playground }) => {
  allowConsole(/reading 'city'/);
  const code = formWith('<Input name="a" />').replace('<Form>', '<Form onSubmit={(data) => data.to.city}>');
  await playground.setCode(code);
  await playground.preview.locator('[name=a]').press('Enter');
  await expect(playground.problem).toContainText(/TypeError.*line 4.*reading 'city'/);
  await expect(playground.submitted).toBeHidden();
});

test('a render that crashes later leaves a picture of the form', async ({ playground }) => {
  const before = "import { Watch } from 'formgrove';";
  const body = '<Input name="a" /><Watch>{(scope) => (scope.get("a") === "boom" ? missing : null)}</Watch>';
  await playground.setCode(formWith(body, before));
  await playground.preview.locator('[name=a]').fill('boom');
  await expect(playground.problem).toContainText(/line 5.*missing is not defined/);
  await expect(playground.preview.locator('[name=a]')).toHaveValue('boom');
});

test('loops that end are left as they were', async ({ playground }) => {
  const loops = `let n = 0;
    outer: for (const a of [1, 2]) for (const b in { x: 1, y: 2 }) { n++; continue outer; }
    do n++; while (n < 5)
    if (n) while (n < 7) n++
    else n = -1;
    for (;;) break
    const text = 'while (true) {}';`;
  await playground.setCode(formWith('{n} {text}', loops));
  await expect(playground.preview.locator('form')).toHaveText('7 while (true) {}');
});

test('an endless loop that awaits only promises is stopped', async ({ playground }) => {
  await playground.setCode(formWith('', '(async () => { do await 0; while (true); })();'));
  await expect(playground.problem).toContainText(/Endless loop.*line 2/);
});

test('a loop that waits for timers may run on', async ({ playground }) => {
  const loop = `(async () => {
    for (let pass = 0; pass < 6; pass++) await new Promise((resolve) => setTimeout(resolve, 300));
    console.log('Finished');
  })();`;
  await playground.setCode(formWith('', loop));
  await expect(playground.events).toContainText('Finished');
});

test('an endless loop does not lock the user out after a reload', async ({ page, playground }) => {
  await playground.setCode(formWith('', 'while (true) {}'));
  await page.reload();
  await expect(playground.problem).toContainText('Endless loop');
  await playground.setCode(formWith('Repaired'));
  await expect(playground.preview.locator('form')).toHaveText('Repaired');
});

const HANG = "/^(a+)+$/.test('a'.repeat(64) + '!');";

test('a hang that is no loop is noticed, and an edit ends it', async ({ page, playground }) => {
  await playground.setCode(formWith('', HANG));
  await expect(page.getByText('The preview is not responding')).toBeVisible();
  await playground.setCode(formWith('Repaired'));
  await expect(playground.preview.locator('form')).toHaveText('Repaired');
});

test('code that froze the whole page waits for an edit', async ({
  launchOptions,
  playground,
  playwright,
}) => {
  test.slow();
  // As in a browser that runs a sandboxed frame on the page's own thread.
  const args = [...launchOptions.args!, '--disable-features=IsolateSandboxedIframes'];
  const browser = await playwright.chromium.launch({ ...launchOptions, args });
  try {
    const context = await browser.newContext();
    const frozen = await context.newPage();
    await drive(frozen, playground.url).open();
    const hasRun = frozen.waitForEvent('console', (message) => message.text() === 'Freezing');
    await drive(frozen, playground.url).setCode(formWith('', `console.log('Freezing'); ${HANG}`));
    await hasRun;
    await frozen.close();

    const page = await context.newPage();
    await page.goto(playground.url);
    await expect(page.getByText('Preview paused')).toBeVisible();
    const { editor, preview, setCode } = drive(page, playground.url);
    await expect(editor).toContainText(HANG);
    await setCode(formWith('Repaired'));
    await expect(preview.locator('form')).toHaveText('Repaired');
  } finally {
    await browser.close();
  }
});

test('code that was paused can be run anyway', async ({ page, playground }) => {
  await page.evaluate(() => localStorage.setItem('formgrove.playground.running.order', 'true'));
  await page.getByLabel('Example').selectOption('order');
  await page.getByRole('button', { name: 'Run it anyway' }).click();
  await expect(playground.preview.getByRole('heading')).toHaveText('Your order');
  await expect(page.getByText('Preview paused')).toBeHidden();
});

test('a run is marked however long its frame took to load', async ({ page, playground }) => {
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(3_600_000);
  await page.route('**/preview.html', async (route) => {
    await page.clock.runFor(10_000);
    await route.continue();
  });
  await page.getByLabel('Example').selectOption('order');
  await expect(playground.preview.getByRole('heading')).toHaveText('Your order');
  expect(await page.evaluate(() => localStorage['formgrove.playground.running.order'])).toBe('true');
});
