import { ArrayOf, ErrorSummary, Form, Input, ObjectOf, Step, Steps, useSteps, When } from 'formgrove';
import { useState } from 'react';
import { mount, press, renderStrict, run, settle, takeComplaints, type, values } from './setup';

function Tab({ name = 'tab', children }) {
  const [isOpen, setOpen] = useState(true);
  return (
    <>
      <button type="button" onClick={() => setOpen(!isOpen)}>
        {name}
      </button>
      {isOpen && children}
    </>
  );
}

const isOn = (ctx) => ctx.get('/on') === 'yes';

test('under keepUnmounted a field stays validated, dirty and submitted', () => {
  const { form, submit } = mount(
    <>
      <ErrorSummary />
      <Tab>
        <Input name="a" format="number" maximum={5} />
        <Input name="g.b" />
        <ObjectOf name="h">
          <Input name="c" />
        </ObjectOf>
      </Tab>
    </>,
    { keepUnmounted: true, value: { a: 1, g: { b: 'b' }, h: { c: 'c' } } },
  );
  type('a', '9');
  press('tab');
  expect([submit(), form.isDirty, document.querySelector('li').textContent]).toEqual([
    undefined,
    true,
    'This must be at most 5.',
  ]);
  press('tab');
  type('a', '2');
  press('tab');
  expect(submit()).toEqual({ a: 2, g: { b: 'b' }, h: { c: 'c' } });
  run(() => form.reset());
  expect(submit().a).toBe(1);
  run(() => form.setPristineValue({ a: '3' }));
  expect(submit()).toEqual({ a: 3 });
});

test('it is inherited, and a group can turn it off', () => {
  const group = (name, props) => (
    <ObjectOf name={name} {...props}>
      <Tab name={name}>
        <Input name="x" defaultValue="x" />
      </Tab>
    </ObjectOf>
  );
  const { submit } = mount(
    <ObjectOf name="g" keepUnmounted>
      {group('kept')}
      {group('lost', { keepUnmounted: false })}
    </ObjectOf>,
  );
  press('kept');
  press('lost');
  expect(submit()).toEqual({ g: { kept: { x: 'x' } } });
});

test("a row's closed details outlast its scrolling away and back", () => {
  const { submit } = mount(
    <ArrayOf name="rows" keepUnmounted>
      {([name]) => (
        <Tab name="row">
          <ObjectOf name={name}>
            <Input name="a" />
            <Tab name="details">
              <Input name="b" />
            </Tab>
          </ObjectOf>
        </Tab>
      )}
    </ArrayOf>,
    { value: { rows: [{ a: 'a', b: 'b' }] } },
  );
  type(1, 'typed');
  ['details', 'row', 'row', 'details'].forEach(press);
  expect(submit()).toEqual({ rows: [{ a: 'a', b: 'typed' }] });
});

describe.each([
  [
    'around a closed tab',
    (field) => (
      <When test={isOn}>
        <Tab>{field}</Tab>
      </When>
    ),
  ],
  [
    'inside a closed tab',
    (field) => (
      <Tab>
        <When test={isOn}>{field}</When>
      </Tab>
    ),
  ],
  [
    'inside one that holds, in a closed tab',
    (field) => (
      <Tab>
        <When test={() => true}>
          <When test={isOn}>{field}</When>
        </When>
      </Tab>
    ),
  ],
])('When %s', (_, draw) => {
  test.each(['b', 'g.b'])('still takes %s out, and brings it back', (name) => {
    const value = { on: 'yes', ...(name === 'b' ? { b: 'b' } : { g: { b: 'b' } }) };
    const { submit } = mount(
      <>
        <Input name="on" />
        {draw(<Input name={name} required />)}
      </>,
      { keepUnmounted: true, preserve: true, value },
    );
    press('tab');
    expect(submit()).toEqual(value);
    type('on', 'no');
    expect(submit()).toEqual({ on: 'no' });
    type('on', 'yes');
    expect(submit()).toEqual(value);
  });
});

test.each([
  [
    'a group',
    (name) => (
      <ObjectOf name={name}>
        <Input name="n" />
      </ObjectOf>
    ),
  ],
  ['a path', (name) => <Input name={`${name}.n`} />],
])('a When that hides a whole row, drawn as %s, leaves it in the data', (_, draw) => {
  const value = { on: 'yes', rows: [{ n: 'a' }] };
  const { submit } = mount(
    <>
      <Input name="on" />
      <ArrayOf name="rows">{([name]) => <When test={isOn}>{draw(name)}</When>}</ArrayOf>
    </>,
    { value },
  );
  type('on', 'no');
  expect(submit().rows).toEqual(value.rows);
});

test('a kept field gives way to a group of its name', () => {
  const { update, submit } = mount(<Input name="a" required />, { keepUnmounted: true });
  update(<Input name="a.b" defaultValue="b" />);
  expect(submit()).toEqual({ a: { b: 'b' } });
});

test("a kept field holds back its wizard's step, and a reset goes back to the first", async () => {
  let steps;
  const Spy = () => void (steps = { ...useSteps() });
  const { form } = mount(
    <Steps>
      <Step>
        <Tab>
          <Input name="a" required />
        </Tab>
      </Step>
      <Step />
      <Spy />
    </Steps>,
    { keepUnmounted: true },
  );
  press('tab');
  await settle(() => steps.next());
  expect([steps.index, steps.invalid]).toEqual([0, [0]]);
  run(() => steps.goTo(1));
  expect(steps.index).toBe(1);
  run(() => form.reset());
  expect(steps.index).toBe(0);
});

describe('without it', () => {
  test('a saved value that leaves a preserved record is reported once', () => {
    const { submit } = mount(
      <Tab>
        <Input name="a" />
        <Input name="b" />
      </Tab>,
      { preserve: true, value: { id: 1, a: 'a', b: 'b' } },
    );
    ['tab', 'tab', 'tab'].forEach(press);
    expect(submit()).toEqual({ id: 1 });
    expect(takeComplaints()).toEqual([expect.stringMatching(/"a".*keepUnmounted.*When/)]);
  });

  test('so is one that leaves a row', () => {
    mount(
      <ArrayOf name="rows">
        {([name]) => (
          <ObjectOf name={name}>
            <Tab>
              <Input name="b" />
            </Tab>
          </ObjectOf>
        )}
      </ArrayOf>,
      { value: { rows: [{ b: 'b' }] } },
    );
    press('tab');
    expect(takeComplaints()).toEqual([expect.stringMatching(/"rows\[0\]\.b"/)]);
  });

  test('but not one that When takes out, that is drawn anew, or that goes with its form', () => {
    const draw = (key) => (
      <Form preserve value={{ on: 'yes', a: 'a', b: 'b' }}>
        <Input name="on" />
        <Input name="a" key={key} />
        <When test={isOn}>
          <Input name="b" />
        </When>
      </Form>
    );
    const view = renderStrict(draw(1));
    type('on', 'no');
    view.rerender(draw(2));
    expect(values()).toEqual(['no', 'a']);
    view.unmount();
    expect(takeComplaints()).toEqual([]);
  });
});
