import { fireEvent } from '@testing-library/react';
import { ArrayOf, Checkbox, Input, ObjectOf, Option, Radio, Select } from 'formgrove';
import { input, inputs, mount, run, type, values } from './setup';

const checked = () => inputs().map((element) => element.checked);
const pick = (selectedIndex) => fireEvent.change(input(0), { target: { selectedIndex } });
const select = (options, props) => (
  <Select name="a" {...props}>
    <optgroup label="All">
      {options.map((value, key) => (
        <Option key={key} value={value} />
      ))}
    </optgroup>
  </Select>
);
const radios = (options, props) =>
  options.map((value, key) => <Radio key={key} name="a" value={value} {...props} />);

describe.each([
  ['options', select, pick],
  ['radios', radios, (index) => fireEvent.click(input(index))],
])('%s', (_, draw, choose) => {
  test.each([
    [true, false],
    [1, 0],
    ['x', null],
    [{ id: 1 }, { id: 2 }],
    [[1], [1, 2]],
    [new Date(1), new Date(2)],
    [1n, 2n],
  ])('keep %p and %p as they are', (first, second) => {
    const { submit, form } = mount(draw([first, second]), { value: { a: first } });
    choose(1);
    expect([submit(), form.isDirty]).toEqual([{ a: second }, true]);
    choose(0);
    expect([submit(), form.isDirty]).toEqual([{ a: first }, false]);
  });

  test('tell apart instances that keep their contents private', () => {
    class Country {
      #code;
      constructor(code) {
        this.#code = code;
      }
      toString() {
        return this.#code;
      }
    }
    const countries = [new Country('NO'), new Country('PE')];
    const { submit } = mount(draw(countries), { value: { a: countries[0] } });
    choose(1);
    expect(String(submit().a)).toBe('PE');
    expect(input(0).selectedIndex ?? checked().indexOf(true)).toBe(1);
  });

  test('tell apart instances that are cyclic', () => {
    class Team {
      members = [{ team: this }];
    }
    const teams = [new Team(), new Team()];
    const { submit } = mount(draw(teams), { value: { a: teams[0] } });
    choose(1);
    expect(submit().a === teams[1]).toBe(true);
    expect(input(0).selectedIndex ?? checked().indexOf(true)).toBe(1);
  });

  test('start from defaultValue, and return to it on reset', () => {
    const { submit, form } = mount(draw([1, 2], { defaultValue: 2 }));
    choose(0);
    run(() => form.reset());
    expect([submit(), form.isDirty]).toEqual([{ a: 2 }, false]);
  });

  test('show no choice once cleared, which fails required', () => {
    const { submit, form } = mount(draw([1, 2], { required: true }), { value: { a: 2 } });
    run(() => form.clear());
    expect([submit(), input(0).selectedIndex ?? checked().indexOf(true)]).toEqual([undefined, -1]);
  });

  test('leave out a choice that is no longer on offer', () => {
    const { submit, update } = mount(draw([1, 2]));
    choose(1);
    update(draw([3, 4]));
    expect([submit(), input(0).selectedIndex ?? checked().indexOf(true)]).toEqual([{}, -1]);
  });
});

test.each([2, false, null])('a defaultChecked radio of %p is chosen at first, wherever it stands', (a) => {
  const { submit, form } = mount(
    [true, a].map((value, key) => <Radio key={key} name="a" value={value} defaultChecked={value === a} />),
    { withEmpty: true },
  );
  expect([checked(), form.isDirty, submit()]).toEqual([[false, true], false, { a }]);
});

test('the radios of a row stay its own when rows come and move', () => {
  const { form, submit } = mount(
    <ArrayOf name="rows">
      {(names) =>
        names.map((name) => (
          <ObjectOf key={name} name={name}>
            {radios([1, 2])}
          </ObjectOf>
        ))
      }
    </ArrayOf>,
    { value: { rows: [{ a: 1 }] } },
  );
  const list = form.array('rows');
  run(() => list.insert(0, { a: 2 }));
  run(() => list.remove(list.names[1]));
  run(() => list.push({ a: 1 }));
  run(() => form.reset());
  run(() => list.insert(0, { a: 2 }));
  expect([checked(), submit()]).toEqual([[false, true, true, false], { rows: [{ a: 2 }, { a: 1 }] }]);
});

test('a checkbox list follows setValue, clear and reset, and submits [] once emptied', () => {
  const { form, submit } = mount(
    <ArrayOf name="a">
      <Checkbox value={1} />
      <Checkbox value={2} />
    </ArrayOf>,
    { value: { a: [1] } },
  );
  run(() => form.setValue({ a: [2] }));
  expect(checked()).toEqual([false, true]);
  run(() => form.clear());
  expect([checked(), submit()]).toEqual([[false, false], { a: [] }]);
  run(() => form.reset());
  expect(checked()).toEqual([true, false]);
});

test('a disabled box leaves its list validated, and keeps its value', () => {
  const { submit } = mount(
    <ArrayOf name="a" minItems={2}>
      <Checkbox value={1} disabled />
      <Checkbox value={2} />
    </ArrayOf>,
    { value: { a: [1] } },
  );
  expect([submit(), input(1).disabled]).toEqual([undefined, false]);
  fireEvent.click(input(1));
  expect(submit()).toEqual({ a: [1, 2] });
});

describe('a list with locked boxes', () => {
  const setUp = () =>
    mount(
      <ArrayOf name="roles">
        <Checkbox value="owner" disabled />
        <Checkbox value="admin" readOnly />
        <Checkbox value="guest" />
      </ArrayOf>,
      { value: { roles: ['owner', 'admin', 'guest', 'no box'] } },
    );

  test('ignores a click on a read-only one', () => {
    const { form } = setUp();
    fireEvent.click(input(1));
    expect([checked(), form.isDirty]).toEqual([[true, true, true], false]);
  });

  test('is cleared of only what a person could untick', () => {
    const { form, submit } = setUp();
    run(() => form.clear());
    expect(submit()).toEqual({ roles: ['owner', 'admin', 'no box'] });
  });
});

test('a disabled list disables its boxes, and keeps its own label', () => {
  const { form } = mount(
    <ArrayOf name="a" label="Topics" disabled>
      <Checkbox value={1} label="One" />
    </ArrayOf>,
  );
  expect([input(0).disabled, form.at('a').options.label]).toEqual([true, 'Topics']);
});

test('showing a password keeps its text', () => {
  const { update } = mount(<Input name="a" type="password" />);
  type('a', 'secret');
  update(<Input name="a" type="text" />);
  expect(values()).toEqual(['secret']);
});
