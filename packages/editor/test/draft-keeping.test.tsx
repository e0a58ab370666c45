// What a draft must go on holding, and what it must never hold.
import { cleanup, fireEvent, within } from '@testing-library/react';
import { ArrayOf, Checkbox, Input, ObjectOf, useNode, When } from 'formgrove';
import { useEffect } from 'react';
import { input, mount, press, run, type, values } from '../../react/test/setup';
import fixture from './fixtures/draft-v1-unanswered.json';
import { edit, FIELDS, Lines, save, wait } from './setup';
import { Drafts, visit } from './visits';

let drafts;

beforeEach(() => {
  jest.useFakeTimers();
  drafts = new Drafts();
});
afterEach(() => jest.useRealTimers());

function Draft() {
  const { form } = useNode();
  useEffect(() => drafts.keep(form), [form]);
  return null;
}

const withDraft = (fields) => (
  <>
    {fields}
    <Draft />
  </>
);

/** Leaves the page, and opens one with a form that has no editor. */
function open(fields, props = {}) {
  cleanup();
  drafts.conflicts = [];
  return mount(withDraft(fields), props);
}

const ADA = { id: 1, name: 'Ada' };
const conflicts = () => drafts.conflicts.map(({ path, value }) => [path, value]);
const toggle = () => fireEvent.click(input('more'));
const branch = (fields) => (
  <>
    <Checkbox name="more" />
    <When test={(context) => context.get('more')}>{fields}</When>
  </>
);
const PRICES = (
  <Lines>
    <Input name="price" format="number" />
  </Lines>
);

describe('the format, with a save unanswered', () => {
  const lines = [1, 2].map((id) => ({ id, price: id }));

  test('is read', async () => {
    drafts.storage.setItem('person/7', JSON.stringify(fixture));
    const saved = [lines[1], lines[0], { id: 3, price: 12.5 }, { id: 4, price: 3 }];
    const app = await visit(drafts, { id: 7, name: 'EVE', note: 'Theirs', lines: saved }, [FIELDS, PRICES]);
    expect(app.form.getData()).toEqual({ name: 'Eve Newer', note: 'Theirs', lines: saved.slice(0, 3) });
    expect(conflicts()).toEqual([['note', 'Mine']]);
    cleanup();
    drafts.storage.setItem('person/new', JSON.stringify(fixture));
    const next = edit({}, drafts.page([FIELDS]));
    await wait();
    await save();
    expect(next.calls[0].args).toEqual([{ name: 'Grace' }, { idempotencyKey: fixture.others[0].create.key }]);
  });

  test('is written', async () => {
    drafts.storage.setItem(
      'person/7',
      JSON.stringify({ ...fixture, edits: fixture.held[0], held: undefined }),
    );
    const { form } = await visit(drafts, { id: 7, name: 'Ada', note: 'Theirs', lines }, [FIELDS, PRICES]);
    const list = form.array('lines');
    type('name', 'eve');
    run(() => (list.move(list.names[1], 0), list.push(), list.push()));
    type(4, '12.50');
    type(5, '3');
    await save();
    type('name', 'Eve Newer');
    run(() => list.remove(list.names[3]));
    await wait(250);
    expect({ ...JSON.parse(drafts.text()), savedAt: fixture.savedAt }).toEqual(fixture);
  });

  test('a draft with no notes finds its row by the number that its text spells', () => {
    const row = { edits: { fields: { price: { value: '12,50', locale: 'de-DE' } } } };
    const edits = { fields: { lines: { base: [], rows: [row] } } };
    drafts.storage.setItem('draft', JSON.stringify({ version: 1, savedAt: 0, record: '1', edits }));
    open(PRICES, { locale: 'de-DE', value: { id: 1, lines: [{ id: 5, price: 12.5 }] } });
    expect([values(), drafts.keys()]).toEqual([['12,5'], []]);
  });
});

describe('edits made over defaults', () => {
  const rows = (names) => names.map((name) => <Input key={name} name={name} />);
  const city = (props) => (
    <ObjectOf name="to" {...props}>
      <Input name="city" />
    </ObjectOf>
  );

  describe.each([['Rome'], ['']])('such as %j', (text) => {
    test.each(
      [
        ['a field', <Input name="city" defaultValue="Oslo" />],
        ['an object', city({ defaultValue: { city: 'Oslo' } })],
        [
          'a filtered object',
          city({ inputFilter: ({ town }) => ({ city: town }) }),
          { to: { town: 'Oslo' } },
        ],
        [
          'a list',
          <ArrayOf name="cities" defaultValue={['Oslo', 'Bern']}>
            {rows}
          </ArrayOf>,
        ],
        ['a branch in a branch', <When test={() => true}>{city({ defaultValue: { city: 'Oslo' } })}</When>],
      ].map(([name, fields, value]) => [name, fields, value]),
    )('come back in %s that the draft opens itself', async (_, fields, value) => {
      open(branch(fields), { value });
      toggle();
      type(1, text);
      const before = values();
      open(branch(fields), { value });
      expect([values(), conflicts()]).toEqual([before, []]);
      // They also outlast visits on which the branch stays shut.
      toggle();
      open(branch(fields), { value });
      open(branch(fields), { value });
      toggle();
      expect([values(), conflicts()]).toEqual([before, []]);
    });
  });

  test('a default that was deleted or unticked in a new row stays so, visit after visit', () => {
    const page = (
      <Lines>
        <Input name="unit" defaultValue="kg" />
        <Checkbox name="taxed" defaultChecked />
      </Lines>
    );
    open(page);
    press('Add');
    type(0, '');
    fireEvent.click(input(1));
    open(page);
    open(page);
    expect([input(0).value, input(1).checked]).toEqual(['', false]);
  });
});

describe('two tabs', () => {
  const field = (view, name) => view.container.querySelector(`[name=${name}]`);
  const typeIn = (view, name, value) => fireEvent.change(field(view, name), { target: { value } });
  const openTab = (value, fields = FIELDS) => mount(withDraft(fields), { value });

  test.each([
    ['the answer to a save', async (app) => (type(0, 'Eva'), await wait(1000), () => app.answer(undefined))],
    ['a reload', (app) => (run(app.editor.reload), () => app.answer(ADA))],
    ['a cancel', (app) => () => run(app.editor.cancel)],
  ])('%s in one leaves the draft of the other', async (_, begin) => {
    const first = await visit(drafts, ADA, [FIELDS], { autosave: true });
    type(0, 'Eve');
    await wait(1000);
    await first.answer(undefined);
    const end = await begin(first);
    await visit(drafts, ADA, [FIELDS]);
    type(3, 'other tab');
    await wait(250);
    await end();
    await wait(1000);
    expect([drafts.text().includes('other tab'), input(1).value]).toEqual([true, '']);
  });

  test('both have their edits back, and the older text of one field is a conflict', async () => {
    const [first, second] = [openTab(ADA), openTab(ADA)];
    typeIn(first, 'name', 'Older');
    typeIn(first, 'note', 'first');
    await wait(250);
    typeIn(second, 'name', 'Newer');
    await wait(250);
    open(FIELDS, { value: ADA });
    expect([values(), conflicts()]).toEqual([['Newer', 'first'], [['name', 'Older']]]);
  });

  test('rows that clash are a conflict, for as long as it is not answered', async () => {
    const value = { id: 1, lines: [{ id: 1, text: 'a' }] };
    const [first, second] = [openTab(value, <Lines />), openTab(value, <Lines />)];
    fireEvent.click(within(first.container).getByText('Add'));
    type(1, 'b');
    await wait(250);
    run(() => second.form.array('lines').clear());
    await wait(250);
    open(<Lines />, { value });
    run(() => drafts.conflicts[0].node.push({ text: 'c' }));
    open(<Lines />, { value });
    expect(values()).toEqual(['c']);
    run(drafts.conflicts[0].apply);
    expect(values()).toEqual(['a', 'b']);
  });

  test('a new row that the other tab has restored and saved is there once after a reload', async () => {
    const first = await visit(drafts, { id: 1 }, [PRICES]);
    press('Add');
    type(0, '12.50');
    run(first.editor.reload);
    await first.answer({ id: 1, lines: [{ id: 5, price: 12.5 }] });
    expect([values(), first.form.isDirty]).toEqual([['12.5'], false]);
  });

  test('two new records are not mixed, and come back one after the other', async () => {
    const [first, second] = [openTab(), openTab()];
    typeIn(first, 'note', 'first');
    await wait(250);
    typeIn(second, 'name', 'Second');
    await wait(250);
    expect(open(FIELDS).submit()).toEqual({ name: 'Second' });
    open(FIELDS);
    expect(values()).toEqual(['', 'first']);
  });

  test('a draft of a new record that both restore makes one record', async () => {
    const first = edit({}, drafts.page([FIELDS]));
    type('name', 'Ada');
    await wait(250);
    const second = edit({}, drafts.page([FIELDS]));
    await wait();
    run(() => (first.editor.save(), second.editor.save()));
    expect(second.calls[0].args).toEqual(first.calls[0].args);
    await second.answer(ADA);
    expect(second.calls).toHaveLength(1);
  });

  test('the tab that began it loses nothing if the other one has made the record first', async () => {
    const first = edit({}, drafts.page([FIELDS]));
    type('name', 'Ada');
    await wait(250);
    const second = edit({}, drafts.page([FIELDS]));
    await wait();
    type(1, 'newer');
    run(second.editor.save);
    await second.answer(ADA);
    run(first.editor.save);
    await first.answer(ADA);
    expect(first.writes()[1]).toEqual(['update', 1, { name: 'Ada', note: 'newer' }]);
  });
});

describe('a conflict', () => {
  const THEIRS = { id: 1, name: 'Theirs', lines: [] };
  const page = [FIELDS, <Lines key={0} />];

  async function clash() {
    await visit(drafts, { ...ADA, lines: [{ id: 1, text: 'a' }] }, page);
    type('name', 'Mine');
    type(2, 'a!');
    cleanup();
    return visit(drafts, THEIRS, page, { autosave: true });
  }

  test('outlasts other edits and their autosave', async () => {
    const app = await clash();
    const offered = conflicts();
    type('note', 'x');
    await wait(1000);
    await app.answer(undefined);
    cleanup();
    await visit(drafts, { ...THEIRS, note: 'x' }, page);
    expect([offered.length, conflicts()]).toEqual([2, offered]);
  });

  test.each([
    ['dismiss', () => drafts.conflicts[0].dismiss(), 'Theirs', 1],
    ['apply', () => run(drafts.conflicts[0].apply), 'Mine', 1],
    ['an edit of its field', () => type('name', 'Third'), 'Third', 1],
    ['a cancel', (app) => run(app.editor.cancel), 'Theirs', 0],
    ['a save', async (app) => (await save(), app.answer(undefined)), 'Theirs', 0],
  ])('is answered by %s', async (_, answer, name, left) => {
    await answer(await clash());
    cleanup();
    await visit(drafts, THEIRS, page);
    expect([input('name').value, conflicts().length]).toEqual([name, left]);
  });

  test('is not applied to the next record', async () => {
    const app = await clash();
    const [{ apply }] = drafts.conflicts;
    app.update({ id: 2 });
    await app.answer({ id: 2, name: 'Grace' });
    run(apply);
    expect(input('name').value).toBe('Grace');
  });
});

describe('text that a submit has not sent stays', () => {
  const page = branch(<Input name="note" />);
  const hideText = () => (toggle(), type('note', 'unsent'), toggle());

  test.each([[false], [true]])('in a form of its own (restored: %s)', (isRestored) => {
    let view = open(
      <>
        {page}
        <Input name="name" />
      </>,
    );
    hideText();
    type('name', 'Sent');
    if (isRestored)
      view = open(
        <>
          {page}
          <Input name="name" />
        </>,
      );
    expect(view.submit()).toEqual({ more: false, name: 'Sent' });
    expect(drafts.text()).not.toContain('Sent');
    open(page);
    toggle();
    expect(input('note').value).toBe('unsent');
  });

  test.each([[false], [true]])('in an editor (restored: %s)', async (isRestored) => {
    let app = await visit(drafts, ADA, [page]);
    hideText();
    if (isRestored) app = await (cleanup(), visit(drafts, ADA, [page]));
    await save();
    await app.answer(undefined);
    cleanup();
    await visit(drafts, ADA, [page]);
    toggle();
    expect(input('note').value).toBe('unsent');
  });
});

describe('once secret, always secret', () => {
  const card = (props, key) => (
    <>
      <Input key={key} name="card" {...props} />
      <Input name="note" />
    </>
  );

  test.each([
    ['another input', 'other'],
    ['other props', undefined],
  ])('whether the card number gets %s before or after it is typed', async (_, key) => {
    const secret = card({ autoComplete: 'billing cc-number' });
    for (const [before, after] of [
      [secret, card({}, key)],
      [card({}, key), secret],
    ]) {
      const { update } = open(before);
      type('card', '4111');
      await wait(250);
      update(withDraft(after));
      await wait(250);
      expect(drafts.text()).not.toContain('4111');
      type('card', '4111 1');
      type('note', 'kept');
      await wait(250);
      expect([drafts.text().includes('4111'), drafts.text().includes('kept')]).toEqual([false, true]);
    }
  });

  test('also in what a save has sent', async () => {
    await visit(drafts, { id: 1 }, [<Lines key={0}>{card({ type: 'password' })}</Lines>]);
    press('Add');
    type(0, '4111');
    type(1, 'kept');
    await save();
    expect([drafts.text().includes('4111'), drafts.text().includes('kept')]).toEqual([false, true]);
  });
});

describe('text keeps its locale', () => {
  const price = <Input name="price" format="number" />;

  test('when a conflict over it is applied', () => {
    open(price, { locale: 'de-DE' });
    type('price', '1.234');
    const { form } = open(price, { locale: 'en-US' });
    run(drafts.conflicts[0].apply);
    expect(form.getData()).toEqual({ price: 1234 });
  });

  test.each([['1.234,5'], ['1,234.5']])('when the locale has changed since %j was typed', (text) => {
    const first = open(price, { locale: 'de-DE' });
    type('price', text);
    first.update(undefined, { locale: 'en-US' });
    const before = [values(), first.form.getData(), first.form.isValid];
    const { form } = open(price, { locale: 'en-US' });
    expect([values(), form.getData(), form.isValid]).toEqual(before);
  });

  test('through a visit on which its field does not render', () => {
    const page = (
      <>
        {branch(price)}
        <Input name="note" />
      </>
    );
    open(page, { locale: 'de-DE' });
    toggle();
    type('price', '1.234');
    toggle();
    open(page, { locale: 'de-DE' });
    type('note', 'x');
    open(page, { locale: 'en-US' });
    expect(conflicts()).toEqual([['price', '1.234']]);
  });
});

test('a storage that was cleared on signing out stays empty, whatever is answered later', async () => {
  const app = await visit(drafts, ADA, [FIELDS]);
  type('name', 'Eve');
  await save();
  type('note', 'private');
  await wait(250);
  drafts.storage.items.clear();
  app.unmount();
  await app.answer(undefined);
  expect(drafts.keys()).toEqual([]);
});

test('edits that a new value has replaced leave no drafts piled up', async () => {
  const { update } = open(FIELDS, { value: ADA });
  for (const name of ['A', 'B', 'C']) {
    type('note', name);
    update(undefined, { value: { id: 1, name } });
    await wait(250);
  }
  expect([values(), JSON.parse(drafts.text()).others]).toEqual([['C', ''], undefined]);
});
