import { ArrayOf, Checkbox, Input, ObjectOf, Value, Watch, When } from 'formgrove';
import { fireEvent } from '@testing-library/react';
import { observable, runInAction } from 'mobx';
import { input, inputs, mount, run, type, values } from './setup';

describe('When', () => {
  const company = (
    <>
      <Checkbox name="isCompany" />
      <When test={(ctx) => ctx.get('isCompany')}>
        <Input name="vat" required />
      </When>
    </>
  );

  test('its fields count only while it holds, and keep their text for when they return', () => {
    const { submit } = mount(company);
    const toggle = () => fireEvent.click(input('isCompany'));
    expect(submit()).toEqual({ isCompany: false });
    toggle();
    expect(submit()).toBeUndefined();
    type('vat', 'DE1');
    toggle();
    expect(submit()).toEqual({ isCompany: false });
    toggle();
    expect(submit()).toEqual({ isCompany: true, vat: 'DE1' });
  });

  test('reset brings back a saved branch, clean', () => {
    const value = { isCompany: true, vat: 'DE1' };
    const { submit, form } = mount(company, { value });
    type('vat', 'typed');
    fireEvent.click(input('isCompany'));
    run(() => form.reset());
    expect([form.isDirty, submit()]).toEqual([false, value]);
  });

  test('it sees the default and the format of a field that comes after it', () => {
    const onValidChange = jest.fn();
    mount(
      <>
        <When test={(ctx) => ctx.get('n') === 2}>
          <Input name="second" required />
        </When>
        <Input name="n" format="integer" defaultValue="2" />
      </>,
      { onValidChange },
    );
    expect(inputs().map(({ name }) => name)).toEqual(['second', 'n']);
    expect(onValidChange.mock.lastCall).toEqual([false]);
  });

  test('a chain of conditions closes as a whole', () => {
    const { submit } = mount(
      <>
        <Input name="a" />
        <When test={(ctx) => ctx.get('a')}>
          <Input name="b" />
        </When>
        <When test={(ctx) => ctx.get('b')}>
          <Input name="c" />
        </When>
      </>,
      { value: { a: '1', b: '2', c: '3' } },
    );
    expect(values()).toEqual(['1', '2', '3']);
    type('a', '');
    expect(submit()).toEqual({ a: '' });
    type('a', '1');
    expect(values()).toEqual(['1', '2', '3']);
  });

  test('it reads its own row, also after a move', () => {
    const { form, submit } = mount(
      <ArrayOf name="people">
        {(names) =>
          names.map((name) => (
            <ObjectOf key={name} name={name}>
              {company}
            </ObjectOf>
          ))
        }
      </ArrayOf>,
      { value: { people: [{ isCompany: true, vat: 'DE1' }, { isCompany: false }] } },
    );
    run(() => form.array('people').swap(...form.array('people').names));
    fireEvent.click(input(1));
    expect(submit()).toEqual({ people: [{ isCompany: false }, { isCompany: false }] });
  });

  test('it follows a new test, and any observable', () => {
    const role = observable.box('user');
    const draw = (wanted) => (
      <When test={() => role.get() === wanted}>
        <Input name="a" />
      </When>
    );
    const { update } = mount(draw('admin'));
    run(() => runInAction(() => role.set('admin')));
    expect(inputs()).toHaveLength(1);
    update(draw('owner'));
    expect(inputs()).toHaveLength(0);
  });

  test('two branches may give one name different rules', () => {
    const { submit } = mount(
      <>
        <Input name="kind" omit />
        <When test={(ctx) => ctx.get('kind') === 'number'}>
          <Input name="a" format="integer" />
        </When>
        <When test={(ctx) => ctx.get('kind') !== 'number'}>
          <Input name="a" minLength={3} />
        </When>
      </>,
    );
    type('a', '12');
    expect(submit()).toBeUndefined();
    type('kind', 'number');
    expect(submit()).toEqual({ a: 12 });
  });
});

describe('Value', () => {
  test('it submits a constant, a pristine value or what is set, and renders nothing', () => {
    const draw = (version) => (
      <>
        <Value name="meta" value={{ version }} />
        <Value name="id" />
        <Value name="token" />
      </>
    );
    const { submit, update, form, container } = mount(draw(1), { value: { id: 7 } });
    expect([form.isDirty, container.firstChild.innerHTML]).toEqual([false, '']);
    run(() => form.at('token').setValue('t'));
    update(draw(2));
    expect(submit()).toEqual({ meta: { version: 2 }, id: 7, token: 't' });
  });

  test('derived values follow each other in any order, are validated, and reach onChange', () => {
    const onChange = jest.fn();
    const { submit } = mount(
      <>
        <Value name="gross" value={(ctx) => ctx.get('net') + 1} maximum={10} />
        <Value name="net" value={(ctx) => ctx.get('n') * 2} />
        <Input name="n" format="integer" />
      </>,
      { value: { n: 1, net: 99 }, onChange },
    );
    expect(submit()).toEqual({ n: 1, net: 2, gross: 3 });
    type('n', '5');
    expect(onChange.mock.calls.map(([{ data }]) => data)).toEqual([{ n: 5, net: 10, gross: 11 }]);
    expect(submit()).toBeUndefined();
  });

  test('a total follows rows that come and go', () => {
    const { form, submit } = mount(
      <>
        <Value name="sum" value={(ctx) => (ctx.get('ns') ?? []).reduce((a, b) => a + b, 0)} />
        <ArrayOf name="ns">
          {(names) => names.map((n) => <Input key={n} name={n} format="integer" />)}
        </ArrayOf>
      </>,
      { value: { ns: [1, 2] } },
    );
    run(() => form.array('ns').push('4'));
    expect(submit().sum).toBe(7);
    run(() => form.clear());
    expect(submit().sum).toBe(0);
  });
});

describe('a default that follows', () => {
  const draw = (suffix = '') => (
    <>
      <Input name="slug" defaultValue={(ctx) => (ctx.get('title') ?? '').toLowerCase() + suffix} />
      <Input name="title" />
    </>
  );

  test('it follows until the field is edited, even to empty, and again after a reset', () => {
    const { form, submit } = mount(draw(), { value: { title: 'A' } });
    expect([values(), form.isDirty]).toEqual([['a', 'A'], false]);
    type('title', 'B');
    expect(submit()).toEqual({ slug: 'b', title: 'B' });
    type('slug', '');
    type('title', 'C');
    expect(values()).toEqual(['', 'C']);
    run(() => form.reset());
    type('title', 'D');
    expect(values()).toEqual(['d', 'D']);
  });

  test('a saved value wins over it', () => {
    mount(draw(), { value: { title: 'A', slug: 'saved' } });
    type('title', 'B');
    expect(values()).toEqual(['saved', 'B']);
  });

  test('a blur or a submit is no edit, and a new closure applies at once', () => {
    const { update, submit } = mount(draw(), { value: { title: 'A' } });
    fireEvent.focus(input('slug'));
    fireEvent.blur(input('slug'));
    submit();
    update(draw('!'));
    type('title', 'B');
    expect(values()).toEqual(['b!', 'B']);
  });
});

test("Watch gets its group's node, and follows what it reads", () => {
  const unit = observable.box('kg');
  const { container } = mount(
    <ObjectOf name="box">
      <Watch>{(box) => `${box.getData()?.weight} ${unit.get()} ${box.isValid} ${box.isDirty}`}</Watch>
      <Input name="weight" format="number" maximum={5} />
    </ObjectOf>,
    { value: { box: { weight: '1' } } },
  );
  expect(container.textContent).toBe('1 kg true false');
  type(0, '6');
  run(() => runInAction(() => unit.set('lb')));
  expect(container.textContent).toBe('6 lb false true');
});
