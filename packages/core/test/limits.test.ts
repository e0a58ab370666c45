import { check, createForm } from 'formgrove/core';
import { makeAutoObservable, observable, runInAction } from 'mobx';
import { build, buildList, fieldWith, takeComplaints } from './setup';

function cyclic() {
  const node = { name: 'a', children: [] };
  node.children.push({ parent: node });
  return node;
}

function nested(levels) {
  let value = 'leaf';
  while (levels--) value = { a: value };
  return value;
}

const CLEAR = /^\[formgrove\] .*(cyclic|deep)/;

describe.each([
  ['cyclic data', cyclic],
  ['data of 20,000 levels', () => nested(20_000)],
])('%s', (_, create) => {
  test('is refused as a value', () => {
    expect(() => createForm({ value: create() })).toThrow(CLEAR);
    expect(() => check(create(), {})).toThrow(CLEAR);
  });

  test.each([
    ['setValue', ({ form }, bad) => form.setValue(bad)],
    ['setPristineValue', ({ form }, bad) => form.setPristineValue(bad)],
    ['push', ({ list }, bad) => list.push(bad)],
    ['replace', ({ list }, bad) => list.replace([bad])],
    ['a new value', ({ update }, bad) => update({ value: bad })],
  ])('is refused by %s, and nothing typed is lost', (_, act) => {
    const built = buildList([{ n: 'a' }], { n: {} });
    built.set('rows[0].n', 'typed');
    expect(() => act(built, create())).toThrow(CLEAR);
    built.list.push({ n: 'next' });
    expect(built.form.submit()).toEqual({ rows: [{ n: 'typed' }, { n: 'next' }] });
  });

  test.each(['defaultValue', 'inputFilter', 'outputFilter'])(
    'from the %s of a field overflows no stack',
    (prop) => {
      const { form } = build(
        { value: { g: { x: prop === 'defaultValue' ? '' : 'a' } } },
        { 'g.x': { [prop]: create } },
      );
      form.object('g').attach({ required: true });
      takeComplaints();
      expect(form.errorMessage).not.toMatch(/call stack/);
    },
  );
});

test('data of 100 levels works from end to end, and one more is refused', () => {
  const path = Array(100).fill('a').join('.');
  const { form, set } = build({ value: nested(100) }, { [path]: { required: true } });
  expect(form.submit()).toEqual(nested(100));
  set(path, '');
  expect([form.errors[0].path, form.isDirty]).toEqual([path, true]);
  expect(() => createForm({ value: nested(101) })).toThrow(/100 levels/);
});

test('a name of 20,000 levels is refused', () => {
  expect(() => createForm().field(Array(20_000).fill('a').join('.')).attach()).toThrow(CLEAR);
});

test('an object that appears twice is no cycle', () => {
  const shared = { n: 'a' };
  const { form, set } = buildList([shared, shared], { n: {} });
  set('rows[0].n', 'b');
  expect(form.submit()).toEqual({ rows: [{ n: 'b' }, { n: 'a' }] });
});

test('class instances that refer to each other are held by reference, and compared quickly', () => {
  let reads = 0;
  class Part {
    constructor(owner) {
      const get = () => {
        if (++reads > 100_000) throw new Error('The comparison does not end.');
        return owner;
      };
      Object.defineProperty(this, 'owner', { enumerable: true, get });
    }
  }
  class Owner {
    name = 'a';
    parts = [new Part(this), new Part(this)];
  }
  const { form, update } = build({ value: { x: new Owner() } }, { x: {}, y: {} });
  form.at('y').setValue('typed');
  update({ value: { x: new Owner() } });
  expect(form.submit().x).toBeInstanceOf(Owner);
});

test('a class store whose rows point back at it works', () => {
  class Line {
    n = 'a';
    constructor(order) {
      this.order = order;
      makeAutoObservable(this);
    }
  }
  class Order {
    note = '';
    lines = [];
    constructor() {
      makeAutoObservable(this);
    }
  }
  const order = new Order();
  runInAction(() => order.lines.push(new Line(order), new Line(order)));
  const { form, set } = build({ value: order }, { 'lines[0].n': {}, 'lines[1].n': {}, note: {} });
  set('lines[0].n', 'typed');
  runInAction(() => (order.note = 'new'));
  expect([form.get('lines[0].n'), form.get('note')]).toEqual(['typed', 'new']);
});

test('an observable that turns cyclic is reported, and nothing typed is lost', () => {
  const store = observable({ a: {} });
  const { form, set } = build({ value: store }, { b: {} });
  set('b', 'typed');
  runInAction(() => (store.a.self = store.a));
  expect(takeComplaints().join()).toMatch(/\[formgrove\] .*cyclic/);
  expect(form.submit()).toEqual({ b: 'typed' });
});

describe('derived values that depend on each other', () => {
  const KINDS = {
    value: (read) => ({ type: 'hidden', value: read }),
    defaultValue: (read) => ({ defaultValue: read }),
  };

  function expectCycle(form) {
    expect(form.submit()).toBeNull();
    expect(form.errorMessage).toMatch(/^\[formgrove\] .*depends on itself/);
    for (const complaint of takeComplaints()) expect(complaint).toMatch(/^\[formgrove\] .*depends on itself/);
  }

  describe.each(Object.entries(KINDS))('through %s', (_, derive) => {
    const copy = (path) => derive((ctx) => ctx.get(path));

    test.each([
      ['itself', { a: copy('a') }],
      ['a pair', { a: copy('b'), b: copy('a') }],
      ['a ring', { a: copy('b'), b: copy('c'), c: copy('a') }],
      ['its own group', { 'g.a': derive((ctx) => JSON.stringify(ctx.get('/g'))) }],
    ])('get a clear error: %s', (_, fields) => expectCycle(build({}, fields).form));

    test('get it when an edit closes the cycle, and recover when one opens it', () => {
      const a = derive((ctx) => (ctx.get('mode') ? ctx.get('b') : 'free'));
      const { form, set } = build({}, { mode: {}, a, b: copy('a') });
      set('mode', 'on');
      expectCycle(form);
      set('mode', '');
      expect(form.submit()).toEqual({ a: 'free', b: 'free' });
    });
  });

  test('are no cycle once the person has typed in one of two defaults', () => {
    const follow = (path) => ({ defaultValue: (ctx) => ctx.get(path) });
    const { form, set } = build({}, { a: follow('b'), b: follow('a') });
    set('a', 'typed');
    takeComplaints();
    expect(form.getValue().a).toBe('typed');
  });

  test('are not what validators that read each other are', () => {
    const differ = (path) => ({ validation: (data, ctx) => data !== ctx.get(path) });
    const { form } = build({ value: { a: 1, b: 1 } }, { a: differ('b'), b: differ('a') });
    expect(form.errors.map(({ path }) => path)).toEqual(['a', 'b']);
  });

  test('are not what a running total over 1,000 rows is', () => {
    const { form } = build({ value: { start: 0 } }, { start: {} });
    for (let index = 0; index < 1000; index++) {
      const value = (ctx) => ctx.get(index ? `sum${index - 1}` : 'start') + 1;
      form.field(`sum${index}`).attach({ type: 'hidden', value });
    }
    form.at('start').setValue(5);
    expect(form.submit().sum999).toBe(1005);
  });
});

test('a position far past the end of a list is refused', () => {
  const { form } = fieldWith({});
  expect(() => form.field('list[99999999]')).toThrow(/^\[formgrove\] "list"/);
});
