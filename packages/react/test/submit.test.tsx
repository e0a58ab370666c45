import { fireEvent, screen, waitFor } from '@testing-library/react';
import {
  Clear,
  DemonButton,
  ErrorMessage,
  Form,
  Input,
  ObjectOf,
  Reset,
  Submit,
  useForm,
  useFormState,
} from 'formgrove';
import { createPortal } from 'react-dom';
import {
  alerts,
  deferred,
  input,
  mount,
  press,
  renderStrict,
  run,
  settle,
  takeComplaints,
  testOn19,
  type,
  values,
} from './setup';

const field = (
  <>
    <Input name="a" required />
    <ErrorMessage name="a" />
    <Submit>Save</Submit>
  </>
);
const value = { a: 'x' };

describe('a submit', () => {
  test('hands onSubmit the data, the validity, the form and the button', () => {
    const { onSubmit, form } = mount(field, { value });
    press('Save');
    const [[data, info]] = onSubmit.mock.calls;
    expect([data, info.isValid, form.submitCount]).toEqual([value, true, 1]);
    expect(info.form).toBe(form);
    expect(info.submitter).toBe(screen.getByText('Save'));
  });

  test('of an invalid form shows the errors, and calls onSubmit only with submitInvalid', () => {
    const onInvalidSubmit = jest.fn();
    const { onSubmit, update } = mount(field, { onInvalidSubmit });
    press('Save');
    expect([onSubmit.mock.calls, alerts()]).toEqual([[], ['This is required.']]);
    expect(onInvalidSubmit.mock.calls).toEqual([
      [[{ path: 'a', code: 'required', message: 'This is required.', params: {} }]],
    ]);
    update(field, { submitInvalid: true });
    press('Save');
    expect(onSubmit.mock.lastCall[1].isValid).toBe(false);
  });

  test('focuses the first invalid input in the document, not the first to mount', () => {
    const draw = (...names) => names.map((name) => <Input key={name} name={name} required />);
    const { update, submit } = mount(draw('a.x', 'b'));
    update(draw('c', 'b', 'a.x'));
    submit();
    expect(document.activeElement.name).toBe('c');
  });

  test('focuses the input of a server error, though the form was disabled while it ran', async () => {
    function App() {
      const form = useForm({ value, onSubmit: async () => ({ errors: { a: 'Taken' } }) });
      return (
        <Form form={form} disabled={useFormState(form).isSubmitting}>
          {field}
        </Form>
      );
    }
    renderStrict(<App />);
    press('Save');
    expect(input('a').disabled).toBe(true);
    await waitFor(() => expect([alerts(), document.activeElement.name]).toEqual([['Taken'], 'a']));
  });

  test('that fails loses nothing, and reports the cause once', async () => {
    const cause = new Error('Offline');
    const onSubmitError = jest.fn();
    const { form, update, onSubmit } = mount(field, { onSubmit: () => Promise.reject(cause) });
    type('a', 'typed');
    await settle(() => press('Save'));
    expect([takeComplaints(), form.submitError, form.isSubmitting]).toEqual([
      ['Error: Offline'],
      cause,
      false,
    ]);
    update(field, { onSubmitError });
    onSubmit.mockImplementation(() => {
      throw cause;
    });
    press('Save');
    expect([onSubmitError.mock.calls, values()]).toEqual([[[cause]], ['typed']]);
  });

  test('through submit() gives the data or null, and through submitAsync() waits', async () => {
    const check = deferred();
    const { form } = mount(<Input name="a" asyncValidation={() => check.promise} />, { value });
    let result;
    run(() => (result = form.at('a').submitAsync()));
    expect(form.submit()).toBeNull();
    await settle(() => check.resolve());
    expect(await result).toEqual(value);
    run(() => (result = form.submit()));
    expect(result).toEqual(value);
  });

  test("from an input's own onChange has the new text", () => {
    const { form, onSubmit } = mount(<Input name="a" onChange={() => form.submit()} />);
    type('a', 'new');
    expect(onSubmit.mock.calls.map(([data]) => data)).toEqual([{ a: 'new' }]);
  });

  test('by a button with formNoValidate skips the checks', () => {
    const { onSubmit } = mount(
      <>
        {field}
        <Submit formNoValidate>Draft</Submit>
      </>,
    );
    press('Draft');
    expect(onSubmit.mock.calls.map(([data, { isValid }]) => [data, isValid])).toEqual([[{}, false]]);
  });

  test('may reset the form from onSubmit, which leaves no error showing', () => {
    const { submit } = mount(field, { onSubmit: (_, { form }) => form.reset() });
    type('a', 'typed');
    expect([submit(), values(), alerts()]).toEqual([{ a: 'typed' }, [''], []]);
  });

  testOn19('keeps the text when a function action rejects', async () => {
    const onSubmitError = jest.fn();
    const { form } = mount(field, { action: () => Promise.reject('Offline'), onSubmitError });
    type('a', 'typed');
    await settle(() => press('Save'));
    await settle();
    expect([onSubmitError.mock.calls, values(), form.isSubmitting]).toEqual([
      [['Offline']],
      ['typed'],
      false,
    ]);
  });

  testOn19('by a widget that keeps its own type="button" reaches the action', async () => {
    const action = jest.fn();
    const widget = (props) => <input {...props} type="button" value="Go" />;
    const { form } = mount(<DemonButton>{widget}</DemonButton>, { action });
    await settle(() => press('Go'));
    await settle();
    expect([action.mock.calls.length, form.isSubmitting]).toEqual([1, false]);
  });

  testOn19('through submit() reaches a function action too', async () => {
    const action = jest.fn();
    const { form } = mount(field, { action, value });
    await settle(() => void form.submit());
    await settle();
    expect([action.mock.calls.map(([data]) => data.get('a')), form.isSubmitting]).toEqual([['x'], false]);
  });
});

describe.each(['form', 'div'])('buttons in a %s', (component) => {
  test('each acts once on the whole form, from inside a group or a portal', () => {
    const onChange = jest.fn();
    const buttons = (suffix) => (
      <ObjectOf name="group">
        <Submit>Save{suffix}</Submit>
        <Reset>Reset{suffix}</Reset>
        <Clear>Clear{suffix}</Clear>
      </ObjectOf>
    );
    const { onSubmit } = mount(
      <>
        <Input name="a" />
        {buttons('')}
        {createPortal(buttons('!'), document.body)}
      </>,
      { value, component, onChange },
    );
    for (const suffix of ['', '!']) {
      press(`Clear${suffix}`);
      expect(values()).toEqual(['']);
      press(`Reset${suffix}`);
      press(`Save${suffix}`);
    }
    expect(onSubmit.mock.calls.map(([data]) => data)).toEqual([value, value]);
    expect(onChange).toHaveBeenCalledTimes(4);
  });

  test("the user's onClick runs first, and can prevent the action", () => {
    const { onSubmit } = mount(<Submit onClick={(event) => event.preventDefault()}>Save</Submit>, {
      component,
    });
    press('Save');
    expect(onSubmit).not.toHaveBeenCalled();
  });

  test('DemonButton wires any element, by click or key', () => {
    const onPress = jest.fn();
    const { onSubmit } = mount(
      <DemonButton type="submit" propOnClick="onPress" forwardedProps={{ onPress, title: 'Go' }}>
        {({ onPress, onKeyPress, title }) => (
          <span onClick={onPress} onKeyPress={onKeyPress}>
            {title}
          </span>
        )}
      </DemonButton>,
      { component },
    );
    press('Go');
    for (const key of ['Enter', 'x'])
      fireEvent.keyPress(screen.getByText('Go'), { key, charCode: key === 'x' ? 120 : 13 });
    expect([onSubmit.mock.calls.length, onPress.mock.calls.length]).toEqual([2, 1]);
  });
});

test('a native reset button restores the latest pristine value', () => {
  const content = (
    <>
      {field}
      <button type="reset">Undo</button>
    </>
  );
  const { update, form } = mount(content, { value });
  update(content, { value: { a: 'newer' } });
  type('a', 'typed');
  press('Undo');
  expect([values(), form.isTouched]).toEqual([['newer'], false]);
});

test('a Submit that is disabled by the state follows it', () => {
  const Save = () => <Submit disabled={!useFormState().isValid}>Send</Submit>;
  mount(
    <>
      <Save />
      <Input name="a" required />
    </>,
  );
  expect(screen.getByText('Send').disabled).toBe(true);
  type('a', 'x');
  expect(screen.getByText('Send').disabled).toBe(false);
});

test('a form in a portal neither submits nor resets its React parent, nor tells it of edits', () => {
  const [inner, onChange] = [jest.fn(), jest.fn()];
  const dialog = (
    <Form onSubmit={inner}>
      <Input name="b" />
      <Submit>Use</Submit>
      <Reset>Undo</Reset>
    </Form>
  );
  const { onSubmit } = mount(
    <>
      <Input name="a" />
      {createPortal(dialog, document.body)}
      {createPortal(
        <form onSubmit={(event) => event.preventDefault()}>
          <button>Plain</button>
        </form>,
        document.body,
      )}
    </>,
    { onChange },
  );
  type('a', '1');
  type('b', '2');
  ['Use', 'Undo', 'Plain'].forEach(press);
  expect([inner.mock.calls.length, onSubmit.mock.calls.length, onChange.mock.calls.length]).toEqual([
    1, 0, 1,
  ]);
  expect(values()).toEqual(['1', '']);
});
