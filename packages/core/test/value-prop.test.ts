import { createForm } from 'formgrove/core';
import { makeAutoObservable, observable, runInAction, toJS } from 'mobx';
import { build, buildList } from './setup';

const FIELDS = { a: {}, b: {} };

describe('a value prop', () => {
  test('that is deep-equal to the last one changes nothing, and dates compare by time', async () => {
    const { form, set, update } = build({ value: { a: 'a', b: new Date(5) } }, FIELDS);
    set('a', 'typed');
    await form.validate();
    update({ value: { b: new Date(5), a: 'a' } });
    expect([form.get('a'), form.isTouched]).toEqual(['typed', true]);
    update({ value: { a: 'a', b: new Date(6) } });
    expect(form.getData()).toEqual({ a: 'a', b: new Date(6) });
  });

  test('that differs is the new pristine value, and clears touched state', async () => {
    const { form, set, update } = build({ value: { a: 'a', b: 'b' } }, FIELDS);
    set('a', 'typed');
    await form.validate();
    update({ value: { a: 'a', b: 'new' } });
    expect([form.getData(), form.isDirty, form.isTouched]).toEqual([{ a: 'a', b: 'new' }, false, false]);
  });

  test('that is no object is refused', () => {
    for (const value of [[], 'a', 1]) expect(() => createForm({ value })).toThrow(/^\[formgrove\] .*object/);
  });
});

describe('keepDirty', () => {
  const options = { keepDirty: true };

  test('keeps edited fields, mounted or not, over the new baseline', () => {
    const { form, set, update, detach } = build(
      { value: { a: 1, b: 1, c: 1 }, ...options },
      { ...FIELDS, c: {} },
    );
    set('a', 'typed');
    set('c', 'hidden');
    detach.c();
    update({ value: { a: 2, b: 2, c: 2 } });
    form.field('c').attach();
    expect(form.getData()).toEqual({ a: 'typed', b: 2, c: 'hidden' });
    expect(form.reset()).toEqual({ a: 2, b: 2, c: 2 });
  });

  test('keeps an edit with its record when the new rows come in another order', () => {
    const { list, set, update } = buildList(
      [
        { id: 1, n: 'a' },
        { id: 2, n: 'b' },
      ],
      { n: {} },
      options,
    );
    set('rows[0].n', 'typed');
    update({
      value: {
        rows: [
          { id: 3, n: 'c' },
          { id: 2, n: 'B' },
          { id: 1, n: 'A' },
        ],
      },
    });
    expect(list.getData()).toEqual([
      { id: 3, n: 'c' },
      { id: 2, n: 'B' },
      { id: 1, n: 'typed' },
    ]);
  });

  test('keeps added rows, removals, and an edited row that the new value lacks', () => {
    const { list, set, update } = buildList(
      [
        { id: 1, n: 'a' },
        { id: 2, n: 'b' },
      ],
      { n: {} },
      options,
    );
    set('rows[0].n', 'typed');
    list.remove(list.names[1]);
    list.push({ n: 'added' });
    update({ value: { rows: [{ id: 2, n: 'B' }] } });
    expect(list.getData()).toEqual([{ id: 1, n: 'typed' }, { n: 'added' }]);
  });

  test('keeps the whole of an edited row that the new value lacks, also through a later value', () => {
    const { list, set, update } = buildList([{ id: 1, n: 'a' }], { n: {} }, options);
    set('rows[0].n', 'typed');
    update({ value: { rows: [] } });
    update({ value: { rows: [], other: 1 } });
    expect(list.getData()).toEqual([{ id: 1, n: 'typed' }]);
  });

  test('does not double a row that it kept, when the record comes back', () => {
    const { list, set, update } = buildList([{ id: 1, n: 'a' }], { n: {} }, options);
    set('rows[0].n', 'typed');
    update({ value: { rows: [] } });
    update({ value: { rows: [{ id: 1, n: 'a' }] } });
    expect(list.getData()).toEqual([{ id: 1, n: 'typed' }]);
  });

  test('keeps an edit that makes a row equal to another, when the list comes again as it was', () => {
    const { list, set, update } = buildList([{ n: 'a' }, { n: 'b' }], { n: {} }, options);
    set('rows[0].n', 'b');
    update({ value: { rows: [{ n: 'a' }, { n: 'b' }], other: 1 } });
    expect(list.getData()).toEqual([{ n: 'b' }, { n: 'b' }]);
  });

  test('knows a row by its content, in whatever order its keys come', () => {
    const { list, set, update } = buildList([{ n: 'a', size: 1 }], { n: {} }, options);
    set('rows[0].n', 'typed');
    update({ value: { rows: [{ n: 'new' }, { size: 1, n: 'a' }] } });
    expect(list.getData()).toEqual([{ n: 'new' }, { n: 'typed', size: 1 }]);
  });

  test('keeps an added row that is equal to a saved one, when the list comes again as it was', () => {
    const { list, draw, update } = buildList([{ n: 'a' }], { n: {} }, options);
    list.push({ n: 'a' });
    draw();
    update({ value: { rows: [{ n: 'a' }], other: 1 } });
    expect(list.getData()).toEqual([{ n: 'a' }, { n: 'a' }]);
  });

  test('takes the answer to a save without doubling new rows or losing what was typed meanwhile', () => {
    const { form, list, set, update, draw } = buildList([], { n: {} }, options);
    list.push({ n: 'a' });
    draw();
    form.submit();
    set('rows[0].n', 'ab');
    update({ value: { rows: [{ id: 1, n: 'a' }] } });
    expect(list.getData()).toEqual([{ id: 1, n: 'ab' }]);
  });

  test('keeps an added row after a failed save, when a refetch brings a row from someone else', () => {
    const onSubmit = () => ({ errors: { '': 'Conflict' } });
    const { form, list, update, draw } = buildList([{ id: 1, n: 'a' }], { n: {} }, { ...options, onSubmit });
    list.push({ n: 'mine' });
    draw();
    form.submit();
    update({
      value: {
        rows: [
          { id: 1, n: 'a' },
          { id: 2, n: 'theirs' },
        ],
      },
    });
    expect(list.getData().map(({ n }) => n)).toEqual(['a', 'mine', 'theirs']);
  });

  test('keeps text that was put back while a save was under way', () => {
    const { form, set, update } = build({ value: { a: 'old' }, ...options }, FIELDS);
    set('a', 'new');
    form.submit();
    set('a', 'old');
    update({ value: { a: 'new' } });
    expect(form.getChanges()).toEqual({ a: 'old' });
  });
});

describe('an echo', () => {
  function echoing(fields = { a: { format: 'number' } }) {
    const events = [];
    const onChange = ({ value, data }) => events.push(structuredClone({ value, data }));
    return { events, ...build({ value: { a: 0 }, onChange }, fields) };
  }

  test.each(['value', 'data'])('of the %s changes nothing, however cloned or delayed', (part) => {
    const { form, set, update, events } = echoing();
    for (const text of ['1', '1.', '1.50']) set('a', text);
    for (const event of events) update({ value: event[part] });
    expect([form.getValue(), form.getPristineValue(), form.isDirty]).toEqual([{ a: '1.50' }, { a: 0 }, true]);
  });

  test('is one after JSON has turned its dates into text', () => {
    const { form, set, update, events } = echoing({ a: {} });
    const date = new Date(5);
    set('a', date);
    update({ value: JSON.parse(JSON.stringify(events[0].data)) });
    expect(form.get('a')).toBe(date);
  });

  test('is one however many edits it lags behind', () => {
    const { form, set, update, events } = echoing();
    for (let count = 1; count <= 150; count++) set('a', String(count));
    update({ value: events[0].data });
    expect(form.get('a')).toBe(150);
  });

  test('is none if it is older than the last echo', () => {
    const { form, set, update, events } = echoing();
    set('a', '1');
    set('a', '2');
    update({ value: events[1].data });
    update({ value: events[0].data });
    expect([form.getData(), form.isDirty]).toEqual([{ a: 1 }, false]);
  });

  test('is none after a submit', () => {
    const { form, set, update, events } = echoing();
    set('a', '1');
    form.submit();
    update({ value: events[0].data });
    expect([form.getPristineValue(), form.isDirty]).toEqual([{ a: 1 }, false]);
  });

  test('is one when the value is put together from an event that is read late', () => {
    let last;
    const { form, set, update } = build({ value: { a: '' }, onChange: (event) => (last = event) }, FIELDS);
    set('a', 'x');
    const early = last;
    set('a', 'xy');
    update({ value: { ...early.data } });
    expect(form.get('a')).toBe('xy');
  });
});

describe('an observable value', () => {
  class Address {
    city = 'Oslo';
    constructor() {
      makeAutoObservable(this);
    }
  }
  class Store {
    a = 'a';
    b = 'b';
    address = new Address();
    constructor() {
      makeAutoObservable(this);
    }
    get both() {
      return this.a + this.b;
    }
    rename(b) {
      this.b = b;
    }
  }

  describe.each([
    ['an object', () => observable({ a: 'a', b: 'b', address: { city: 'Oslo' } })],
    ['a class store', () => new Store()],
  ])('that is %s', (_, create) => {
    const fields = { ...FIELDS, 'address.city': {} };

    test('is followed key by key, so an edit of another key stays', () => {
      const store = create();
      const { form, set } = build({ value: store }, fields);
      set('a', 'typed');
      runInAction(() => Object.assign(store, { b: 'B' }));
      runInAction(() => (store.address.city = 'Bergen'));
      expect(form.getData()).toEqual({ a: 'typed', b: 'B', address: { city: 'Bergen' } });
      expect(form.getChanges()).toEqual({ a: 'typed' });
    });

    test('is never written to', () => {
      const store = create();
      const before = JSON.stringify(store);
      const { form, set } = build({ value: store }, fields);
      set('address.city', 'typed');
      form.submit();
      form.at('address.city').setPristineValue('p');
      form.clear();
      expect(JSON.stringify(store)).toBe(before);
    });

    test('may be written to by onChange', () => {
      const store = create();
      const onChange = ({ key, data }) => runInAction(() => (store[key] = data[key]));
      const { form, set } = build({ value: store, onChange }, { a: { format: 'number' }, b: {} });
      set('b', 'typed');
      set('a', '1');
      set('a', '1.');
      expect(form.getValue()).toEqual({ a: '1.', b: 'typed' });
    });

    test('is let go when another takes its place', () => {
      const [first, second] = [create(), create()];
      const { form, update } = build({ value: first }, fields);
      update({ value: second });
      runInAction(() => (first.a = first.address.city = 'old'));
      expect(form.getData()).toEqual({ a: 'a', b: 'b', address: { city: 'Oslo' } });
      runInAction(() => (second.a = second.address.city = 'new'));
      expect(form.getData()).toEqual({ a: 'new', b: 'b', address: { city: 'new' } });
    });
  });

  test('gives a field the computed getter of a class store', () => {
    const store = new Store();
    const { form } = build({ value: store }, { both: {} });
    store.rename('c');
    expect(form.getData()).toEqual({ both: 'ac' });
  });

  test('keeps edits with their rows as the store adds, moves and changes rows', () => {
    const rows = observable([{ n: 'a' }, { n: 'b' }]);
    const { list, set, draw } = buildList(rows, { n: {} });
    set('rows[1].n', 'typed');
    runInAction(() => rows.unshift({ n: 'first' }));
    draw();
    expect(list.getData()).toEqual([{ n: 'first' }, { n: 'a' }, { n: 'typed' }]);
    expect(toJS(rows)).toEqual([{ n: 'first' }, { n: 'a' }, { n: 'b' }]);
  });

  test('keeps a row that the person added when the store changes a key of another row', () => {
    const rows = observable([{ id: 1, n: 'a', status: 'open' }]);
    const { list, draw } = buildList(rows, { n: {} });
    list.push({ n: 'typed' });
    draw();
    runInAction(() => (rows[0].status = 'done'));
    expect(list.getData()).toEqual([{ id: 1, n: 'a', status: 'done' }, { n: 'typed' }]);
  });

  test('follows rows that are class instances, rendered or not', () => {
    const rows = observable([new Address(), new Address()]);
    const { list, draw } = buildList(rows, { city: {} });
    draw([list.names[0]]);
    runInAction(() => rows.forEach((row) => (row.city = 'Bergen')));
    expect(list.getData()).toEqual([{ city: 'Bergen' }, { city: 'Bergen' }]);
  });

  test('follows a map, and keys that are added later', () => {
    const store = observable({ byId: new Map([['x', 1]]) });
    const { form } = build({ value: store }, { 'byId.x': {}, late: {} });
    runInAction(() => {
      store.byId.set('x', 2);
      store.late = 3;
    });
    expect(form.getData()).toEqual({ byId: { x: 2 }, late: 3 });
  });
});
