import { createForm } from 'formgrove/core';
import { build, fieldWith, remote, takeComplaints, tick } from './setup';

test('onSubmit gets the data of a valid form, from whichever node submits', () => {
  const onSubmit = jest.fn();
  const form = createForm({ value: { a: '1' }, onSubmit });
  form.field('a').attach({ format: 'integer' });
  expect(form.at('a').submit()).toEqual({ a: 1 });
  const [[data, info]] = onSubmit.mock.calls;
  expect([data, info.isValid, info.form === form, info.submitter]).toEqual([{ a: 1 }, true, true, undefined]);
  expect([form.submitCount, form.at('a').isTouched]).toEqual([1, true]);
});

test('an invalid form goes to onInvalidSubmit instead', async () => {
  const handlers = { onSubmit: jest.fn(), onInvalidSubmit: jest.fn() };
  const field = fieldWith({ required: true }, '', handlers);
  expect([field.submit(), await field.submitAsync(), field.isTouched]).toEqual([null, null, true]);
  expect(handlers.onSubmit).not.toHaveBeenCalled();
  expect(handlers.onInvalidSubmit.mock.calls).toEqual([[field.errors], [field.errors]]);
});

test('submitInvalid calls onSubmit regardless, with the text that could not be read', () => {
  const onSubmit = jest.fn();
  const field = fieldWith({ format: 'integer' }, 1, { onSubmit, submitInvalid: true });
  field.setValue('x');
  field.submit();
  expect([onSubmit.mock.lastCall[0], onSubmit.mock.lastCall[1].isValid]).toEqual([{ x: 'x' }, false]);
});

test('a submit waits for pending checks, and sends only data that has been checked', async () => {
  const asyncValidation = remote();
  const onSubmit = jest.fn();
  const field = fieldWith({ asyncValidation }, 'a', { onSubmit });
  expect([field.submit(), field.form.isSubmitting]).toEqual([null, true]);
  field.setValue('b');
  asyncValidation.calls[0].resolve();
  await tick();
  expect(onSubmit).not.toHaveBeenCalled();
  asyncValidation.calls[1].resolve();
  await tick();
  expect([onSubmit.mock.calls.map(([data]) => data), field.form.isSubmitting]).toEqual([[{ x: 'b' }], false]);
});

test('an edit just after the last answer is neither submitted unchecked nor refused', async () => {
  for (let delay = 0; delay < 12; delay++) {
    const asyncValidation = remote();
    const onSubmit = jest.fn();
    const field = fieldWith({ asyncValidation }, 'a', { onSubmit });
    field.submit();
    asyncValidation.calls[0].resolve();
    for (let turn = 0; turn < delay; turn++) await null;
    field.setValue('unchecked');
    await tick();
    expect(onSubmit.mock.calls.map(([{ x }]) => x)).not.toContain('unchecked');
    asyncValidation.calls[1].resolve();
    await tick();
    expect(onSubmit).toHaveBeenCalledTimes(1);
  }
});

test('a check that fails ends the submit', async () => {
  const onInvalidSubmit = jest.fn();
  const field = fieldWith({ asyncValidation: async () => 'Taken' }, 'a', { onInvalidSubmit });
  expect([await field.submitAsync(), field.form.isSubmitting]).toEqual([null, false]);
  expect(onInvalidSubmit).toHaveBeenCalledTimes(1);
});

test.each([
  ['a reset', ({ form }) => form.reset()],
  ['another record', ({ update }) => update({ value: { a: 'other record' } })],
])('%s gives up a submit that is waiting for checks', async (_, interrupt) => {
  const onSubmit = jest.fn();
  const built = build({ value: { a: 'a' }, onSubmit }, { a: { asyncValidation: async () => true } });
  built.set('a', 'typed');
  const done = built.form.submitAsync();
  interrupt(built);
  expect([await done, built.form.isSubmitting, onSubmit.mock.calls.length]).toEqual([null, false, 0]);
});

test('while the handler is pending the form is submitting, and ignores further submits', async () => {
  const onSubmit = remote();
  const { form } = fieldWith({}, 'a', { onSubmit });
  const done = form.submitAsync();
  expect([form.isSubmitting, form.submit(), await form.submitAsync()]).toEqual([true, null, null]);
  onSubmit.calls[0].resolve();
  expect([await done, form.isSubmitting, form.submitCount, onSubmit.calls.length]).toEqual([
    { x: 'a' },
    false,
    1,
    1,
  ]);
});

test('a handler that submits again does not loop', () => {
  const onSubmit = jest.fn((_, { form }) => void form.submit());
  fieldWith({}, 'a', { onSubmit }).submit();
  expect(onSubmit).toHaveBeenCalledTimes(1);
});

describe.each([
  [
    'throws',
    (cause) => () => {
      throw cause;
    },
  ],
  ['rejects', (cause) => () => Promise.reject(cause)],
])('a handler that %s', (_, failing) => {
  const cause = new Error('Down');

  test('loses nothing typed, and its cause goes to onSubmitError until the next submit', async () => {
    const onSubmitError = jest.fn();
    const { form, set, update } = build({ onSubmit: failing(cause), onSubmitError }, { a: {} });
    set('a', 'typed');
    expect([await form.submitAsync(), form.submitError, form.isSubmitting]).toEqual([null, cause, false]);
    expect(onSubmitError.mock.calls).toEqual([[cause]]);
    update({ onSubmit() {} });
    expect([form.submit(), form.submitError]).toEqual([{ a: 'typed' }, undefined]);
  });

  test('is reported to the console if nobody listens', async () => {
    await fieldWith({}, 'a', { onSubmit: failing(cause) }).submitAsync();
    expect(takeComplaints()).toEqual(['Error: Down']);
  });
});

test('the validity callbacks fire once at first, then on each change of validity', () => {
  const log = [];
  const form = createForm({
    onValid: () => log.push('valid'),
    onInvalid: ({ code }) => log.push(code),
    onValidChange: (isValid) => log.push(isValid),
  });
  const field = form.field('a');
  field.attach({ required: true });
  for (const text of ['a', 'b', '']) field.setValue(text);
  expect(log).toEqual(['required', false, 'valid', true, 'required', false]);
});

test('a form with no field attached is still held to its own rules', async () => {
  const form = createForm({ value: { id: 1 }, preserve: true, validation: ({ id }) => id > 1 });
  expect(await form.submitAsync()).toBeNull();
});
