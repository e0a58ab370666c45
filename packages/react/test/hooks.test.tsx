import {
  ArrayOf,
  createForm,
  Demon,
  DemonButton,
  Form,
  Input,
  ObjectOf,
  Submit,
  useForm,
  useFormState,
  useNode,
  useWatch,
} from 'formgrove';
import { observable, runInAction } from 'mobx';
import { memo, useEffect, useLayoutEffect, useState } from 'react';
import { deferred, mount, press, renderStrict, run, settle, type, values } from './setup';

const Show = ({ use }) => <output>{JSON.stringify(use())}</output>;
const shown = () =>
  [...document.querySelectorAll('output')].map(({ textContent }) => textContent && JSON.parse(textContent));

test('useWatch and useNode start at the enclosing group', () => {
  function Readout() {
    const node = useNode('n');
    const seen = [
      useWatch('n'),
      useWatch('../top'),
      useWatch((scope) => ({ ...scope.getValue() })),
      node.path,
      useNode().path,
    ];
    return <Show use={() => seen} />;
  }
  mount(
    <>
      <ObjectOf name="g">
        <Readout />
        <Input name="n" format="integer" defaultValue="1" />
      </ObjectOf>
      <Input name="top" />
    </>,
    { value: { top: 'a' } },
  );
  expect(shown()).toEqual([[1, 'a', { n: '1' }, 'g.n', 'g']]);
  type('g.n', '2');
  type('top', 'b');
  expect(shown()).toEqual([[2, 'b', { n: '2' }, 'g.n', 'g']]);
});

test('useWatch follows a changed path, and a position to whichever row is there', () => {
  const Readout = memo(({ path }) => <output>{JSON.stringify(useWatch(path))}</output>);
  const draw = (path) => (
    <>
      <Readout path={path} />
      <ArrayOf name="tags">{(names) => names.map((name) => <Input key={name} name={name} />)}</ArrayOf>
    </>
  );
  const { update, form } = mount(draw('tags'), { value: { tags: ['a', 'b'] } });
  update(draw('tags[1]'));
  run(() => form.array('tags').insert(0, 'new'));
  expect(shown()).toEqual(['a']);
});

test('useNode of a field that mounts later is that field', () => {
  function Fill() {
    const node = useNode('address');
    return <p onClick={() => node.setValue({ city: 'Oslo' })}>Fill</p>;
  }
  const fill = <Fill />;
  const { update } = mount(
    <>
      {fill}
      {null}
    </>,
  );
  update(
    <>
      {fill}
      <Input name="address.city" />
    </>,
  );
  press('Fill');
  expect(values()).toEqual(['Oslo']);
});

test('snapshots keep their identity until they change, and an old one stays as it was', () => {
  const seen = [];
  function Reader() {
    const entry = { data: useWatch('g'), state: useFormState() };
    seen.push({ ...entry, wasDirty: entry.state.isDirty });
    return null;
  }
  const draw = () => (
    <>
      <Input name="g.a" />
      <Reader />
    </>
  );
  const { update } = mount(draw(), { value: { g: { a: '1' } } });
  const first = seen.at(-1);
  update(draw());
  expect([seen.at(-1).data === first.data, seen.at(-1).state === first.state]).toEqual([true, true]);
  type(0, '2');
  expect([seen.at(-1).data, seen.at(-1).state.isDirty]).toEqual([{ a: '2' }, true]);
  expect([first.data, first.state.isDirty]).toEqual([{ a: '1' }, false]);
});

test('useFormState re-renders only for what was read', () => {
  const onRender = jest.fn();
  const Count = () => (onRender(useFormState().submitCount), null);
  const { submit } = mount(
    <>
      <Count />
      <Input name="a" required />
    </>,
  );
  onRender.mockClear();
  type('a', 'x');
  expect(onRender).not.toHaveBeenCalled();
  submit();
  expect(onRender).toHaveBeenLastCalledWith(1);
});

test('a memoised child that is handed the state stays current for the keys that only it reads', () => {
  const Child = memo(({ state }) => <Show use={() => state.isDirty} />);
  function Parent() {
    const state = useFormState();
    return [state.submitCount, <Child key="child" state={state} />];
  }
  const draw = () => (
    <>
      <Parent />
      <Input name="a" />
    </>
  );
  const { update, submit } = mount(draw());
  submit();
  update(draw());
  type('a', 'x');
  expect(shown()).toEqual([true]);
});

test.each([
  ['Demon', (read) => <Demon name="a">{read}</Demon>],
  ['ArrayOf', (read) => <ArrayOf name="a">{read}</ArrayOf>],
  ['DemonButton', (read) => <DemonButton>{read}</DemonButton>],
])("%s's child tracks any observable that it reads", async (_, draw) => {
  const box = observable.box('a');
  const { container } = mount(draw(() => box.get()));
  for (const text of ['b', 'c']) {
    await settle(() => runInAction(() => box.set(text)));
    expect(container.textContent).toBe(text);
  }
});

describe('outside the Form', () => {
  test('the hooks follow a form made by useForm through an edit and a failed submit', async () => {
    const save = deferred();
    function App() {
      const form = useForm({ value: { n: '' }, onSubmit: () => save.promise, onSubmitError() {} });
      const seen = { ...useFormState(form), n: useWatch('n', form), path: useNode('n', form).path };
      return (
        <>
          <Show use={() => seen} />
          <Form form={form}>
            <Input name="n" format="integer" required />
            <Submit>Save</Submit>
          </Form>
        </>
      );
    }
    renderStrict(<App />);
    expect(shown()).toMatchObject([
      { isValid: false, isDirty: false, isTouched: false, submitCount: 0, path: 'n' },
    ]);
    type('n', '3');
    press('Save');
    expect(shown()).toMatchObject([
      { n: 3, isValid: true, isDirty: true, isSubmitting: true, submitCount: 1 },
    ]);
    await settle(() => save.reject('Offline'));
    expect(shown()).toMatchObject([{ isSubmitting: false, submitError: 'Offline' }]);
  });

  test("useForm's options are live", () => {
    const heard = [];
    function App({ id }) {
      const form = useForm({ value: { a: id }, onSubmit: ({ a }) => heard.push(id + a) });
      return (
        <Form form={form}>
          <Input name="a" />
          <Submit>Save</Submit>
        </Form>
      );
    }
    const { rerender } = renderStrict(<App id="x" />);
    rerender(<App id="y" />);
    press('Save');
    expect([values(), heard]).toEqual([['y'], ['yy']]);
  });

  test('a form keeps its text while its Form is away, and another form can take its place', () => {
    const [one, two] = ['1', '2'].map((a) => createForm({ value: { a } }));
    const draw = (form) =>
      form && (
        <Form form={form}>
          <Input name="a" required />
        </Form>
      );
    const { rerender } = renderStrict(draw(one));
    type('a', 'typed');
    rerender(draw(two));
    type('a', '');
    rerender(draw(null));
    rerender(draw(one));
    expect([values(), one.getData(), one.isValid]).toEqual([['typed'], { a: 'typed' }, true]);
  });

  test('a Form that is remounted by its key keeps the form working', () => {
    const form = createForm();
    const draw = (key) => (
      <Form key={key} form={form}>
        <Input name="a" required />
      </Form>
    );
    const { rerender } = renderStrict(draw(1));
    rerender(draw(2));
    run(() => form.submit());
    expect(document.activeElement.name).toBe('a');
  });

  test('a parent that unmounts the Form for a review page still sees its data', () => {
    function App() {
      const form = useForm();
      const data = useWatch((scope) => scope.getData(), form);
      const [isReview, setReview] = useState(false);
      if (isReview) return <Show use={() => data} />;
      return (
        <Form form={form} onSubmit={() => setReview(true)}>
          <Input name="a" />
          <Submit>Review</Submit>
        </Form>
      );
    }
    renderStrict(<App />);
    type('a', 'typed');
    press('Review');
    expect(shown()).toEqual([{ a: 'typed' }]);
  });
});

test.each([
  ['an effect', useEffect],
  ['a layout effect', useLayoutEffect],
])('%s on mount can set, focus and submit fields that come after it', (_, useOnMount) => {
  function Start() {
    const form = useNode();
    useOnMount(() => {
      form.at('n').setValue('2');
      form.at('n').focus();
      form.submit();
    }, [form]);
    return null;
  }
  const { onSubmit } = mount(
    <>
      <Start />
      <Input name="n" format="integer" />
    </>,
  );
  expect([values(), onSubmit.mock.calls[0][0], document.activeElement.name]).toEqual([['2'], { n: 2 }, 'n']);
});
