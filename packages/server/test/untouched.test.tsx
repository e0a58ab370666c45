import { act } from '@testing-library/react';
import {
  ArrayOf,
  Checkbox,
  Form,
  Input,
  ObjectOf,
  Option,
  Radio,
  Select,
  TextArea,
  useField,
  Value,
  When,
} from 'formgrove';
import { parseFormData, parseSubmission } from 'formgrove/server';
import { TextInput } from 'formgrove/text';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import * as z from 'zod';
import { takeComplaints } from '../../react/test/setup';

/** The page as a browser with no JavaScript has it. */
function serve(children, props) {
  const element = (
    <Form action="/" {...props}>
      {children}
    </Form>
  );
  const page = document.createElement('div');
  page.innerHTML = renderToString(element);
  // React 18's server renderer objects to layout effects wherever there is a document.
  expect(takeComplaints().filter((text) => !text.includes('useLayoutEffect'))).toEqual([]);
  const form = page.querySelector('form');
  /** Posts it, once some inputs have been given another text or tick. */
  const post = (edits = {}) => {
    for (const [name, edit] of Object.entries(edits))
      form.elements[name][typeof edit === 'boolean' ? 'checked' : 'value'] = edit;
    return new FormData(form);
  };
  return { page, post };
}

const Rows = ({ name, children }) => (
  <ArrayOf name={name}>{(names) => names.map((row) => children(row))}</ArrayOf>
);
const flags = <Rows name="a">{(row) => <Checkbox key={row} name={row} />}</Rows>;
const records = (fields) => (
  <Rows name="a">
    {(row) => (
      <ObjectOf key={row} name={row}>
        {fields}
      </ObjectOf>
    )}
  </Rows>
);

function Switch(props) {
  const [proxyProps] = useField(props, { checkable: true });
  return <input type="checkbox" {...proxyProps} />;
}

const CENTS = {
  format: 'number',
  inputFilter: (cents) => cents / 100,
  outputFilter: (euros) => Math.round(euros * 100),
};
const INSTANT = '2024-07-01T12:30:00Z';
const booleans = z.array(z.boolean());
const instant = z.iso.datetime({ offset: true });

test.each([
  ['boxes as rows', flags, [false, true], booleans],
  ['boxes as rows, the last unticked', flags, [true, false, false], booleans],
  ['boxes as rows, none ticked', flags, [false], booleans],
  [
    'custom boxes in rows',
    records(<Switch name="on" />),
    [{ on: false }, { on: true }, { on: false }],
    z.any(),
  ],
  ['the ids of rows', records(<Input name="n" />), [{ id: 7, n: 'x' }, { id: 8 }], z.any()],
  [
    'blank rows',
    <Rows name="a">{(row) => <Input key={row} name={row} format="number" />}</Rows>,
    [1, null, 2],
    z.array(z.number().nullable()),
  ],
  [
    'rows out of view',
    <ArrayOf name="a">{(names) => <Input name={names[1]} />}</ArrayOf>,
    ['x', 'y', 'z'],
    z.any(),
  ],
  ['an amount', <TextInput name="a" currency="EUR" />, 1234.5, z.number()],
  [
    'an amount of its own spelling',
    <TextInput name="a" currency={{ suffix: ' Pkt.', decimalSeparator: '.' }} />,
    -1234,
    z.int(),
  ],
  [
    'a masked text',
    <TextInput name="a" mask="+1 (999) 999-9999" unmask />,
    '2025550143',
    z.string().length(10),
  ],
  [
    'a masked date',
    <TextInput name="a" mask="99/99/9999" format="date" locale="en-US" />,
    '2024-03-04',
    z.iso.date(),
  ],
  ['a number input', <Input name="a" type="number" />, 1.234, z.number()],
  ['a number with a locale of its own', <Input name="a" format="number" locale="en-US" />, 1.234, z.number()],
  ['cents', <Input name="a" {...CENTS} />, 1250, z.int()],
  ['an instant', <Input name="a" type="datetime-local" format="dateTime" />, INSTANT, instant],
  [
    'an hour that comes twice',
    <Input name="a" type="datetime-local" timeZone="Europe/Berlin" />,
    '2024-10-27T01:30:00.123Z',
    instant,
  ],
  ['a disabled field', <Input name="a" disabled />, 'x', z.string()],
  ['a disabled box', <Checkbox name="a" disabled />, true, z.boolean()],
  ['a field with no input', <Value name="a" />, { id: 1 }, z.any()],
  [
    'preserved keys',
    <ObjectOf name="a" preserve>
      <Input name="b.c" />
    </ObjectOf>,
    { b: { c: 'x', d: 1 }, e: [2] },
    z.any(),
  ],
  ['a saved file', <Input name="a" type="file" />, '/scan.png', z.string()],
  ['line breaks', <TextArea name="a" />, 'x\r\n"<y>', z.string()],
  [
    'a radio',
    <>
      <Radio name="a" value={1.234} />
      <Radio name="a" value={2} />
    </>,
    1.234,
    z.number(),
  ],
  [
    'an option that is an object',
    <Select name="a">
      <Option value={{ id: 1 }} />
    </Select>,
    { id: 1 },
    z.object({ id: z.int() }),
  ],
])('untouched, a form with %s posts back its data', async (_, children, a, field) => {
  const post = serve(children, { value: { a }, locale: 'de-DE' }).post();
  for (const schema of [z.strictObject({ a: field }), undefined])
    expect(await parseSubmission(post, { schema, timeZone: 'Asia/Tokyo' })).toEqual({ data: { a } });
});

test('a Date and a bigint come back as what the schema asks for', async () => {
  const value = { a: new Date('2024-07-01T12:30:15.250Z'), b: 2n ** 60n };
  const { post } = serve(
    <>
      <Input name="a" type="datetime-local" />
      <Input name="b" />
    </>,
    { value },
  );
  const { data } = await parseSubmission(post(), { schema: z.object({ a: z.date(), b: z.bigint() }) });
  expect(data).toEqual(value);
});

test.each([
  [flags, [true, false], { 'a[0]': false, 'a[1]': true }, [false, true]],
  [<Checkbox name="a" value={5} />, 5, { a: false }, undefined],
  [
    <ArrayOf name="a">
      <Checkbox id="x" value="x" />
      <Checkbox id="y" value="y" />
    </ArrayOf>,
    ['x'],
    { x: false },
    undefined,
  ],
  [
    records(
      <>
        <Input name="n" />
        <Checkbox name="on" />
      </>,
    ),
    [{}, {}],
    { 'a[1].n': 'x' },
    [{ n: 'x' }],
  ],
  [<TextInput name="a" currency="EUR" />, 5, { a: '1.234,56- €' }, -1234.56],
  [<TextInput name="a" currency="CHF" locale="fr-CH" />, null, { a: '12.50' }, 12.5],
  [<TextInput name="a" mask="(999) 999-9999" unmask />, '', { a: '202.555.0199' }, '2025550199'],
  [<Input name="a" format="number" />, 5, { a: '1.234' }, 1234],
  [<Input name="a" type="number" />, 5, { a: '1.234' }, 1.234],
  [<Input name="a" format="number" />, 5, { a: '' }, undefined],
  [<Input name="a" format="date" locale="en-US" />, null, { a: '3/4/2024' }, '2024-03-04'],
  [
    <Input name="a" type="datetime-local" timeZone="Europe/Berlin" />,
    INSTANT,
    { a: '2024-12-01T09:00' },
    '2024-12-01T09:00:00+01:00',
  ],
])('edit %# is read as the field would have read it', async (children, a, edits, expected) => {
  const post = serve(children, { value: { a }, locale: 'de-DE' }).post(edits);
  expect(await parseSubmission(post, { timeZone: 'Asia/Tokyo' })).toEqual({ data: { a: expected } });
});

test.each([
  [<TextInput name="a" currency="EUR" />, '1,000 €', /at most 2 decimals/],
  [<TextInput name="a" currency="EUR" />, '$5', /a number/],
  [<TextInput name="a" mask="(999) 999-9999" unmask />, '+65 6123 4567', /Write this as/],
  [<Input name="a" format="integer" />, '12,000', /separators/],
  [<Input name="a" {...CENTS} />, '13', /JavaScript/],
])('edit %# is an error', async (children, a, message) => {
  const post = serve(children, { value: { a: 1250 }, locale: 'de-DE' }).post({ a });
  expect(await parseSubmission(post, { schema: z.object({ a: z.coerce.number() }) })).toEqual({
    errors: { a: expect.stringMatching(message) },
  });
});

test('an edited instant is in UTC for a schema that takes no offset', async () => {
  const field = <Input name="a" type="datetime-local" />;
  const post = serve(field, { value: { a: INSTANT }, timeZone: 'Europe/Berlin' }).post({
    a: '2024-07-01T15:00',
  });
  expect(await parseSubmission(post, { schema: z.object({ a: z.iso.datetime() }) })).toEqual({
    data: { a: '2024-07-01T13:00:00Z' },
  });
});

test('what the form would not submit is not in the page', () => {
  const children = (
    <>
      <Input name="a" format="number" />
      <When test={() => false}>
        <Input name="b" />
      </When>
      <Input name="c" type="password" />
    </>
  );
  const notes = serve(children, { value: { a: 1, b: 'secret', c: 'secret', d: 'secret' } })
    .post()
    .get('formgrove/notes');
  expect(Object.keys(JSON.parse(notes as string))).toEqual(['a']);
});

test('boxes and choices outside rows are left to the schema', async () => {
  const value = { a: true, b: 2 };
  const post = serve(
    <>
      <Checkbox name="a" />
      <Radio name="b" value={2} />
    </>,
    { value },
  ).post();
  expect([...post.keys()]).toEqual(['a', 'b']);
  expect(await parseSubmission(post, { schema: z.object({ a: z.boolean(), b: z.int() }) })).toEqual({
    data: value,
  });
});

test('a form that has nothing to note, or is sent as a query, posts its inputs alone', () => {
  expect([
    ...serve(<Input name="a" />, { value: { a: 'x' } })
      .post()
      .keys(),
  ]).toEqual(['a']);
  expect([
    ...serve(flags, { value: { a: [true] }, method: 'get' })
      .post()
      .keys(),
  ]).toEqual(['a[0]']);
});

test('rows of boxes keep their places in the page that answers a failed post', async () => {
  const value = { a: [true, true, true] };
  const initialEdits = parseFormData(serve(flags, { value }).post({ 'a[0]': false, 'a[2]': false }));
  expect(initialEdits).toEqual({ a: ['', 'on', ''] });
  expect(await parseSubmission(serve(flags, { value, initialEdits }).post())).toEqual({
    data: { a: [false, true, false] },
  });
});

test('the page hydrates even if the browser’s notes differ, and then has no hidden input', async () => {
  const { page } = serve(<Input name="a" />, { value: { a: 1 } });
  let root;
  await act(async () => {
    root = hydrateRoot(
      page,
      <Form action="/" value={{ a: '1' }}>
        <Input name="a" />
      </Form>,
    );
  });
  expect([...page.querySelectorAll('input')].map(({ name }) => name)).toEqual(['a']);
  act(() => root.unmount());
});
