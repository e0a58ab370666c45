import {
  ArrayOf,
  ErrorMessage,
  ErrorSummary,
  Form,
  Input,
  ObjectOf,
  Radio,
  useForm,
  useFormState,
  useWatch,
  Value,
  When,
} from 'formgrove';
import { useState } from 'react';
import { z } from 'zod';
import { alerts, mount, renderStrict, settle, type, values } from './setup';

test.each([
  [{ required: false }, { required: true }, ''],
  [{ minLength: 1 }, { minLength: 2 }, 'x'],
  [{ pattern: /x/ }, { pattern: /y/ }, 'x'],
  [{ pattern: /X/i }, { pattern: /X/ }, 'x'],
  [{ enum: ['x'] }, { enum: ['y'] }, 'x'],
  [{}, { format: 'integer' }, 'x'],
  [{}, { type: 'email' }, 'x'],
  [{ validation: () => true }, { validation: () => false }, 'x'],
  [{ validation: [] }, { validation: [() => false] }, 'x'],
  [{ required: () => false }, { required: () => true }, ''],
  [{ formatFunc: () => 1, maximum: 1 }, { formatFunc: () => 2, maximum: 1 }, 'x'],
  [{ preValidate: () => 1, maximum: 1 }, { preValidate: () => 2, maximum: 1 }, 'x'],
  [{ required: true, disabled: true }, { required: true }, ''],
])('%p changed to %p applies at once, and back', (before, after, a) => {
  const message = <ErrorMessage name="a" />;
  const draw = (props) => (
    <>
      {message}
      <Input name="a" {...props} />
    </>
  );
  const { update, form } = mount(draw(before), { value: { a }, showErrors: 'always' });
  update(draw(after));
  expect([form.isValid, alerts().length]).toEqual([false, 1]);
  update(draw(before));
  expect([form.isValid, alerts().length]).toEqual([true, 0]);
});

test('changed handlers and filters are the ones that run', () => {
  const heard = [];
  const draw = (tag) => (
    <ObjectOf
      name="g"
      onChange={() => heard.push(`group ${tag}`)}
      outputFilter={(data) => ({ ...data, tag })}
    >
      <Input name="a" onChange={() => heard.push(`input ${tag}`)} outputFilter={(text) => text + tag} />
    </ObjectOf>
  );
  const { update, submit } = mount(draw(1));
  type(0, 'w');
  update(draw(2));
  expect(submit()).toEqual({ g: { a: 'w2', tag: 2 } });
  type(0, 'x');
  expect(heard).toEqual(['input 1', 'group 1', 'input 2', 'group 2']);
});

class Money {
  constructor(cents) {
    this.cents = Number(cents);
  }
}

describe.each([
  [
    'watches the data and the errors',
    (form) => useWatch((scope) => [scope.getData(), scope.getValue(), scope.errors], form),
  ],
  ['watches the state', (form) => ({ ...useFormState(form) })],
  ['keeps each change in its state', () => {}],
])('under a parent that %s, fresh inline props neither loop nor repeat a check', (_, useParent) => {
  const failure = () => ({ code: 'own', message: 'No', params: { at: new Date(5), list: [1] } });
  test.each([
    [
      'rules',
      () => (
        <Input
          name="a"
          pattern={/^\d+$/}
          enum={['1', '2']}
          required={() => true}
          validation={[failure]}
          warning={() => 'Hm'}
        />
      ),
    ],
    ['a message function', () => <Input name="a" minLength={9} messages={{ minLength: () => 'Short' }} />],
    ['a schema', () => <Input name="a" schema={z.string().transform((text) => ({ text }))} />],
    [
      'a formatFunc that gives a Date',
      (check) => <Input name="a" formatFunc={(text) => new Date(+text)} asyncValidation={check} />,
    ],
    [
      'a formatFunc that gives an instance',
      (check) => <Input name="a" formatFunc={(text) => new Money(text)} asyncValidation={check} />,
    ],
    [
      'a formatFunc that gives a URL',
      (check) => (
        <Input name="a" formatFunc={(text) => new URL(`https://a.example/${text}`)} asyncValidation={check} />
      ),
    ],
    ['an outputFilter that gives a Set', () => <Input name="a" outputFilter={(text) => new Set([text])} />],
    [
      'an outputFilter that stamps',
      () => <Input name="a" outputFilter={(text) => ({ text, id: Math.random() })} />,
    ],
    [
      'a default that is never the same',
      () => (
        <>
          <Input name="a" />
          <Input name="id" defaultValue={() => String(Math.random())} />
        </>
      ),
    ],
    [
      'a derived object',
      () => (
        <>
          <Input name="a" />
          <Value name="b" value={(ctx) => new Money(ctx.get('a'))} />
        </>
      ),
    ],
    ['an element as a label', (check) => <Input name="a" label={<b>A</b>} asyncValidation={check} />],
    [
      'an object as a choice',
      () => (
        <>
          <Input name="a" />
          <Radio name="b" value={{ id: 1 }} defaultChecked />
        </>
      ),
    ],
    [
      "a group's filters and rules",
      (check) => (
        <ArrayOf
          name="list"
          inputFilter={() => [{ a: '' }]}
          outputFilter={(rows) => [...rows]}
          validation={() => true}
          asyncValidation={check}
        >
          {(names) =>
            names.map((name) => (
              <When key={name} test={() => ({})}>
                <Input name={`${name}.a`} />
              </When>
            ))
          }
        </ArrayOf>
      ),
    ],
  ])('%s', async (_, draw) => {
    const check = jest.fn();
    let renders = 0;
    function App() {
      const form = useForm({ messages: { required: () => 'Needed' } });
      const [, setChange] = useState();
      useParent(form);
      if (++renders > 100) throw new Error('The parent renders without end');
      return (
        <Form
          form={form}
          value={{ list: [] }}
          onChange={setChange}
          showErrors="always"
          inputFilter={(value) => ({ ...value })}
        >
          <ErrorSummary />
          {draw(async (data) => check(data))}
          <Input name="other" />
        </Form>
      );
    }
    renderStrict(<App />);
    await settle(() => type(0, '1'));
    check.mockClear();
    await settle(() => type('other', 'x'));
    expect([values()[0], check.mock.calls]).toEqual(['1', []]);
  });
});
