import { fireEvent } from '@testing-library/react';
import { ArrayOf, Checkbox, Form, Input, ObjectOf, Option, Radio, Select, TextArea } from 'formgrove';
import { observable, runInAction, toJS } from 'mobx';
import { lazy, Suspense, useState } from 'react';
import { deferred, input, inputs, mount, renderStrict, run, settle, type, values } from './setup';

const ab = (
  <>
    <Input name="a" />
    <Input name="b" />
  </>
);

describe('the value prop', () => {
  test('written inline, it leaves the typing alone when the parent re-renders', () => {
    const { update, submit } = mount(<Input name="a" />, { value: { a: 'x', at: new Date(5) } });
    type('a', 'typed');
    update(<Input name="a" />, { value: { a: 'x', at: new Date(5) } });
    expect(values()).toEqual(['typed']);
    expect(submit()).toEqual({ a: 'typed' });
  });

  test('a class instance built on each render is no new value either', () => {
    class Money {
      cents = 5;
    }
    const { update } = mount(ab, { value: { price: new Money() } });
    type('a', 'typed');
    update(ab, { value: { price: new Money() } });
    expect(values()).toEqual(['typed', '']);
  });

  test('a different one replaces edits and touched state', () => {
    const { update, form } = mount(ab, { value: { a: '1', b: '2' } });
    type('a', 'typed');
    update(ab, { value: { a: '1', b: '3' } });
    expect(values()).toEqual(['1', '3']);
    expect([form.isTouched, form.isDirty]).toEqual([false, false]);
  });

  test('with keepDirty it keeps the edited field, updates the others, and reset still resets', () => {
    const { update, form } = mount(ab, { value: { a: '1', b: '2' }, keepDirty: true });
    type('a', 'typed');
    update(ab, { value: { a: '3', b: '4' }, keepDirty: true });
    expect(values()).toEqual(['typed', '4']);
    run(() => form.reset());
    expect(values()).toEqual(['3', '4']);
  });

  test('echoes of onChange change nothing, however late and cloned', () => {
    const handed = [];
    const onChange = ({ data }) => handed.push(JSON.parse(JSON.stringify(data)));
    const field = <Input name="n" format="number" />;
    const { update, form } = mount(field, { value: { n: 1 }, onChange });
    for (const text of ['2', '2.', '2.50']) type('n', text);
    for (const value of handed) {
      update(field, { value, onChange });
      expect(values()).toEqual(['2.50']);
    }
    expect(form.getPristineValue()).toEqual({ n: 1 });
    update(field, { value: { n: 2 }, onChange });
    expect(values()).toEqual(['2']);
    expect(form.isDirty).toBe(false);
  });

  test('a parent may keep the value in its state', () => {
    function Parent() {
      const [value, setValue] = useState({ a: '', b: 'b' });
      return (
        <Form value={value} onChange={(change) => setValue(change.value)}>
          {ab}
          <output>{value.a}</output>
        </Form>
      );
    }
    const { container } = renderStrict(<Parent />);
    type('a', 'x');
    type('a', 'xy');
    expect(container.querySelector('output').textContent).toBe('xy');
    expect(input('a').hasAttribute('data-dirty')).toBe(true);
  });

  test('a deep-frozen value works and is never changed', () => {
    const freeze = (value) => (
      Object.values(value).forEach((item) => typeof item === 'object' && freeze(item)),
      Object.freeze(value)
    );
    const value = freeze({ address: { city: 'Oslo' }, tags: ['a', 'b'] });
    const { form, submit } = mount(
      <>
        <Input name="address.city" />
        <ArrayOf name="tags">{(names) => names.map((name) => <Input key={name} name={name} />)}</ArrayOf>
      </>,
      { value },
    );
    type(0, 'Rome');
    const tags = form.at('tags');
    run(() => tags.move(tags.names[0], 1));
    run(() => tags.push('c'));
    expect(submit()).toEqual({ address: { city: 'Rome' }, tags: ['b', 'a', 'c'] });
    expect(value).toEqual({ address: { city: 'Oslo' }, tags: ['a', 'b'] });
  });

  test('an observable is followed key by key, and never written to', () => {
    const value = observable({ a: '1', b: '2' });
    mount(ab, { value });
    type('a', 'typed');
    run(() => runInAction(() => (value.b = '3')));
    expect(values()).toEqual(['typed', '3']);
    expect(toJS(value)).toEqual({ a: '1', b: '3' });
  });
});

describe('names', () => {
  test('digits and quoted keys give plain object keys', () => {
    const { submit } = mount(
      <>
        <Input name="byId.90210123" />
        <Input name={'hosts["a.example"]'} />
      </>,
    );
    type(0, 'x');
    type(1, 'y');
    expect(submit()).toStrictEqual({ byId: { 90210123: 'x' }, hosts: { 'a.example': 'y' } });
    expect(inputs().map(({ name }) => name)).toEqual(['byId.90210123', 'hosts["a.example"]']);
  });

  test('brackets make a list, and a name can climb or start at the root', () => {
    const { submit } = mount(
      <ObjectOf name="g">
        <Input name="list[1][x]" />
        <Input name="list[0].x" />
        <Input name="../up" />
        <TextArea name="/root" />
      </ObjectOf>,
    );
    ['1', '0', 'u', 'r'].forEach((text, index) => type(index, text));
    expect(submit()).toEqual({ g: { list: [{ x: '0' }, { x: '1' }] }, up: 'u', root: 'r' });
  });

  test('a changed name applies at once, and the old field keeps its text', () => {
    const { update, submit } = mount(<Input name="a" />, { value: { b: 'saved' } });
    type(0, 'typed');
    update(<Input name="b" />);
    expect(submit()).toEqual({ b: 'saved' });
    update(<Input name="a" />);
    expect(submit()).toEqual({ a: 'typed' });
  });

  test('one key can be a field in one branch and an object in another', () => {
    const { update, submit } = mount(<Input name="v" />);
    type(0, 'text');
    update(<Input name="v.x" />);
    type(0, 'inner');
    expect(submit()).toEqual({ v: { x: 'inner' } });
    update(<Input name="v" />);
    expect(submit()).toEqual({ v: 'text' });
  });
});

describe('choices', () => {
  test('a saved true that is unticked submits false', () => {
    const { submit } = mount(<Checkbox name="news" />, { value: { news: true } });
    expect(input(0).checked).toBe(true);
    fireEvent.click(input(0));
    expect(submit()).toEqual({ news: false });
  });

  test('a checkbox with a value submits it, and null once unticked', () => {
    const { submit } = mount(<Checkbox name="plan" value={7} />);
    expect(submit()).toEqual({});
    fireEvent.click(input(0));
    expect(submit()).toEqual({ plan: 7 });
    fireEvent.click(input(0));
    expect(submit()).toEqual({ plan: null });
  });

  test('a checkbox list with one option still gives a list', () => {
    const { submit } = mount(
      <ArrayOf name="tags">
        <Checkbox value="only" />
      </ArrayOf>,
    );
    fireEvent.click(input('tags'));
    expect(submit()).toEqual({ tags: ['only'] });
  });

  test('a checkbox list keeps the order rendered, and saved values that have no box', () => {
    const boxes = [1, 2, 3].map((value) => <Checkbox key={value} value={value} />);
    const { submit, form } = mount(<ArrayOf name="ids">{boxes}</ArrayOf>, { value: { ids: [3, 9] } });
    fireEvent.click(input(0));
    expect(submit()).toEqual({ ids: [1, 3, 9] });
    fireEvent.click(input(0));
    expect(form.isDirty).toBe(false);
  });

  test('defaultChecked stands in for an empty list, and can be unticked', () => {
    const { submit } = mount(
      <ArrayOf name="ids">
        <Checkbox value="a" />
        <Checkbox value="b" defaultChecked />
      </ArrayOf>,
    );
    expect(submit()).toEqual({ ids: ['b'] });
    fireEvent.click(input(1));
    expect(submit()).toEqual({ ids: [] });
  });

  test('radios are one field, whose values keep their type', () => {
    const { submit } = mount(
      <>
        <Radio name="n" value={1} disabled />
        <Radio name="n" value={2} />
        <Radio name="n" value={false} defaultChecked />
      </>,
    );
    expect(submit()).toEqual({ n: false });
    fireEvent.click(input(1));
    expect(submit()).toEqual({ n: 2 });
    expect(inputs().map(({ checked, disabled }) => [checked, disabled])).toEqual([
      [false, true],
      [true, false],
      [false, false],
    ]);
  });

  const select = (options, props = {}) => (
    <Select name="s" {...props}>
      {options.map((value) => (
        <Option key={value} value={value} />
      ))}
    </Select>
  );

  test('a select keeps a value whose option arrives later, and shows what it submits', () => {
    const { update, submit } = mount(select([1]), { value: { s: 2 } });
    expect(input(0).selectedIndex).toBe(-1);
    expect(submit()).toEqual({ s: 2 });
    update(select([1, 2]));
    expect(input(0).value).toBe('2');
    type(0, '1');
    expect(submit()).toEqual({ s: 1 });
  });

  test('a select with no value takes the option that is shown, and is clean; null shows no choice', () => {
    const { update, submit, form } = mount(select([]));
    update(select([4, 5]));
    expect([submit(), input(0).value, form.isDirty]).toEqual([{ s: 4 }, '4', false]);
    update(select([4, 5]), { value: { s: null } });
    expect(input(0).selectedIndex).toBe(-1);
  });

  test('options that a child loads by itself are noticed', async () => {
    let load;
    function Options() {
      const [options, setOptions] = useState([]);
      load = setOptions;
      return options.map((value) => <option key={value}>{value}</option>);
    }
    mount(
      <Select name="s">
        <Options />
      </Select>,
      { value: { s: 'b' } },
    );
    await settle(() => load(['a']));
    expect(input(0).selectedIndex).toBe(-1);
    await settle(() => load(['a', 'b']));
    expect(input(0).value).toBe('b');
  });

  test('a multiple select gives a list, with the saved values that have no option', () => {
    const { submit } = mount(select([1, 2], { multiple: true }), { value: { s: [9, 2] } });
    input(0).options[0].selected = true;
    fireEvent.change(input(0));
    expect(submit()).toEqual({ s: [1, 2, 9] });
  });
});

describe('what is submitted', () => {
  test('a blank optional number is neither NaN nor 0', () => {
    const { submit } = mount(
      <>
        <Input name="never" format="number" />
        <Input name="emptied" type="number" />
      </>,
      { value: { emptied: 5 } },
    );
    type('emptied', '');
    expect(submit()).toStrictEqual({ emptied: null });
  });

  test('a disabled field keeps its data, skips validation and does not make the form dirty', () => {
    const { submit, form } = mount(<Input name="a" disabled minLength={9} />, { value: { a: 'x' } });
    expect([submit(), form.isDirty]).toEqual([{ a: 'x' }, false]);
  });

  test('while one field suspends, its siblings keep their edits and stay in the data', async () => {
    const loading = deferred();
    const Late = lazy(() => loading.promise);
    const draw = (late) => (
      <Suspense fallback="Loading">
        <Input name="a" />
        {late && <Late />}
      </Suspense>
    );
    const { update, submit, container } = mount(draw(false));
    type('a', 'typed');
    update(draw(true));
    expect(container.textContent).toBe('Loading');
    expect(submit()).toEqual({ a: 'typed' });
    await settle(() => loading.resolve({ default: () => <Input name="b" defaultValue="late" /> }));
    expect(submit()).toEqual({ a: 'typed', b: 'late' });
  });

  test('a field that unmounts while suspended leaves the data', async () => {
    const Never = lazy(() => new Promise(() => {}));
    const draw = (late) => (
      <Suspense fallback="Loading">
        <Input name="a" />
        {late && <Never />}
      </Suspense>
    );
    const { update, submit } = mount(draw(false), { value: { a: 'x' } });
    update(draw(true));
    await settle(() => update(null));
    expect(submit()).toEqual({});
  });
});
