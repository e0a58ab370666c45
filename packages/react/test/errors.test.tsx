import { screen } from '@testing-library/react';
import { ArrayOf, Demon, ErrorMessage, ErrorSummary, Form, FormConfig, Input, ObjectOf } from 'formgrove';
import { observable, runInAction } from 'mobx';
import { alerts, blur, input, mount, renderStrict, run, settle, type } from './setup';

const Field = (props) => (
  <>
    <Input {...props} />
    <ErrorMessage name={props.name} />
  </>
);

const summary = () => screen.queryAllByRole('listitem').map((item) => item.textContent);

describe('rules as props', () => {
  test.each([
    [{ minLength: 3, maxLength: 3 }, 'abc', []],
    [{ minLength: 3, maxLength: 3 }, '😀😀😀', []],
    [{ minLength: 3, maxLength: 3 }, 'ab', ['minLength']],
    [{ minLength: 3, maxLength: 3 }, 'abcd', ['maxLength']],
    [{ minimum: 0 }, '-1', ['minimum']],
    [{ minimum: 0 }, '0', []],
    [{ type: 'email' }, 'a', ['email']],
    [{ type: 'number', max: '5' }, '6', ['max']],
    [{ required: true }, '  ', ['required']],
  ])('%j with "%s" fails %j', (props, text, codes) => {
    const { form } = mount(<Input name="a" {...props} />);
    type('a', text);
    expect(form.errors.map(({ code }) => code)).toEqual(codes);
  });

  test('a global pattern gives the same answer each time', () => {
    const { submit } = mount(<Input name="a" pattern={/^a/g} />);
    for (const a of ['a', 'ab', 'abc']) {
      type('a', a);
      expect([submit(), submit()]).toEqual([{ a }, { a }]);
    }
  });

  test("a group's rule speaks while another field is invalid, and clears when either date is fixed", () => {
    const { submit } = mount(
      <>
        <Field name="title" required />
        <ObjectOf name="stay" validation={({ start, end }) => end > start || 'End after start'}>
          <Input name="start" type="date" />
          <Input name="end" type="date" />
          <Input name="note" required />
          <ErrorMessage />
        </ObjectOf>
      </>,
      { value: { stay: { start: '2024-05-02', end: '2024-05-01' } } },
    );
    submit();
    const both = ['This is required.', 'End after start'];
    expect(alerts()).toEqual(both);
    type('stay.start', '2024-04-01');
    expect(alerts()).toEqual([both[0]]);
    type('stay.end', '2024-03-01');
    expect(alerts()).toEqual(both);
    type('stay.end', '2024-06-01');
    expect(alerts()).toEqual([both[0]]);
  });

  test("a group's rule can put its error on a field", () => {
    mount(
      <ObjectOf name="stay" validation={({ start, end }) => end > start || { errors: { end: 'Too early' } }}>
        <Input name="start" />
        <Field name="end" />
      </ObjectOf>,
      { value: { stay: { start: '2', end: '1' } } },
    );
    expect(alerts()).toEqual([]);
    blur('stay.end');
    expect([alerts(), input('stay.end').getAttribute('aria-invalid')]).toEqual([['Too early'], 'true']);
    type('stay.start', '0');
    expect([alerts(), input('stay.end').getAttribute('aria-invalid')]).toEqual([[], null]);
  });

  test('a shown error follows the other field and the observable that its rule reads', () => {
    const spare = observable.box(0);
    mount(
      <>
        <Input name="stock" format="integer" />
        <Field
          name="n"
          format="integer"
          validation={(n, ctx) => n <= ctx.get('stock') + spare.get() || 'No'}
        />
      </>,
      { value: { stock: 5, n: 5 }, showErrors: 'always' },
    );
    type('stock', '4');
    expect(alerts()).toEqual(['No']);
    run(() => runInAction(() => spare.set(1)));
    expect(alerts()).toEqual([]);
  });

  test('a warning is handed to the input, and does not block', () => {
    const { submit, container } = mount(
      <Demon forwardedProps={{ name: 'a', warning: (text) => text.length > 1 || 'Short' }}>
        {(props, { warning }) => (
          <p>
            <input {...props} />
            {warning}
          </p>
        )}
      </Demon>,
    );
    type('a', 'x');
    expect([submit(), container.textContent]).toEqual([{ a: 'x' }, 'Short']);
    expect(input('a').hasAttribute('aria-invalid')).toBe(false);
  });
});

describe('when errors show', () => {
  test.each([
    [undefined, [0, 0, 1, 1]],
    ['blur', [0, 0, 1, 1]],
    ['change', [0, 1, 1, 1]],
    ['submit', [0, 0, 0, 1]],
    ['always', [1, 1, 1, 1]],
  ])('showErrors=%s: at first, after a change, a blur and a submit', (showErrors, expected) => {
    const { submit, form } = mount(<Field name="a" required minLength={3} />, { showErrors });
    const seen = [() => {}, () => type('a', 'x'), () => blur('a'), submit].map((step) => {
      step();
      expect(form.isValid).toBe(false);
      return alerts().length;
    });
    expect(seen).toEqual(expected);
    type('a', 'xyz');
    expect(alerts()).toEqual([]);
    type('a', 'xy');
    expect(alerts()).toEqual(['Use at least 3 characters.']);
    run(() => form.reset());
    expect(alerts()).toHaveLength(expected[0]);
  });

  test('a row added after a failed submit does not start with an error', () => {
    const { submit, form } = mount(
      <ArrayOf name="tags">
        {(names) => names.map((name) => <Field key={name} name={name} required />)}
      </ArrayOf>,
      { value: { tags: [''] } },
    );
    submit();
    run(() => form.array('tags').push());
    expect(alerts()).toHaveLength(1);
  });
});

describe('server errors', () => {
  const errors = { a: 'Taken', b: 'Unknown' };
  const fields = (
    <>
      <Field name="a" />
      <Field name="b" />
    </>
  );

  test.each([
    ['setErrors', {}, ({ form }) => form.setErrors(errors)],
    ['the errors prop', {}, ({ update }) => update(fields, { errors: { ...errors } })],
    ['onSubmit', { onSubmit: async () => ({ errors }) }, ({ submit }) => void submit()],
  ])('from %s: a blur erases none, an edit its own, a retry all', async (_, props, deliver) => {
    const view = mount(fields, props);
    await settle(() => deliver(view));
    blur('a');
    blur('b');
    expect(alerts()).toEqual(['Taken', 'Unknown']);
    type('a', 'x');
    expect(alerts()).toEqual(['Unknown']);
    view.onSubmit.mockImplementation(() => {});
    expect([view.submit(), alerts()]).toEqual([{ a: 'x' }, []]);
  });

  test('an inline errors prop does not bring back an error that an edit cleared', () => {
    const { update } = mount(fields, { errors: { ...errors } });
    type('a', 'x');
    update(fields, { errors: { ...errors } });
    expect(alerts()).toEqual(['Unknown']);
    update(fields, {});
    expect(alerts()).toEqual([]);
  });

  test('the same answer to a retry is shown again', () => {
    const { update, submit } = mount(fields, { errors: { ...errors } });
    submit();
    update(fields, { errors: { ...errors } });
    expect(alerts()).toEqual(['Taken', 'Unknown']);
  });

  test('they stay when they arrive together with a new value', () => {
    const { update } = mount(fields);
    update(fields, { value: { a: '1' }, errors });
    expect(alerts()).toEqual(['Taken', 'Unknown']);
  });

  test('those with no field are listed by the summary, with no link', () => {
    mount(
      <>
        <ErrorSummary />
        <ErrorMessage />
        <Input name="a" />
      </>,
      { errors: { '': ['Try later', 'Or call'], 'gone.away': 'Expired' } },
    );
    expect(summary()).toEqual(['Try later', 'Or call', expect.stringContaining('Expired')]);
    expect([alerts(), screen.queryAllByRole('link')]).toEqual([['Try later'], []]);
  });

  test('markup in a message or a label is shown as text', () => {
    const markup = '<img src="x"><b>$& {label}</b>';
    const { container, submit } = mount(
      <>
        <ErrorSummary />
        <Field name="a" validation={() => markup} />
        <Field name="b" label={markup} required messages={{ required: 'Fill in {label}' }} />
        <Field name="c" />
      </>,
      { value: { a: 'x' }, errors: { c: markup } },
    );
    expect(alerts()).toEqual([markup]);
    submit();
    expect(alerts()).toEqual([markup, `Fill in ${markup}`]);
    expect(container.querySelector('img, b')).toBeNull();
  });
});

describe('messages and FormConfig', () => {
  const app = (config, form = {}, field = {}) => (
    <FormConfig showErrors="always" messages={{ minLength: 'outer' }}>
      <FormConfig {...config}>
        <Form value={{ a: 'x' }} {...form}>
          <Field name="a" label="Name" minLength={3} {...field} />
        </Form>
      </FormConfig>
    </FormConfig>
  );

  test('the nearest message wins, code by code, and a change applies at once', () => {
    const say = (minLength) => ({ messages: { minLength } });
    const other = { messages: { required: 'other' } };
    const { rerender } = renderStrict(app(other, other, other));
    expect(alerts()).toEqual(['outer']);
    for (const [layers, expected] of [
      [[say('{label} needs {min}')], 'Name needs 3'],
      [[say('{label} braucht {min}')], 'Name braucht 3'],
      [[say('config'), say(({ label, min }) => `${min} for ${label}`)], '3 for Name'],
      [[say('config'), say(() => 'form'), other], 'form'],
      [[say('config'), say('form'), say('field')], 'field'],
      [[{}], 'outer'],
    ]) {
      rerender(app(...layers));
      expect(alerts()).toEqual([expected]);
    }
  });

  test('messages that come where there were none apply at once, to fields that do not re-render', () => {
    const field = (
      <>
        <Input name="a" required />
        <ErrorMessage name="a" />
      </>
    );
    const { update } = mount(field, { showErrors: 'always' });
    update(field, { showErrors: 'always', messages: { required: 'Pflicht' } });
    expect(alerts()).toEqual(['Pflicht']);
    update(field, { showErrors: 'always' });
    expect(alerts()).toEqual(['This is required.']);
  });

  test("a form's showErrors wins over the config's", () => {
    renderStrict(app({}, { showErrors: 'submit' }));
    expect(alerts()).toEqual([]);
  });

  test('locale spells and reads numbers, and a change of it applies at once', () => {
    const onChange = jest.fn();
    const draw = (locale) => app({ locale }, { value: { a: 1.5 }, onChange }, { format: 'number' });
    const { rerender } = renderStrict(draw('en-US'));
    rerender(draw('de-DE'));
    expect(input('a').value).toBe('1,5');
    type('a', '1.234,5');
    expect(onChange.mock.lastCall[0].data).toEqual({ a: 1234.5 });
  });
});
