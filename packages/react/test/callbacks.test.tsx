import { ArrayOf, Form, Input, ObjectOf, When } from 'formgrove';
import { useState } from 'react';
import { blur, mount, press, renderStrict, run, type, values } from './setup';

test('the validity callbacks fire once after the first commit, then on each change of validity', () => {
  const heard = [];
  const props = () => ({
    onValid: () => heard.push('valid'),
    onInvalid: ({ path, code }) => heard.push(`${path} ${code}`),
    onValidChange: (isValid) => heard.push(isValid),
  });
  const field = <Input name="a" required minLength={2} />;
  const { update, unmount } = mount(field, props());
  update(field, props());
  ['x', 'xy', 'xyz', ''].forEach((text) => type('a', text));
  unmount();
  expect(heard).toEqual(['a required', false, 'valid', true, 'a required', false]);
});

test('swapping one invalid field for another is no change of validity', () => {
  const onValidChange = jest.fn();
  const { update } = mount(<Input key="a" name="a" required />, { onValidChange });
  update(<Input key="b" name="b" required />);
  expect(onValidChange.mock.calls).toEqual([[false]]);
});

test('the first validity is that of the form as it is first seen, with its conditional fields', () => {
  const onValidChange = jest.fn();
  mount(
    <>
      <When test={(ctx) => ctx.get('kind') === 'company'}>
        <Input name="vat" required />
      </When>
      <Input name="kind" />
    </>,
    { value: { kind: 'company' }, onValidChange },
  );
  expect(onValidChange.mock.calls).toEqual([[false]]);
});

test('a parent may keep the validity in its state', () => {
  function App() {
    const [isValid, setValid] = useState();
    return (
      <Form onValidChange={setValid}>
        <Input name="a" required={() => true} />
        {String(isValid)}
      </Form>
    );
  }
  const { container } = renderStrict(<App />);
  expect(container.textContent).toBe('false');
  type('a', 'x');
  expect(container.textContent).toBe('true');
});

test('onChange hears each edit below it once, valid or not, with its own value and data', () => {
  const [onForm, onList, onRow] = [jest.fn(), jest.fn(), jest.fn()];
  const { form } = mount(
    <>
      <Input name="title" required />
      <ArrayOf name="lines" onChange={onList}>
        {(names, { push }) => (
          <>
            {names.map((name) => (
              <ObjectOf key={name} name={name} onChange={onRow}>
                <Input name="n" format="integer" maximum={5} />
              </ObjectOf>
            ))}
            <p onClick={push}>Add</p>
          </>
        )}
      </ArrayOf>
    </>,
    { value: { lines: [{ n: 1 }] }, onChange: onForm },
  );
  type(1, '7');
  blur(1);
  type(1, '2');
  press('Add');
  run(() => form.at('title').setValue('t'));
  expect([onForm, onList, onRow].map(({ mock }) => mock.calls.length)).toEqual([4, 3, 2]);
  const edit = { key: 'n', path: 'lines[0].n' };
  expect(onRow.mock.calls[0][0]).toMatchObject({ ...edit, value: { n: '7' }, data: { n: 7 } });
  expect(onList.mock.calls[0][0]).toMatchObject({ ...edit, value: [{ n: '7' }], data: [{ n: 7 }] });
  expect(onForm.mock.calls[2][0]).toMatchObject({ key: 'lines', path: 'lines' });
});

test('a change can be spread and serialised', () => {
  const onChange = jest.fn();
  mount(<Input name="a" />, { onChange });
  type('a', 'x');
  const expected = { value: { a: 'x' }, data: { a: 'x' }, key: 'a', path: 'a' };
  expect({ ...onChange.mock.lastCall[0] }).toEqual(expected);
  expect(JSON.parse(JSON.stringify(onChange.mock.lastCall[0]))).toEqual(expected);
});

test('onChange may edit another field', () => {
  const onChange = ({ key }) => key === 'country' && form.at('city').clear();
  const { form } = mount(
    <>
      <Input name="country" />
      <Input name="city" />
    </>,
    { value: { country: 'NO', city: 'Oslo' }, onChange },
  );
  type('country', 'PE');
  expect(values()).toEqual(['PE', '']);
});
