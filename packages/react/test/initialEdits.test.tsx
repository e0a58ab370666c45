import { ArrayOf, Checkbox, Form, Input, ObjectOf, Option, Radio, Select, When } from 'formgrove';
import { parseFormData } from 'formgrove/server';
import { TextEncoder } from 'node:util';
import { inputs, mount, run, takeComplaints, type, values } from './setup';

Object.assign(globalThis, { TextEncoder });

const CENTS = {
  format: 'number',
  inputFilter: (cents) => cents / 100,
  outputFilter: (euros) => Math.round(euros * 100),
};

const fields = (
  <>
    <Input name="price" {...CENTS} />
    <ArrayOf name="lines">
      {(names) =>
        names.map((name) => (
          <ObjectOf key={name} name={name}>
            <Input name="quantity" format="number" />
          </ObjectOf>
        ))
      }
    </ArrayOf>
  </>
);

const value = {
  price: 1250,
  lines: [
    { id: 1, quantity: 1 },
    { id: 2, quantity: 2.5 },
  ],
};

test('what onChange gave comes back as edits after a remount, rows included', () => {
  let stored;
  const props = {
    value,
    locale: 'de-DE',
    onChange: (change) => (stored = JSON.parse(JSON.stringify(change.value))),
  };
  const first = mount(fields, props);
  const lines = first.form.array('lines');
  run(() => lines.remove(lines.names[0]));
  run(() => lines.push());
  type(2, '1.250');
  first.unmount();

  const { form, submit } = mount(fields, { ...props, initialEdits: stored });
  expect(values()).toEqual(['12,5', '2,5', '1.250']);
  expect([form.isDirty, form.at('price').isDirty, form.isTouched]).toEqual([true, false, false]);
  expect(submit()).toEqual({ price: 1250, lines: [{ id: 2, quantity: 2.5 }, { quantity: 1250 }] });
  run(() => form.reset());
  expect(values()).toEqual(['12,5', '1', '2,5']);
});

test('they are read once, and keys that they lack keep their values', () => {
  const content = (
    <>
      {fields}
      <Checkbox name="done" />
    </>
  );
  const props = { value: { ...value, done: true }, initialEdits: { price: '2x' } };
  const { update, form } = mount(content, props);
  expect([values()[0], form.isValid]).toEqual(['2x', false]);
  type('price', '3');
  update(content, { ...props, initialEdits: { price: '4' } });
  expect(form.getData()).toEqual({ ...value, price: 300, done: true });
});

test('a default goes on following other fields, and a filter of a list runs before them', () => {
  const { form } = mount(
    <>
      <Input name="title" />
      <Input name="slug" defaultValue={(ctx) => ctx.get('title').toLowerCase()} />
      <ArrayOf name="tags" inputFilter={(text) => text.split(',')}>
        {(names) => names.map((name) => <Input key={name} name={name} />)}
      </ArrayOf>
    </>,
    { value: { tags: 'a,b' }, initialEdits: { title: 'A', slug: 'a', tags: ['a', 'c'] } },
  );
  type('title', 'B');
  expect(form.getData()).toEqual({ title: 'B', slug: 'b', tags: ['a', 'c'] });
});

describe('a post', () => {
  const content = (
    <>
      <When test={(ctx) => String(ctx.get('size')) === '2'}>
        <Input name="note" />
      </When>
      {fields}
      <Checkbox name="gift" />
      <Checkbox name="locked" disabled />
      <Radio name="size" value={1} />
      <Radio name="size" value={2} />
      <Select name="shop">
        <Option value={{ id: 1 }} />
        <Option value={{ id: 2 }} />
      </Select>
      <ArrayOf name="days">
        <Checkbox value={1} />
        <Checkbox value={2} />
      </ArrayOf>
      <Input name="photo" type="file" />
    </>
  );
  const saved = {
    ...value,
    gift: true,
    locked: true,
    size: 1,
    shop: { id: 1 },
    days: [1, 7],
    photo: '/a.png',
  };
  const post = () =>
    parseFormData(
      new URLSearchParams(
        'note=hi&price=1.250&lines[0].quantity=1,5&lines[1].quantity=2,5&size=2&shop={"id":2}&days=2&photo=',
      ),
    );
  const ticks = () => inputs().flatMap(({ type, checked }) => (/checkbox|radio/.test(type) ? checked : []));

  test.each([
    ['as it is read', () => ({ initialEdits: post() })],
    [
      'after JSON, in a form that posts',
      () => ({ initialEdits: JSON.parse(JSON.stringify(post())), action: '/' }),
    ],
  ])('%s gives the data that was entered', (_, props) => {
    const { form } = mount(content, { value: saved, locale: 'de-DE', ...props() });
    expect(form.getData()).toEqual({
      ...{
        note: 'hi',
        price: 125000,
        lines: [
          { id: 1, quantity: 1.5 },
          { id: 2, quantity: 2.5 },
        ],
      },
      ...{ gift: false, locked: true, size: 2, shop: { id: 2 }, days: [7, 2], photo: '/a.png' },
    });
  });

  test('shows in a server render', async () => {
    const { renderToString } = await import('react-dom/server.node');
    const page = document.body.appendChild(document.createElement('div'));
    page.innerHTML = renderToString(
      <Form value={saved} initialEdits={post()} locale="de-DE">
        {content}
      </Form>,
    );
    const seen = [values().slice(0, 4), ticks(), page.querySelector('select').value];
    page.remove();
    // React 18's server renderer objects to layout effects wherever there is a document.
    expect(takeComplaints().filter((text) => !text.includes('useLayoutEffect'))).toEqual([]);
    expect(seen).toEqual([
      ['hi', '1.250', '1,5', '2,5'],
      [false, true, false, true, false, true],
      '{"id":2}',
    ]);
  });
});
