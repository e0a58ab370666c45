import { createForm, ErrorSummary, Form, Input } from 'formgrove';
import { createHistory, Editor, useEditor } from 'formgrove/editor';
import { createRef } from 'react';
import { renderToString } from 'react-dom/server';
import * as z from 'zod';
import {
  alerts,
  deferred,
  input,
  press,
  renderStrict,
  run,
  takeComplaints,
  type,
  values,
} from '../../react/test/setup';
import { edit, editRecord, FIELDS, Lines, save, wait } from './setup';

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

const ADA = { id: 1, name: 'Ada' };

describe('loading', () => {
  test('the form is read-only until its record is there, which is loaded once', async () => {
    const app = edit({ id: 1 });
    expect([app.editor.status, input('name').readOnly]).toEqual(['loading', true]);
    await app.answer(ADA);
    expect([app.editor.status, input('name').readOnly, values()]).toEqual(['presenting', false, ['Ada', '']]);
    expect([app.calls.length, app.form.isDirty, app.events]).toEqual([
      1,
      false,
      ['before load', 'after load'],
    ]);
  });

  test('the late answer for an old id is dropped', async () => {
    const app = edit({ id: 1 });
    app.update({ id: 2 });
    await app.answer({ id: 2, name: 'Grace' });
    await app.answer(ADA, app.calls[0]);
    expect([input('name').value, app.editor.id, app.calls[0].args[1].signal.aborted]).toEqual([
      'Grace',
      2,
      true,
    ]);
  });

  test('another id takes away the old record, its edits and its history', async () => {
    const app = await editRecord(ADA);
    const history = createHistory(app.form);
    type('note', 'about Ada');
    app.update({ id: 2 });
    expect(values()).toEqual(['', '']);
    await app.answer({ id: 2, name: 'Grace' });
    expect([values(), history.canUndo]).toEqual([['Grace', ''], false]);
  });

  test('a record that failed to load cannot be saved over, and reload tries again', async () => {
    const app = edit({ id: 1 }, <Input name="name" />);
    await app.fail(new Error('Down'));
    await save();
    expect([app.editor.status, app.editor.error.message, app.writes()]).toEqual(['presenting', 'Down', []]);
    run(app.editor.reload);
    await app.answer(ADA);
    expect([app.editor.error, values()]).toEqual([undefined, ['Ada']]);
  });

  test('no record is an error that names the id', async () => {
    const app = edit({ id: 9 });
    await app.answer(null);
    expect(app.editor.error.message).toBe('There is no record with the id 9.');
  });

  test('reload keeps edits and takes the rest', async () => {
    const app = await editRecord(ADA);
    type('note', 'mine');
    run(app.editor.reload);
    await app.answer({ id: 1, name: 'Ada L.', note: 'theirs' });
    expect([values(), app.editor.status]).toEqual([['Ada L.', 'mine'], 'editing']);
  });

  test('a reload that a save has overtaken is dropped', async () => {
    const app = await editRecord(ADA);
    run(app.editor.reload);
    type('name', 'New');
    await save();
    await app.answer({ id: 1, name: 'New' });
    await app.answer(ADA, app.calls[1]);
    expect([input('name').value, app.editor.status]).toEqual(['New', 'presenting']);
  });

  test('a form that waits for the record has it in its first render', async () => {
    const firsts = [];
    const ref = createRef();
    const Page = () =>
      useEditor().record ? (
        <Form ref={ref}>
          <Input name="name" ref={(element) => void (element && firsts.push(element.value))} />
        </Form>
      ) : null;
    renderStrict(
      <Editor id={1} store={{ load: async () => ADA }}>
        <Page />
      </Editor>,
    );
    await wait();
    expect([firsts[0], ref.current.isDirty]).toEqual(['Ada', false]);
  });

  test('the server renders it as loading, and asks for nothing', () => {
    const load = jest.fn();
    const Status = () => useEditor().status;
    expect(
      renderToString(
        <Editor id={1} store={{ load }}>
          <Status />
        </Editor>,
      ),
    ).toBe('loading');
    expect(load).not.toHaveBeenCalled();
  });
});

describe('saving', () => {
  test('a new record is created, and then updated', async () => {
    const app = edit({}, FIELDS, { value: { note: 'Hello' } });
    expect(app.editor.status).toBe('editing');
    type('name', 'Ada');
    await save();
    expect([app.editor.status, app.form.isSubmitting]).toEqual(['committing', true]);
    await app.answer({ id: 7, name: 'Ada', note: 'Hello' });
    expect([app.editor.status, app.editor.id, app.form.isDirty]).toEqual(['presenting', 7, false]);
    type('note', '');
    await save();
    expect(app.writes()).toEqual([
      ['create', { name: 'Ada', note: 'Hello' }],
      ['update', 7, { name: 'Ada', note: '' }],
    ]);
  });

  test('the new id may come back as a prop, and no id starts the next record', async () => {
    const app = edit({}, FIELDS, { value: { note: 'Hello' } });
    type('name', 'Ada');
    await save();
    await app.answer(7);
    type('note', 'typing on');
    app.update({ id: '7' });
    expect([app.calls.length, values()]).toEqual([1, ['Ada', 'typing on']]);
    app.update({ id: undefined });
    expect([values(), app.editor.id, app.form.isDirty]).toEqual([['', 'Hello'], undefined, false]);
  });

  test.each([[undefined], [{ ok: true }], [{ id: 1 }]])(
    'the answer %j leaves the form as sent, and clean',
    async (answer) => {
      const app = await editRecord(ADA);
      type('note', 'Hi');
      await save();
      await app.answer(answer);
      expect([values(), app.form.isDirty]).toEqual([['Ada', 'Hi'], false]);
    },
  );

  test('the sent text, typed again in another locale during the save, is a new edit', async () => {
    const formProps = { locale: 'en-US' };
    const app = await editRecord({ id: 1, price: 5 }, {}, <Input name="price" format="number" />, formProps);
    type('price', '1,250');
    await save();
    formProps.locale = 'de-DE';
    app.update();
    type('price', '1,250');
    await app.answer({ id: 1, price: 1250 });
    expect([app.form.getData(), app.form.isDirty]).toEqual([{ price: 1.25 }, true]);
  });

  test('a value that the server normalised is shown, and clean', async () => {
    const app = await editRecord(ADA);
    type('name', ' ada ');
    await save();
    await app.answer({ id: 1, name: 'ADA' });
    expect([input('name').value, app.form.isDirty]).toEqual(['ADA', false]);
  });

  test('what is typed during a save stays, even if it is the old text', async () => {
    const app = await editRecord(ADA);
    type('name', 'Eve');
    await save();
    type('name', 'Ada');
    type('note', 'more');
    await app.answer({ id: 1, name: 'Eve' });
    expect([values(), app.form.getChanges(), app.editor.status]).toEqual([
      ['Ada', 'more'],
      { name: 'Ada', note: 'more' },
      'editing',
    ]);
  });

  test.each([
    ['answered', (app) => app.answer({ errors: { name: 'Taken' } })],
    ['thrown', (app) => app.fail(Object.assign(new Error('422'), { errors: { name: 'Taken' } }))],
  ])('field errors that are %s show, and the edits stay', async (_, refuse) => {
    const app = await editRecord(ADA);
    type('name', 'Eve');
    await save();
    await refuse(app);
    expect([alerts(), values(), app.editor.status]).toEqual([['Taken'], ['Eve', ''], 'editing']);
    expect([app.editor.error.errors, app.events.at(-1)]).toEqual([{ name: 'Taken' }, 'error save']);
  });

  test('a failure keeps the edits and the next save goes through', async () => {
    const app = await editRecord(ADA);
    const results = [];
    type('name', 'Eve');
    run(() => app.editor.save().then((result) => results.push(result)));
    await app.fail(new Error('Down'));
    expect([app.editor.error.message, app.form.submitError.message, values()]).toEqual([
      'Down',
      'Down',
      ['Eve', ''],
    ]);
    run(() => app.editor.save().then((result) => results.push(result)));
    await app.answer(undefined);
    expect([results, app.editor.error]).toEqual([[false, true], undefined]);
  });

  test.each([[[{ message: 'Not allowed' }]], ['Not allowed']])(
    'an answer with the errors %j does not pass for saved',
    async (errors) => {
      const app = await editRecord(ADA);
      type('name', 'Eve');
      await save();
      await app.answer({ errors });
      expect([app.form.isDirty, app.events.at(-1), app.editor.error.cause]).toEqual([
        true,
        'error save',
        errors,
      ]);
    },
  );

  test.each([[['a']], [{ a: 'b' }]])('a record may have the errors %j of its own', async (errors) => {
    const app = await editRecord({ ...ADA, errors });
    type('name', 'Eve');
    await save();
    await app.answer({ id: 1, name: 'Eve', errors });
    expect([app.form.isDirty, app.editor.error]).toEqual([false, undefined]);
  });

  test('a second save() during a first that is called off does not report success', async () => {
    const app = await editRecord(ADA, {
      onEvent: (event) => event.type === 'save' && event.preventDefault(),
    });
    let results;
    run(async () => (results = await Promise.all([app.editor.save(), app.editor.save()])));
    await wait();
    expect(results).toEqual([false, false]);
  });

  test('a second save() during the first sends nothing more', async () => {
    const app = await editRecord(ADA);
    let results;
    type('name', 'Eve');
    run(async () => (results = await Promise.all([app.editor.save(), app.editor.save()])));
    await app.answer(undefined);
    expect([results, app.writes().length]).toEqual([[true, true], 1]);
  });

  test('an invalid form is not sent', async () => {
    const app = edit();
    await save();
    expect([app.calls, alerts().length]).toEqual([[], 1]);
  });

  test('a create in doubt is repeated under its key, and newer data follows it', async () => {
    const app = edit();
    type('name', 'Ada');
    await save();
    await app.fail(new Error('504'));
    type('name', 'Ada L.');
    await save();
    await app.answer({ id: 7, name: 'Ada' });
    expect(input('name').value).toBe('Ada L.');
    await app.answer({ id: 7, name: 'Ada L.' });
    expect(app.calls[1].args[1]).toEqual(app.calls[0].args[1]);
    expect([app.writes().at(-1), app.form.isDirty]).toEqual([['update', 7, { name: 'Ada L.' }], false]);
  });

  test('a store with no update gets the old key for the same data, and a new one for newer data', async () => {
    const records = new Map();
    let isReplyLost = true;
    const create = async (data, { idempotencyKey }) => {
      if (!records.has(idempotencyKey)) records.set(idempotencyKey, { id: records.size, ...data });
      if (isReplyLost) throw new Error('504');
      return records.get(idempotencyKey);
    };
    const app = edit({ store: { create } });
    type('name', 'Ada');
    await save();
    type('name', 'Adam');
    type('name', 'Ada');
    await save();
    expect(records.size).toBe(1);
    type('name', 'Ada L.');
    isReplyLost = false;
    await save();
    expect([input('name').value, app.editor.record]).toEqual(['Ada L.', { id: 1, name: 'Ada L.' }]);
  });

  test('a create that was refused gets a new key', async () => {
    const app = edit();
    type('name', 'Ada');
    await save();
    await app.answer({ errors: { name: 'Taken' } });
    await save();
    expect(app.calls[1].args[1]).not.toEqual(app.calls[0].args[1]);
  });

  test('rows keep their inputs as they get ids, and follow a server that sorts and drops them', async () => {
    const app = await editRecord({ id: 1, lines: [{ id: 5, text: 'm' }] }, {}, <Lines />);
    for (const [index, text] of ['z', 'a', 'a'].entries()) {
      press('Add');
      type(index + 1, text);
    }
    const first = input(0);
    await save();
    await app.answer({
      id: 1,
      lines: [
        { id: 7, text: 'a' },
        { id: 5, text: 'm' },
        { id: 6, text: 'z' },
      ],
    });
    expect([values(), app.form.isDirty, input(1)]).toEqual([['a', 'm', 'z'], false, first]);
  });

  test('typing during a save stays with its row though the server sorts rows that have no id', async () => {
    const app = await editRecord({ id: 1, lines: [{ text: 'm' }] }, {}, <Lines />);
    press('Add');
    type(1, 'a');
    await save();
    type(1, 'ab');
    await app.answer({ id: 1, lines: [{ text: 'a' }, { text: 'm' }] });
    expect(values()).toEqual(['ab', 'm']);
  });

  test('rows keep their inputs and newer typing though the server gives them all new ids', async () => {
    const app = await editRecord(
      {
        id: 1,
        lines: [
          { id: 5, text: 'a' },
          { id: 6, text: 'b' },
        ],
      },
      {},
      <Lines />,
    );
    const first = input(0);
    await save();
    type(0, 'ab');
    await app.answer({
      id: 1,
      lines: [
        { id: 7, text: 'A' },
        { id: 8, text: 'B' },
      ],
    });
    expect([input(0), app.form.getData().lines]).toEqual([
      first,
      [
        { id: 7, text: 'ab' },
        { id: 8, text: 'B' },
      ],
    ]);
  });

  test('the store gets the schema’s output, after the form’s own onSubmit', async () => {
    const onSubmit = jest.fn(({ name }) => (name === 'NO' ? { errors: { name: 'Not that' } } : undefined));
    const form = createForm({ onSubmit, schema: z.object({ name: z.string().toUpperCase() }) });
    const app = await editRecord(ADA, {}, FIELDS, { form });
    type('name', 'no');
    await save();
    expect([alerts(), app.writes()]).toEqual([['Not that'], []]);
    type('name', 'yes');
    await save();
    expect(app.writes()).toEqual([['update', 1, { name: 'YES' }]]);
  });

  test('a failure for a record that was left is an event, and stays off the next record', async () => {
    const onEvent = jest.fn();
    const app = await editRecord(
      ADA,
      { onEvent },
      <>
        {FIELDS}
        <ErrorSummary />
      </>,
    );
    type('name', 'Eve');
    await save();
    app.update({ id: 2 });
    await app.answer({ id: 2, name: 'Grace' });
    await app.answer({ errors: { name: 'Taken' } }, app.calls[1]);
    expect([alerts(), app.editor.error, app.form.isSubmitting, values()]).toEqual([
      [],
      undefined,
      false,
      ['Grace', ''],
    ]);
    expect(onEvent.mock.lastCall[0]).toMatchObject({
      type: 'save',
      phase: 'error',
      id: 1,
      data: { name: 'Eve' },
    });
  });

  test('coming back to a record waits for its save', async () => {
    const app = await editRecord(ADA);
    await save();
    app.update({ id: 2 });
    app.update({ id: 1 });
    await wait();
    const loads = () => app.calls.filter(({ method, args }) => method === 'load' && args[0] === 1).length;
    expect(loads()).toBe(1);
    await app.answer(undefined, app.calls[1]);
    expect(loads()).toBe(2);
  });

  test.each(['answer', 'fail'])('unmounting is silent, whether requests then %s', async (end) => {
    const loading = edit({ id: 1 });
    loading.unmount();
    await loading[end](ADA);
    const saving = await editRecord(ADA);
    await save();
    saving.unmount();
    await saving[end](ADA);
    expect([loading.events.at(-1), saving.events.at(-1)]).toEqual(['before load', 'before save']);
  });
});

describe('the other actions', () => {
  test('start or an edit begins editing, and cancel restores', async () => {
    const app = await editRecord(
      { ...ADA, lines: [{ text: 'a' }] },
      {},
      <>
        {FIELDS}
        <Lines />
      </>,
    );
    run(app.editor.start);
    expect(app.editor.status).toBe('editing');
    run(app.editor.cancel);
    type('name', 'Eve');
    press('Add');
    expect(app.editor.status).toBe('editing');
    run(app.editor.cancel);
    expect([app.editor.status, values()]).toEqual(['presenting', ['Ada', '', 'a']]);
  });

  test('cancel during a save ends on what was saved', async () => {
    const app = await editRecord({ id: 1, lines: [] }, {}, <Lines />);
    press('Add');
    type(0, 'a');
    await save();
    run(app.editor.cancel);
    await app.answer({ id: 1, lines: [{ text: 'a' }] });
    expect([values(), app.form.isDirty, app.editor.status]).toEqual([['a'], false, 'presenting']);
  });

  test('remove asks once, and leaves a blank new record', async () => {
    const app = await editRecord(ADA);
    run(app.editor.remove);
    run(app.editor.remove);
    await app.answer(undefined);
    expect([app.writes(), app.editor.id, values(), app.events.at(-1)]).toEqual([
      [['remove', 1]],
      undefined,
      ['', ''],
      'after remove',
    ]);
  });

  test('a failed remove keeps record and edits', async () => {
    const app = await editRecord(ADA);
    type('note', 'x');
    run(app.editor.remove);
    await app.answer({ ok: false, status: 500, json() {} });
    expect([app.editor.id, values(), app.editor.error.message]).toEqual([
      1,
      ['Ada', 'x'],
      'The server answered 500.',
    ]);
  });

  test('every before event can call its action off', async () => {
    let refused = [];
    const app = await editRecord(ADA, {
      onEvent: (event) => refused.includes(event.type) && event.preventDefault(),
    });
    refused = ['start'];
    type('name', 'Eve');
    expect([app.editor.status, values()]).toEqual(['presenting', ['Ada', '']]);
    refused = ['load', 'save', 'cancel', 'remove'];
    type('name', 'Eve');
    const results = [];
    for (const action of ['reload', 'save', 'cancel', 'remove']) {
      run(async () => results.push(await app.editor[action]()));
      await wait();
    }
    expect(results).toEqual([false, false, false, false]);
    expect([app.calls.length, app.editor.status, values(), alerts()]).toEqual([
      1,
      'editing',
      ['Eve', ''],
      [],
    ]);
  });

  test('a handler that throws does not fail a save', async () => {
    const onEvent = ({ type, phase }) => {
      if (type === 'save' && phase === 'after') throw new Error('Oops');
    };
    const app = await editRecord(ADA, { onEvent });
    await save();
    await app.answer(ADA);
    expect([app.editor.error, takeComplaints()]).toEqual([undefined, ['Error: Oops']]);
  });

  test('an optimistic change that fails is rolled back, and nothing else is', async () => {
    const app = await editRecord(ADA);
    const [rename, star] = [deferred(), deferred()];
    run(() => app.editor.track(rename.promise, { optimistic: { name: 'Eve' } }));
    run(() => app.editor.track(star.promise, { optimistic: { isStarred: true } }));
    expect([app.editor.status, input('name').value, app.form.isDirty]).toEqual(['committing', 'Eve', false]);
    type('note', 'mine');
    await app.fail(new Error('Down'), rename);
    await app.answer(undefined, star);
    expect([app.editor.record, values()]).toEqual([{ ...ADA, isStarred: true }, ['Ada', 'mine']]);
    expect([app.editor.status, app.editor.error.message]).toEqual(['editing', 'Down']);
  });
});

describe('misuse', () => {
  test.each([
    [{ name: 'Ada' }, 'store.create answered with no "id"'],
    [{ ok: true, json() {} }, 'store.create answered with a Response'],
  ])('a create that answers %j fails and says why', async (answer, message) => {
    const app = edit();
    type('name', 'Ada');
    await save();
    await app.answer(answer);
    expect([app.editor.error.message, values()]).toEqual([expect.stringContaining(message), ['Ada', '']]);
  });

  test('idKey names another id', async () => {
    const app = edit({ idKey: 'slug' });
    type('name', 'Ada');
    await save();
    await app.answer({ slug: 'ada' });
    expect(app.editor.id).toBe('ada');
  });

  test('a second form is reported, and never saved as the record', async () => {
    const [update, onSubmit, ref] = [jest.fn(), jest.fn(), createRef()];
    renderStrict(
      <Editor id={1} store={{ load: () => ADA, update }}>
        <Form>
          <Input name="name" />
        </Form>
        <Form ref={ref} onSubmit={onSubmit}>
          <Input name="comment" />
        </Form>
      </Editor>,
    );
    await wait();
    run(() => ref.current.submit());
    await wait();
    expect([update.mock.calls.length, onSubmit.mock.calls.length]).toEqual([0, 1]);
    expect(takeComplaints()[0]).toContain('<Editor> has two forms');
  });

  test('a missing editor, store or method is named', async () => {
    const Outside = () => useEditor().status;
    expect(() => renderToString(<Outside />)).toThrow('useEditor() is used outside an editor');
    expect(() => renderToString(<Editor />)).toThrow('<Editor> needs a store');
    expect(() => renderToString(<Editor id={{}} store={{}} />)).toThrow('must be a string or a number');
    const app = edit({ id: 1, store: {} });
    await wait();
    expect(app.editor.error.message).toContain('has no load');
  });
});
