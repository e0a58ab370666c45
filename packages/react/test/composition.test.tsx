import { fireEvent, screen } from '@testing-library/react';
import {
  ArrayOf,
  Demon,
  ErrorMessage,
  ErrorSummary,
  Form,
  Input,
  ObjectOf,
  Submit,
  useForm,
  useNode,
} from 'formgrove';
import { observer } from 'mobx-react-lite';
import { memo } from 'react';
import { createPortal } from 'react-dom';
import { z } from 'zod';
import { alerts, input, mount, press, renderStrict, run, type, values } from './setup';

const Address = memo(({ name }) => (
  <ObjectOf name={name} validation={({ city, zip }) => !!city === !!zip || 'Give both'}>
    <Input name="city" />
    <Input name="zip" />
    <ErrorMessage />
  </ObjectOf>
));

test('one memoised component serves twice in a form and inside a list, with a rule on the whole', () => {
  const whole = { city: 'Oslo', zip: '1' };
  const { submit, form } = mount(
    <>
      <Address name="billing" />
      <Address name="shipping" />
      <ArrayOf name="stops">{(names) => names.map((name) => <Address key={name} name={name} />)}</ArrayOf>
    </>,
    { value: { billing: whole, stops: [whole, { city: 'Lima' }] } },
  );
  submit();
  expect([form.errors.map(({ path }) => path), alerts()]).toEqual([['stops[1]'], ['Give both']]);
  type('stops[1].zip', '2');
  expect(submit()).toEqual({ billing: whole, stops: [whole, { city: 'Lima', zip: '2' }] });
});

test("a group's new name reaches the memoised inputs and messages in it", () => {
  const { update } = mount(<Address name="a" />, { value: { b: { city: 'Lima' } }, showErrors: 'always' });
  update(<Address name="b" />);
  expect([input('b.city').value, alerts()]).toEqual(['Lima', ['Give both']]);
});

test.each([
  ['list', <ArrayOf name="a" minItems={1} />],
  ['object', <ObjectOf name="a" validation={() => false} />],
  ['field', <Input name="a" required />],
])('an ErrorMessage finds a %s that comes after it and later, with no data to go by', (_, later) => {
  const message = <ErrorMessage name="a" />;
  const { update, submit } = mount(
    <>
      {message}
      {null}
    </>,
  );
  update(
    <>
      {message}
      {later}
    </>,
  );
  submit();
  expect(alerts()).toHaveLength(1);
});

test('fields in a portal belong to the form: data, focus and Enter', () => {
  const { onSubmit } = mount(
    <>
      {createPortal(<Input name="a" required />, document.body)}
      <Submit>Save</Submit>
    </>,
  );
  press('Save');
  expect(document.activeElement).toBe(input('a'));
  type('a', 'x');
  fireEvent.keyPress(input('a'), { key: 'Enter', charCode: 13 });
  expect(onSubmit.mock.calls.map(([data]) => data)).toEqual([{ a: 'x' }]);
});

test('observer components read nodes directly, above the form and in it', () => {
  const Count = observer(() => <i>{useNode().array('tags').names.length}</i>);
  const App = observer(({ extra }) => {
    const form = useForm({ value: { tags: ['a'] } });
    return (
      <Form form={form}>
        <b>{`${form.isValid} ${form.errors.length} ${JSON.stringify(form.getData())} `}</b>
        <Count />
        <ArrayOf name="tags">
          {(names, { push }) => (
            <>
              {names.map((name) => (
                <Input key={name} name={name} required />
              ))}
              <button type="button" onClick={push} />
            </>
          )}
        </ArrayOf>
        {extra && <Input name="b" defaultValue="x" />}
      </Form>
    );
  });
  const { container, rerender } = renderStrict(<App />);
  fireEvent.click(screen.getByRole('button'));
  rerender(<App extra />);
  expect(container.textContent).toBe('false 1 {"tags":["a"],"b":"x"} 2');
});

test.each([
  ['unmounts', () => null],
  ['is disabled', (draw) => draw({ disabled: true })],
])('a field that %s while focused does not come back focused', (_, away) => {
  const draw = (props) => (
    <Demon name="a" forwardedProps={props}>
      {(proxyProps, { isFocused }) => <input {...proxyProps} title={String(isFocused)} />}
    </Demon>
  );
  const { update } = mount(draw());
  fireEvent.focus(input('a'));
  update(away(draw));
  update(draw());
  expect(input('a').title).toBe('false');
});

test('a row that was never rendered is checked by the schema, and named in the summary', () => {
  const { submit } = mount(
    <>
      <ErrorSummary />
      <ArrayOf name="rows">{([first]) => <Input name={`${first}.sku`} />}</ArrayOf>
    </>,
    {
      value: { rows: [{ sku: 'ok' }, { sku: 'x' }] },
      schema: z.object({ rows: z.array(z.object({ sku: z.string().min(2, 'Short') })) }),
    },
  );
  expect([submit(), screen.getByRole('listitem').textContent]).toEqual([undefined, 'rows[1].sku: Short']);
});

test('a summary inside a group lists that group alone, in the order of the page', () => {
  const draw = (...names) => (
    <>
      <Input name="outside" required />
      <ObjectOf name="g">
        <ErrorSummary />
        {fields.filter(({ key }) => names.includes(key))}
      </ObjectOf>
    </>
  );
  const fields = ['A', 'B'].map((name) => <Input key={name} name={name} label={name} required />);
  const { update } = mount(draw('B'), { showErrors: 'always' });
  update(draw('A', 'B'));
  expect(screen.getAllByRole('link').map((link) => link.textContent[0])).toEqual(['A', 'B']);
});

test('a field that moves to another place in the page keeps its text and its shown error', () => {
  const draw = (Box) => (
    <Box>
      <Input name="a" minLength={5} />
      <ErrorMessage name="a" />
    </Box>
  );
  const { update, submit, form } = mount(draw('div'));
  type('a', 'x');
  submit();
  update(draw('section'));
  expect([values(), alerts().length]).toEqual([['x'], 1]);
  run(() => form.at('a').focus());
  expect(document.activeElement).toBe(input('a'));
});
