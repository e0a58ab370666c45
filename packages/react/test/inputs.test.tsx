import { fireEvent, screen } from '@testing-library/react';
import {
  ArrayOf,
  Checkbox,
  Clear,
  Demon,
  ErrorMessage,
  ErrorSummary,
  Form,
  Input,
  Label,
  ObjectOf,
  Option,
  Radio,
  Reset,
  Select,
  Submit,
  TextArea,
} from 'formgrove';
import { createRef } from 'react';
import { blur, input, inputs, mount, renderStrict, run, type, values } from './setup';

const attributes = (element, prefix) =>
  element
    .getAttributeNames()
    .filter((name) => name.startsWith(prefix))
    .sort();

test('each component passes other props on to its element, which is its ref', () => {
  const refs = [];
  const own = () => ({ className: 'own', ref: refs[refs.push(createRef()) - 1] });
  const { container } = mount(
    <>
      {[Input, TextArea, Checkbox, Radio, Label, ErrorMessage].map((Part, key) => (
        <Part key={key} name={key < 4 ? `f${key}` : 'f0'} {...own()} />
      ))}
      <Select name="s" {...own()}>
        <Option value="" {...own()} />
      </Select>
      {[Submit, Reset, Clear, ErrorSummary].map((Part, key) => (
        <Part key={key} {...own()} />
      ))}
    </>,
    {
      errors: { f0: 'No' },
      className: 'own',
      locale: 'de',
      preserve: true,
      withEmpty: true,
      keepDirty: true,
    },
  );
  expect(refs.map(({ current }) => current.matches('.own') && current.localName).join(' ')).toBe(
    'input textarea input input label span select option button button button div',
  );
  expect(attributes(container.firstChild, '')).toEqual(['class', 'novalidate']);
});

test('the ref of a group or a Demon is its node', () => {
  const [object, array, demon] = [createRef(), createRef(), createRef()];
  const { container } = mount(
    <ObjectOf name="a" ref={object}>
      <ArrayOf name="b" ref={array}>
        <Demon ref={demon}>{() => null}</Demon>
      </ArrayOf>
    </ObjectOf>,
  );
  expect([object, array, demon].map(({ current }) => `${current.kind} ${current.path}`)).toEqual([
    'object a',
    'array a.b',
    'field a.b[0]',
  ]);
  expect(container.firstChild.innerHTML).toBe('');
});

test.each([
  ['Input', <Input name="a" validation={(a) => a !== 'x'} />, () => type('a', 'x')],
  ['TextArea', <TextArea name="a" validation={(a) => a !== 'x'} />, () => type('a', 'x')],
  ['Checkbox', <Checkbox name="a" validation={(a) => !a} />, () => fireEvent.click(input('a'))],
  ['Radio', <Radio name="a" value="x" validation={() => false} />, () => fireEvent.click(input('a'))],
  [
    'Select',
    <Select name="a" validation={(a) => a !== 'x'}>
      <option>w</option>
      <option>x</option>
    </Select>,
    () => type('a', 'x'),
  ],
])('%s carries data-dirty, data-touched and data-invalid', (_, element, edit) => {
  const { form } = mount(element);
  expect(attributes(input('a'), 'data-')).toEqual([]);
  edit();
  expect(attributes(input('a'), 'data-')).toEqual(['data-dirty', 'data-touched']);
  blur('a');
  expect(attributes(input('a'), 'data-')).toEqual(['data-dirty', 'data-invalid', 'data-touched']);
  run(() => form.reset());
  expect(attributes(input('a'), 'data-')).toEqual([]);
});

test("aria-invalid and aria-describedby are there only while an error is shown, beside the user's own", () => {
  mount(
    <>
      <Input name="a" id="own" required aria-describedby="hint" />
      <ErrorMessage name="a" />
    </>,
  );
  const aria = () => ['aria-invalid', 'aria-describedby'].map((name) => input('a').getAttribute(name));
  expect(aria()).toEqual([null, 'hint']);
  blur('a');
  expect(aria()).toEqual(['true', `hint ${screen.getByRole('alert').id}`]);
  type('a', 'x');
  expect(aria()).toEqual([null, 'hint']);
});

test('a Label finds its input, in two forms alike, and follows an id of its own', () => {
  const draw = (id) =>
    ['One', 'Two'].map((text) => (
      <Form key={text}>
        <Label name='a["b c"]'>{text}</Label>
        <Input name='a["b c"]' id={id && id + text} />
      </Form>
    ));
  const { rerender } = renderStrict(draw());
  for (const id of [undefined, 'x', 'y', undefined]) {
    rerender(draw(id));
    expect(['One', 'Two'].map((text) => inputs().indexOf(screen.getByLabelText(text)))).toEqual([0, 1]);
  }
});

test('a Label follows its input when a second view of the field goes', () => {
  const draw = (isTwice) => (
    <>
      <Label name="a">Text</Label>
      {isTwice && <Input name="a" />}
      <Input name="a" />
    </>
  );
  const { update } = mount(draw(true));
  update(draw(false));
  expect(screen.getByLabelText('Text')).toBe(input('a'));
});

test('trim acts on blur and in the data; omit validates but does not submit', () => {
  const { submit } = mount(
    <>
      <Input name="a" trim />
      <Input name="b" omit required />
    </>,
  );
  type('a', ' x ');
  expect(submit()).toBeUndefined();
  type('b', 'y');
  expect([submit(), values()]).toEqual([{ a: 'x' }, [' x ', 'y']]);
  blur('a');
  expect(values()).toEqual(['x', 'y']);
});

test.each(['disabled', 'readOnly'])(
  '%s on a group or the form reaches inputs that do not re-render',
  (prop) => {
    const field = <Input name="a" />;
    const draw = (isOn) => (
      <ObjectOf name="g" {...{ [prop]: isOn }}>
        {field}
      </ObjectOf>
    );
    const { update } = mount(draw(false));
    for (const [group, form] of [
      [true, false],
      [false, false],
      [false, true],
      [false, false],
    ]) {
      update(draw(group), { [prop]: form });
      expect(input(0)[prop]).toBe(group || form);
    }
  },
);

test('a read-only form keeps its choices, in the page too', () => {
  const value = { box: true, radio: 1, select: 'a' };
  const { submit } = mount(
    <>
      <Checkbox name="box" />
      <Radio name="radio" value={1} />
      <Radio name="radio" value={2} />
      <Select name="select">
        <option>a</option>
        <option>b</option>
      </Select>
    </>,
    { value, readOnly: true },
  );
  [0, 2].forEach((index) => fireEvent.click(input(index)));
  type('select', 'b');
  expect(inputs().map((element) => element.checked ?? element.value)).toEqual([true, true, false, 'a']);
  expect(submit()).toEqual(value);
});

test('a required checkbox must be ticked, and withEmpty={false} leaves false out', () => {
  const { submit } = mount(
    <>
      <Checkbox name="terms" required />
      <Checkbox name="news" withEmpty={false} />
    </>,
  );
  expect(submit()).toBeUndefined();
  fireEvent.click(input('terms'));
  expect(submit()).toEqual({ terms: true });
});

test('a file input gives a File, or a list with multiple', () => {
  const { submit } = mount(
    <>
      <Input name="one" type="file" />
      <Input name="many" type="file" multiple />
    </>,
  );
  const file = new File(['a'], 'a.txt');
  inputs().forEach((element) => fireEvent.change(element, { target: { files: [file] } }));
  const { one, many } = submit();
  expect([one === file, many.length, many[0] === file]).toEqual([true, 1, true]);
});
