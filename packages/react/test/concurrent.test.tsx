import { fireEvent } from '@testing-library/react';
import {
  ArrayOf,
  ErrorMessage,
  Form,
  Input,
  Option,
  Select,
  Step,
  Steps,
  Submit,
  useFormState,
  When,
} from 'formgrove';
import { Activity, createRef, lazy, startTransition, Suspense, useState } from 'react';
import {
  alerts,
  deferred,
  input,
  mount,
  press,
  renderStrict,
  run,
  settle,
  testOn19,
  type,
  values,
} from './setup';

const Save = () => <Submit>{useFormState().isSubmitting ? 'Saving' : 'Save'}</Submit>;
const hide = (isHidden, children) => <Activity mode={isHidden ? 'hidden' : 'visible'}>{children}</Activity>;

describe('Activity', () => {
  for (const prop of ['onSubmit', 'action']) {
    for (const endsHidden of [true, false]) {
      testOn19(
        `a form hidden during its ${prop} is not stuck (it ends ${endsHidden ? 'hidden' : 'shown'})`,
        async () => {
          const save = deferred();
          const handler = jest.fn(() => save.promise);
          const form = (
            <Form {...{ [prop]: handler }}>
              <Input name="a" />
              <Save />
            </Form>
          );
          const { rerender } = renderStrict(hide(false, form));
          type('a', 'typed');
          await settle(() => press('Save'));
          await settle(() => rerender(hide(true, form)));
          if (endsHidden) await settle(() => save.resolve());
          await settle(() => rerender(hide(false, form)));
          await settle(() => save.resolve());
          await settle(() => press('Save'));
          expect([handler.mock.calls.length, values()]).toEqual([2, ['typed']]);
        },
      );
    }
  }

  testOn19('hidden fields stay in the data and are validated, also those never shown', async () => {
    const fields = (
      <>
        <Input name="a" format="integer" />
        <ErrorMessage name="a" />
        <Select name="b">
          <Option value={1}>One</Option>
          <Option value={2}>Two</Option>
        </Select>
      </>
    );
    const { update, submit, form } = mount(hide(true, fields), { value: { a: '5' } });
    await settle();
    expect(submit()).toEqual({ a: 5, b: 1 });
    await settle(() => form.at('a').setValue('x'));
    expect(submit()).toBeUndefined();
    await settle(() => update(hide(false, fields)));
    expect([values(), alerts().length]).toEqual([['x', '1'], 1]);
  });

  testOn19('a value set while hidden is what is submitted and shown', async () => {
    const fields = (
      <>
        <Input name="a" />
        <Select name="b">
          <Option value={1}>One</Option>
          <Option value={2}>Two</Option>
        </Select>
      </>
    );
    const { update, submit, form } = mount(hide(false, fields), { value: { a: 'old', b: 1 } });
    await settle(() => update(hide(true, fields)));
    await settle(() => form.setValue({ a: 'new', b: 2 }));
    expect(submit()).toEqual({ a: 'new', b: 2 });
    await settle(() => update(hide(false, fields)));
    expect(values()).toEqual(['new', '2']);
  });

  testOn19('a hidden Select keeps a value that has no option', async () => {
    const select = (
      <Select name="b">
        <Option value={1}>One</Option>
      </Select>
    );
    const { update, submit, form } = mount(hide(false, select), { value: { b: 1 } });
    await settle(() => update(hide(true, select)));
    await settle(() => form.at('b').setValue(9));
    await settle(() => update(hide(true, { ...select, props: { ...select.props } })));
    expect(submit()).toEqual({ b: 9 });
  });

  testOn19('conditions and lists that are hidden follow the data', async () => {
    const { submit, form, update } = mount(null, { value: { tags: ['a'] } });
    const draw = (isHidden) => (
      <>
        <Input name="kind" />
        {hide(isHidden, content)}
      </>
    );
    const content = (
      <>
        <When test={(ctx) => ctx.get('kind')}>
          <Input name="vat" required />
        </When>
        <ArrayOf name="tags">{(names) => names.map((name) => <Input key={name} name={name} />)}</ArrayOf>
      </>
    );
    await settle(() => update(draw(false)));
    await settle(() => update(draw(true)));
    await settle(() => form.array('tags').push('b'));
    expect(submit()).toEqual({ tags: ['a', 'b'] });
    await settle(() => type('kind', 'company'));
    expect(submit()).toBeUndefined();
  });

  testOn19('a wizard keeps its step through being hidden', async () => {
    const wizard = (
      <Steps>
        {['a', 'b'].map((name) => (
          <Step key={name}>
            <Input name={name} />
          </Step>
        ))}
      </Steps>
    );
    const { update } = mount(hide(false, wizard));
    fireEvent.keyPress(input('a'), { key: 'Enter', charCode: 13 });
    await settle(() => update(hide(true, wizard)));
    await settle(() => update(hide(false, wizard)));
    expect(['a', 'b'].map((name) => input(name).parentElement.hidden)).toEqual([true, false]);
  });
});

describe('a render that is abandoned', () => {
  function setUp(draw, value) {
    const Never = lazy(() => deferred().promise);
    const ref = createRef();
    let setNext;
    function App() {
      const [isNext, set] = useState(false);
      setNext = set;
      return (
        <Suspense>
          <Form ref={ref} value={isNext ? { a: 'next' } : value}>
            {draw(isNext)}
            {isNext && <Never />}
          </Form>
        </Suspense>
      );
    }
    renderStrict(<App />);
    return { form: ref.current, abandon: () => settle(() => startTransition(() => setNext(true))) };
  }

  test('applies no value, rule or field, and typing goes on', async () => {
    const check = jest.fn();
    const { form, abandon } = setUp(
      (isNext) => (
        <>
          <Input name="a" format={isNext ? 'integer' : undefined} />
          {isNext && <Input name="b" defaultValue="x" minLength={5} asyncValidation={check} />}
        </>
      ),
      { a: 'now' },
    );
    await abandon();
    expect([form.getData(), form.isValid, form.get('b')]).toEqual([{ a: 'now' }, true, undefined]);
    await settle(() => type('a', 'typed'));
    expect([values(), form.getData(), check.mock.calls]).toEqual([['typed'], { a: 'typed' }, []]);
  });

  test('adds no row to a list', async () => {
    const { form, abandon } = setUp(
      (isNext) => (
        <ArrayOf name="list">
          <Input />
          {isNext && <Input defaultValue="x" />}
        </ArrayOf>
      ),
      { list: ['a'] },
    );
    await abandon();
    expect([form.getData(), form.array('list').names.length, form.isDirty]).toEqual([
      { list: ['a'] },
      1,
      false,
    ]);
  });
});

test('a submit in the same event as setValue sends the new value', () => {
  const { form, onSubmit } = mount(<Input name="a" />, { value: { a: 'old' } });
  run(() => (form.at('a').setValue('new'), form.submit()));
  expect([onSubmit.mock.lastCall[0], values()]).toEqual([{ a: 'new' }, ['new']]);
});
