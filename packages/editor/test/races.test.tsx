// Two things that meet at an unlucky moment: a load and an autosave, a create and its repeat, the drafts of two tabs.
import { cleanup } from '@testing-library/react';
import { Input } from 'formgrove';
import { press, run, type, values } from '../../react/test/setup';
import { edit, editRecord, FIELDS, Lines, save, wait } from './setup';
import { Drafts, visit } from './visits';

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

test('an autosave that has waited for a load sends what was loaded, under the edits', async () => {
  const app = await editRecord({ id: 1, name: 'Ada', note: 'old' }, { autosave: true });
  type('name', 'Eve');
  run(() => void app.editor.reload());
  await wait(5000);
  await app.answer({ id: 1, name: 'Ada', note: 'new' });
  expect(app.writes()).toEqual([['update', 1, { name: 'Eve', note: 'new' }]]);
});

test.each([
  ['the record', { id: 7, name: 'Ada' }, ['Ada', '']],
  ['its id', 7, ['', '']],
])(
  'a repeated create that answers with %s does not count the newer edits as saved',
  async (_, answer, shown) => {
    const app = edit();
    type('name', 'Ada');
    await save();
    await app.fail(new Error('No answer'));
    type('note', 'newer');
    await save();
    await app.answer(answer);
    await app.fail(new Error('Offline'));
    expect(app.writes().at(-1)).toEqual(['update', 7, { name: 'Ada', note: 'newer' }]);
    expect(app.editor.record.note).toBeUndefined();
    expect(values()).toEqual(['Ada', 'newer']);
    run(() => app.editor.cancel());
    expect(values()).toEqual(shown);
  },
);

test("a tab's edit of a row that has gone is offered once, also when its whole list is held back", async () => {
  const [a, b] = [
    { id: 1, text: 'a' },
    { id: 2, text: 'b' },
  ];
  const parts = [FIELDS, <Lines key="lines" />];
  const drafts = new Drafts();
  await visit(drafts, { id: 1, name: 'Ada', lines: [a, b] }, parts);
  type('lines[1].text', 'typed');
  press('Add');
  type('lines[2].text', 'first tab');
  await wait(1000);
  cleanup();
  const [[key, first]] = drafts.storage.items;
  drafts.storage.items.clear();

  const record = { id: 1, name: 'Ada', lines: [a] };
  await visit(drafts, record, parts);
  press('Add');
  type('lines[1].text', 'second tab');
  await wait(1000);
  cleanup();
  drafts.storage.setItem(key, JSON.stringify({ ...JSON.parse(drafts.text()), others: [JSON.parse(first)] }));

  for (const note of ['one', 'two', 'three']) {
    await visit(drafts, record, parts);
    const offered = drafts.conflicts.map(({ value }) => JSON.stringify(value));
    expect(offered.filter((text) => text.includes('typed'))).toHaveLength(1);
    expect(offered.filter((text) => text.includes('first tab'))).toHaveLength(1);
    type('note', note);
    await wait(1000);
    cleanup();
  }
});

test('a row that a repeated create has saved is not doubled by a cancel and an undo', async () => {
  const drafts = new Drafts();
  const app = edit({}, drafts.page([FIELDS, <Lines key="lines" />]));
  type('name', 'Ada');
  press('Add');
  type('lines[0].text', 'a');
  await save();
  await app.fail(new Error('No answer'));
  type('note', 'newer');
  await save();
  await app.answer({ id: 7, name: 'Ada', lines: [{ id: 1, text: 'a' }] });
  await app.fail(new Error('Offline'));
  run(() => app.editor.cancel());
  run(() => drafts.history.undo());
  expect(values()).toEqual(['Ada', 'newer', 'a']);
});

test("a new row is not taken for someone else's that has the same default", async () => {
  const lines = (
    <Lines>
      <Input name="text" />
      <Input name="price" />
      <Input name="unit" defaultValue="kg" />
    </Lines>
  );
  const app = await visit(new Drafts(), { id: 1, lines: [] }, [lines]);
  press('Add');
  type('lines[0].price', '5');
  run(() => void app.editor.reload());
  const theirs = { id: 9, text: 'Theirs', unit: 'kg' };
  await app.answer({ id: 1, lines: [theirs] });
  expect(app.form.getData().lines).toEqual(
    expect.arrayContaining([{ price: '5', unit: 'kg' }, expect.objectContaining(theirs)]),
  );
});

test("a draft's row with no id and little in it is not taken for a fuller one in its place", async () => {
  const lines = (
    <Lines key="lines">
      <Input name="text" />
      <Input name="unit" />
    </Lines>
  );
  const drafts = new Drafts();
  await visit(drafts, { id: 1, lines: [{ unit: 'kg' }] }, [lines]);
  type('lines[0].unit', 'g');
  await wait(1000);
  cleanup();
  await visit(drafts, { id: 1, lines: [{ text: 'Theirs', unit: 'kg' }, { unit: 'kg' }] }, [lines]);
  expect(values()).toEqual(['Theirs', 'kg', '', 'g']);
});
