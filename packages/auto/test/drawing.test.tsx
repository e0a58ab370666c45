import { fireEvent, screen } from '@testing-library/react';
import { ErrorMessage, FormConfig, Input, Label, Submit, useField } from 'formgrove';
import * as auto from 'formgrove/auto';
import { AutoForm, AutoFormConfig } from 'formgrove/auto';
import { Editor } from 'formgrove/editor';
import { TextInput } from 'formgrove/text';
import { observable, runInAction } from 'mobx';
import { createRef, useState } from 'react';
import * as v from 'valibot';
import { z } from 'zod';
import {
  alerts,
  input,
  inputs,
  mount,
  press,
  renderStrict,
  run,
  settle,
  takeComplaints,
  type,
} from '../../react/test/setup';
import { account, savedAccount } from './account';
import { click, codes, draw, objectOf } from './draw';

const text = { type: 'string' };
const person = objectOf({ firstName: text, last_name: text, salary: { type: 'number' } }, ['firstName']);
const names = () => inputs().map(({ name }) => name);
const texts = (selector) => [...document.querySelectorAll(selector)].map((element) => element.textContent);

test('exports', () => {
  expect(Object.keys(auto).sort()).toEqual(['AutoForm', 'AutoFormConfig']);
});

test('a schema and a handler are enough', () => {
  const save = jest.fn();
  renderStrict(<AutoForm schema={person} onSubmit={save} />);
  expect(texts('label')).toEqual(['First name', 'Last name', 'Salary']);
  type('firstName', 'Ada');
  press('Submit');
  expect(save.mock.calls.map(([data]) => data)).toEqual([{ firstName: 'Ada' }]);
});

test('children follow the fields, in place of the button', () => {
  draw(person, { children: <Submit>Save</Submit> });
  expect(texts('label, button')).toEqual(['First name', 'Last name', 'Salary', 'Save']);
});

test('a function child lays out the fields, and one that it leaves out keeps its value', () => {
  const value = { firstName: 'a', last_name: 'b', salary: 1 };
  const children = ({ firstName, salary }) => [<aside key="a">{salary}</aside>, firstName];
  const { submit } = draw(person, { value, children });
  expect([names(), texts('button'), submit()]).toEqual([['salary', 'firstName'], [], value]);
});

test('inside a Form it draws there, under its name if it has one', () => {
  const { submit } = mount(
    <>
      <AutoForm schema={objectOf({ title: text })} />
      <AutoForm name="author" schema={z.object({ age: z.number().min(1, 'Too young') })} />
    </>,
    { value: { title: 'T', author: { id: 1, age: 0 } } },
  );
  expect([submit(), alerts(), texts('form').length, texts('button')]).toEqual([
    undefined,
    ['Too young'],
    1,
    [],
  ]);
  type('author.age', '2');
  expect(submit()).toEqual({ title: 'T', author: { id: 1, age: 2 } });
});

test('inside a Form and with no name, it says that a Standard Schema is not run', () => {
  mount(<AutoForm schema={z.object({ a: z.string() })} />);
  expect(takeComplaints()).toEqual([expect.stringMatching(/Give it a name/)]);
});

test('inside a Form, its name gives it a node for its props and ref; with none, they are reported', () => {
  const ref = createRef();
  mount(
    <>
      <AutoForm name="a" schema={objectOf({ b: text })} disabled ref={ref} />
      <AutoForm schema={objectOf({ c: text })} disabled />
    </>,
  );
  expect([ref.current.path, input('a.b').disabled]).toEqual(['a', true]);
  expect(takeComplaints()).toEqual([expect.stringMatching(/no node of its own for disabled\./)]);
});

test('a keyword that is null is not set', () => {
  const unset = { title: null, enum: null, pattern: null, $ref: null, minLength: null, oneOf: null };
  const schema = {
    ...objectOf({ a: { ...text, ...unset } }),
    additionalProperties: null,
    dependentRequired: null,
  };
  const { submit } = draw(schema);
  type('a', 'x');
  expect([texts('label'), submit()]).toEqual([['A'], { a: 'x' }]);
});

test('a schema and fields written inline keep the inputs and their text as the parent renders', () => {
  function Controlled() {
    const [value, setValue] = useState({ rows: [{ a: '' }] });
    const schema = z.object({ rows: z.array(z.object({ a: z.string().default('x') })) });
    return (
      <AutoForm
        {...{ schema, value }}
        fields={{ rows: { label: 'R' } }}
        onChange={({ data }) => setValue(data)}
      />
    );
  }
  renderStrict(<Controlled />);
  const element = input(0);
  type(0, 'b');
  type(0, 'bc');
  expect([input(0) === element, element.value]).toEqual([true, 'bc']);
});

test('titles and descriptions stay text, and a description describes its input', () => {
  const markup = '<img src=x><b>{label}</b>';
  const { container } = draw(
    objectOf({
      a: {
        enum: [markup],
        type: 'string',
        nullable: true,
        title: markup,
        description: markup,
        oneOf: [{ type: 'null' }],
      },
    }),
  );
  expect(container.querySelector('img, b')).toBeNull();
  expect(texts('label, option:last-child')).toEqual([markup, markup]);
  expect(document.getElementById(input('a').getAttribute('aria-describedby')).textContent).toBe(markup);
});

describe('fields', () => {
  test('label, order, group, placeholder, before and after', () => {
    draw(objectOf({ a: text, b: text, c: text, d: text }), {
      fields: {
        a: { group: 'Both', label: 'First', placeholder: 'Type' },
        c: { group: 'Both', before: <p>before</p>, after: <p>after</p> },
        d: { order: 1 },
      },
    });
    expect(texts('label, legend, p')).toEqual(['D', 'Both', 'First', 'before', 'C', 'after', 'B']);
    expect(input('a').placeholder).toBe('Type');
  });

  test('a control is a name or a component, also in rows', () => {
    const Phone = (props) => <TextInput {...props} mask="9-9" unmask />;
    const fields = {
      tier: { control: 'radio' },
      newsletter: { control: 'select' },
      channels: { control: 'select' },
      name: { control: 'textarea' },
      'contacts[].phones[].number': { control: Phone },
    };
    const { submit } = draw(account, { value: savedAccount, fields });
    click('Standard');
    type('newsletter', 'false');
    type('contacts[0].phones[0].number', '12');
    type('contacts[0].phones[1].number', '34');
    expect([
      input('name').tagName,
      input('channels').multiple,
      input('contacts[0].phones[0].number').value,
    ]).toEqual(['TEXTAREA', true, '1-2']);
    expect(submit()).toMatchObject({
      tier: 1,
      newsletter: false,
      channels: ['post', 'mail'],
      contacts: [{ phones: [{ number: '12' }, { number: '34' }] }, {}],
    });
  });

  test('a control takes a whole value that AutoForm cannot draw', () => {
    function Pair(props) {
      const [{ id, onChange }] = useField(props);
      return <button id={id} type="button" onClick={() => onChange([1, 2])} />;
    }
    const { submit } = draw(z.object({ at: z.tuple([z.number(), z.number()]) }), {
      fields: { at: { control: Pair } },
    });
    click('At');
    expect(submit()).toEqual({ at: [1, 2] });
  });

  test('a file may have a control of its own, and is submitted through it', () => {
    const schema = z.object({ scan: z.file() });
    const { update, submit } = draw(schema);
    expect([names(), takeComplaints()]).toEqual([['scan'], []]);
    update({ fields: { scan: { control: (props) => <Input {...props} type="file" /> } } });
    const scan = new File(['x'], 'a.png');
    fireEvent.change(input('scan'), { target: { files: [scan] } });
    expect(submit().scan).toBe(scan);
  });

  test('visible and editable follow a role, and what is hidden or locked keeps its saved value', () => {
    const user = observable({ role: 'admin' });
    const isAdmin = () => user.role === 'admin';
    const fields = {
      creditLimit: { visible: isAdmin, group: 'Finance' },
      billing: { visible: isAdmin },
      tags: { visible: isAdmin },
      contacts: { editable: isAdmin },
    };
    const { submit } = draw(account, { value: savedAccount, fields });
    type('creditLimit', 'lots');
    type('billing.street', '');
    run(() => runInAction(() => (user.role = 'clerk')));
    expect(names().filter((name) => /credit|billing/.test(name))).toEqual([]);
    expect(texts('legend')).not.toContain('Finance');
    const locked = [input('contacts[0].name'), ...screen.getAllByLabelText(/^(Add|Remove) (Contact|Phone)/)];
    expect(locked.every(({ disabled }) => disabled)).toBe(true);
    expect(submit()).toStrictEqual(savedAccount);
    run(() => runInAction(() => (user.role = 'admin')));
    expect([input('creditLimit').value, input('billing.country').value]).toEqual(['lots', 'NO']);
  });

  test('a condition reads its own row', () => {
    const fields = { 'contacts[].phones': { visible: (ctx) => ctx.get('name') === 'Bo' } };
    draw(account, { value: savedAccount, fields });
    expect(screen.getAllByLabelText('Add Phone')).toHaveLength(1);
    type('contacts[0].name', 'Bo');
    expect(input('contacts[0].phones[0].number').value).toBe('1');
  });

  test('an error on a hidden field is still shown', () => {
    const { submit } = draw(z.object({ a: z.string('Missing') }), { fields: { a: { visible: false } } });
    expect([submit(), alerts()]).toEqual([undefined, ['A: Missing']]);
  });
});

test('components swap controls, frames and buttons, app-wide and per form', () => {
  const Field = ({ name, label, required, children }) => (
    <p>
      <Label name={name}>{required ? `${label}*` : label}</Label>
      {children}
      <ErrorMessage name={name} />
    </p>
  );
  const marked = (mark) => (props) => <Input {...props} className={mark} />;
  const Button = ({ action, label, ...props }) => <button {...props}>Senden</button>;
  renderStrict(
    <AutoFormConfig components={{ Field, text: marked('app'), number: marked('app') }}>
      <AutoFormConfig components={{ Button, shout: marked('named') }}>
        <AutoForm
          schema={person}
          components={{ number: marked('form') }}
          fields={{ last_name: { control: 'shout' } }}
        />
      </AutoFormConfig>
    </AutoFormConfig>,
  );
  expect(inputs().map(({ className }) => className)).toEqual(['app', 'named', 'form']);
  expect(texts('p > label')).toEqual(['First name*', 'Last name', 'Salary']);
  press('Senden');
  expect(alerts()).toEqual(['This is required.']);
});

test('a keystroke renders no other field', () => {
  const drawn = [];
  const Text = (props) => (drawn.push(props.name), (<Input {...props} />));
  draw(account, { value: savedAccount, components: { text: Text } });
  drawn.length = 0;
  type('contacts[0].name', 'Eve');
  type('billing.city', 'Oslo');
  expect(drawn).toEqual([]);
});

describe('$ref', () => {
  test('is found by pointer, anchor or the $id of a bundled schema', () => {
    const { form } = draw({
      $id: 'https://example.com/order',
      properties: { a: { $ref: '#/definitions/a~1b%20c' }, b: { $ref: '#count' }, c: { $ref: 'part' } },
      definitions: {
        'a/b c': { type: 'integer', minimum: 1 },
        count: { $anchor: 'count', type: 'integer', maximum: -1 },
        part: {
          $id: 'https://example.com/part',
          $ref: '#/$defs/x',
          $defs: { x: { type: 'string', minLength: 2 } },
        },
      },
    });
    for (const name of 'abc') type(name, '0');
    expect(codes(form)).toEqual(['a minimum', 'b maximum', 'c minLength']);
  });

  test('is never fetched', () => {
    const fetch = (globalThis.fetch = jest.fn());
    const rows = { type: 'array', items: objectOf({ a: { $ref: 'https://example.com/a.json' } }) };
    expect(() => draw(objectOf({ rows }))).toThrow(
      'fetches no remote $ref, such as "https://example.com/a.json"',
    );
    expect(fetch).not.toHaveBeenCalled();
    delete globalThis.fetch;
    takeComplaints();
  });
});

test.each([
  [objectOf({ a: { type: 'string', format: 'ipv6', minlength: 2 } }), {}, /enforce "minlength" in "a"\./],
  [account, { fields: { 'contacts.name': {} } }, /fields name "contacts.name"/],
])('case %#: what it falls short of is reported, once', (schema, props, message) => {
  draw(schema, props).update({ schema: { ...schema } });
  expect(takeComplaints()).toEqual([expect.stringMatching(message)]);
});

test.each([
  [undefined, {}, /needs a schema/],
  [text, {}, /must describe an object/],
  [objectOf({ a: { $ref: '#/$defs/b' } }), {}, /"#\/\$defs\/b" leads to nothing/],
  [objectOf({ a: { pattern: '(' } }), {}, /\[formgrove\] .*pattern "\("/],
  [objectOf({ a: { $ref: '#/%E0%A4' } }), {}, /leads to nothing/],
  [objectOf({ a: { enum: 'abc' } }), {}, /"enum": "abc". Make that a list/],
  [objectOf({ a: { oneOf: [null, text] } }), {}, /"oneOf": .* Make that a list of schemas/],
  [objectOf({ a: { ...text, minLength: 'two' } }), {}, /"minLength": "two". Make that a number/],
  [objectOf({ a: 'string' }), {}, /"properties": .* Make that an object of schemas/],
  [v.object({ a: v.string() }), {}, /from valibot, offers no JSON Schema/],
  [person, { fields: { salary: { control: 'stars' } } }, /"salary" asks for the control "stars"/],
  [person, { fields: { salary: { control: 'radio' } } }, /"salary" has no values/],
])('case %#: a mistake throws an error that names it', (schema, props, message) => {
  expect(() => draw(schema, props)).toThrow(message);
  takeComplaints();
});

test('in production it reports nothing', () => {
  jest.replaceProperty(process.env, 'NODE_ENV', 'production');
  draw({ ...person, minproperties: 1 });
  expect([names().length, takeComplaints()]).toEqual([3, []]);
});

test('an Editor loads a record into it, and saves it', async () => {
  const store = { load: async () => savedAccount, update: jest.fn() };
  renderStrict(
    <Editor id={17} store={store}>
      <AutoForm schema={account} />
    </Editor>,
  );
  await settle();
  type('name', 'Fjell AS');
  await settle(() => press('Submit'));
  expect(store.update.mock.calls[0][1]).toStrictEqual({ ...savedAccount, name: 'Fjell AS' });
});

test("a read-only form's lists cannot change", () => {
  draw(account, { value: savedAccount, readOnly: true });
  fireEvent.click(screen.getByLabelText('Remove Contact 1'));
  expect(input('contacts[0].name').value).toBe('Ada');
});

test("it uses the app's frame, unless it is given its own", () => {
  const frameOf =
    (Tag) =>
    ({ label, children }) => <Tag title={label}>{children}</Tag>;
  renderStrict(
    <FormConfig frame={frameOf('p')}>
      <AutoForm schema={objectOf({ a: text })} />
      <AutoForm schema={objectOf({ b: text })} components={{ Field: frameOf('aside') }} />
    </FormConfig>,
  );
  expect(inputs().map(({ parentElement }) => parentElement.tagName + parentElement.title)).toEqual([
    'PA',
    'ASIDEB',
  ]);
});
