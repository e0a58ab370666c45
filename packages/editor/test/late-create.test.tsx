// A list can show a new record, and the person open it, before the answer to its create has come.
import { type, values } from '../../react/test/setup';
import { edit, FIELDS, save, wait } from './setup';
import { Drafts } from './visits';

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

/** Leaves a slow create with a newer edit lined up behind it, and opens the record by its id. */
async function openEarly() {
  const app = edit({ autosave: true });
  type('name', 'Ada');
  await save();
  const create = app.calls.at(-1);
  type('name', 'Ada Lovelace');
  app.update({ id: 7 });
  await wait();
  await app.answer({ id: 7, name: 'Ada' });
  return { app, answerCreate: () => app.answer({ id: 7, name: 'Ada' }, create) };
}

/** Saves a note while the edit that waited for the create is being saved, and answers that one. */
async function saveBehindLateSave() {
  const { app, answerCreate } = await openEarly();
  await answerCreate();
  const late = app.calls.at(-1);
  type('note', 'later');
  await save();
  await app.answer({ id: 7, name: 'Ada Lovelace' }, late);
  return app;
}

test('a save that waited for the create keeps what has been saved since', async () => {
  const { app, answerCreate } = await openEarly();
  type('note', 'later');
  await save();
  await app.answer({ id: 7, name: 'Ada', note: 'later' });
  await answerCreate();
  expect(app.calls.at(-1).method).toBe('load');
  await app.answer({ id: 7, name: 'Ada', note: 'later' });
  expect(app.writes().at(-1)).toEqual(['update', 7, { name: 'Ada Lovelace', note: 'later' }]);
});

test('a save from the record as it was opened keeps what the late save has written', async () => {
  const app = await saveBehindLateSave();
  await app.answer({ id: 7, name: 'Ada Lovelace' });
  expect(app.writes().at(-1)).toEqual(['update', 7, { name: 'Ada Lovelace', note: 'later' }]);
});

test('a save fails, and keeps its edits, if the newer record cannot be loaded', async () => {
  const app = await saveBehindLateSave();
  expect(app.calls.at(-1).method).toBe('load');
  const writes = app.writes().length;
  await app.fail(new Error('Offline'));
  expect(app.events).toContain('error save');
  expect(app.writes()).toHaveLength(writes);
  expect(values()).toEqual(['Ada', 'later']);
});

test('a repeated create is not completed over a later save, and its text stays in the draft', async () => {
  const drafts = new Drafts();
  const app = edit({}, drafts.page([FIELDS]));
  type('name', 'Ada');
  await save();
  await app.fail(new Error('No answer'));
  type('name', 'Ada Lovelace');
  await save();
  const create = app.calls.at(-1);
  app.update({ id: 7 });
  await wait();
  await app.answer({ id: 7, name: 'Ada' });
  type('note', 'later');
  await save();
  await app.answer({ id: 7, name: 'Ada', note: 'later' });
  app.events.length = 0;
  await app.answer({ id: 7, name: 'Ada' }, create);
  await wait(1000);
  expect(app.writes().at(-1)).toEqual(['update', 7, { name: 'Ada', note: 'later' }]);
  expect(app.events).toContain('error save');
  expect(drafts.text()).toContain('Ada Lovelace');
});
