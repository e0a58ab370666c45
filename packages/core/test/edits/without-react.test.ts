import { createForm } from 'formgrove/core';
import { createHistory, keepDraft } from 'formgrove/editor';
import { autorun, configure } from 'mobx';

configure({ enforceActions: 'always' });

function formWith(value, ...names) {
  const form = createForm({ value });
  for (const name of names) form.field(name).attach();
  return form;
}

test('setValue is a step of its own, unless it adds or deletes one last character', () => {
  const form = formWith({}, 'pin');
  const history = createHistory(form);
  for (const text of ['1', '12', '123', '12', 'other', 'whole']) form.at('pin').setValue(text);
  const seen = [];
  while (history.undo()) seen.push(form.at('pin').getValue());
  expect(seen).toEqual(['other', '12', '']);
});

test('canUndo is observable', () => {
  const form = formWith({}, 'a');
  const history = createHistory(form);
  const seen = [];
  const stop = autorun(() => seen.push(history.canUndo));
  form.at('a').setValue('one');
  history.undo();
  stop();
  expect(seen).toEqual([false, true, false]);
});

test('a step neither reads nor copies what it has not changed', () => {
  let reads = 0;
  const rows = Array.from({ length: 1000 }, () => ({
    get text() {
      return String(++reads);
    },
  }));
  const form = formWith({ rows }, 'title');
  const list = form.array('rows');
  list.attach();
  const history = createHistory(form);
  reads = 0;
  for (let step = 0; step < 50; step++) form.at('title').setValue(`Step ${step}.`);
  while (history.undo());
  expect(reads).toBe(0);

  list.remove(list.names[0]);
  history.undo();
  expect(list.getValue().filter((row, index) => row === rows[index])).toHaveLength(1000);
});

test('an edit is recorded though a listener throws', () => {
  const form = formWith({ a: 'old' }, 'a');
  const history = createHistory(form);
  const stop = form.subscribe(() => {
    throw new Error('Oops');
  });
  expect(() => form.at('a').setValue('new')).toThrow('Oops');
  stop();
  history.undo();
  expect(form.getData()).toEqual({ a: 'old' });
});

test('a draft waits for the first field, and gives way to a newer edit', () => {
  const items = new Map();
  const storage = {
    getItem: (key) => items.get(key),
    setItem: (key, text) => items.set(key, text),
    removeItem: (key) => items.delete(key),
  };
  const first = formWith({}, 'a', 'b');
  const stop = keepDraft(first, { key: 'draft', storage });
  first.setValue({ a: 'older', b: 'older' });
  stop();

  const second = createForm();
  const onRestore = jest.fn();
  second.field('a').setValue('newer');
  const stopSecond = keepDraft(second, { key: 'draft', storage, onRestore });
  expect(onRestore).not.toHaveBeenCalled();
  for (const name of ['a', 'b']) second.field(name).attach();
  stopSecond();
  expect(second.getData()).toEqual({ a: 'newer', b: 'older' });
  expect(onRestore.mock.lastCall[0].conflicts).toMatchObject([{ path: 'a', value: 'older' }]);
});

test('with no localStorage a draft reports that, and throws nothing', () => {
  const onError = jest.fn();
  keepDraft(formWith({}, 'a'), { key: 'draft', onError })();
  expect(onError).toHaveBeenCalledTimes(1);
});
