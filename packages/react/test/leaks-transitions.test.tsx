import { ArrayOf, createForm, ErrorMessage, Form, Input, ObjectOf, Watch } from 'formgrove';
import { getObserverTree, observable } from 'mobx';
import { startTransition, Suspense, useState } from 'react';
import { renderStrict, run, settle, type } from './setup';

const never = new Promise(() => {});

const didSuspend = jest.fn();

function Suspends() {
  didSuspend();
  throw never;
}

const VALUE = { id: 1, a: '1', b: 'b', g: { x: 'x', y: 'y' }, rows: [{ n: 1 }], later: '5' };

const BASE = (
  <>
    <Input name="a" />
    <ErrorMessage name="a" />
    <ObjectOf name="g">
      <Input name="x" />
    </ObjectOf>
    <ArrayOf name="rows" />
  </>
);

const limit = observable.box(1);
const asyncValidation = jest.fn(async () => 'Taken');

const adding = (more) => ({ children: [BASE.props.children, more].flat() });

// What a transition renders before it suspends for good.
const CHANGES = {
  'a new value': { value: { a: 'other', rows: [] } },
  'server errors': { errors: { a: 'No' } },
  'props of the form': { disabled: true, withEmpty: true, locale: 'de-DE', validation: () => 'No' },
  'rules and a format': {
    children: [<Input name="a" format="integer" minimum={9} asyncValidation={asyncValidation} />],
  },
  'a new name': { children: [<Input name="b" />] },
  'a new field with a default and rules': adding(
    <Input name="c" defaultValue="c" validation={() => limit.get() > 5} asyncValidation={asyncValidation} />,
  ),
  'a field for a preserved key': adding(<Input name="later" format="integer" omit />),
  'a field for a key of a group': adding(<Input name="g.y" outputFilter={() => 'filtered'} />),
  'a group with a filter over a preserved key': adding(
    <ObjectOf name="later" inputFilter={() => ({ z: 1 })}>
      <Input name="z" />
    </ObjectOf>,
  ),
  'a group with a filter in a row': adding(
    <ObjectOf name="rows[0]" inputFilter={({ n }) => ({ n: n * 100 })}>
      <Input name="n" />
    </ObjectOf>,
  ),
  'a position past the end of a list': adding(<Input name="rows[3].n" />),
  'a node of another kind': adding(
    <ArrayOf name="b">
      <Input />
    </ArrayOf>,
  ),
  'a render prop that reads an observable': adding(<Watch>{() => limit.get()}</Watch>),
};

function mountPage() {
  const form = createForm();
  const heard = [];
  let setChange;
  function Page() {
    const [change, set] = useState(undefined);
    setChange = set;
    const { children = BASE.props.children, ...props } = change ?? {};
    return (
      <Suspense>
        <Form
          form={form}
          value={VALUE}
          preserve
          onChange={({ data }) => heard.push(data)}
          onValidChange={(isValid) => heard.push(isValid)}
          {...props}
        >
          {children.map((child, key) => (
            <Keyed key={key}>{child}</Keyed>
          ))}
          {change && <Suspends />}
        </Form>
      </Suspense>
    );
  }
  return { ...renderStrict(<Page />), form, heard, change: (next) => setChange(next) };
}

const Keyed = ({ children }) => children;

/** What a person and a program can see of a form while it is edited, with or without a transition between. */
async function observe(change) {
  const page = mountPage();
  const { form, heard, container } = page;
  const seen = [];
  const look = () =>
    seen.push({
      html: container.innerHTML.replace(/ id="[^"]*"/g, ''),
      data: form.getData(),
      read: ['a', 'b', 'c', 'later', 'g.y', 'rows[0].n'].map((path) => form.get(path)),
      state: [form.isDirty, form.errors, form.isValidating, form.array('rows').names.length],
    });
  type('a', '2');
  if (change) await settle(() => startTransition(() => page.change(change)));
  look();
  await settle(() => type('a', '3'));
  look();
  await settle(() => page.change(undefined));
  look();
  run(() => form.setValue({ ...form.getValue(), later: '6', rows: [{ n: 2 }] }));
  look();
  run(() => seen.push(form.submit()));
  seen.push(getObserverTree(limit).observers, asyncValidation.mock.calls.length);
  page.unmount();
  return { seen, heard };
}

test.each(Object.entries(CHANGES))('an interrupted transition to %s leaves no trace', async (_, change) => {
  const undisturbed = await observe(undefined);
  didSuspend.mockClear();
  expect(await observe(change)).toEqual(undisturbed);
  expect(didSuspend).toHaveBeenCalled();
});
