import { act } from '@testing-library/react';
import { ArrayOf, ErrorMessage, Input, useFormState, When } from 'formgrove';
import { alerts, blur, deferred, input, mount, run, settle, type } from './setup';

/** A check that ignores its signal, and answers when the test says so. */
function slowCheck() {
  const calls = [];
  const check = (data, ctx) => {
    calls.push({ data, signal: ctx.signal, ...deferred() });
    return calls.at(-1).promise;
  };
  return { calls, check, asked: () => calls.map(({ data }) => data) };
}

function Busy() {
  const { isValidating, isSubmitting } = useFormState();
  return (
    <output>{[isValidating && 'validating', isSubmitting && 'submitting'].filter(Boolean).join()}</output>
  );
}

const busy = () => document.querySelector('output').textContent;

const contact = (check, props = {}) => (
  <>
    <Input name="email" asyncValidation={(data, ctx) => check(data, ctx)} {...props} />
    <ErrorMessage name="email" />
    <Input name="phone" />
    <Busy />
  </>
);

afterEach(() => jest.useRealTimers());

test.each([
  ['Taken', undefined, []],
  [undefined, 'Taken', ['Taken']],
])(
  'a slow answer (%s) for old text is dropped after a quick one (%s) for new',
  async (slow, quick, shown) => {
    const { calls, check } = slowCheck();
    mount(contact(check), { showErrors: 'change' });
    type('email', 'old');
    type('email', 'new');
    expect(calls.map(({ signal }) => signal.aborted)).toEqual([true, false]);
    await settle(() => calls[1].resolve(quick));
    await settle(() => calls[0].resolve(slow));
    expect([alerts(), busy()]).toEqual([shown, '']);
  },
);

test('typing elsewhere, blurring, re-rendering and submitting do not repeat a check', async () => {
  const { calls, check, asked } = slowCheck();
  const { update, submit } = mount(contact(check), { value: { email: 'a' } });
  await settle(() => calls[0].resolve());
  type('phone', '1');
  blur('email');
  update(contact(check));
  expect(submit()).toEqual({ email: 'a', phone: '1' });
  expect(asked()).toEqual(['a']);
});

test('a submit waits for a pending check, and then runs once', async () => {
  const { calls, check } = slowCheck();
  const { submit, onSubmit } = mount(contact(check));
  type('email', 'a');
  submit();
  submit();
  expect([onSubmit.mock.calls, busy()]).toEqual([[], 'validating,submitting']);
  await settle(() => calls[0].resolve());
  expect([onSubmit.mock.calls.map(([data]) => data), busy()]).toEqual([[{ email: 'a' }], '']);
});

test('a check that fails while a submit waits is shown, focused and reported', async () => {
  const { calls, check } = slowCheck();
  const onInvalidSubmit = jest.fn();
  const { submit, onSubmit } = mount(contact(check), { onInvalidSubmit });
  type('email', 'a');
  submit();
  await settle(() => calls[0].resolve('Taken'));
  expect([alerts(), busy(), onSubmit.mock.calls]).toEqual([['Taken'], '', []]);
  expect(document.activeElement).toBe(input('email'));
  expect(onInvalidSubmit.mock.calls).toMatchObject([[[{ path: 'email', code: 'asyncValidation' }]]]);
});

test('text typed while a submit waits is not submitted unchecked', async () => {
  const { calls, check } = slowCheck();
  const { submit, onSubmit } = mount(contact(check));
  type('email', 'free');
  submit();
  type('email', 'taken');
  await settle(() => calls[0].resolve());
  await settle(() => calls[1].resolve('Taken'));
  expect([onSubmit.mock.calls, alerts()]).toEqual([[], ['Taken']]);
});

test('a field is validating through the debounce, which re-renders do not restart', async () => {
  jest.useFakeTimers();
  const { check, asked } = slowCheck();
  const { update } = mount(contact(check, { debounce: 100 }));
  type('email', 'a');
  type('email', 'ab');
  await act(() => jest.advanceTimersByTimeAsync(60));
  update(contact(check, { debounce: 100 }));
  expect([asked(), busy()]).toEqual([[], 'validating']);
  await act(() => jest.advanceTimersByTimeAsync(60));
  expect(asked()).toEqual(['ab']);
});

test('a rejected check fails the field, and the next submit tries it again', async () => {
  const { calls, check } = slowCheck();
  const { submit, onSubmit, form } = mount(contact(check));
  type('email', 'a');
  await settle(() => calls[0].reject(new Error('Offline')));
  expect(form.isValid).toBe(false);
  submit();
  await settle(() => calls[1].resolve());
  expect(onSubmit).toHaveBeenCalledTimes(1);
});

test('a changed validationKey repeats the check, with the new closure', async () => {
  const asked = [];
  const draw = (team) => contact(async (data) => void asked.push(team + data), { validationKey: [team] });
  const { update } = mount(draw('a'), { value: { email: '1' } });
  await settle(() => update(draw('a')));
  await settle(() => update(draw('b')));
  expect(asked).toEqual(['a1', 'b1']);
});

test('a field that leaves aborts its check, and lets a waiting submit go on', async () => {
  const { calls, check } = slowCheck();
  const { submit, onSubmit } = mount(
    <>
      <Input name="kind" />
      <When test={(ctx) => !ctx.get('kind')}>{contact(check)}</When>
    </>,
  );
  type('email', 'a');
  submit();
  type('kind', 'guest');
  await settle();
  expect(calls[0].signal.aborted).toBe(true);
  expect(onSubmit.mock.calls.map(([data]) => data)).toEqual([{ kind: 'guest' }]);
});

test('a form that unmounts while a submit waits does not submit', async () => {
  const { calls, check } = slowCheck();
  const { submit, onSubmit, unmount } = mount(contact(check));
  type('email', 'a');
  submit();
  unmount();
  await settle(() => calls[0].resolve());
  expect([calls[0].signal.aborted, onSubmit.mock.calls]).toEqual([true, []]);
});

test('a pending check moves with its row, and is not repeated', async () => {
  const { calls, check, asked } = slowCheck();
  const { form } = mount(
    <ArrayOf name="tags">
      {(names) => names.map((name) => <Input key={name} name={name} asyncValidation={check} />)}
    </ArrayOf>,
    { value: { tags: ['a', 'b'] } },
  );
  const list = form.array('tags');
  run(() => list.move(list.names[0], 1));
  await settle(() => calls.forEach(({ data, resolve }) => resolve(data !== 'a')));
  expect([asked().sort(), form.errors.map(({ path }) => path)]).toEqual([['a', 'b'], ['tags[1]']]);
});
