import { createRandom, FlakyServer } from '../flaky';
import { flakyMiddleware } from '../flaky/middleware';
import { expect, test } from '../harness';

const press = (page, name, index = 0) => page.getByRole('button', { name }).nth(index).dispatchEvent('click');
const shown = (page) => page.locator('input').evaluateAll((inputs) => inputs.map((input) => input.value));

for (const autosave of [false, 5]) {
  test(`200 edits and saves through a bad connection${autosave ? ', with autosave' : ''}`, async ({
    page,
    open,
    server,
    allowConsole,
  }) => {
    test.slow();
    allowConsole(/status of (401|429|50[034])/);
    const exchanges = [];
    let lineId = 0;
    const flaky = new FlakyServer({
      seed: 3,
      mode: 'timeout',
      delay: 5,
      slowDelay: 80,
      normalize: (data) => ({ ...data, lines: data.lines?.map((line) => ({ id: ++lineId, ...line })) }),
      onReply: (exchange) => {
        exchanges.push(exchange);
        // The hardest start: the record is created, and no word of it comes back.
        if (exchange.wasApplied) flaky.setMode('pessimistic');
      },
    });
    let [inFlight, mostInFlight] = [0, 0];
    const { send } = flaky;
    flaky.send = (call) => (
      (mostInFlight = Math.max(mostInFlight, ++inFlight)),
      send(call).finally(() => inFlight--)
    );
    server.use(flakyMiddleware(flaky));
    await open('editor-flaky', { props: { autosave } });

    const random = createRandom(11);
    const below = (count) => Math.floor(random() * count);
    let title = '';
    const lines = [];
    for (let edit = 0; edit < 200; edit++) {
      const [kind, row] = [below(10), below(lines.length)];
      if (kind < 3) {
        await page.getByLabel('Title').press('End');
        await page.keyboard.type(String(edit % 10));
        title += edit % 10;
      } else if (kind < 5 || !lines.length) {
        await press(page, 'Add');
        await page.getByLabel('Line').nth(lines.length).fill(`new ${edit}`);
        lines.push(`new ${edit}`);
      } else if (kind < 8) {
        await page
          .getByLabel('Line')
          .nth(row)
          .fill((lines[row] = `edit ${edit}`));
      } else {
        await press(page, kind === 8 ? 'First' : 'Remove', row);
        const taken = lines.splice(row, 1);
        if (kind === 8) lines.unshift(...taken);
      }
      if (!autosave || edit % 5 === 0) await press(page, 'Save');
      expect(await shown(page)).toEqual([title, ...lines]);
    }

    const state = page.getByRole('status');
    await expect(async () => {
      await expect(state).not.toHaveText('busy');
      await press(page, 'Save');
      await expect(state).not.toHaveText('busy');
      expect(await state.textContent()).toBe('saved');
      expect(exchanges.at(-1).reply.status).toBe(200);
    }).toPass({ intervals: [0], timeout: 30_000 });

    expect(await shown(page)).toEqual([title, ...lines]);
    expect(flaky.records).toEqual([
      { id: 1, title, lines: lines.map((text) => ({ id: expect.any(Number), text })) },
    ]);
    expect(mostInFlight).toBe(1);
    expect(
      exchanges.filter(({ call, wasApplied }) => call.method === 'POST' && wasApplied).length,
    ).toBeGreaterThan(1);
    expect(new Set(exchanges.map(({ fate }) => fate)).size).toBe(7);
  });
}

test('a 422 shows on its field, and the corrected record is saved', async ({
  page,
  open,
  server,
  allowConsole,
}) => {
  allowConsole(/status of 422/);
  const flaky = new FlakyServer({
    mode: { ok: 1 },
    records: [{ id: 4, title: 'Old' }],
    validate: ({ title }) => (title === 'Taken' ? { title: 'That title is taken.' } : undefined),
  });
  server.use(flakyMiddleware(flaky));
  await open('editor-flaky', { props: { id: 4 } });
  const title = page.getByLabel('Title');
  await expect(title).toHaveValue('Old');
  await title.fill('Taken');
  await title.press('Enter');
  await expect(title).toHaveAccessibleDescription('That title is taken.');
  await title.fill('Free');
  await title.press('Enter');
  await expect.poll(() => flaky.records).toEqual([{ id: 4, title: 'Free' }]);
});

test('a server that trims does not take the space from under the caret', async ({ page, open, server }) => {
  const flaky = new FlakyServer({ mode: { ok: 1 }, normalize: ({ title }) => ({ title: title.trim() }) });
  server.use(flakyMiddleware(flaky));
  await open('editor-flaky', { props: { autosave: 20 } });
  await page.getByLabel('Title').focus();
  for (const word of ['Ada ', 'Lovelace ']) {
    await page.keyboard.type(word);
    await expect(page.getByRole('status')).toHaveText('saved');
  }
  await page.keyboard.press('Tab');
  await expect(page.getByLabel('Title')).toHaveValue('Ada Lovelace');
});
