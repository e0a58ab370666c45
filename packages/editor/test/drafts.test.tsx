import { cleanup, fireEvent } from '@testing-library/react';
import { ArrayOf, Checkbox, Demon, Form, Input, ObjectOf, useNode, When } from 'formgrove';
import { keepDraft, useEditor, useUnsavedWarning } from 'formgrove/editor';
import { useEffect } from 'react';
import { deferred, input, mount, press, renderStrict, run, type, values } from '../../react/test/setup';
import fixture from './fixtures/draft-v1.json';
import { edit, editRecord, FIELDS, Lines, memoryStorage, wait } from './setup';

let storage, restored, errors;

beforeEach(() => {
  jest.useFakeTimers();
  [storage, restored, errors] = [memoryStorage(), [], []];
});
afterEach(() => jest.useRealTimers());

function Draft({ name = 'draft' }) {
  const { form } = useNode();
  useEffect(
    () =>
      keepDraft(form, {
        key: name,
        storage,
        onRestore: (draft) => restored.push(draft),
        onError: (cause) => errors.push(cause),
      }),
    [form, name],
  );
  return null;
}

/** Leaves the page, if there is one, and opens a new one on the same storage. */
function visit(children, props = {}) {
  cleanup();
  const page = (
    <>
      {children}
      <Draft />
    </>
  );
  const view = mount(page, props);
  return { ...view, setProps: (more) => view.update(page, more) };
}

const stored = () => storage.getItem('draft');
const conflicts = () => restored.at(-1).conflicts.map(({ path, value }) => [path, value]);
const rows = (...texts) => ({ lines: texts.map((text) => ({ id: text[0], text })) });
const operate = (form, work) => run(() => work(form.array('lines'), form.array('lines').names));

describe('version 1', () => {
  const page = (
    <>
      <Input name="name" />
      <Input name="count" format="integer" />
      <Demon name="due">{() => null}</Demon>
      <Input name="address.city" />
      <Lines />
    </>
  );
  const lines = [
    { id: 1, text: 'one' },
    { id: 2, text: 'two' },
    { id: 3, text: 'three' },
  ];
  const value = { id: 7, name: 'Ada', count: 1, lines };

  test('is read', () => {
    storage.setItem('draft', JSON.stringify(fixture));
    const { form } = visit(page, { value });
    expect(values()).toEqual(['Ada L.', '12x', 'Oslo', 'three!', 'one', 'new', '']);
    expect(form.getData()).toMatchObject({
      due: new Date('2026-03-04'),
      lines: [{ id: 3 }, { id: 1 }, { sku: 'A1' }],
    });
    expect(restored.at(-1)).toEqual({ savedAt: new Date('2026-01-01'), conflicts: [] });
  });

  test('is written', async () => {
    const { form } = visit(page, { value });
    type('name', 'Ada L.');
    type('count', '12x');
    run(() => form.at('due').setValue(new Date('2026-03-04')));
    type('address.city', 'Oslo');
    operate(
      form,
      (list, names) => (list.remove(names[1]), list.move(names[2], 0), list.push({ sku: 'A1' }), list.push()),
    );
    type(3, 'three!');
    type(5, 'new');
    await wait(250);
    expect({ ...JSON.parse(stored()), savedAt: fixture.savedAt }).toEqual(fixture);
  });
});

test('a draft from a later version is neither read, overwritten nor removed', async () => {
  const later = JSON.stringify({ ...fixture, version: 2, record: false });
  storage.setItem('draft', later);
  const { form } = visit(FIELDS);
  expect(values()).toEqual(['', '']);
  type('name', 'x');
  await wait(250);
  run(() => form.reset());
  expect([stored(), errors]).toEqual([later, []]);
});

test('the text of a field that is not rendered comes back when the field does', () => {
  const page = (
    <>
      <Checkbox name="ships" />
      <When test={(ctx) => ctx.get('ships')}>
        <Input name="to.city" />
      </When>
    </>
  );
  visit(page);
  fireEvent.click(input('ships'));
  type('to.city', 'Oslo');
  fireEvent.click(input('ships'));
  visit(page);
  visit(page);
  fireEvent.click(input('ships'));
  expect(input('to.city').value).toBe('Oslo');
});

test('odd keys and values come back as they were', () => {
  const odd = { $date: 'text', big: 10n ** 20n, list: [new Date(0), null] };
  const page = (
    <>
      <Demon name="odd">{() => null}</Demon>
      <Input name="__proto__.x" />
    </>
  );
  const { form } = visit(page);
  run(() => form.at('odd').setValue(odd));
  type(0, 'own');
  expect([visit(page).form.at('odd').getValue(), values(), {}.x]).toEqual([odd, ['own'], undefined]);
});

describe('is removed', () => {
  test.each([
    ['a successful submit', (view) => view.submit()],
    ['a reset', (view) => run(() => view.form.reset())],
    ['typing the old text', () => type('name', 'Ada')],
  ])('by %s', async (_, action) => {
    const view = visit(FIELDS, { value: { name: 'Ada' } });
    type('name', 'Eve');
    await wait(250);
    expect(stored()).toContain('Eve');
    action(view);
    cleanup();
    expect(stored()).toBeNull();
  });

  test('by a submit that succeeds after the form has gone', async () => {
    const saving = deferred();
    const { submit } = visit(FIELDS, { onSubmit: () => saving.promise });
    type('name', 'Eve');
    submit();
    cleanup();
    expect(stored()).toContain('Eve');
    saving.resolve();
    await wait();
    expect(stored()).toBeNull();
  });

  test.each([
    ['is refused', () => ({ errors: { name: 'Taken' } })],
    ['fails', () => Promise.reject(new Error('Down'))],
  ])('not by a submit that %s', async (_, onSubmit) => {
    const { submit } = visit(FIELDS, { onSubmit, onSubmitError() {} });
    type('name', 'Eve');
    submit();
    await wait(250);
    expect(stored()).toContain('Eve');
  });

  test('not by a submit whose refusal comes through the errors prop', async () => {
    const saving = deferred();
    const onSubmit = () => saving.promise;
    const { submit, setProps } = visit(FIELDS, { onSubmit });
    type('name', 'Eve');
    submit();
    setProps({ errors: { name: 'Taken' } });
    saving.resolve();
    await wait(250);
    expect(stored()).toContain('Eve');
  });

  test('not by a submit from an earlier visit', async () => {
    const saving = deferred();
    const { submit } = visit(FIELDS, { onSubmit: () => saving.promise });
    type('name', 'Eve');
    submit();
    visit(FIELDS);
    type('note', 'newer');
    await wait(250);
    saving.resolve();
    await wait();
    expect(stored()).toContain('newer');
  });

  test('not by a submit that typing has overtaken', async () => {
    const saving = deferred();
    const { submit } = visit(FIELDS, { onSubmit: () => saving.promise });
    type('name', 'Eve');
    submit();
    type('note', 'newer');
    saving.resolve();
    await wait(250);
    expect(stored()).toContain('newer');
  });
});

describe('never holds', () => {
  const secrets = (type = 'password') => (
    <>
      <Input name="text" />
      <Input name="password" type={type} />
      <Input name="code" autoComplete="one-time-code" />
      <Input name="again" omit />
      <ObjectOf name="aside" omit>
        <Input name="x" />
      </ObjectOf>
      <Input name="scan" type="file" />
    </>
  );

  test('passwords, even shown ones, files or omit fields', async () => {
    const { update } = visit(secrets(), { value: { password: 'secret-old' } });
    update(
      <>
        {secrets('text')}
        <Draft />
      </>,
    );
    for (const name of ['password', 'code', 'again', 'aside.x']) type(name, 'secret');
    fireEvent.change(input('scan'), { target: { files: [new File(['x'], 'secret.txt')] } });
    type('text', 'plain');
    await wait(250);
    expect(JSON.parse(stored()).edits).toEqual({ fields: { text: { value: 'plain' } } });
  });

  test('them in rows either: pristine, added, set or removed', async () => {
    const row = (text) => ({ text, password: 'secret', again: 'secret', scan: new File([], 'secret') });
    const page = <Lines>{secrets()}</Lines>;
    const props = { value: { lines: [row('a'), row('b')] } };
    const { form } = visit(page, props);
    operate(form, (list, names) => (list.remove(names[0]), list.push(row('c'))));
    run(() => form.array('lines').setValue([row('b'), row('c'), row('d')]));
    await wait(250);
    expect(stored()).not.toContain('secret');
    expect(
      visit(page, props)
        .form.getData()
        .lines.map(({ text }) => text),
    ).toEqual(['b', 'c', 'd']);
  });
});

describe('over a record that has changed since', () => {
  test('it holds back the fields that have, and the app can apply them', () => {
    visit(FIELDS, { value: { name: 'Ada', note: 'a' } });
    type('name', 'Mine');
    type('note', 'mine');
    visit(FIELDS, { value: { name: 'Theirs', note: 'a' } });
    expect([values(), conflicts()]).toEqual([['Theirs', 'mine'], [['name', 'Mine']]]);
    run(() => restored.at(-1).conflicts.forEach(({ node, value }) => node.setValue(value)));
    expect(values()).toEqual(['Mine', 'mine']);
  });

  test('edits that have been saved meanwhile are no conflict, and no row is added twice', () => {
    const page = (
      <>
        {FIELDS}
        <Lines>
          <Input name="text" format="integer" />
        </Lines>
      </>
    );
    visit(page, { value: { name: 'Ada' } });
    type('name', 'Eve');
    press('Add');
    type(2, '5');
    visit(page, { value: { name: 'Eve', lines: [{ id: 1, text: 5 }] } });
    expect([values(), restored, stored()]).toEqual([['Eve', '', '5'], [], null]);
  });

  test('edits find their rows, and new rows of both sides stay', () => {
    const { form } = visit(<Lines />, { value: rows('a', 'b', 'c') });
    type(1, 'b!');
    operate(form, (list, names) => (list.remove(names[2]), list.push({ text: 'mine' })));
    visit(<Lines />, { value: rows('theirs', 'b', 'a', 'c') });
    expect([values(), conflicts()]).toEqual([['theirs', 'b!', 'a', 'mine'], []]);
  });

  test('a row that has gone is not brought back, and one that has changed is not removed', () => {
    const { form } = visit(<Lines />, { value: rows('a', 'b') });
    type(0, 'a!');
    operate(form, (list, names) => list.remove(names[1]));
    visit(<Lines />, { value: rows('b changed') });
    expect([values(), conflicts()]).toEqual([
      ['b changed'],
      [
        ['lines[0]', { id: 'a', text: 'a!' }],
        ['lines[1]', undefined],
      ],
    ]);
  });

  test('of two new orders the record’s stands', () => {
    const { form } = visit(<Lines />, { value: rows('a', 'b', 'c') });
    operate(form, (list, names) => list.move(names[2], 0));
    visit(<Lines />, { value: rows('b', 'a', 'c') });
    expect([values(), conflicts()[0][0]]).toEqual([['b', 'a', 'c'], 'lines']);
  });

  test('an edit never passes to another row that has no id', () => {
    const page = (
      <Lines>
        <Input name="note" />
      </Lines>
    );
    visit(page, { value: { lines: [{ text: 'a' }, { text: 'b' }] } });
    type(0, 'about a');
    type(1, 'about b');
    visit(page, { value: { lines: [{ text: 'b' }, { text: 'c' }] } });
    expect([values(), conflicts()]).toEqual([
      ['about b', ''],
      [['lines[0]', { text: 'a', note: 'about a' }]],
    ]);
  });

  test('a box that was unticked elsewhere stays so', () => {
    const page = (
      <ArrayOf name="tags">
        {['a', 'b', 'c'].map((tag) => (
          <Checkbox key={tag} value={tag} />
        ))}
      </ArrayOf>
    );
    visit(page, { value: { tags: ['a'] } });
    fireEvent.click(input(1));
    expect(
      visit(page, { value: { tags: ['c'] } })
        .form.getData()
        .tags.sort(),
    ).toEqual(['b', 'c']);
  });

  test('text typed in another locale is not read anew', () => {
    const page = <Input name="price" format="number" />;
    visit(page, { locale: 'de-DE' });
    type('price', '1.234');
    visit(page, { locale: 'en-US' });
    expect([values(), conflicts()]).toEqual([[''], [['price', '1.234']]]);
  });

  test('nor is it in a new row, though bare digits are', () => {
    const page = (
      <Lines>
        <Input name="price" format="number" />
        <Input name="count" format="integer" />
      </Lines>
    );
    visit(page, { locale: 'de-DE' });
    press('Add');
    type(0, '1.234');
    type(1, '12');
    visit(page, { locale: 'en-US' });
    expect([values(), conflicts()]).toEqual([['', '12'], [['lines[0].price', '1.234']]]);
  });

  test('a locale of the field’s own is no other locale', () => {
    const page = (
      <Lines>
        <Input name="price" format="number" locale="de-DE" />
      </Lines>
    );
    visit(page, { locale: 'en-US' });
    press('Add');
    type(0, '1.234');
    expect(visit(page, { locale: 'en-US' }).form.getData()).toEqual({ lines: [{ price: 1234 }] });
  });
});

test.each([[undefined], [{ name: 'Loading' }]])(
  'it waits for its record while the value is %j',
  async (value) => {
    visit(FIELDS, { value: { name: 'Ada' } });
    type('name', 'Eve');
    const { setProps } = visit(FIELDS, { value });
    await wait(1000);
    setProps({ value: { name: 'Ada' } });
    await wait();
    expect(values()).toEqual(['Eve', '']);
  },
);

test('it is never put into a record with another id', async () => {
  visit(FIELDS, { value: { id: 1 } });
  type('note', 'about 1');
  visit(FIELDS, { value: { id: 2 } });
  await wait(1000);
  expect([values(), stored()]).toEqual([['', ''], expect.stringContaining('about 1')]);
});

describe('storage', () => {
  test.each([
    ['no JSON', '{"version":1,'],
    ['null', 'null'],
    ['something else', '{"theme":"dark"}'],
    ...[{ rows: 1 }, { base: [], rows: [{ from: 3 }] }, { value: { $date: 'no' } }, null].map((note) => [
      `the edit ${JSON.stringify(note)}`,
      JSON.stringify({ version: 1, record: false, edits: { fields: { name: { value: 'half' }, note } } }),
    ]),
  ])('that holds %s is reported, applied in no part, and written over', async (_, text) => {
    storage.setItem('draft', text);
    visit(FIELDS);
    expect([values(), errors.length > 0]).toEqual([['', ''], true]);
    type('name', 'Eve');
    visit(FIELDS);
    expect(values()).toEqual(['Eve', '']);
  });

  test.each([[['setItem']], [['getItem', 'setItem', 'removeItem']]])(
    'whose %j throw stops nothing',
    async (methods) => {
      for (const method of methods)
        storage[method] = () => {
          throw new Error('No');
        };
      const { submit } = visit(FIELDS);
      type('name', 'Eve');
      await wait(250);
      expect([submit(), errors.at(-1).message]).toEqual([{ name: 'Eve' }, 'No']);
    },
  );

  test('is written at most four times a second, and when the page goes', async () => {
    const setItem = jest.spyOn(storage, 'setItem');
    visit(FIELDS);
    for (let length = 1; length <= 21; length++) {
      type('name', 'x'.repeat(length));
      await wait(50);
    }
    expect(setItem).toHaveBeenCalledTimes(4);
    fireEvent(window, new Event('pagehide'));
    expect(stored()).toContain('x'.repeat(21));
  });

  test('needs a key', () => {
    expect(() => keepDraft(mount(null).form, {})).toThrow('[formgrove] keepDraft needs a key');
  });
});

describe('in an editor', () => {
  const ADA = { id: 1, name: 'Ada' };
  const KeyedDraft = () => <Draft name={`person/${useEditor().id ?? 'new'}`} />;
  const page = (
    <>
      {FIELDS}
      <KeyedDraft />
    </>
  );

  test('each record has its draft, which comes back after the load', async () => {
    const app = await editRecord(ADA, {}, page);
    type('note', 'about Ada');
    app.update({ id: 2 });
    await app.answer({ id: 2, name: 'Grace' });
    expect([values(), [...storage.items.keys()]]).toEqual([['Grace', ''], ['person/1']]);
    app.update({ id: 1 });
    await wait();
    await app.answer(ADA);
    expect([values(), app.editor.status]).toEqual([['Ada', 'about Ada'], 'editing']);
    run(app.editor.cancel);
    expect(storage.items.size).toBe(0);
  });

  test.each([[false], [true]])('a create leaves none behind (autosave: %s)', async (autosave) => {
    const app = edit({ autosave }, page);
    type('name', 'ada');
    await wait(1000);
    if (!autosave) press('Save');
    await wait();
    expect(storage.items.size).toBe(1);
    await app.answer(ADA);
    await wait(1000);
    expect(storage.items.size).toBe(0);
  });

  test.each([
    ['unmounts', (app) => app.unmount()],
    ['gets another id', (app) => app.update({ id: 2 })],
  ])('a record that autosave creates as the editor %s is not created again', async (_, leave) => {
    const app = edit({ autosave: true }, page);
    type('name', 'Ada');
    leave(app);
    await wait();
    expect(storage.items.size).toBe(1);
    await app.answer(ADA, app.calls[0]);
    cleanup();
    const next = edit({ autosave: true }, page);
    await wait(5000);
    expect([values(), next.writes()]).toEqual([['', ''], []]);
  });

  test('an autosave that fails after the editor has gone leaves it', async () => {
    const app = edit({ autosave: true }, page);
    type('name', 'Ada');
    app.unmount();
    await app.fail(new Error('Down'));
    expect(storage.getItem('person/new')).toContain('Ada');
  });

  test('one with a conflict is not applied again over its own autosave', async () => {
    const withLines = (
      <>
        {page}
        <Lines />
      </>
    );
    await editRecord(ADA, {}, withLines);
    type('name', 'Mine');
    press('Add');
    type(2, 'new');
    cleanup();
    const app = await editRecord({ id: 1, name: 'Theirs' }, { autosave: true }, withLines);
    await wait(1000);
    await app.answer({ id: 1, name: 'Theirs', lines: [{ id: 5, text: 'NEW' }] });
    await wait(5000);
    expect([values(), app.writes().length]).toEqual([['Theirs', '', 'NEW'], 1]);
    // Nobody has answered the conflict, so it is all that the draft still holds.
    expect(storage.getItem('person/1')).toContain('Mine');
    expect(storage.getItem('person/1')).not.toContain('lines');
  });

  test('a start that was called off leaves it', async () => {
    await editRecord(ADA, {}, page);
    type('note', 'mine');
    cleanup();
    await editRecord(ADA, { onEvent: (event) => event.type === 'start' && event.preventDefault() }, page);
    await wait(1000);
    cleanup();
    await editRecord(ADA, {}, page);
    expect(values()).toEqual(['Ada', 'mine']);
  });

  test('a save that was called off leaves it', async () => {
    await editRecord(ADA, { onEvent: (event) => event.type === 'save' && event.preventDefault() }, page);
    type('note', 'x');
    press('Save');
    await wait(1000);
    expect(storage.items.size).toBe(1);
  });
});

describe('useUnsavedWarning', () => {
  const Warning = () => (useUnsavedWarning(), null);
  const warns = () => !fireEvent(window, new Event('beforeunload', { cancelable: true }));

  test('warns while edits are unsaved', async () => {
    const saving = deferred();
    renderStrict(
      <Form onSubmit={() => saving.promise}>
        <Input name="a" />
        <Warning />
      </Form>,
    );
    const seen = [warns()];
    type('a', 'x');
    fireEvent.submit(input('a').form);
    seen.push(warns());
    saving.resolve();
    await wait();
    seen.push(warns());
    type('a', 'xy');
    seen.push(warns());
    cleanup();
    expect([...seen, warns()]).toEqual([false, true, false, true, false]);
  });
});
