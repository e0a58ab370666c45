import { render } from '@testing-library/react';
import { ArrayOf, Demon, Form, Input, ObjectOf, useFormState } from 'formgrove';
import { createRef, memo, Profiler } from 'react';
import { blur, mount, run, type } from './setup';

const range = (count) => Array.from({ length: count }, (_, index) => index);

/** Records which of its wrapped components commit. */
function commits() {
  const ids = new Set();
  return {
    watch: (id, children) => (
      <Profiler key={id} id={id} onRender={() => ids.add(id)}>
        {children}
      </Profiler>
    ),
    during(work) {
      ids.clear();
      work();
      return [...ids];
    },
  };
}

const Text = (props) => (
  <Demon forwardedProps={props}>
    {(proxyProps, { errorMessage }) => <input {...proxyProps} title={errorMessage} />}
  </Demon>
);

function Save() {
  return <button disabled={!useFormState().isValid} />;
}

describe.each([
  ['Demon', Text],
  ['Input', Input],
])('with %s', (_, Field) => {
  test.each([
    ['alone', {}],
    ['with onChange on the form', { onChange: ({ data }) => data }],
  ])('a keystroke renders one field and runs only its rule and filter, %s', (_, props) => {
    const { watch, during } = commits();
    const calls = [];
    const fields = range(200).map((index) =>
      watch(
        `f${index}`,
        <Field
          name={`f${index}`}
          defaultValue="text"
          validation={() => void calls.push(`rule ${index}`)}
          outputFilter={(text) => (calls.push(`filter ${index}`), text)}
        />,
      ),
    );
    mount([fields, watch('save', <Save />)], props);
    type('f70', 'first');
    calls.length = 0;
    expect(during(() => type('f70', 'second'))).toEqual(['f70']);
    expect(calls.filter((call) => call.startsWith('rule'))).toEqual(['rule 70']);
    expect(new Set(calls)).toEqual(new Set(['rule 70', 'filter 70']));
  });

  test('a keystroke that flips validity renders the field and the button', () => {
    const { watch, during } = commits();
    const fields = range(100).map((index) => watch(`f${index}`, <Field name={`f${index}`} minLength={3} />));
    mount([fields, watch('save', <Save />)]);
    expect(during(() => type('f7', 'x'))).toEqual(['f7', 'save']);
  });

  test('a list operation renders no surviving row, not even an invalid one', () => {
    const { watch, during } = commits();
    const Row = memo(({ name }) =>
      watch(
        name,
        <ObjectOf name={name}>
          <Field name="a" minLength={5} />
        </ObjectOf>,
      ),
    );
    const { form } = mount(
      <ArrayOf name="rows">{(names) => names.map((name) => <Row key={name} name={name} />)}</ArrayOf>,
      { value: { rows: range(50).map((a) => ({ a })) }, showErrors: 'always' },
    );
    const list = form.at('rows');
    const { names } = list;
    expect(during(() => run(() => list.insert(0, { a: 'new' })))).toEqual([list.names[0]]);
    expect(during(() => run(() => list.remove(names[0])))).toEqual([]);
    expect(during(() => run(() => list.move(names[1], 40)))).toEqual([]);
    expect(during(() => run(() => list.swap(names[2], names[9])))).toEqual([]);
  });

  test.each([10, 1000])('mounting %i fields runs each validator twice', (count) => {
    const validation = jest.fn();
    render(
      <Form>
        {range(count).map((index) => (
          <Field key={index} name={`f${index}`} defaultValue="text" validation={validation} />
        ))}
        <Save />
      </Form>,
    );
    // Once for the first render, and once to find out what it depends on.
    expect(validation).toHaveBeenCalledTimes(2 * count);
  });
});

test('a blur or a submit renders no field that does not show what they change', () => {
  const { watch, during } = commits();
  const { submit } = mount(range(20).map((index) => watch(`f${index}`, <Text name={`f${index}`} />)));
  expect(during(() => blur('f3'))).toEqual([]);
  expect(during(submit)).toEqual([]);
});

test('10,000 fields mount, change, submit and unmount', () => {
  const ref = createRef();
  const Bare = (props) => <Demon forwardedProps={props}>{() => null}</Demon>;
  const { unmount } = render(
    <Form ref={ref}>
      {range(10_000).map((index) => (
        <Bare key={index} name={`f${index}`} required />
      ))}
    </Form>,
  );
  const form = ref.current;
  expect(form.errors).toHaveLength(10_000);
  const value = Object.fromEntries(range(10_000).map((index) => [`f${index}`, 'x']));
  run(() => form.setValue(value));
  expect(form.submit()).toEqual(value);
  unmount();
  expect(Object.keys(form.getData())).toHaveLength(10_000);
});
