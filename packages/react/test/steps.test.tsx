import { fireEvent, screen } from '@testing-library/react';
import {
  ArrayOf,
  Checkbox,
  ErrorMessage,
  ErrorSummary,
  Input,
  ObjectOf,
  Step,
  Steps,
  useSteps,
  When,
} from 'formgrove';
import { z } from 'zod';
import { alerts, deferred, input, mount, press, run, settle, type, values } from './setup';

let steps;

function Nav() {
  steps = useSteps();
  const { index, count, invalid, next, back } = steps;
  return (
    <>
      <output>{`${index + 1}/${count} [${invalid}]`}</output>
      <input type="button" value="Back" onClick={back} />
      <input type="button" value="Next" onClick={next} />
    </>
  );
}

const Page = ({ name, ...props }) => (
  <Step aria-label={name}>
    <Input name={name} {...props} />
    <ErrorMessage name={name} />
  </Step>
);

const wizard = (...pages) => (
  <Steps>
    {pages[0]}
    {pages[1]}
    {pages[2]}
    <Nav />
  </Steps>
);

const three = wizard(<Page name="a" required />, <Page name="b" />, <Page name="c" required />);
const status = () => document.querySelector('output').textContent;
const open = () => screen.getAllByRole('group').map((step) => step.getAttribute('aria-label'));
const enter = (name) => fireEvent.keyPress(input(name), { key: 'Enter', charCode: 13 });

test("every step's text is kept going back and forth, and all of it is submitted", () => {
  const { submit } = mount(three, { value: { c: 'saved' } });
  type('a', '1');
  press('Next');
  type('b', '2');
  press('Back');
  press('Back');
  expect([open(), values().slice(0, 3)]).toEqual([['a'], ['1', '2', 'saved']]);
  expect(submit()).toEqual({ a: '1', b: '2', c: 'saved' });
});

test('next validates the open step alone, and invalid names the steps with errors', () => {
  mount(three);
  press('Next');
  expect([status(), alerts()]).toEqual(['1/3 [0,2]', ['This is required.']]);
  type('a', '1');
  press('Next');
  press('Next');
  expect([status(), open(), alerts()]).toEqual(['3/3 [2]', ['c'], []]);
});

test('Enter moves on, and submits only in the last step', () => {
  const { onSubmit } = mount(three, { value: { a: '1', c: '3' } });
  enter('a');
  enter('b');
  expect([open(), onSubmit.mock.calls]).toEqual([['c'], []]);
  enter('c');
  expect(onSubmit).toHaveBeenCalledTimes(1);
});

test('a failed submit opens the first invalid step, as does an error from the server', async () => {
  const { submit } = mount(three, { value: { c: '3' }, onSubmit: async () => ({ errors: { b: 'No' } }) });
  run(() => steps.goTo(2));
  submit();
  expect([open(), document.activeElement.name]).toEqual([['a'], 'a']);
  type('a', '1');
  await settle(() => void submit());
  expect([open(), alerts(), document.activeElement.name]).toEqual([['b'], ['No'], 'b']);
});

test('next waits for a check, and two presses move one step', async () => {
  const check = deferred();
  mount(
    wizard(<Page name="a" asyncValidation={() => check.promise} />, <Page name="b" />, <Page name="c" />),
  );
  type('a', '1');
  press('Next');
  press('Next');
  expect(open()).toEqual(['a']);
  await settle(() => check.resolve());
  expect(open()).toEqual(['b']);
});

test("a check that is pending in one step does not hold up another step's next", async () => {
  const never = () => deferred().promise;
  mount(wizard(<Page name="a" />, <Page name="b" asyncValidation={never} />, <Page name="c" />), {
    value: { b: '1' },
  });
  run(() => steps.goTo(1));
  press('Next');
  press('Back');
  await settle(() => press('Next'));
  expect(open()).toEqual(['b']);
});

describe('a conditional step', () => {
  const conditional = wizard(
    <Step aria-label="a">
      <Checkbox name="more" />
    </Step>,
    <When test={(ctx) => ctx.get('more')}>
      <Page name="b" required />
    </When>,
    <Page name="c" />,
  );

  test('takes its place in the order, and counts only while it is there', () => {
    const { submit } = mount(conditional);
    expect(status()).toBe('1/2 []');
    fireEvent.click(input('more'));
    press('Next');
    expect([status(), open()]).toEqual(['2/3 [1]', ['b']]);
    press('Back');
    fireEvent.click(input('more'));
    press('Next');
    expect([status(), open(), submit()]).toEqual(['2/2 []', ['c'], { more: false }]);
  });

  test('leaves the open step open, and hands over to the next if it goes itself', () => {
    const { form } = mount(conditional);
    press('Next');
    run(() => form.at('more').setValue(true));
    expect([status(), open()]).toEqual(['3/3 [1]', ['c']]);
    press('Back');
    run(() => form.at('more').setValue(false));
    expect([status(), open()]).toEqual(['2/2 []', ['c']]);
  });

  test('opens first if it is first, also where its test reads a default', () => {
    mount(
      wizard(
        <When test={(ctx) => ctx.get('b') === 'x'}>
          <Page name="a" />
        </When>,
        <Page name="b" defaultValue="x" />,
      ),
    );
    expect([status(), open()]).toEqual(['1/2 []', ['a']]);
  });
});

test('steps drawn from a list follow its order', () => {
  const { form } = mount(
    wizard(
      <ArrayOf name="guests">{(names) => names.map((n) => <Page key={n} name={n} required />)}</ArrayOf>,
    ),
    { value: { guests: ['Ada', ''] } },
  );
  expect(status()).toBe('1/2 [1]');
  run(() => form.array('guests').swap(...form.array('guests').names));
  expect(status()).toBe('2/2 [0]');
});

test('the rule of a group or a list inside a step holds that step back', () => {
  mount(
    wizard(
      <Step aria-label="a">
        <ArrayOf name="tags" minItems={1}>
          <ErrorMessage />
        </ArrayOf>
      </Step>,
      <Page name="b" />,
    ),
  );
  press('Next');
  expect([status(), alerts()]).toEqual(['1/2 [0]', ['Add at least 1.']]);
});

test('the rule of a group that wraps one step holds that step back', () => {
  mount(
    wizard(
      <ObjectOf name="stay" validation={() => 'End after start'}>
        <Step aria-label="a">
          <Input name="end" />
          <ErrorMessage />
        </Step>
      </ObjectOf>,
      <Page name="b" />,
    ),
  );
  press('Next');
  expect([status(), alerts()]).toEqual(['1/2 [0]', ['End after start']]);
});

test("a link in the summary opens its input's step", () => {
  const { submit } = mount(
    <>
      <ErrorSummary />
      {three}
    </>,
  );
  submit();
  fireEvent.click(screen.getAllByRole('link')[1]);
  expect([open(), document.activeElement.name]).toEqual([['c'], 'c']);
});

test.each([
  ['schema', z.string()],
  ['async schema', z.string().refine(async () => true)],
])("the form's %s holds back only the step that has the issue", async (_, text) => {
  const schema = z.object({ a: text, b: z.string('Needed') });
  mount(wizard(<Page name="a" />, <Page name="b" />, <Page name="c" />), { schema });
  type('a', '1');
  await settle(() => press('Next'));
  expect([status(), alerts()]).toEqual(['2/3 [1]', []]);
  await settle(() => press('Next'));
  expect([status(), alerts()]).toEqual(['2/3 [1]', ['Needed']]);
});

test.each(['g.a', 'g.noField'])('a server error about %s does not bar the way to a retry', (path) => {
  const first = (
    <Step aria-label="a">
      <ObjectOf name="g">
        <Input name="a" />
      </ObjectOf>
    </Step>
  );
  const { form } = mount(wizard(first, <Page name="b" />));
  run(() => form.setErrors({ [path]: 'Try again' }));
  press('Next');
  expect(status()).toBe('2/2 [0]');
});

test("a group that spans steps does not show its error, or a later step's, before its time", () => {
  mount(
    <ObjectOf name="g" validation={({ b }) => !!b || { errors: { b: 'Needed' } }}>
      {wizard(<Page name="a" />, <Page name="b" />)}
    </ObjectOf>,
  );
  press('Next');
  expect([status(), alerts()]).toEqual(['2/2 [1]', []]);
});
