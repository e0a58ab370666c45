import { cleanup, fireEvent } from '@testing-library/react';
import fc from 'fast-check';
import { ArrayOf, Input } from 'formgrove';
import { createHistory, keepDraft } from 'formgrove/editor';
import { inputs, mount, run, values } from '../../react/test/setup';
import { editRecord, Lines, memoryStorage, save } from './setup';

const page = (
  <>
    <Input name="count" format="integer" />
    <Lines>
      <Input name="text" />
      <ArrayOf name="tags">{(names) => names.map((name) => <Input key={name} name={name} />)}</ArrayOf>
    </Lines>
  </>
);

const value = { id: 1, count: 1, lines: [{ id: 1, text: 'a', tags: ['x', 'y'] }, { text: 'b' }] };

const pick = (items, number) => items[number % items.length];

function pickList(form, number) {
  const lines = form.array('lines');
  return pick([lines, lines, ...lines.names.map((name) => lines.object(name).array('tags'))], number);
}

const onRow = (work) => (form, a, b) => {
  const list = pickList(form, a);
  if (list.names.length) work(list, pick(list.names, b), a);
};

const type = (_, a, b) =>
  fireEvent.change(pick(inputs(), a), { target: { value: pick(['', '7', `t${b}`], b) } });

const ACTIONS = {
  type,
  retype: type,
  push: (form, a) => pickList(form, a).push(),
  insert: (form, a, b) => form.array('lines').insert(a % 3, { text: `new${b}`, tags: ['z'] }),
  remove: onRow((list, name) => list.remove(name)),
  move: onRow((list, name, to) => list.move(name, to % 3)),
  set: (form, a) =>
    form.setValue({ count: a, lines: [{ text: 's', tags: ['p', 'q'] }, { text: `s${a}` }, { text: 'u' }] }),
  clear: (form) => form.clear(),
  reset: (form) => form.reset(),
};

const scripts = (...more) =>
  fc.array(fc.tuple(fc.constantFrom(...Object.keys(ACTIONS), ...more), fc.nat(50), fc.nat(50)), {
    minLength: 4,
    maxLength: 14,
  });

const settings = { seed: 7, numRuns: Number(process.env.RUNS ?? 40) };

const picture = (form) => ({ shown: values(), data: form.getData(), isDirty: form.isDirty });

test('undo walks back through every state, and redo forward', () => {
  const property = fc.property(scripts(), (script) => {
    const { form } = mount(page, { value });
    const history = createHistory(form);
    const states = [picture(form)];
    for (const [name, a, b] of script) {
      run(() => ACTIONS[name](form, a, b));
      states.push(picture(form));
    }
    while (history.canUndo) {
      run(history.undo);
      expect(states).toContainEqual(picture(form));
    }
    expect(picture(form)).toEqual(states[0]);
    while (history.canRedo) run(history.redo);
    expect(picture(form)).toEqual(states.at(-1));
  });
  fc.assert(property.afterEach(cleanup), settings);
});

test('a draft brings back whatever was done', () => {
  const property = fc.property(scripts(), (script) => {
    const storage = memoryStorage();
    const first = mount(page, { value }).form;
    const stop = keepDraft(first, { key: 'draft', storage });
    for (const [name, a, b] of script) run(() => ACTIONS[name](first, a, b));
    const before = picture(first);
    stop();
    cleanup();
    const second = mount(page, { value }).form;
    const conflicts = [];
    run(() =>
      keepDraft(second, {
        key: 'draft',
        storage,
        onRestore: (draft) => conflicts.push(...draft.conflicts),
      })(),
    );
    expect([picture(second), conflicts]).toEqual([before, []]);
  });
  fc.assert(property.afterEach(cleanup), settings);
});

test('no answer changes what the inputs show, and the last one leaves the form clean', async () => {
  jest.useFakeTimers();
  // Reset is left out: it asks for the pristine value, which an answer does change.
  const steps = scripts('save', 'save', 'answer', 'answer', 'fail', 'undo').map((script) =>
    script.filter(([name]) => name !== 'reset'),
  );
  const property = fc.asyncProperty(steps, async (script) => {
    const app = await editRecord(value, {}, page, { submitInvalid: true });
    const history = createHistory(app.form);
    let nextId = 10;
    async function answer() {
      const [, data] = app.calls.at(-1).args;
      const shown = values();
      await app.answer({ ...data, id: 1, lines: data.lines?.map((line) => ({ id: nextId++, ...line })) });
      expect(values()).toEqual(shown);
    }
    for (const [name, a, b] of script) {
      if (name === 'save') await save();
      else if (name === 'undo') run(history.undo);
      else if (name in ACTIONS) run(() => ACTIONS[name](app.form, a, b));
      else if (app.form.isSubmitting) await (name === 'fail' ? app.fail(new Error('Down')) : answer());
    }
    if (app.form.isSubmitting) await answer();
    await save();
    await answer();
    expect(app.form.isDirty).toBe(false);
  });
  await fc.assert(property.afterEach(cleanup), settings).finally(() => jest.useRealTimers());
}, 120_000);
