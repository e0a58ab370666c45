import { fireEvent } from '@testing-library/react';
import { ArrayOf, Input, Reset, Submit } from 'formgrove';
import { createRef, useState } from 'react';
import { createPortal } from 'react-dom';
import { input, mount, press, settle, testOn19, type, values } from './setup';

describe('an Input that is a button', () => {
  test.each(['submit', 'image', 'reset', 'button'])('needs no name as %s, and is no field', (kind) => {
    const ref = createRef();
    const { form } = mount(<Input type={kind} value="Go" ref={ref} />);
    expect([ref.current.type, ref.current.value]).toEqual([kind, 'Go']);
    expect(form.children).toEqual([]);
  });

  test('is the submitter, and its value is not data', () => {
    const { onSubmit } = mount(<Input type="submit" name="intent" value="Send" />);
    fireEvent.click(input('intent'));
    expect(onSubmit.mock.calls).toEqual([[{}, expect.objectContaining({ submitter: input('intent') })]]);
  });

  test('stays a field if it has a name and no value', () => {
    const { submit } = mount(<Input type="button" name="day" />, { value: { day: 'Monday' } });
    expect(values()).toEqual(['Monday']);
    expect(submit()).toEqual({ day: 'Monday' });
  });

  test('takes no row of a list', () => {
    mount(
      <ArrayOf name="tags">
        <Input type="button" value="Add" />
        <Input />
      </ArrayOf>,
      { value: { tags: ['a'] } },
    );
    expect(values()).toEqual(['Add', 'a']);
  });

  test('can take the place of a field, and give it back', () => {
    const { form, update } = mount(<Input name="a" required />);
    update(<Input type="submit" />);
    expect(form.isValid).toBe(true);
    update(<Input name="a" required />);
    expect(form.isValid).toBe(false);
  });

  test('submits a form that has no form element, and is disabled with it', () => {
    const { onSubmit, update } = mount(<Input type="submit" />, { component: 'div' });
    fireEvent.click(input(0));
    expect(onSubmit).toHaveBeenCalledTimes(1);
    update(undefined, { component: 'div', disabled: true });
    expect(input(0).disabled).toBe(true);
  });
});

describe('a reset', () => {
  test('restores plain controls, also from a button in a portal', () => {
    mount(
      <>
        <Input name="field" />
        <input name="plain" defaultValue="first" />
        <textarea name="note" defaultValue="note" />
        {createPortal(<Reset>Reset</Reset>, document.body)}
      </>,
      { value: { field: 'saved' } },
    );
    for (const name of ['field', 'plain', 'note']) type(name, 'typed');
    press('Reset');
    expect(values()).toEqual(['saved', 'first', 'note']);
  });

  test('leaves alone a control that shows a React state', () => {
    function Toggle() {
      const [isOn, setOn] = useState(false);
      return <input type="checkbox" checked={isOn} onChange={() => setOn(!isOn)} />;
    }
    mount([<Toggle key="a" />, <Reset key="b">Reset</Reset>]);
    fireEvent.click(input(0));
    press('Reset');
    expect(input(0).checked).toBe(true);
  });

  test('restores nothing if it is cancelled', () => {
    mount([<input key="a" />, <Reset key="b">Reset</Reset>], { onReset: (event) => event.preventDefault() });
    type(0, 'typed');
    press('Reset');
    expect(values()).toEqual(['typed']);
  });
});

test("a script's blank name takes effect after typing", () => {
  mount(<Input name="a" />);
  type('a', 'x');
  input(0).name = '';
  expect(input(0).getAttribute('name')).toBe('');
});

testOn19('a submit that an earlier listener cancels is not posted', async () => {
  const action = jest.fn();
  const { form } = mount(<Submit>Send</Submit>, {
    action,
    onSubmitCapture: (event) => event.preventDefault(),
  });
  await settle(() => press('Send'));
  expect(action).not.toHaveBeenCalled();
  expect(form.isSubmitting).toBe(false);
});
