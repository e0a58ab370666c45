// What outlives a form: saves that go on after the person has left, and saves whose answer never comes.
import { cleanup, fireEvent } from '@testing-library/react';
import { ArrayOf, Checkbox, createForm, Form, Input, ObjectOf, Submit, When } from 'formgrove';
import { Editor } from 'formgrove/editor';
import * as React from 'react';
import * as z from 'zod';
import { deferred, input, press, renderStrict, run, testOn19, type, values } from '../../react/test/setup';
import { Drafts, visit } from './visits';
import { edit, editRecord, FIELDS, Lines, save, wait } from './setup';

let drafts;

beforeEach(() => {
  jest.useFakeTimers();
  drafts = new Drafts();
});
afterEach(() => jest.useRealTimers());

const ADA = { id: 1, name: 'Ada' };
const autosave = true;
const PRICES = (
  <Lines>
    <Input name="text" />
    <Input name="price" format="number" />
  </Lines>
);

describe('the order of requests', () => {
  test.each([
    ['the same store', (store) => store],
    ['a store with the same functions', (store) => ({ ...store })],
  ])('holds from one mount to the next, with %s', async (_, again) => {
    const first = await editRecord(ADA, { autosave });
    type('name', 'Eve');
    await wait(1000);
    first.unmount();
    edit({ id: '1', autosave, store: again(first.store) });
    await wait(60_000);
    expect(first.calls.map(({ method }) => method)).toEqual(['load', 'update']);
    await first.answer(undefined);
    await first.answer({ id: 1, name: 'Eve' });
    type('note', 'b');
    await wait(1000);
    expect(first.writes().at(-1)).toEqual(['update', '1', { name: 'Eve', note: 'b' }]);
  });

  test('lets a save that has waited send the version that the one before it was given', async () => {
    const app = await editRecord({ ...ADA, version: 1 }, { autosave });
    type('note', 'first');
    await wait(1000);
    type('note', 'last');
    app.unmount();
    await app.answer({ id: 1, version: 2 });
    expect(app.calls[2].args[2].record.version).toBe(2);
  });

  test('has a record loaded again if it was opened before its create was answered', async () => {
    const app = edit();
    type('name', 'Ada');
    await save();
    app.update({ id: 7 });
    await app.answer(7, app.calls[0]);
    await app.answer({ id: 7, name: 'Too early' }, app.calls[1]);
    await app.answer({ id: 7, name: 'Ada' });
    expect(values()).toEqual(['Ada', '']);
  });

  test('does not hold up another store, or another record', async () => {
    const first = await editRecord(ADA);
    await save();
    first.unmount();
    expect(edit({ id: 1 }).calls).toHaveLength(1);
    edit({ id: 2, store: first.store });
    expect(first.calls.at(-1).args[0]).toBe(2);
  });

  test('holds for a record whose create has a save lined up behind it', async () => {
    const first = edit({ autosave }, <Lines />);
    press('Add');
    type(0, 'a');
    await wait(1000);
    type(0, 'ab');
    first.unmount();
    await first.answer({ id: 7, lines: [{ id: 1, text: 'a' }] });
    edit({ id: 7, store: first.store });
    await wait();
    expect(first.calls.at(-1).args.slice(0, 2)).toEqual([7, { lines: [{ id: 1, text: 'ab' }] }]);
  });
});

describe('leaving', () => {
  test('a slow save does not block the next record, and still tells how it ended', async () => {
    const app = await editRecord(ADA);
    let isSaved;
    run(async () => (isSaved = await app.editor.save()));
    app.update({ id: 2 });
    await app.answer({ id: 2, name: 'Grace' });
    type('note', 'x');
    await save();
    expect(app.writes().at(-1)).toEqual(['update', 2, { name: 'Grace', note: 'x' }]);
    await app.answer(undefined, app.calls[1]);
    expect([isSaved, app.form.isSubmitting, values()]).toEqual([true, true, ['Grace', 'x']]);
  });

  test('the next record gets neither the error of a save nor a move of the focus', async () => {
    const app = await editRecord(ADA);
    await save();
    await app.fail(new Error('Down'));
    app.update({ id: 2 });
    await app.answer({ id: 2, name: 'Grace' });
    expect(app.form.submitError).toBeUndefined();
    await save();
    app.update({ id: undefined });
    await wait();
    expect([app.form.isSubmitting, document.activeElement]).toEqual([false, document.body]);
  });

  const slowly = (result) => new Promise((resolve) => setTimeout(resolve, 2000, result));
  const check = (name) => slowly(name !== 'Taken' || 'That name is taken.');
  const CHECKED = <Input name="name" asyncValidation={check} />;
  const WAYS = [
    ['gets another id', (app) => app.update({ id: 2 })],
    ['goes to a new record', (app) => app.update({ id: undefined })],
    ['unmounts', (app) => app.unmount()],
  ];

  describe.each([[false], [true]])('during a check (autosave: %s)', (isAutosave) => {
    async function start(text, props = {}) {
      const app = await editRecord(ADA, { autosave: isAutosave, ...props }, CHECKED);
      type('name', text);
      if (!isAutosave) await save();
      return app;
    }

    test.each(WAYS)('the edits are saved once it has passed, if the editor %s', async (_, leave) => {
      const app = await start('Eve');
      leave(app);
      await wait(1000);
      expect(app.writes()).toEqual([]);
      await wait(1000);
      expect(app.writes()).toEqual([['update', 1, { name: 'Eve' }]]);
    });

    test('a failure is an event, and nothing is sent', async () => {
      const onEvent = jest.fn();
      const app = await start('Taken', { onEvent });
      app.update({ id: 2 });
      await wait(2000);
      expect(app.writes()).toEqual([]);
      expect(onEvent.mock.lastCall[0]).toMatchObject({
        phase: 'error',
        id: 1,
        isAutosave,
        data: { name: 'Taken' },
        error: { errors: { name: 'That name is taken.' } },
      });
    });

    test('the save can still be called off', async () => {
      const app = await start('Eve', { onEvent: (event) => event.type === 'save' && event.preventDefault() });
      app.update({ id: 2 });
      await wait(2000);
      expect(app.writes()).toEqual([]);
    });

    test('a return waits for that save', async () => {
      const app = await start('Eve');
      app.update({ id: 2 });
      app.update({ id: 1 });
      await wait(3000);
      expect(app.calls.filter(({ args }) => args[0] === 1).map(({ method }) => method)).toEqual([
        'load',
        'update',
      ]);
    });
  });

  test('the schema, the submitter and onSubmit all have their say after the form has gone', async () => {
    const schema = z.object({
      name: z
        .string()
        .toUpperCase()
        .refine(() => slowly(true)),
    });
    const onSubmit = jest.fn();
    const app = await editRecord(ADA, {}, FIELDS, { schema, onSubmit });
    type('name', 'eve');
    await save();
    app.update({ id: 2 });
    await wait(10_000);
    expect([app.writes(), onSubmit.mock.calls.map(([, { submitter }]) => submitter.textContent)]).toEqual([
      [['update', 1, { name: 'EVE' }]],
      ['Save'],
    ]);
  });

  test('what is sent later is what the form would have sent', async () => {
    const page = (
      <>
        {CHECKED}
        <Input name="count" format="number" />
        <Input name="again" omit />
        <Input name="to.city" />
        {['s', 'm'].map((size) => (
          <Input key={size} name="size" type="radio" value={size} />
        ))}
        <Checkbox name="more" />
        <When test={(context) => !context.get('more')}>{PRICES}</When>
        <ObjectOf name="box" defaultValue={{ kind: 'card' }} outputFilter={({ kind }) => `${kind}!`}>
          <Input name="kind" />
        </ObjectOf>
        <ArrayOf name="tags">
          <Checkbox value="a" />
          <Checkbox value="b" />
        </ArrayOf>
      </>
    );
    const record = { ...ADA, size: 'm', tags: ['b'], lines: [{ id: 1, text: 'hidden' }] };
    const app = await editRecord(record, {}, page, { locale: 'de-DE' });
    type('count', '1.234,5');
    type('again', 'x');
    type('to.city', 'Oslo');
    fireEvent.click(input('more'));
    fireEvent.click(document.querySelector('[value=a]'));
    const data = app.form.getData();
    await save();
    app.unmount();
    await wait(2000);
    expect([app.writes(), data.count, data.lines]).toEqual([[['update', 1, data]], 1234.5, undefined]);
  });

  describe('with an onSubmit that takes longer than a load will wait', () => {
    async function leaveAndReturn() {
      const [asking, onEvent] = [deferred(), jest.fn()];
      const onSubmit = jest.fn().mockReturnValueOnce(asking.promise);
      const app = await editRecord(ADA, { onEvent }, FIELDS, { onSubmit });
      type('name', 'Eve');
      await save();
      app.update({ id: 2 });
      app.update({ id: 1 });
      await wait(5000);
      await app.answer(ADA);
      return { app, asking, onEvent };
    }

    test('the record is loaded again after the save', async () => {
      const { app, asking } = await leaveAndReturn();
      await app.answer(undefined, asking);
      await app.answer(undefined);
      await app.answer({ id: 1, name: 'Eve' });
      expect([values(), app.form.isDirty]).toEqual([['Eve', ''], false]);
    });

    test('it does not overwrite a later save', async () => {
      const { app, asking, onEvent } = await leaveAndReturn();
      type('name', 'Later');
      await save();
      await app.answer(undefined);
      await app.answer(undefined, asking);
      expect(app.writes()).toEqual([['update', 1, { name: 'Later' }]]);
      expect(onEvent.mock.lastCall[0]).toMatchObject({ phase: 'error', data: { name: 'Eve' } });
    });
  });

  test.each(WAYS)('edits whose retries ran out are sent when the editor %s', async (_, leave) => {
    const app = await editRecord(ADA, { autosave });
    type('note', 'x');
    for (let count = 0; count < 6; count++) {
      await wait(60_000);
      await app.fail(new Error('Down'));
    }
    await wait(600_000);
    leave(app);
    await wait();
    expect(app.writes().slice(6)).toEqual([['update', 1, { name: 'Ada', note: 'x' }]]);
  });

  test('those that the server refused are not', async () => {
    const app = await editRecord(ADA, { autosave });
    type('note', 'x');
    await wait(1000);
    await app.answer({ errors: { note: 'No' } });
    app.unmount();
    expect(app.writes()).toHaveLength(1);
  });

  testOn19('a form that is hidden and shown during a check is saved once, and is clean', async () => {
    const update = jest.fn(async (id, data) => ({ id, ...data }));
    const [store, form] = [{ load: () => ADA, update }, createForm()];
    const draw = (mode) => (
      <React.Activity mode={mode}>
        <Editor id={1} store={store}>
          <Form form={form}>
            {CHECKED}
            <Submit>Save</Submit>
          </Form>
        </Editor>
      </React.Activity>
    );
    const view = renderStrict(draw('visible'));
    await wait();
    type('name', 'Eve');
    await save();
    view.rerender(draw('hidden'));
    view.rerender(draw('visible'));
    await wait(10_000);
    expect([update.mock.calls.length, values(), form.isDirty]).toEqual([1, ['Eve'], false]);
  });
});

describe('an answer in part', () => {
  test.each([[{ id: 1, updatedAt: 5 }], [{ id: 1, name: 'Eve', updatedAt: 5 }]])(
    'such as %j keeps the keys that no field has rendered',
    async (answer) => {
      const record = { ...ADA, owner: 9, to: { city: 'Oslo', zip: '0150' } };
      const app = await editRecord(record, {}, [
        <Input key={0} name="name" />,
        <Input key={1} name="to.city" />,
      ]);
      type('name', 'Eve');
      await save();
      await app.answer(answer);
      expect(app.editor.record).toEqual({ ...record, name: 'Eve', updatedAt: 5 });
    },
  );

  test('may give just the ids of the rows', async () => {
    const app = await editRecord({ id: 1 }, {}, <Lines />);
    press('Add');
    type(0, 'a');
    await save();
    await app.answer({ id: 1, lines: [{ id: 5 }] });
    expect([app.form.getData(), app.form.isDirty]).toEqual([{ lines: [{ id: 5, text: 'a' }] }, false]);
  });
});

describe.each([
  [
    'reload()',
    async (app, record) => {
      run(app.editor.reload);
      await wait();
      await app.answer(record);
      return app;
    },
  ],
  ['a draft', (_, record) => (cleanup(), visit(drafts, record, [FIELDS, PRICES]))],
])('after a save that got through unheard, %s', (_, comeBack) => {
  const RECORD = { ...ADA, lines: [{ id: 1, text: 'old' }] };
  const withRows = (...rows) => ({ ...RECORD, lines: [...RECORD.lines, ...rows] });

  async function saveUnheard(work) {
    const app = await visit(drafts, RECORD, [FIELDS, PRICES]);
    work(app.form.array('lines'));
    await save();
    await app.fail(new Error('504'));
    return app;
  }
  const addRow = () => (press('Add'), type(4, ' new '), type(5, '12.50'));
  const remove = (list, index) => run(() => list.remove(list.names[index]));

  test.each([[{ text: ' new ', price: 12.5 }], [{ text: 'NEW', price: '12.50', createdAt: 5 }]])(
    'knows its new row in %j',
    async (row) => {
      const app = await comeBack(await saveUnheard(addRow), withRows({ id: 2, ...row }));
      await wait(1000);
      expect([values()[4], values().length, app.form.isDirty, drafts.keys()]).toEqual([
        row.text,
        6,
        false,
        [],
      ]);
    },
  );

  test('keeps what was typed into that row since', async () => {
    const first = await saveUnheard(addRow);
    type(4, 'newer');
    const app = await comeBack(
      first,
      withRows({ id: 3, text: 'theirs' }, { id: 2, text: 'NEW', price: 12.5 }),
    );
    expect(app.form.getData().lines).toHaveLength(3);
    expect(app.form.getData().lines).toContainEqual({ id: 2, text: 'newer', price: 12.5 });
    expect(drafts.conflicts).toEqual([]);
  });

  test('knows a row by the id that it was added with, whatever has become of it', async () => {
    const first = await saveUnheard((list) => run(() => list.push({ id: 'own', text: 'new' })));
    const app = await comeBack(first, withRows({ id: 'own', text: 'nothing like it' }));
    expect(app.form.getData().lines.map(({ id }) => id)).toEqual([1, 'own']);
  });

  test('does not take another’s row for it', async () => {
    const app = await comeBack(await saveUnheard(addRow), withRows({ id: 3, text: 'theirs', price: 12.5 }));
    expect(
      app.form
        .getData()
        .lines.map(({ text }) => text)
        .sort(),
    ).toEqual([' new ', 'old', 'theirs']);
  });

  test('removes a row that was removed since', async () => {
    const first = await saveUnheard(addRow);
    remove(first.form.array('lines'), 1);
    const app = await comeBack(first, withRows({ id: 2, text: 'NEW', price: 12.5 }));
    expect([app.form.getData().lines, app.form.isDirty]).toEqual([RECORD.lines, true]);
  });

  test('does not remove a row after a cancel', async () => {
    const first = await saveUnheard(addRow);
    run(first.editor.cancel);
    const app = await comeBack(first, withRows({ id: 2, text: 'NEW', price: 12.5 }));
    expect([app.form.getData().lines.length, app.form.isDirty]).toEqual([2, false]);
  });

  test('keeps a row whose removal was undone', async () => {
    const first = await saveUnheard((list) => remove(list, 0));
    run(drafts.history.undo);
    const app = await comeBack(first, { ...RECORD, lines: [] });
    expect(app.form.getData().lines).toEqual(RECORD.lines);
  });

  test.each([['Eve Newer'], ['Ada']])('keeps %j, typed since, with no conflict', async (text) => {
    const first = await saveUnheard(() => type('name', 'eve'));
    type('name', text);
    const app = await comeBack(first, { ...RECORD, name: 'EVE' });
    expect([app.form.getChanges(), drafts.conflicts]).toEqual([{ name: text }, []]);
  });
});

test('a row that is typed on during its save is there once when the person returns', async () => {
  const app = await visit(drafts, { id: 1 }, [<Lines key={0} />]);
  press('Add');
  type(0, 'a');
  await save();
  type(0, 'ab');
  app.update({ id: 2 });
  const saved = { id: 1, lines: [{ id: 5, text: 'nothing like it' }] };
  await app.answer(saved, app.calls[1]);
  app.update({ id: 1 });
  await wait();
  await app.answer(saved);
  expect([app.form.getData(), drafts.conflicts]).toEqual([{ lines: [{ id: 5, text: 'ab' }] }, []]);
});

test('rows inside new rows are not doubled either', async () => {
  const tags = (
    <ArrayOf name="tags">{(names) => names.map((name) => <Input key={name} name={name} />)}</ArrayOf>
  );
  const page = [<Lines key={0}>{tags}</Lines>];
  const { form } = await visit(drafts, { id: 1 }, page);
  press('Add');
  run(() => form.array('lines[0].tags').push('a'));
  await save();
  run(() => form.array('lines[0].tags').push('b'));
  cleanup();
  const app = await visit(drafts, { id: 1, lines: [{ id: 5, tags: ['A'] }] }, page);
  expect(app.form.getData()).toEqual({ lines: [{ id: 5, tags: ['A', 'b'] }] });
});

describe.each([['id'], ['sku']])('a new record, with its id under %j', (idKey) => {
  const open = (props = {}) => edit({ idKey, ...props }, drafts.page([FIELDS]), { value: { note: 'Hello' } });
  const keyOf = (app) => app.calls[0].args[1].idempotencyKey;

  async function create() {
    const app = open();
    type('name', 'Ada');
    await save();
    return app;
  }

  test('takes its draft along to its own key', async () => {
    const app = await create();
    type('note', 'typed on');
    await app.answer({ [idKey]: 'A1', name: 'Ada' });
    await wait(1000);
    expect(drafts.keys()).toEqual(['person/A1']);
    app.unmount();
    open();
    await wait();
    expect(values()).toEqual(['', 'Hello']);
  });

  test('keeps what was typed during its create from the next one, though the person has left', async () => {
    const app = await create();
    type('note', 'typed on');
    app.unmount();
    open({ store: app.store });
    await wait();
    expect(values()).toEqual(['', 'Hello']);
    await app.answer({ [idKey]: 'A1', name: 'Ada' });
    expect(values()).toEqual(['', 'Hello']);
    cleanup();
    await open({ id: 'A1' }).answer({ [idKey]: 'A1', name: 'Ada', note: 'Hello' });
    expect([values(), drafts.keys()]).toEqual([['Ada', 'typed on'], ['person/A1']]);
  });

  test('comes back if that create fails', async () => {
    const app = await create();
    app.unmount();
    open({ store: app.store });
    await app.fail(new Error('504'));
    expect(values()).toEqual(['Ada', 'Hello']);
  });

  test('is created under the same key after a reload of the page', async () => {
    const first = await create();
    cleanup();
    const second = open();
    await wait();
    type('name', 'Ada L.');
    await save();
    await second.answer({ [idKey]: 7, name: 'Ada' });
    await second.answer(undefined);
    expect(keyOf(second)).toBe(keyOf(first));
    expect([second.writes()[1], drafts.keys()]).toEqual([
      ['update', 7, { name: 'Ada L.', note: 'Hello' }],
      [],
    ]);
  });

  test('is another one once its draft has been cancelled', async () => {
    const first = await create();
    cleanup();
    const second = open();
    await wait();
    run(second.editor.cancel);
    type('name', 'Grace');
    await save();
    expect(keyOf(second)).not.toBe(keyOf(first));
  });

  test('is the same one again once that cancel is undone', async () => {
    const first = await create();
    cleanup();
    const second = open();
    await wait();
    run(second.editor.cancel);
    run(drafts.history.undo);
    await save();
    expect(second.calls[0].args).toEqual(first.calls[0].args);
  });

  test.each([
    ['the same data', 'Ada', true],
    ['newer data', 'Ada L.', false],
  ])('in a store with no update, sends %s under the old key or not', async (_, text, isSame) => {
    const stores = [0, 1].map(() => ({ create: jest.fn(() => Promise.reject(new Error('504'))) }));
    open({ store: stores[0] });
    type('name', 'Ada');
    await save();
    cleanup();
    open({ store: stores[1] });
    await wait();
    type('name', text);
    await save();
    const [first, second] = stores.map(({ create }) => create.mock.calls[0][1].idempotencyKey);
    expect(first === second).toBe(isSame);
  });
});

test('a record that is removed after the person has left takes its draft with it', async () => {
  const app = await visit(drafts, ADA, [FIELDS]);
  type('note', 'x');
  run(app.editor.remove);
  app.unmount();
  await app.answer(undefined);
  expect(drafts.keys()).toEqual([]);
});

describe('a render that never commits', () => {
  const never = new Promise(() => {});
  const Suspends = () => {
    throw never;
  };

  test.each([
    ['an edit', () => type('name', 'Eve'), 'name', 'Eve'],
    [
      'hidden text',
      () => (fireEvent.click(input('more')), type('note', 'x'), fireEvent.click(input('more'))),
      'note',
      'x',
    ],
  ])('leaves %s in a form that is unmounted', async (_, work, name, text) => {
    const form = createForm();
    let show;
    function App() {
      const [page, setPage] = React.useState('first');
      show = setPage;
      return (
        <React.Suspense>
          {page === 'none' ? (
            'Nothing'
          ) : (
            <Form form={form} value={page === 'first' ? ADA : { id: 2, name: 'Grace' }}>
              <Input name="name" />
              <Checkbox name="more" />
              <When test={(context) => context.get('more')}>
                <Input name="note" />
              </When>
              {page === 'second' && <Suspends />}
            </Form>
          )}
        </React.Suspense>
      );
    }
    renderStrict(<App />);
    work();
    run(() => show('none'));
    run(() => React.startTransition(() => show('second')));
    await wait();
    run(() => show('first'));
    fireEvent.click(input('more'));
    expect(input(name).value).toBe(text);
  });
});
