import { fireEvent } from '@testing-library/react';
import { ArrayOf, Checkbox, ErrorMessage, Input, Option, Radio, Select, TextArea } from 'formgrove';
import { alerts, input, inputs, mount, run, type } from './setup';

const checked = () => inputs().map((element) => element.checked);

const select = (options, props = {}) => (
  <Select name="a" {...props}>
    {!props.multiple && <Option value="" />}
    {options.map((value, key) => (
      <Option key={key} value={value} />
    ))}
  </Select>
);

const radios = (options, props) =>
  options.map((value) => <Radio key={String(value)} name="a" value={value} {...props} />);

describe.each([
  ['options', select],
  ['options that remount', (options, props) => <div key={String(options)}>{select(options, props)}</div>],
  ['radios', radios],
])('among %s', (_, draw) => {
  test('a withdrawn choice is blank until it returns', () => {
    const onChange = jest.fn();
    const { submit, update, form } = mount(draw(['BY', 'HH'], { required: true }), {
      value: { a: 'HH' },
      onChange,
    });
    update(draw(['W', 'T'], { required: true }));
    expect([submit(), form.errors[0].code, form.isDirty]).toEqual([undefined, 'required', true]);
    expect(onChange.mock.calls.map(([{ data }]) => data)).toEqual([{ a: '' }]);
    update(draw(['BY', 'HH'], { required: true }));
    expect([submit(), form.isDirty]).toEqual([{ a: 'HH' }, false]);
  });

  test('a choice is kept while the options reload', () => {
    const { submit, update, form } = mount(draw([1, 2]));
    run(() => form.setValue({ a: 2 }));
    update(draw([]));
    expect(form.at('a').getData()).toBe(2);
    update(draw([2, 3]));
    expect(submit()).toEqual({ a: 2 });
  });

  test('a saved value that was never on offer is kept', () => {
    const { submit, update } = mount(draw([1, 2]), { value: { a: 9 } });
    update(draw([3, 4]));
    expect(submit()).toEqual({ a: 9 });
    update(draw([3, 4]), { value: { a: 1 } });
    expect(submit()).toEqual({ a: 1 });
  });

  test('a saved object is its option, in whatever order its keys come', () => {
    mount(draw([{ id: 1, name: 'a' }]), { value: { a: { name: 'a', id: 1 } } });
    expect(input(0).checked ?? input(0).selectedIndex === 1).toBe(true);
  });
});

test('a disabled option that says "loading" withdraws nothing', () => {
  const { submit, update } = mount(select([1, 2]), { value: { a: 2 } });
  update(
    <Select name="a">
      <option disabled>Loading…</option>
    </Select>,
  );
  expect(submit()).toEqual({ a: 2 });
});

test('a multiple select loses the withdrawn choices alone', () => {
  const { submit, update } = mount(select([1, 2], { multiple: true }), { value: { a: [1, 2, 9] } });
  update(select([2, 3], { multiple: true }));
  expect(submit()).toEqual({ a: [2, 9] });
});

test('a box for a saved object can be unticked', () => {
  const { submit } = mount(
    <ArrayOf name="a">
      <Checkbox value={{ id: 1, name: 'a' }} />
    </ArrayOf>,
    { value: { a: [{ name: 'a', id: 1 }] } },
  );
  fireEvent.click(input(0));
  expect([checked(), submit()]).toEqual([[false], { a: [] }]);
});

test.each([
  [{ list: [], one: null }, [false, false]],
  [{}, [true, true]],
])('defaultChecked over %j', (value, ticks) => {
  const { form } = mount(
    <>
      <ArrayOf name="list">
        <Checkbox value="a" defaultChecked />
      </ArrayOf>
      <Checkbox name="one" value="a" defaultChecked />
    </>,
    { value },
  );
  expect([checked(), form.isDirty]).toEqual([ticks, false]);
});

test('a radio with no value stands for "on"', () => {
  const { submit } = mount(<Radio name="a" required />);
  expect(checked()).toEqual([false]);
  fireEvent.click(input(0));
  expect(submit()).toEqual({ a: 'on' });
});

test('a validator that returns an element fails, with its words', () => {
  mount(
    <>
      <Input
        name="a"
        validation={() => (
          <>
            Too <b>short</b>
          </>
        )}
      />
      <ErrorMessage name="a" />
    </>,
    { value: { a: 'a' }, showErrors: 'always' },
  );
  expect(alerts()).toEqual(['Too short']);
});

test.each([
  [TextArea, 'a\nb'],
  [Input, 'ab'],
])('saved text with CRLF is clean again after a key is typed and deleted', (Field, seen) => {
  const { submit, form } = mount(<Field name="a" maxLength={3} />, { value: { a: 'a\r\nb' } });
  expect(input(0).value).toBe(seen);
  type('a', `${seen}x`);
  type('a', seen);
  expect([form.isDirty, submit()]).toEqual([false, { a: 'a\r\nb' }]);
});

test.each([
  ['soon', '', undefined],
  ['25.12.2024', '2024-12-25', { a: '2024-12-25' }],
])("a date input sends what it shows of another branch's %s", (text, shown, data) => {
  const { submit, update } = mount(<Input name="a" key="text" />);
  type('a', text);
  update(<Input name="a" key="date" type="date" required />);
  expect([input(0).value, submit()]).toEqual([shown, data]);
});

test('emptying a file input takes back the choice, and leaves the saved address', () => {
  const { submit, form } = mount(<Input name="a" type="file" />, { value: { a: '/saved.png' } });
  const file = new File(['a'], 'a.png');
  fireEvent.change(input(0), { target: { files: [file] } });
  expect(submit().a).toBe(file);
  fireEvent.change(input(0), { target: { files: [] } });
  expect([submit(), form.isDirty]).toEqual([{ a: '/saved.png' }, false]);
});

test('a schema runs no more often for many selects than for a few', () => {
  const runsFor = (count) => {
    const validate = jest.fn((value) => ({ value }));
    const names = Array.from({ length: count }, (_, index) => `choice${index}`);
    const selects = names.map((name) => (
      <Select key={name} name={name}>
        <Option value="a" />
      </Select>
    ));
    mount(selects, { schema: { '~standard': { version: 1, vendor: 'test', validate } } }).unmount();
    return validate.mock.calls.length;
  };
  expect(runsFor(30)).toBe(runsFor(3));
});
