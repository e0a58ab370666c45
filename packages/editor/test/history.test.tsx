import { fireEvent, screen } from '@testing-library/react';
import { ArrayOf, Checkbox, createForm, Form, Input, ObjectOf, useForm, useWatch, When } from 'formgrove';
import { createHistory } from 'formgrove/editor';
import { useState } from 'react';
import { blur, input, mount, press, renderStrict, run, settle, type, values } from '../../react/test/setup';
import { Lines } from './setup';

function start(children, props = {}, options = undefined) {
  const view = mount(children, props);
  const history = createHistory(view.form, options);
  return { ...view, history, undo: () => run(history.undo), redo: () => run(history.redo) };
}

const two = (
  <>
    <Input name="a" />
    <Input name="b" format="integer" />
  </>
);

test('a run of typing is one step, and another field begins the next', () => {
  const { history, undo, redo, form } = start(two, { value: { a: 'x', b: 1 } });
  expect([history.canUndo, history.canRedo, history.undo(), history.redo()]).toEqual([
    false,
    false,
    false,
    false,
  ]);
  for (const text of ['xy', 'xyz']) type('a', text);
  for (const text of ['12', '12e']) type('b', text);
  undo();
  expect(values()).toEqual(['xyz', '1']);
  undo();
  expect([values(), form.isDirty, history.canUndo]).toEqual([['x', '1'], false, false]);
  redo();
  redo();
  expect([values(), form.isValid, history.canRedo]).toEqual([['xyz', '12e'], false, false]);
});

test('leaving the field ends a run, and so does an undo', () => {
  const { undo } = start(two);
  fireEvent.focus(input('a'));
  type('a', 'one');
  blur('a');
  fireEvent.focus(input('a'));
  type('a', 'one two');
  undo();
  type('a', 'one three');
  undo();
  expect(input('a').value).toBe('one');
});

test('each click on a checkbox is a step, in a list too', () => {
  const { undo, redo, form } = start(
    <>
      <Checkbox name="gift" />
      <ArrayOf name="tags">
        <Checkbox value="a" />
        <Checkbox value="b" />
      </ArrayOf>
    </>,
    { value: { tags: ['a'] } },
  );
  for (const box of [0, 0, 2, 1]) fireEvent.click(input(box));
  undo();
  expect(form.getData()).toEqual({ gift: false, tags: ['a', 'b'] });
  undo();
  undo();
  expect(form.getData()).toEqual({ gift: true, tags: ['a'] });
  for (let step = 0; step < 3; step++) redo();
  expect(form.getData()).toEqual({ gift: false, tags: ['b'] });
});

test('a new edit drops what could be redone', () => {
  const { history, undo } = start(two);
  type('a', 'x');
  undo();
  type('b', '1');
  expect(history.canRedo).toBe(false);
});

test('a step that came to nothing is passed over', () => {
  const { undo } = start(two);
  type('b', '1');
  type('a', 'x');
  type('a', '');
  undo();
  expect(values()).toEqual(['', '']);
});

test('a removed row comes back with its name, its text and its unrendered keys', () => {
  const { form, undo, redo } = start(<Lines />, { value: { lines: [{ id: 1, text: 'a' }] } });
  const lines = form.array('lines');
  run(() => lines.push({ sku: 'new' }));
  type(1, 'typed');
  const { names } = lines;
  run(() => lines.move(names[1], 0));
  run(() => lines.remove(names[1]));
  run(() => lines.remove(names[0]));
  undo();
  undo();
  expect(values()).toEqual(['typed', 'a']);
  undo();
  expect(lines.names).toEqual(names);
  expect(form.getData().lines).toEqual([
    { id: 1, text: 'a' },
    { sku: 'new', text: 'typed' },
  ]);
  undo();
  undo();
  expect([values(), form.isDirty]).toEqual([['a'], false]);
  redo();
  redo();
  expect(values()).toEqual(['a', 'typed']);
});

test.each(['clear', 'reset'])('%s is one step', (action) => {
  const { form, undo, redo } = start(
    <>
      {two}
      <Lines />
    </>,
    { value: { a: 'x', lines: [{ text: 'old' }] } },
  );
  type('b', '4x');
  press('Add');
  type(3, 'new');
  run(() => form[action]());
  const after = values();
  undo();
  expect(values()).toEqual(['x', '4x', 'old', 'new']);
  redo();
  expect(values()).toEqual(after);
});

test('setValue with new rows is one step, though they render only later', () => {
  const { form, undo, redo } = start(<Lines />, { value: { lines: [{ text: 'a' }] } });
  run(() => form.setValue({ lines: [{ text: 'b' }, { text: 'c' }] }));
  undo();
  expect(values()).toEqual(['a']);
  redo();
  expect(values()).toEqual(['b', 'c']);
});

test('an unmounted field has its edits undone too', () => {
  const { undo, form } = start(
    <>
      <Checkbox name="ships" />
      <When test={(ctx) => ctx.get('ships')}>
        <ObjectOf name="to">
          <Input name="city" />
        </ObjectOf>
      </When>
    </>,
    { value: { ships: true } },
  );
  type('to.city', 'Oslo');
  fireEvent.click(input('ships'));
  run(() => form.reset());
  undo();
  undo();
  expect(input('to.city').value).toBe('Oslo');
});

test('a field is unedited again after an undo, so its default follows', () => {
  const { undo } = start(
    <>
      <Input name="title" />
      <Input name="slug" defaultValue={(ctx) => ctx.get('title')} />
    </>,
  );
  type('slug', 'own');
  undo();
  type('title', 'hello');
  expect(input('slug').value).toBe('hello');
});

test('what onChange does in response belongs to the same step', () => {
  const view = start(
    <>
      <Input name="title" />
      <Input name="slug" />
    </>,
    {
      onChange: ({ path, data }) =>
        path === 'title' && view.form.at('slug').setValue(data.title?.toUpperCase() ?? ''),
    },
  );
  for (const text of ['a', 'ab']) type('title', text);
  view.undo();
  expect([values(), view.history.canUndo]).toEqual([['', ''], false]);
  view.redo();
  expect(values()).toEqual(['ab', 'AB']);
});

test('an undo is heard by onChange, and an echo of it changes nothing', () => {
  const form = createForm();
  const history = createHistory(form);
  function Controlled() {
    const [value, setValue] = useState<object>({ a: 'x' });
    return (
      <Form form={form} value={value} onChange={({ data }) => setValue(data)}>
        <Input name="a" />
        <output>{value.a}</output>
      </Form>
    );
  }
  renderStrict(<Controlled />);
  type('a', 'y');
  run(history.undo);
  expect([screen.getByRole('status').textContent, history.canRedo]).toEqual(['x', true]);
});

test('a value that replaces everything ends the history', () => {
  const { update, history } = start(two, { value: { a: 'first' } });
  type('a', 'first!');
  update(two, { value: { a: 'second' } });
  expect([history.canUndo, history.undo(), input('a').value]).toEqual([false, false, 'second']);
});

test('under keepDirty an undo leaves alone what a new value has brought', () => {
  const page = (
    <>
      {two}
      <Lines />
    </>
  );
  const lines = [
    { id: 1, text: 'one' },
    { id: 2, text: 'two' },
  ];
  const { update, undo, form } = start(page, { keepDirty: true, value: { a: 'x', b: 1, lines } });
  type('a', 'mine');
  run(() => form.array('lines').remove(form.array('lines').names[0]));
  update(page, { keepDirty: true, value: { a: 'x', b: 2, lines: [...lines, { id: 3, text: 'three' }] } });
  undo();
  undo();
  expect([values(), form.isDirty]).toEqual([['x', '2', 'one', 'two', 'three'], false]);
});

test('only the last steps are kept', () => {
  const { form, history, undo } = start(two, {}, { limit: 3 });
  for (let step = 1; step <= 10; step++) run(() => form.at('b').setValue(step));
  while (history.canUndo) undo();
  expect(input('b').value).toBe('7');
});

test('buttons follow canUndo and canRedo', async () => {
  function Page({ value }) {
    const form = useForm({ value });
    const [history] = useState(() => createHistory(form));
    return (
      <Form form={form}>
        <Input name="a" />
        <button type="button" disabled={!useWatch(() => history.canUndo, form)} onClick={history.undo}>
          Undo
        </button>
        <button type="button" disabled={!useWatch(() => history.canRedo, form)} onClick={history.redo}>
          Redo
        </button>
      </Form>
    );
  }
  const enabled = () => screen.getAllByRole('button').map((button) => !button.disabled);
  const { rerender } = renderStrict(<Page value={{ a: '1' }} />);
  type('a', 'x');
  expect(enabled()).toEqual([true, false]);
  press('Undo');
  expect(enabled()).toEqual([false, true]);
  await settle(() => rerender(<Page value={{ a: '2' }} />));
  await settle();
  expect(enabled()).toEqual([false, false]);
});

test('a disposed history records nothing, and misuse is named', () => {
  const { history, form } = start(two);
  history.dispose();
  type('a', 'x');
  expect(history.canUndo).toBe(false);
  expect(() => createHistory(null)).toThrow('[formgrove] createHistory needs a form');
  expect(() => createHistory(form, { limit: 0 })).toThrow('limit');
});
