import { screen } from '@testing-library/react';
import {
  ArrayOf,
  Input,
  ObjectOf,
  readable,
  useForm,
  useReadable,
  Form,
  Value,
  Watch,
  When,
} from 'formgrove';
import { TextInput } from 'formgrove/text';
import { alerts, mount, renderStrict, run, settle, takeComplaints, type } from './setup';

const sum = (lines) =>
  lines.reduce((total, { quantity, price }) => total + (quantity ?? 0) * (price ?? 0), 0);

const LINES = (
  <ArrayOf name="lines">
    {(names) =>
      names.map((name) => (
        <ObjectOf key={name} name={name}>
          <Input name="quantity" format="integer" maximum={9} />
          <Input name="price" format="number" />
        </ObjectOf>
      ))
    }
  </ArrayOf>
);

const value = {
  lines: [
    { id: 7, quantity: 2, price: 10 },
    { quantity: 1, price: 5 },
  ],
};

const shown = () => screen.getAllByRole('status').map((output) => output.textContent);

test('a live total leaves out text that cannot be read, in a hook, a Watch and a Value', () => {
  const Total = () => <output>{sum(useReadable('lines'))}</output>;
  const { form } = mount(
    <>
      {LINES}
      <Total />
      <Watch>{(scope) => <output>{sum(readable(scope, 'lines'))}</output>}</Watch>
      <Value name="total" value={(ctx) => sum(readable(ctx, 'lines'))} />
    </>,
    { value },
  );
  const totals = () => [...shown().map(Number), form.get('total')];
  expect(totals()).toEqual([25, 25, 25]);
  type('lines[0].quantity', '2x');
  expect([totals(), form.get('lines[0].quantity'), form.isValid]).toEqual([[5, 5, 5], '2x', false]);
  // A number that only breaks a rule has been read.
  type('lines[0].quantity', '20');
  expect(totals()).toEqual([205, 205, 205]);
  run(() => form.at('lines').push());
  type('lines[2].price', '1,5,');
  expect(totals()).toEqual([205, 205, 205]);
});

test('only the unreadable field differs from what get gives, and its row keeps its place', () => {
  const { form } = mount(LINES, { value });
  expect(readable(form, '')).toEqual(value);
  run(() => form.at('lines').insert(0));
  type(0, 'x');
  type(2, '2x');
  expect(readable(form, 'lines')).toEqual([
    { quantity: null },
    { id: 7, quantity: null, price: 10 },
    value.lines[1],
  ]);
  expect([
    readable(form, 'lines[1].quantity'),
    readable(form, 'lines[1].id'),
    readable(form, 'none'),
  ]).toEqual([null, 7, undefined]);
  expect(form.getData().lines[1].quantity).toBe('2x');
});

test.each([
  ['a date', <Input name="it" format="date" />, '31.'],
  ['a formatFunc that throws', <Input name="it" formatFunc={JSON.parse} />, '{'],
  ['half a mask', <TextInput name="it" mask="99:99" format="time" />, '1'],
])('%s gives null', (_, field, text) => {
  const { form } = mount(field);
  type('it', text);
  expect([form.get('it') === null, readable(form, 'it'), readable(form, '')]).toEqual([
    false,
    null,
    { it: null },
  ]);
});

test('so do a damaged saved value, a disabled field and a row of a list of values', () => {
  const { form } = mount(
    <>
      <Input name="a" format="number" disabled />
      <ArrayOf name="list">
        {(names) => names.map((name) => <Input key={name} name={name} format="number" />)}
      </ArrayOf>
    </>,
    { value: { a: 'n/a', list: [1, 'two', 3] } },
  );
  expect(readable(form, '')).toEqual({ a: null, list: [1, null, 3] });
});

test("a group's outputFilter never sees the text", () => {
  const { form } = mount(
    <ObjectOf name="span" outputFilter={({ hours }) => ({ minutes: hours * 60 })}>
      <Input name="hours" format="number" />
    </ObjectOf>,
  );
  type('span.hours', '2x');
  expect(readable(form, '')).toEqual({ span: { minutes: 0 } });
});

test('a row that is out of view is still read through its format', () => {
  const { form, update } = mount(LINES, { value });
  type('lines[0].quantity', '2x');
  update(<ArrayOf name="lines" />);
  expect(sum(readable(form, 'lines'))).toBe(5);
});

test('paths start where those of ctx.get do, and a rule or a condition follows what it reads', () => {
  const { form } = mount(
    <>
      <Input name="limit" format="number" />
      <ObjectOf name="order">
        <Input
          name="sum"
          format="number"
          validation={(sum, ctx) => sum <= (readable(ctx, '../limit') ?? Infinity)}
        />
        <When test={(ctx) => readable(ctx, '/limit') !== null}>
          <p role="alert">Limited</p>
        </When>
      </ObjectOf>
    </>,
    { value: { limit: 1, order: { sum: 2 } } },
  );
  expect([form.at('order.sum').isValid, alerts()]).toEqual([false, ['Limited']]);
  type('limit', '1x');
  expect([form.at('order.sum').isValid, alerts()]).toEqual([true, []]);
});

test('an async check runs again for what it has read after an await', async () => {
  const seen = [];
  const check = async (_, ctx) => void seen.push(await null, readable(ctx, 'b'));
  mount(
    <>
      <Input name="a" asyncValidation={check} debounce={0} />
      <Input name="b" format="number" />
    </>,
    { value: { a: 'a', b: 1 } },
  );
  await settle();
  await settle(() => type('b', '1x'));
  await settle();
  expect(seen).toEqual([null, 1, null, null]);
});

test('the hook takes a form from outside, and does not render for more unreadable text', () => {
  const seen = [];
  const field = <Input name="n" format="number" />;
  function Page() {
    const form = useForm({ value: { n: 1 } });
    seen.push(useReadable('n', form));
    return <Form form={form}>{field}</Form>;
  }
  renderStrict(<Page />);
  type('n', '1x');
  expect([seen[0], seen.at(-1)]).toEqual([1, null]);
  seen.length = 0;
  type('n', '1xy');
  expect(seen).toEqual([]);
});

test('a value that reads itself is reported, as with get', () => {
  const { form } = mount(<Value name="total" value={(ctx) => readable(ctx, '')} />);
  expect(form.errorMessage).toContain('depends on itself');
  takeComplaints();
});

test.each([
  [undefined, 'a'],
  [{ a: 1 }, 'a'],
  [{ get() {} }, undefined],
])('readable(%j, %j) says what it needs', (source, path) => {
  expect(() => readable(source, path)).toThrow("Write readable(ctx, 'price')");
});
