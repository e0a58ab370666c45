import { ArrayOf, Checkbox, ErrorMessage, Input, ObjectOf } from 'formgrove';
import { alerts, blur, input, inputs, mount, press, run, type, values } from './setup';

const rows = (name, draw, props = {}) => (
  <ArrayOf name={name} {...props}>
    {(names) =>
      names.map((row) => (
        <ObjectOf key={row} name={row}>
          {draw}
        </ObjectOf>
      ))
    }
  </ArrayOf>
);

const item = (
  <>
    <Input name="n" format="integer" />
    <ErrorMessage name="n" />
  </>
);

const three = [{ n: 1 }, { n: 2 }, { n: 3 }];

describe.each([
  ['a list', rows('lines', item), { lines: three }, 'lines'],
  [
    'a list in a list',
    rows('orders', rows('lines', item)),
    { orders: [{ lines: three }] },
    'orders[0].lines',
  ],
])('in %s', (_, children, value, path) => {
  test('an error and touched state stay with their row, and the moved row still updates', () => {
    const { form } = mount(children, { value });
    const list = form.at(path);
    const element = input(1);
    const [, name, last] = list.names;
    type(1, 'x');
    blur(1);
    const expectAt = (index) => {
      expect(input(index)).toBe(element);
      expect(inputs().filter((other) => other.hasAttribute('data-touched'))).toEqual([element]);
      expect(form.errors.map((error) => error.path)).toEqual([`${path}[${index}].n`]);
      expect(alerts()).toHaveLength(1);
    };
    run(() => list.insert(0, { n: 0 }));
    expectAt(2);
    run(() => list.move(name, 3));
    expectAt(3);
    run(() => list.remove(last));
    expectAt(2);
    type(2, '7');
    expect(alerts()).toEqual([]);
    expect(list.getData()).toEqual([{ n: 0 }, { n: 1 }, { n: 7 }]);
  });

  test('reset brings back the original rows', () => {
    const { form } = mount(children, { value });
    const list = form.at(path);
    run(() => list.push({ n: 4 }));
    run(() => list.push({ n: 5 }));
    type(0, '9');
    run(() => list.remove(list.names[0]));
    run(() => form.reset());
    expect(values()).toEqual(['1', '2', '3']);
    expect([form.getData(), form.isDirty]).toEqual([value, false]);
  });

  test('deleting a row is dirty; typing and deleting a letter is not', () => {
    const { form } = mount(children, { value });
    type(0, '1x');
    expect(form.isDirty).toBe(true);
    type(0, '1');
    expect(form.isDirty).toBe(false);
    run(() => form.at(path).remove(form.at(path).names[2]));
    expect(form.isDirty).toBe(true);
  });
});

test('the helpers work as handlers, and keep their identity', () => {
  const seen = new Set();
  const { submit } = mount(
    <ArrayOf name="tags">
      {(names, helper) => {
        Object.values(helper).forEach((operation) => seen.add(operation));
        return (
          <>
            {names.map((name) => (
              <Input key={name} name={name} />
            ))}
            <button type="button" onClick={helper.push}>
              Add
            </button>
            <button type="button" onClick={helper.removeBy(names[0])}>
              Remove
            </button>
            <button type="button" onClick={() => helper.swap(names[0], names[1])}>
              Swap
            </button>
            <button type="button" onClick={() => helper.replace(['y', 'z'])}>
              Replace
            </button>
          </>
        );
      }}
    </ArrayOf>,
    { value: { tags: ['a', 'b'] } },
  );
  seen.clear();
  press('Add');
  expect([values(), submit()]).toEqual([['a', 'b', ''], { tags: ['a', 'b'] }]);
  press('Swap');
  press('Remove');
  expect(values()).toEqual(['a', '']);
  press('Replace');
  expect(submit()).toEqual({ tags: ['y', 'z'] });
  expect(seen.size).toBe(7);
});

test('a blank new row is left out, an unticked box in it or not', () => {
  const { form, submit } = mount(
    rows(
      'lines',
      <>
        <Input name="n" />
        <Checkbox name="gift" />
      </>,
    ),
  );
  run(() => form.at('lines').push());
  expect([submit(), form.isDirty]).toEqual([{}, false]);
  type(0, 'x');
  expect([submit(), form.isDirty]).toEqual([{ lines: [{ n: 'x', gift: false }] }, true]);
});

test('rows keep the keys that no field renders, and new ones start from defaultItem', () => {
  const { form, submit } = mount(rows('lines', item, { defaultItem: { n: 1 } }), {
    value: { lines: [{ id: 7, n: 2 }] },
  });
  run(() => form.at('lines').push());
  expect(submit()).toEqual({ lines: [{ id: 7, n: 2 }, { n: 1 }] });
});

test('plain children keep their positions', () => {
  const { form, submit } = mount(
    <ArrayOf name="pair">
      <Input />
      <div>
        <Input />
        <Input />
      </div>
    </ArrayOf>,
    { value: { pair: ['a'] } },
  );
  expect([values(), form.isDirty]).toEqual([['a', '', ''], false]);
  type(2, 'c');
  expect(submit()).toEqual({ pair: ['a', '', 'c'] });
  run(() => form.clear());
  expect(values()).toEqual(['', '', '']);
  run(() => form.reset());
  expect(values()).toEqual(['a', '', '']);
});

test('a name with a position follows whichever row is there', () => {
  const { form } = mount(<Input name="lines[0].n" />, { value: { lines: three } });
  run(() => form.at('lines').remove(form.at('lines').names[0]));
  type(0, `${input(0).value}0`);
  expect(form.getData()).toEqual({ lines: [{ n: '20' }, { n: 3 }] });
});

test('no two rows share a DOM name', () => {
  const { form } = mount(rows('lines', item), { value: { lines: three } });
  run(() => form.at('lines').insert(0));
  expect(new Set(inputs().map(({ name }) => name)).size).toBe(4);
});

test('a row that scrolls away keeps its edits and its error; a field that leaves a visible row does not', () => {
  const draw = (from, extra = true) => (
    <ArrayOf name="lines">
      {(names) =>
        names.slice(from, from + 1).map((name) => (
          <ObjectOf key={name} name={name}>
            <Input name="n" format="integer" />
            {extra && <Input name="extra" />}
          </ObjectOf>
        ))
      }
    </ArrayOf>
  );
  const { update, submit, form } = mount(draw(0), { value: { lines: three } });
  type(0, 'x');
  type(1, 'gone');
  update(draw(0, false));
  update(draw(2));
  expect(submit()).toBeUndefined();
  expect(form.errors.map(({ path }) => path)).toEqual(['lines[0].n']);
  update(draw(0, false));
  type(0, '10');
  update(draw(1));
  expect(submit()).toEqual({ lines: [{ n: 10 }, { n: 2 }, { n: 3 }] });
});

describe('a new value with keepDirty', () => {
  const list = rows('lines', <Input name="n" />);
  const props = (lines) => ({ value: { lines }, keepDirty: true });

  test('leaves an edit with its record when the rows have moved', () => {
    const { update, submit } = mount(
      list,
      props([
        { id: 1, n: 'a' },
        { id: 2, n: 'b' },
      ]),
    );
    type(1, 'edited');
    update(
      list,
      props([
        { id: 3, n: 'c' },
        { id: 1, n: 'A' },
        { id: 2, n: 'b' },
      ]),
    );
    expect(submit().lines).toEqual([
      { id: 3, n: 'c' },
      { id: 1, n: 'A' },
      { id: 2, n: 'edited' },
    ]);
  });

  test('hands a submitted row its id, and keeps a row that was added since', () => {
    const { update, submit, form } = mount(list, props([]));
    run(() => form.at('lines').push({ n: 'a' }));
    submit();
    run(() => form.at('lines').push({ n: 'b' }));
    update(list, props([{ id: 1, n: 'a' }]));
    expect(submit().lines).toEqual([{ id: 1, n: 'a' }, { n: 'b' }]);
  });

  test('keeps text that was put back while the submit was on its way', () => {
    const { update, submit } = mount(list, props([{ n: 'a' }]));
    type(0, 'ab');
    submit();
    type(0, 'a');
    update(list, props([{ n: 'ab' }]));
    expect(values()).toEqual(['a']);
  });
});
