import { ArrayNode, createForm, FieldNode, FormNode, ObjectNode } from 'formgrove/core';
import { autorun, observable, runInAction } from 'mobx';
import { build, buildList, codesOf, fieldWith, frozen, live, remote, takeComplaints, tick } from './setup';

test('the form is the root object, and finds children of each kind', () => {
  const form = createForm();
  expect(form).toBeInstanceOf(FormNode);
  expect(form).toBeInstanceOf(ObjectNode);
  expect(form.field('a')).toBeInstanceOf(FieldNode);
  expect(form.object('b')).toBeInstanceOf(ObjectNode);
  expect(form.array('c')).toBeInstanceOf(ArrayNode);
});

test('finding a node gives the same one each time, and changes nothing', () => {
  const { form } = buildList([{ n: 'a' }], { n: {} });
  const seen = [];
  autorun(() => seen.push([form.getData(), form.children.length, form.isDirty, form.array('rows').names]));
  for (const path of ['x', 'y.z', 'rows[0].other', 'rows[5].n'])
    expect(form.field(path)).toBe(form.field(path));
  expect(seen).toHaveLength(1);
  expect(form.submit()).toEqual({ rows: [{ n: 'a' }] });
});

test('a field keeps its pristine value, its shown value and its data apart', () => {
  const field = fieldWith({ format: 'number' }, 1);
  field.setValue('1,200.50');
  expect([field.getPristineValue(), field.getValue(), field.getData()]).toEqual([1, '1,200.50', 1200.5]);
});

test('setValue is an edit that does not touch', () => {
  const onChange = jest.fn();
  const field = fieldWith({}, 'a', { onChange });
  field.setValue('b');
  expect([field.isDirty, field.isTouched, field.form.isTouched]).toEqual([true, false, false]);
  expect(onChange).toHaveBeenCalledTimes(1);
});

test('setValue on a group sets what the inputs below it show', () => {
  const { form, list, draw } = buildList([{ n: 'a' }], { n: {} });
  form.setValue({ rows: [{ n: 'b' }, { n: 'c', id: 2 }] });
  draw();
  expect(list.getValue()).toEqual([{ n: 'b' }, { n: 'c', id: 2 }]);
  expect(form.reset()).toEqual({ rows: [{ n: 'a' }] });
});

test('setPristineValue sets the baseline and resets to it', async () => {
  const { form, set } = build({ value: { a: { b: 1 }, c: 1 } }, { 'a.b': {}, c: {} });
  set('a.b', 2);
  set('c', 2);
  await form.at('a').validate();
  form.at('a.b').setPristineValue(3);
  expect(form.getPristineValue()).toEqual({ a: { b: 3 }, c: 1 });
  expect(form.getChanges()).toEqual({ c: 2 });
  expect(form.at('a').isTouched).toBe(false);
  expect(form.reset()).toEqual({ a: { b: 3 }, c: 1 });
});

test('setPristineValue on a row leaves the other rows as they are', () => {
  const { form, list, set } = buildList([{ n: 'a' }, { n: 'b' }], { n: {} });
  set('rows[0].n', 'x');
  list.at(1).setPristineValue({ n: 'c' });
  expect(list.getData()).toEqual([{ n: 'x' }, { n: 'c' }]);
  expect(form.reset()).toEqual({ rows: [{ n: 'a' }, { n: 'c' }] });
});

test('the state of a group is observable and covers its descendants', async () => {
  const { form, set } = build({ value: { a: { b: 'x' } } }, { 'a.b': { required: true }, 'c.d': {} });
  const seen = [];
  autorun(() => seen.push([form.isValid, form.isInvalid, form.isDirty, form.isTouched, form.errorMessage]));
  set('a.b', '');
  expect(await form.at('a').validate()).toBe(false);
  expect(seen).toEqual([
    [true, false, false, false, ''],
    [false, true, true, false, 'This is required.'],
    [false, true, true, true, 'This is required.'],
  ]);
  expect(form.at('c').getValidState()).toEqual({
    isValid: true,
    isInvalid: false,
    isTouched: false,
    errorMessage: '',
  });
});

test('the totals are right in the middle of an action', () => {
  const field = fieldWith({ required: true }, 'a');
  runInAction(() => {
    field.setValue('');
    expect([field.form.isValid, field.form.isDirty]).toEqual([false, true]);
  });
});

test('the totals hold across more fields than one branch of the sum takes', () => {
  const keys = Array.from({ length: 1100 }, (_, index) => `f${index}`);
  const { form, detach } = build({}, Object.fromEntries(keys.map((key) => [key, { maxLength: 1 }])));
  for (const key of ['f0', 'f31', 'f32', 'f1023', 'f1024', 'f1099']) {
    form.at(key).setValue('long');
    expect([form.errors.map(({ path }) => path), form.isDirty]).toEqual([[key], true]);
    detach[key]();
    expect([form.isValid, form.isDirty]).toEqual([true, false]);
  }
});

test('an edit reruns no rule of another field', () => {
  const validation = jest.fn();
  const keys = Array.from({ length: 200 }, (_, index) => `f${index}`);
  const value = Object.fromEntries(keys.map((key) => [key, 'a']));
  const { set } = build({ value }, Object.fromEntries(keys.map((key) => [key, { validation }])));
  validation.mockClear();
  set('f7', 'b');
  expect(validation).toHaveBeenCalledTimes(1);
});

test('a row keeps its node, name, error, touched state and pending check as others come, go and move', async () => {
  const asyncValidation = remote();
  const { list, draw } = buildList([{}, {}, {}], { n: { maxLength: 1 }, m: { asyncValidation } });
  const name = list.names[1];
  const row = list.at(1);
  row.at('n').setValue('long');
  await row.at('n').validate();
  row.at('m').setValue('x');
  list.remove(list.names[0]);
  list.insert(0, { n: 'a' });
  list.move(name, 2);
  list.swap(name, list.names[0]);
  draw();
  expect([list.names[0], list.at(0) === row, row.at('n').isTouched]).toEqual([name, true, true]);
  expect(list.at('[1].n').isTouched).toBe(false);
  expect(asyncValidation.calls).toHaveLength(1);
  asyncValidation.calls[0].resolve('Taken');
  await tick();
  expect(list.errors.map(({ path }) => path)).toEqual(['rows[0].n', 'rows[0].m']);
});

test('a changed rule or format applies at once', () => {
  const { form } = build({ value: { x: '5' } });
  const render = live(form.field('x'), { minimum: 9 });
  expect(codesOf(form)).toEqual(['minimum']);
  render({ minimum: 1 });
  expect(form.submit()).toEqual({ x: '5' });
  render({ validation: () => 'One' });
  render({ validation: () => 'Two' });
  expect(form.errorMessage).toBe('Two');
  form.at('x').setValue('6');
  render({ format: 'integer' });
  takeComplaints();
  expect(form.submit()).toEqual({ x: 6 });
});

test('a rule that is replaced by one that reads another observable follows that one', () => {
  const limit = observable.box(1);
  const { form } = build({ value: { x: 'ab' } });
  live(form.field('x'), { validation: () => true })({ validation: (text) => text.length <= limit.get() });
  expect(form.isValid).toBe(false);
  runInAction(() => limit.set(2));
  expect(form.isValid).toBe(true);
});

test('frozen data goes through every operation', () => {
  const rows = frozen([{ id: 1, n: 'a', tags: ['x'] }]);
  const { form, list, set, draw } = buildList(rows, { n: {} }, {}, { defaultItem: frozen({ n: 'new' }) });
  set('rows[0].n', 'b');
  list.push();
  draw();
  set('rows[1].n', 'c');
  form.array('rows[0].tags').push('y');
  expect(form.submit()).toEqual({ rows: [{ id: 1, n: 'b', tags: ['x', 'y'] }, { n: 'c' }] });
  form.at('rows[0].n').setPristineValue('p');
  form.setValue(frozen({ rows: [{ n: 'z' }] }));
  form.clear();
  expect(form.reset()).toEqual({ rows: [{ id: 1, n: 'p', tags: ['x'] }] });
});

test('a handler that changes the data it is given changes nothing in the form', () => {
  const onSubmit = (data) => void delete data.a;
  const { form } = build({ value: { a: 'x' }, onSubmit, onChange() {} }, { a: {}, b: {} });
  form.at('b').setValue('y');
  form.submit();
  expect(form.getData()).toEqual({ a: 'x', b: 'y' });
});

test('detaching twice detaches once', () => {
  const { form, detach } = build({ value: { a: 'x' } }, { a: {} });
  form.field('a').attach();
  detach.a();
  detach.a();
  expect(form.getData()).toEqual({ a: 'x' });
});

describe('listeners', () => {
  test('hear each edit below once, with the value and data of their node at that moment', () => {
    const events = [];
    const heard = [];
    const { list, set } = buildList(
      [{ n: 1 }],
      { n: { format: 'integer' } },
      { onChange: (event) => events.push(event) },
    );
    const stop = list.subscribe((event) => heard.push(event));
    set('rows[0].n', '2');
    list.push({ n: 3 });
    stop();
    set('rows[0].n', 'x');
    expect(heard.map((event) => ({ ...event }))).toEqual([
      { value: [{ n: '2' }], data: [{ n: 2 }], key: 'n', path: 'rows[0].n' },
      { value: [{ n: '2' }, { n: 3 }], data: [{ n: 2 }, { n: 3 }], key: 'rows', path: 'rows' },
    ]);
    expect(events.map(({ data }) => data.rows[0].n)).toEqual([2, 2, 'x']);
  });

  test('hear setValue, clear and reset of a group once each, and nothing that changes nothing', () => {
    const onChange = jest.fn();
    const { form, set, update } = build({ value: { a: 1, b: 1 }, onChange }, { a: {}, b: {} });
    form.setValue({ a: 2, b: 2 });
    form.clear();
    form.reset();
    form.reset();
    set('a', 1);
    update({ value: { a: 5 } });
    expect(onChange).toHaveBeenCalledTimes(3);
  });

  test('hear an edit that an earlier listener makes after the edit that caused it', () => {
    const { form, set } = build({}, { a: {}, b: {} });
    const heard = [];
    form.subscribe(({ key }) => key === 'a' && set('b', 'follows'));
    form.subscribe(({ data }) => heard.push(data));
    set('a', 'x');
    expect(heard).toEqual([{ a: 'x' }, { a: 'x', b: 'follows' }]);
  });
});
