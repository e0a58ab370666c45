import { fireEvent } from '@testing-library/react';
import { ArrayOf, Input, ObjectOf, useField, Value } from 'formgrove';
import { z } from 'zod';
import * as ui from './setup';

const { inspected, textOf, type } = ui;

const SECRET = 'hunter2!';

/** All that the panel holds, with each event opened. */
function everything() {
  for (const button of ui.panel().querySelectorAll('.entry[aria-expanded=false]')) fireEvent.click(button);
  return ui.panel().innerHTML;
}

function Widget(props) {
  const [proxyProps] = useField(props);
  return <input {...proxyProps} type="password" />;
}

test.each([
  ['a password input', <Input name="x" type="password" />],
  ['a widget that makes its own password input', <Widget name="x" />],
  ['a card number', <Input name="x" autoComplete="billing cc-number" />],
  ['a one-time code', <Input name="x" autoComplete="one-time-code" />],
  ['a key named like a secret', <Input name="stripe_API_key" />],
  ['a field in a group named like one', <Input name="secrets.first" />],
  ['a path that isSecret names', <Input name="bank.iban" />],
])('%s is masked in the tree, the data and the events', async (_, field) => {
  const { submit } = inspected(field, {}, { isSecret: (path) => path === 'bank' });
  type(0, 'h');
  expect(everything()).not.toContain('"h"');
  type(0, SECRET);
  await ui.settle(submit);
  expect(ui.events()).toHaveLength(4);
  expect(textOf(field.props.name)).toContain('•••••• dirty');
  expect(everything()).not.toContain('hunter');
});

test('keys that only resemble a secret are shown, as is a secret that is blank', () => {
  const value = { shipping: 'air', passengers: 2, opinion: 'fine', password: '' };
  inspected(null, { value, preserve: true });
  expect(everything()).not.toContain('•');
});

function ShowableWidget({ type: kind, ...props }) {
  return <input {...useField(props)[0]} type={kind} />;
}

test('a password stays masked when a button shows it, and when it has unmounted', () => {
  for (const Field of [Input, ShowableWidget]) {
    const { update, unmount } = inspected(<Field name="x" type="password" />);
    type('x', SECRET);
    update(<Field name="x" type="text" />);
    type('x', `${SECRET}?`);
    expect(everything()).not.toContain('hunter');
    update(null);
    expect(everything()).not.toContain('hunter');
    unmount();
  }
});

test('a field that becomes a password is masked from then on', () => {
  const { update } = inspected(<Input name="x" />, { value: { x: SECRET } });
  expect(textOf('x')).toContain(SECRET);
  update(<Input name="x" type="password" />);
  expect(everything()).not.toContain('hunter');
});

test('what is secret in one row is so in the rows that are not rendered', () => {
  const users = [{ key: 'first-one' }, { key: 'second-one' }];
  inspected(
    <ArrayOf name="users">
      {([name]) => (
        <ObjectOf name={name}>
          <Input name="key" type="password" />
        </ObjectOf>
      )}
    </ArrayOf>,
    { value: { users } },
  );
  expect(textOf('users[1]')).toBe('[1] { key: •••••• } no field');
  expect(everything()).not.toContain('-one');
});

test('a secret is masked where a message quotes it', async () => {
  const complain = (text) => `"${text}" is too weak`;
  const { submit } = inspected(<Input name="x" type="password" validation={complain} warning={complain} />);
  type('x', SECRET);
  await ui.settle(submit);
  expect(textOf('x')).toContain('"••••••" is too weak');
  expect(everything()).not.toContain('hunter');
});

test('a secret is masked where a schema or a derived value has copied it', async () => {
  const schema = z.object({ x: z.string(), header: z.string() }).transform(({ x }) => ({ moved: x }));
  const { submit } = inspected(
    <>
      <Input name="x" type="password" />
      <Value name="header" value={(ctx) => `Bearer ${ctx.get('x')}`} />
    </>,
    { schema },
  );
  type('x', SECRET);
  await ui.settle(submit);
  expect(ui.section('Data').textContent).toBe('{ moved: •••••• }');
  expect(everything()).not.toContain('hunter');
});

test('a secret that is read as a number is masked as text and as data', () => {
  inspected(<Input name="x" type="password" format="integer" />);
  type('x', '4,711');
  expect(everything()).not.toContain('711');
});
