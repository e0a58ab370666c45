// The setup fails a test in which anything is logged.
import { fireEvent, screen } from '@testing-library/react';
import * as kit from 'formgrove';
import { AutoForm } from 'formgrove/auto';
import { Inspector } from 'formgrove/devtools';
import { createHistory, Editor, keepDraft, useEditor, useUnsavedWarning } from 'formgrove/editor';
import { de } from 'formgrove/messages';
import { sameAs } from 'formgrove/rules';
import { TextInput } from 'formgrove/text';
import { autorun, configure, makeAutoObservable, observable, runInAction } from 'mobx';
import { renderToString } from 'react-dom/server';
import { z } from 'zod';
import { blur, mount, press, renderStrict, run, settle, takeComplaints, type, values } from './setup';

const {
  ArrayOf,
  ErrorMessage,
  ErrorSummary,
  Form,
  Input,
  ObjectOf,
  Radio,
  Step,
  Steps,
  Submit,
  Watch,
  When,
} = kit;

configure({
  computedRequiresReaction: true,
  reactionRequiresObservable: true,
  observableRequiresReaction: true,
});

test("the options are on, and still tell of the app's own reads", () => {
  const store = observable({ count: 1 });
  const { form } = mount(<Input name="a" />, { onSubmit: () => store.count });
  type('a', 'x');
  form.getData();
  expect(takeComplaints()).toEqual([]);
  store.count;
  expect(takeComplaints()).toEqual([expect.stringContaining('outside a reactive context')]);
});

function Order() {
  const { isDirty } = kit.useFormState();
  return (
    <>
      <ErrorSummary />
      <Input name="email" required asyncValidation={async () => undefined} />
      <ErrorMessage name="email" />
      <Input name="again" validation={sameAs('email')} />
      <TextInput name="zip" mask="99999" />
      <Radio name="size" value="S" />
      <When test={() => true}>
        <ArrayOf name="tags">{(names) => names.map((name) => <Input key={name} name={name} />)}</ArrayOf>
      </When>
      <Watch>{() => 'It reads nothing.'}</Watch>
      {kit.useWatch('email')} {isDirty}
    </>
  );
}

test('a form is typed into, refused, sent and reset in silence, with an inspector on it', async () => {
  const schema = z.object({ email: z.string() });
  const view = mount([<Order key="order" />, <Inspector key="inspector" />], { schema, messages: de });
  const { form, onSubmit } = view;
  await settle(view.submit);
  for (const name of ['email', 'again']) type(name, 'a');
  type('zip', '12345');
  blur('zip');
  run(() => form.array('tags').push('new'));
  fireEvent.mouseEnter(
    view.container.querySelector('[role=region]').shadowRoot.querySelector('[role=treeitem]'),
  );
  await settle(view.submit);
  expect(onSubmit).toHaveBeenCalledTimes(1);
  expect([form.isValid, form.isDirty, form.errors, form.getChanges().email]).toEqual([true, true, [], 'a']);
  await settle(() => form.reset());
});

test('a form is rendered on the server in silence', () => {
  const html = renderToString(<Form value={observable({ email: 'ada' })} children={<Order />} />);
  expect(html).toContain('value="ada"');
  // React 18 objects to layout effects where a server has a DOM, as here.
  expect(takeComplaints().filter((text) => !text.includes('useLayoutEffect'))).toEqual([]);
});

test('a store is read in silence: as the value, in rules, in conditions and as a new row', () => {
  class Address {
    city = 'Oslo';
    constructor() {
      makeAutoObservable(this);
    }
  }
  const store = observable({ address: new Address(), limit: 9 });
  const { form, submit } = mount(
    <When test={() => store.limit}>
      <ObjectOf name="address">
        <Input name="city" validation={(city) => city.length <= store.limit} />
      </ObjectOf>
      <ArrayOf name="rows" />
    </When>,
    { value: store },
  );
  run(() => runInAction(() => (store.address.city = 'Bergen')));
  run(() => form.array('rows').push(observable({ n: 1 })));
  expect(submit()).toEqual({ address: { city: 'Bergen' }, rows: [{ n: 1 }] });
});

test('without React, nodes are read anywhere in silence, and reactions still follow them', async () => {
  const form = kit.createForm({ value: { a: 1 } });
  form.field('a').attach({ format: 'integer', maximum: 5 });
  const seen = [];
  const stop = autorun(() => seen.push(form.isValid));
  form.field('a').setValue('7');
  stop();
  expect([seen, form.getData(), await form.validate()]).toEqual([[true, false], { a: 7 }, false]);
  expect(kit.check('7', { maximum: 5 })).toHaveLength(1);
});

test('a wizard steps in silence', async () => {
  const Next = () => <button type="button" onClick={kit.useSteps().next} children="Next" />;
  mount(
    <Steps>
      <Step children={<Input name="a" />} />
      <Step children={<p>Second</p>} />
      <Next />
    </Steps>,
  );
  await settle(() => press('Next'));
  expect(screen.getByText('Second').closest('[hidden]')).toBeNull();
});

test('AutoForm is silent', async () => {
  const onSubmit = jest.fn();
  const schema = z.object({ name: z.string(), address: z.object({ city: z.string() }).optional() });
  renderStrict(<AutoForm schema={schema} onSubmit={onSubmit} />);
  type('name', 'Ada');
  await settle(() => press('Submit'));
  expect(onSubmit.mock.calls[0][0]).toEqual({ name: 'Ada' });
});

test('the editor loads, undoes, keeps a draft and saves in silence', async () => {
  const store = { load: async () => ({ id: 1, name: 'Ada' }), update: jest.fn(async () => {}) };
  const form = kit.createForm();
  function Status() {
    useUnsavedWarning();
    return useEditor().status;
  }
  renderStrict(
    <Editor store={store} id={1}>
      <Form form={form}>
        <Input name="name" />
        <Status />
        <Submit>Save</Submit>
      </Form>
    </Editor>,
  );
  await settle();
  const [history, stopDraft] = [createHistory(form), keepDraft(form, { key: 'strict' })];
  type('name', 'Grace');
  expect(history.canUndo).toBe(true);
  run(() => history.undo());
  expect(values()).toEqual(['Ada']);
  type('name', 'Edith');
  await settle(() => press('Save'));
  expect(store.update).toHaveBeenCalledTimes(1);
  stopDraft();
});
