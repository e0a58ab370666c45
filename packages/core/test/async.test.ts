import { observable, runInAction } from 'mobx';
import { build, buildList, fieldWith, live, messagesOf, remote, schemaOf, tick } from './setup';

const asked = ({ calls }) => calls.map(({ args }) => args[0]);

const answer = (call, result = undefined) => (call.resolve(result), tick());

let asyncValidation;

beforeEach(() => void (asyncValidation = remote()));

test('a check runs only once all else passes, and never on an empty value', async () => {
  const field = fieldWith({ asyncValidation, minLength: 2 });
  field.setValue('a');
  field.setValue('ab');
  expect([asked(asyncValidation), field.form.isValidating]).toEqual([['ab'], true]);
  await answer(asyncValidation.calls[0], 'Taken');
  expect([field.errors, field.isValidating]).toEqual([
    [{ path: 'x', code: 'asyncValidation', message: 'Taken', params: {} }],
    false,
  ]);
});

test('a field is validating from the edit on, through the debounce', () => {
  jest.useFakeTimers();
  const field = fieldWith({ asyncValidation, debounce: 100 });
  field.setValue('a');
  jest.advanceTimersByTime(99);
  field.setValue('ab');
  jest.advanceTimersByTime(99);
  expect([field.isValidating, asked(asyncValidation)]).toEqual([true, []]);
  jest.advanceTimersByTime(1);
  expect(asked(asyncValidation)).toEqual(['ab']);
});

test('an outdated check is aborted, and its result dropped', async () => {
  const field = fieldWith({ asyncValidation });
  field.setValue('a');
  field.setValue('b');
  const [first, second] = asyncValidation.calls;
  expect([first.args[1].signal.aborted, second.args[1].signal.aborted]).toEqual([true, false]);
  await answer(second);
  await answer(first, 'Taken');
  expect([field.isValid, field.isValidating]).toEqual([true, false]);
});

test('a rejected check fails the field, and is tried again on the next submit', async () => {
  const field = fieldWith({ asyncValidation }, 'a');
  asyncValidation.calls[0].reject(new Error('Offline'));
  await tick();
  expect(field.errorMessage).toBe('Offline');
  const done = field.submitAsync();
  await answer(asyncValidation.calls[1]);
  expect(await done).toEqual({ x: 'a' });
});

test('fresh functions repeat no check, and a new validationKey does', () => {
  const props = (validationKey) => ({
    asyncValidation: [(data) => asyncValidation(data)],
    validation: () => true,
    formatFunc: (text) => ({ text }),
    pattern: /a/,
    validationKey,
  });
  const render = live(build({ value: { x: 'a' } }).form.field('x'), props([1]));
  render(props([1]));
  expect(asyncValidation.calls).toHaveLength(1);
  render(props([2]));
  expect(asyncValidation.calls).toHaveLength(2);
});

test('a check is repeated by an observable that it read, and by ctx.get after an await', async () => {
  const region = observable.box('eu');
  const seen = [];
  const check = async (_, ctx) => {
    const where = region.get();
    await null;
    seen.push(`${where} ${ctx.get('b')}`);
  };
  const { set } = build({ value: { a: 1, b: 1 } }, { b: {}, c: {}, a: { asyncValidation: check } });
  for (const change of [
    () => {},
    () => set('b', 2),
    () => set('c', 2),
    () => runInAction(() => region.set('us')),
  ]) {
    change();
    await tick();
  }
  expect(seen).toEqual(['eu 1', 'eu 2', 'us 2']);
});

test('a check that reads ctx.raw is repeated when only the shown value changes', async () => {
  const field = fieldWith({ format: 'number', asyncValidation: async (_, { raw }) => !raw.endsWith('0') });
  field.setValue('1.0');
  expect(await field.validate()).toBe(false);
  field.setValue('1');
  expect(await field.validate()).toBe(true);
});

test('a submit in the same action as a change that a check has read waits for the new answer', async () => {
  const check = async (a, ctx) => a !== ctx.get('b');
  const { form, set } = build({ value: { a: 1, b: 2 } }, { b: {}, a: { asyncValidation: check } });
  await tick();
  expect(await runInAction(() => (set('b', 1), form.submitAsync()))).toBeNull();
});

test('the check of a group waits for its fields, and may name them', async () => {
  const ofGroup = remote();
  const { form } = build({ value: { a: 1 }, asyncValidation: ofGroup }, { a: { asyncValidation } });
  const before = ofGroup.calls.length;
  expect(ofGroup.calls.filter(({ args }) => !args[1].signal.aborted)).toEqual([]);
  await answer(asyncValidation.calls[0]);
  await answer(ofGroup.calls[before], { errors: { a: 'No' } });
  expect([messagesOf(form), form.at('a').isValid]).toEqual([['a: No'], false]);
});

test('a check of a list that names a row stays with that row when a blank one is put before it', async () => {
  const { list, draw } = buildList([{ n: 'a' }], { n: {} }, {}, { asyncValidation });
  list.insert(0);
  draw();
  await answer(asyncValidation.calls.at(-1), { errors: { '[0].n': 'No' } });
  expect(messagesOf(list)).toEqual(['rows[1].n: No']);
});

test('a check of a list that names a row still fails the list when an equal row takes its place', async () => {
  const check = async () => ({ errors: { '[0].n': 'No' } });
  const { list, draw } = buildList([{ n: 'a' }], { n: {} }, {}, { asyncValidation: check });
  await list.validate();
  list.replace([{ n: 'a' }]);
  draw();
  expect([await list.validate(), messagesOf(list)]).toEqual([false, ['rows[0].n: No']]);
});

test('detaching a field, or removing its row, ends its check and its timer', () => {
  jest.useFakeTimers();
  const { form, list, set } = buildList([{ n: 'a' }], { n: { asyncValidation } });
  const detach = form.field('x').attach({ asyncValidation, debounce: 100 });
  set('x', 'a');
  detach();
  list.remove(list.names[0]);
  expect([form.isValidating, jest.getTimerCount(), asyncValidation.calls[0].args[1].signal.aborted]).toEqual([
    false,
    0,
    true,
  ]);
});

test('validate awaits the checks of its subtree, without their debounce, and no others', async () => {
  const { form, set } = build({}, { 'g.a': { asyncValidation, debounce: 60_000 }, b: { asyncValidation } });
  set('b', 'other');
  set('g.a', 'mine');
  const result = form.at('g').validate();
  await answer(asyncValidation.calls[1], false);
  expect([await result, form.at('b').isTouched]).toEqual([false, false]);
});

test('a preValidate that throws fails the field, and asks nobody', () => {
  const field = fieldWith({ asyncValidation, preValidate: JSON.parse }, '{');
  expect([field.isValid, asyncValidation.calls]).toEqual([false, []]);
});

test('a preValidate that throws fails a group too', () => {
  const { form, update } = build({ value: { a: '1' } }, { a: {} });
  update({ asyncValidation, preValidate: JSON.parse });
  expect([form.errors.map(({ code }) => code), asyncValidation.calls]).toEqual([['preValidate'], []]);
});

describe('an async schema', () => {
  test('is asked once per input, drops outdated answers, and gives what is submitted', async () => {
    const validate = remote();
    const { form, set, update } = build({ schema: schemaOf(validate) }, { a: {} });
    set('a', '1');
    set('a', '2');
    update({ schema: schemaOf(validate) });
    const done = form.submitAsync();
    expect(asked(validate)).toEqual([{}, { a: '1' }, { a: '2' }]);
    await answer(validate.calls[2], { value: { a: 2 } });
    await answer(validate.calls[1], { issues: [{ message: 'Old' }] });
    expect([await done, form.errors]).toEqual([{ a: 2 }, []]);
  });

  test('that rejects fails the form, and is tried again on the next submit', async () => {
    const validate = remote();
    const { form } = build({ schema: schemaOf(validate) });
    validate.calls[0].reject(new Error('Offline'));
    await tick();
    expect(form.errorMessage).toBe('Offline');
    const done = form.submitAsync();
    await answer(validate.calls[1], { value: { ok: true } });
    expect(await done).toEqual({ ok: true });
  });
});
