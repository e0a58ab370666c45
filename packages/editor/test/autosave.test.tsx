import { fireEvent } from '@testing-library/react';
import { Checkbox, Input } from 'formgrove';
import { createHistory } from 'formgrove/editor';
import { alerts, blur, deferred, input, press, run, type, values } from '../../react/test/setup';
import { edit, editRecord, FIELDS, Lines, wait } from './setup';

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

const ADA = { id: 1, name: 'Ada' };
const autosave = true;

test('it saves once after a pause, with nothing of a submit', async () => {
  const app = await editRecord(ADA, { autosave });
  for (const text of ['a', 'ab', 'abc']) {
    type('note', text);
    await wait(999);
  }
  expect(app.writes()).toEqual([]);
  await wait(1);
  expect(app.writes()).toEqual([['update', 1, { name: 'Ada', note: 'abc' }]]);
  expect([app.editor.status, app.form.isSubmitting, app.form.submitCount]).toEqual(['committing', false, 0]);
});

test('never two in flight, and the reply erases no newer typing', async () => {
  const app = edit({ autosave: 100 });
  type('name', 'A');
  await wait(100);
  type('name', 'Ada');
  await wait(5000);
  expect(app.calls).toHaveLength(1);
  await app.answer({ id: 7, name: 'A' });
  expect([input('name').value, app.writes()[1]]).toEqual(['Ada', ['update', 7, { name: 'Ada' }]]);
  await app.answer({ id: 7, name: 'Ada' });
  await wait(60_000);
  expect([app.calls.length, app.form.isDirty, app.editor.status]).toEqual([2, false, 'editing']);
});

test('Save during an autosave waits its turn, and then sends the ids that came back', async () => {
  const app = edit({ autosave }, <Lines />);
  press('Add');
  type(0, 'a');
  await wait(1000);
  type(0, 'ab');
  press('Save');
  await wait();
  expect(app.calls).toHaveLength(1);
  await app.answer({ id: 7, lines: [{ id: 1, text: 'a' }] });
  expect(app.writes()[1]).toEqual(['update', 7, { lines: [{ id: 1, text: 'ab' }] }]);
  await app.answer({ id: 7, lines: [{ id: 1, text: 'ab' }] });
  expect([app.form.isSubmitting, app.form.isDirty, values()]).toEqual([false, false, ['ab']]);
});

test('so does a Save whose own onSubmit outlasts the autosave', async () => {
  const asking = deferred();
  const app = edit({ autosave }, <Lines />, { onSubmit: () => asking.promise });
  press('Add');
  type(0, 'a');
  await wait(1000);
  press('Save');
  await app.answer({ id: 7, lines: [{ id: 1, text: 'a' }] });
  await app.answer(undefined, asking);
  expect(app.writes()[1]).toEqual(['update', 7, { lines: [{ id: 1, text: 'a' }] }]);
});

test('turning it on saves what was typed before', async () => {
  const app = await editRecord(ADA);
  type('note', 'x');
  app.update({ autosave });
  await wait(1000);
  expect(app.writes()).toEqual([['update', 1, { name: 'Ada', note: 'x' }]]);
});

test('a normalised value neither loops nor stays dirty, and waits until its field is left', async () => {
  const app = await editRecord(ADA, { autosave });
  type('note', ' hi ');
  fireEvent.focus(input('name'));
  type('name', 'ada ');
  await wait(1000);
  await app.answer({ id: 1, name: 'ADA', note: 'HI' });
  await wait(60_000);
  expect([values(), app.form.isDirty, app.writes().length]).toEqual([['ada ', 'HI'], false, 1]);
  type('name', 'ada l');
  await wait(1000);
  await app.answer({ id: 1, name: 'ADA L', note: 'HI' });
  blur('name');
  await wait(60_000);
  expect([values(), app.form.isDirty, app.writes().length]).toEqual([['ADA L', 'HI'], false, 2]);
});

test('cancel under the caret shows the saved value', async () => {
  const app = await editRecord(ADA, { autosave });
  fireEvent.focus(input('name'));
  type('name', 'eve');
  await wait(1000);
  await app.answer({ id: 1, name: 'EVE' });
  run(app.editor.cancel);
  expect(input('name').value).toBe('EVE');
});

test('a blank new row and an omit field outlast the reply', async () => {
  const app = await editRecord(
    { id: 1, lines: [] },
    { autosave },
    <>
      <Checkbox name="more" omit />
      <Lines />
    </>,
  );
  fireEvent.click(input('more'));
  for (const text of ['a', 'b']) {
    press('Add');
    type(1, text);
    await wait(1000);
    await app.answer({ id: 1, lines: [{ id: 1, text }] });
  }
  expect([input('more').checked, values().slice(1), app.form.isDirty]).toEqual([true, ['b', ''], false]);
});

test('it waits for a valid form and for checks, and shows no error early', async () => {
  const check = deferred();
  const app = edit(
    { autosave },
    <>
      {FIELDS}
      <Input name="user" asyncValidation={() => check.promise} />
    </>,
  );
  type('user', 'ada');
  await wait(5000);
  expect(alerts()).toEqual([]);
  type('name', 'Ada');
  await wait(5000);
  expect(app.calls).toEqual([]);
  await app.answer(true, check);
  expect(app.writes()).toEqual([['create', { name: 'Ada', user: 'ada' }]]);
});

test('field errors show without taking the focus, and block no later save', async () => {
  const app = await editRecord(ADA, { autosave });
  run(() => input('note').focus());
  type('note', 'x');
  await wait(1000);
  await app.answer({ errors: { name: 'Does not go with the note' } });
  await wait(60_000);
  expect([alerts().length, document.activeElement, app.writes().length]).toEqual([1, input('note'), 1]);
  type('note', 'y');
  await wait(1000);
  await app.answer(undefined);
  expect([alerts(), app.form.isDirty]).toEqual([[], false]);
});

test('a failed update is tried five more times, ever later', async () => {
  const app = await editRecord(ADA, { autosave });
  type('note', 'x');
  for (const [before, pause] of [1000, 2000, 4000, 8000, 16_000, 32_000].entries()) {
    await wait(pause - 1);
    expect(app.writes()).toHaveLength(before);
    await wait(1);
    await app.fail(new Error('Down'));
  }
  await wait(600_000);
  expect([app.writes().length, values(), app.editor.error.message]).toEqual([6, ['Ada', 'x'], 'Down']);
});

test('a failed create is not repeated unasked', async () => {
  const app = edit({ autosave });
  type('name', 'Ada');
  await wait(1000);
  await app.fail(new Error('504'));
  await wait(600_000);
  expect(app.calls).toHaveLength(1);
});

test('the old text is saved again after a save that may have got through', async () => {
  const app = await editRecord(ADA, { autosave });
  type('name', 'Eve');
  await wait(1000);
  await app.fail(new Error('504'));
  type('name', 'Ada');
  await wait(1000);
  expect(app.writes()[1]).toEqual(['update', 1, { name: 'Ada' }]);
});

test.each([
  ['unmounts', (app) => app.unmount()],
  ['gets another id', (app) => app.update({ id: 2 })],
])('what is waiting is saved when the editor %s, after what is in flight', async (_, leave) => {
  const app = await editRecord(ADA, { autosave });
  type('note', 'first');
  await wait(1000);
  type('note', 'last');
  leave(app);
  await wait();
  expect(app.writes()).toHaveLength(1);
  await app.answer(undefined, app.calls[1]);
  expect(app.writes()[1]).toEqual(['update', 1, { name: 'Ada', note: 'last' }]);
});

test('cancel and remove drop what is waiting', async () => {
  const app = await editRecord(ADA, { autosave });
  type('note', 'x');
  run(app.editor.cancel);
  await wait(5000);
  type('note', 'y');
  run(app.editor.remove);
  await app.answer(undefined);
  await wait(5000);
  expect(app.writes()).toEqual([['remove', 1]]);
});

test('undo reaches back past a save, also one in flight', async () => {
  const app = await editRecord(
    { ...ADA, lines: [{ id: 5, text: 'a' }] },
    { autosave },
    <>
      {FIELDS}
      <Lines />
    </>,
  );
  const history = createHistory(app.form);
  const lines = app.form.array('lines');
  run(() => lines.remove(lines.names[0]));
  await wait(1000);
  await app.answer({ ...ADA, lines: [] });
  type('name', 'Eve');
  await wait(1000);
  run(history.undo);
  await app.answer({ id: 1, name: 'Eve', lines: [] });
  run(history.undo);
  await wait(1000);
  expect(app.writes()[2]).toEqual(['update', 1, { name: 'Ada', lines: [{ id: 5, text: 'a' }] }]);
});
