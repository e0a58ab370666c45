import { fireEvent, render, screen, within } from '@testing-library/react';
import axe from 'axe-core';
import {
  ArrayOf,
  Checkbox,
  ErrorMessage,
  ErrorSummary,
  Field,
  Form,
  FormConfig,
  Label,
  ObjectOf,
  Option,
  Radio,
  Select,
  TextArea,
  useField,
} from 'formgrove';
import { createRef, Profiler } from 'react';
import { renderToString } from 'react-dom/server';
import { alerts, blur, input, inputs, mount, renderStrict, run, takeComplaints, type } from './setup';

const SIZES = [
  { value: 1, label: 'Small' },
  { value: 2, label: 'Large' },
];

const descriptionOf = (element) =>
  (element.getAttribute('aria-describedby')?.split(' ') ?? []).map(
    (id) => document.getElementById(id).textContent,
  );

const marks = () => [...document.querySelectorAll('[data-part=required]')];

const click = (role, name) => fireEvent.click(screen.getByRole(role, { name }));

function Stars({ outOf, ...props }) {
  const [{ label, ...proxyProps }] = useField({ format: 'integer', maximum: outOf, ...props });
  return <input {...proxyProps} />;
}

describe('a text field', () => {
  test('has its label as its name, and hands other props and the ref to the input', () => {
    const ref = createRef();
    const { submit } = mount(<Field name="age" label="Age" format="integer" className="wide" ref={ref} />);
    const age = screen.getByRole('textbox', { name: 'Age' });
    expect([age.className, ref.current, descriptionOf(age), marks()]).toEqual(['wide', age, [], []]);
    expect(age.getAttributeNames()).not.toContain('label');
    type('age', '7');
    expect(submit()).toEqual({ age: 7 });
  });

  test('is described by what there is to say, after its own description', () => {
    const warning = (text) => text !== 'a' || 'That is short.';
    mount(
      <>
        <p id="own">Own</p>
        <Field name="a" label="A" description="Help" aria-describedby="own" warning={warning} minLength={2} />
      </>,
    );
    const status = screen.getByRole('status');
    expect([descriptionOf(input('a')), status.textContent]).toEqual([['Own', 'Help'], '']);
    type('a', 'a');
    expect([descriptionOf(input('a')), status.textContent]).toEqual([
      ['Own', 'Help', 'That is short.'],
      'That is short.',
    ]);
    blur('a');
    expect(descriptionOf(input('a'))).toEqual([
      'Own',
      'Help',
      'That is short.',
      'Use at least 2 characters.',
    ]);
    expect(document.querySelector('[data-field=text]').hasAttribute('data-invalid')).toBe(true);
    type('a', 'ab');
    expect([descriptionOf(input('a')), alerts()]).toEqual([['Own', 'Help'], []]);
    expect(document.querySelector('[data-invalid]')).toBe(null);
  });

  test('has a mark, outside its name, for as long as it is required', () => {
    mount(
      <>
        <Field as={Checkbox} name="isFirm" label="A firm" />
        <Field name="vat" label="VAT" required={(ctx) => ctx.get('isFirm')} />
      </>,
    );
    expect(marks()).toEqual([]);
    click('checkbox', 'A firm');
    expect(marks().map((mark) => mark.parentElement.textContent)).toEqual(['VAT *']);
    expect(screen.getByRole('textbox', { name: 'VAT' }).getAttribute('aria-required')).toBe('true');
    click('checkbox', 'A firm');
    expect(marks()).toEqual([]);
  });

  test('follows an id of its own', () => {
    mount(<Field name="a" label="A" id="mine" />);
    expect(screen.getByLabelText('A').id).toBe('mine');
  });

  test('draws no label or description that a condition has turned off', () => {
    const { container } = mount(<Field name="a" aria-label="A" label={null} description={false} />);
    expect([...container.querySelector('[data-field]').children]).toEqual([input('a')]);
    expect(descriptionOf(input('a'))).toEqual([]);
  });

  test('keeps its element while its notes and its type change', () => {
    const { update } = mount(<Field name="a" label="A" type="password" />);
    const element = input('a');
    update(<Field name="a" label={<b>B</b>} description="Help" required type="text" />);
    expect(input('a')).toBe(element);
  });

  test('keeps its label and its error when its row moves', () => {
    const { form } = mount(
      <ArrayOf name="tags">
        {(names) => names.map((name) => <Field key={name} name={name} label={name} minLength={2} />)}
      </ArrayOf>,
      { value: { tags: ['a', 'bb'] }, showErrors: 'always' },
    );
    const [first] = form.at('tags').names;
    run(() => form.at('tags').move(first, 1));
    expect(inputs().map((one) => [one.value, descriptionOf(one).length])).toEqual([
      ['bb', 0],
      ['a', 1],
    ]);
    expect(screen.getByLabelText(first).value).toBe('a');
  });

  test('renders no other field for a keystroke', () => {
    const onRender = jest.fn();
    mount(
      <>
        <Field name="a" label="A" required />
        <Profiler id="b" onRender={onRender}>
          <Field name="b" label="B" required />
        </Profiler>
      </>,
    );
    onRender.mockClear();
    type('a', 'x');
    expect(onRender).not.toHaveBeenCalled();
  });
});

describe('as', () => {
  test('draws a text area, a select or a custom input', () => {
    const { submit } = mount(
      <>
        <Field as={TextArea} name="note" label="Note" rows={3} />
        <Field as={Select} name="size" label="Size">
          <Option value={1}>Small</Option>
        </Field>
        <Field as={Stars} name="stars" label="Stars" description="Out of 5" outOf={5} />
      </>,
    );
    expect([screen.getByLabelText('Note').rows, screen.getByLabelText('Size').tagName]).toEqual([
      3,
      'SELECT',
    ]);
    type('stars', '6');
    expect(submit()).toBe(undefined);
    expect(descriptionOf(screen.getByLabelText('Stars'))).toEqual(['Out of 5', 'This must be at most 5.']);
    type('stars', '5');
    expect(submit()).toEqual({ size: 1, stars: 5 });
  });

  test('shows the mark and the warning of rules that a custom input brings itself', () => {
    const Strict = (props) => <Stars {...props} required warning={(stars) => stars > 1 || 'So few?'} />;
    mount(<Field as={Strict} name="stars" label="Stars" />);
    const status = screen.getByRole('status');
    type('stars', '1');
    expect([marks().length, status.textContent, descriptionOf(input('stars'))]).toEqual([
      1,
      'So few?',
      ['So few?'],
    ]);
  });

  test('takes a custom input whose data is an object', () => {
    function Country(props) {
      const [{ id, value, onChange }] = useField(props);
      return (
        <input id={id} value={value.code ?? ''} onChange={({ target }) => onChange({ code: target.value })} />
      );
    }
    const { submit } = mount(<Field as={Country} name="country" label="Country" required />, {
      value: { country: { code: 'NO' } },
    });
    fireEvent.change(screen.getByRole('textbox', { name: 'Country' }), { target: { value: 'PE' } });
    expect([submit(), marks().length]).toEqual([{ country: { code: 'PE' } }, 1]);
  });
});

describe('choices', () => {
  test.each([{ as: Checkbox }, { type: 'checkbox' }])('a checkbox stands before its label: %#', (props) => {
    const { submit } = mount(<Field {...props} name="ok" label="I agree" required />);
    expect(input('ok').nextElementSibling.firstChild).toBe(input('ok').labels[0]);
    expect(submit()).toBe(undefined);
    click('checkbox', 'I agree');
    expect(submit()).toEqual({ ok: true });
  });

  test.each([{ as: Radio }, { type: 'radio' }])('radios are one named group with one error: %#', (props) => {
    const { submit } = mount(
      <Field {...props} name="size" label="Size" description="Help" options={SIZES} required />,
    );
    const group = screen.getByRole('radiogroup', { name: 'Size' });
    expect([group.tagName, group.firstChild.tagName, group.getAttribute('aria-required')]).toEqual([
      'FIELDSET',
      'LEGEND',
      'true',
    ]);
    submit();
    const small = within(group).getByRole('radio', { name: 'Small' });
    expect([document.activeElement, group.getAttribute('aria-invalid')]).toEqual([small, 'true']);
    expect([alerts().length, descriptionOf(small)]).toEqual([1, ['Help', ...alerts()]]);
    click('radio', 'Large');
    expect(submit()).toEqual({ size: 2 });
  });

  test('radios take a default, and the first that is enabled takes the id and the ref', () => {
    const ref = createRef();
    const options = [{ value: 0, label: 'None', disabled: true }, ...SIZES];
    const { submit } = mount(
      <Field as={Radio} name="size" label="Size" options={options} defaultValue={2} id="size" ref={ref} />,
    );
    expect(inputs().map(({ id, disabled, checked }) => [id === 'size', disabled, checked])).toEqual([
      [false, true, false],
      [true, false, false],
      [false, false, true],
    ]);
    expect([ref.current, submit()]).toEqual([input(1), { size: 2 }]);
  });

  test('radios keep the saved value and their rules while the options load', () => {
    const draw = (options) => <Field as={Radio} name="size" label="Size" options={options} required />;
    const { submit, update, form } = mount(draw([]), { value: { size: 2 } });
    expect(submit()).toEqual({ size: 2 });
    update(draw(SIZES));
    expect([input(1).checked, submit()]).toEqual([true, { size: 2 }]);
    update(draw([]), { value: {} });
    expect([submit(), form.errors.map(({ code }) => code)]).toEqual([undefined, ['required']]);
  });

  test('checkboxes with options are a list, which takes the rules', () => {
    const onChange = jest.fn((event) => event.target.value);
    const { submit } = mount(
      <Field
        as={Checkbox}
        name="sizes"
        label="Sizes"
        options={SIZES}
        defaultValue={[2]}
        required
        maxItems={1}
        onChange={onChange}
      />,
    );
    // No ARIA attribute can say that a group is required.
    expect(within(screen.getByRole('group', { name: 'Sizes *' })).getAllByRole('checkbox')).toHaveLength(2);
    expect(submit()).toEqual({ sizes: [2] });
    click('checkbox', 'Small');
    expect([submit(), alerts()]).toEqual([undefined, ['Keep at most 1.']]);
    expect(descriptionOf(input(0))).toEqual(['Keep at most 1.']);
    click('checkbox', 'Large');
    expect([submit(), onChange.mock.results.map(({ value }) => value)]).toEqual([{ sizes: [1] }, ['1', '2']]);
  });

  test('control tells the frame what a custom input is', () => {
    const Switch = (props) => <Checkbox {...props} role="switch" />;
    const Cards = ({ options, ...props }) =>
      options.map(({ value }) => <Radio key={value} {...props} value={value} />);
    mount(
      <>
        <Field as={Switch} control="checkbox" name="on" label="On" />
        <Field as={Cards} control="radio" name="size" label="Size" options={SIZES} />
      </>,
    );
    expect(screen.getByRole('switch', { name: 'On' }).nextElementSibling.firstChild.tagName).toBe('LABEL');
    expect(within(screen.getByRole('radiogroup', { name: 'Size' })).getAllByRole('radio')).toHaveLength(2);
  });
});

const EVERY_KIND = (
  <>
    <ErrorSummary />
    <Field name="a" label="Text" description="Help" required />
    <Field name="b" label={<b>Markup</b>} required />
    <Field name="c" label="Custom" as={Stars} required />
    <Field name="d" label="Box" as={Checkbox} required />
    <Field name="e" label="Radios" as={Radio} options={SIZES} required />
    <Field name="f" label={<b>Marked-up radios</b>} as={Radio} options={SIZES} required />
    <Field name="g" label="Boxes" as={Checkbox} options={SIZES} required />
    <Field name="h" label={<b>Marked-up boxes</b>} as={Checkbox} options={SIZES} required />
  </>
);

test('the error summary names each field by its label', () => {
  mount(EVERY_KIND, { messages: { required: 'Missing' } }).submit();
  expect(screen.getAllByRole('link').map((link) => link.textContent)).toEqual(
    ['Text', 'Markup', 'Custom', 'Box', 'Radios', 'Marked-up radios', 'Boxes', 'Marked-up boxes'].map(
      (label) => `${label}: Missing`,
    ),
  );
});

test('messages name a field by its label', () => {
  mount(<Field name="a" label="Street" required />, { messages: { required: 'Enter the {label}' } }).submit();
  expect(alerts()).toEqual(['Enter the Street']);
});

test('axe finds nothing, with errors and without', async () => {
  const { container, submit } = mount(EVERY_KIND);
  const violations = async () =>
    (await axe.run(container, { rules: { 'color-contrast': { enabled: false } } })).violations;
  expect(await violations()).toEqual([]);
  submit();
  expect(await violations()).toEqual([]);
}, 60_000);

describe('the frame', () => {
  const frameNamed = (title) =>
    function Frame({ name, label, children }) {
      return (
        <section title={title}>
          <Label name={name}>{label}</Label>
          {children}
          <ErrorMessage name={name} />
        </section>
      );
    };

  test('is that of the field, or else of the nearest FormConfig that has one', () => {
    renderStrict(
      <FormConfig frame={frameNamed('outer')}>
        <FormConfig locale="de">
          <Form>
            <Field name="a" label="A" />
            <Field name="b" label="B" frame={frameNamed('own')} />
            <FormConfig frame={frameNamed('inner')}>
              <Field name="c" label="C" />
            </FormConfig>
          </Form>
        </FormConfig>
      </FormConfig>,
    );
    expect(['A', 'B', 'C'].map((label) => screen.getByLabelText(label).parentElement.title)).toEqual([
      'outer',
      'own',
      'inner',
    ]);
  });

  test('gets the state, and the ids that the input points at', () => {
    const frame = jest.fn(({ children }) => children);
    const { submit } = mount(
      <ObjectOf name="box">
        <Field
          name="n"
          label="N"
          description="Help"
          type="number"
          required
          max={1}
          warning={() => 'Sure?'}
          frame={frame}
        />
      </ObjectOf>,
    );
    expect(frame.mock.calls[0][0]).toMatchObject({
      name: 'n',
      label: 'N',
      description: 'Help',
      control: 'number',
      required: true,
      error: undefined,
    });
    type('box.n', '2');
    submit();
    const { error, warning, descriptionId, warningId, errorId } = frame.mock.lastCall[0];
    expect([error, warning]).toEqual(['This must be at most 1.', 'Sure?']);
    expect(input('box.n').getAttribute('aria-describedby')).toBe(`${descriptionId} ${warningId} ${errorId}`);
  });
});

test.each([
  [<Field label="A" />, 'Field in the form has no name'],
  [<Field name="a" as="textarea" />, 'Field "a" has an "as" that is no component'],
  [<Field name="a" as={Radio} value="x" />, 'Field "a" needs its choices'],
  [<Field name="a" as={Checkbox} options={['x']} />, 'Field "a" needs its choices'],
  [<Field name="a" as={Select} options={SIZES} />, 'Field "a" cannot draw its options'],
])('a mistake gets an error that names it: %#', (field, message) => {
  expect(() => mount(field)).toThrow(message);
  takeComplaints();
});

test('a widget that is not connected to the form is reported, and an input that is still loading is not', () => {
  const Widget = ({ name }) => <input name={name} />;
  mount(
    <>
      <Field name="a" as={Widget} />
      <Field name="b" as={() => null} />
    </>,
  );
  expect(takeComplaints()).toEqual([expect.stringContaining('The "as" of Field "a" is not connected')]);
});

test('a field mounts in one render', () => {
  const frame = jest.fn(({ children }) => children);
  render(
    <Form>
      <Field name="a" label="A" required warning={() => true} frame={frame} />
    </Form>,
  );
  expect(frame).toHaveBeenCalledTimes(1);
});

test('the server draws marks, warnings and errors, and hydration changes nothing', () => {
  const page = (
    <Form value={{ a: 'x', isFirm: true }} errors={{ c: 'Taken' }}>
      <Field name="a" label="A" warning={() => 'Sure?'} required />
      <Field name="b" label="B" as={Radio} options={SIZES} required={(ctx) => ctx.get('isFirm')} />
      <Field name="c" label="C" as={Stars} description="Help" required />
    </Form>
  );
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(page);
  takeComplaints(); // React 18 warns of layout effects, as this server has a DOM.
  const look = () => [
    marks().length,
    descriptionOf(screen.getByLabelText('A')),
    descriptionOf(screen.getByLabelText('C')),
  ];
  expect(look()).toEqual([3, ['Sure?'], ['Help', 'Taken']]);
  render(page, { container, hydrate: true });
  expect(look()).toEqual([3, ['Sure?'], ['Help', 'Taken']]);
});
