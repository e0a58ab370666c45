import { ArrayOf, Checkbox, Clear, DemonButton, Form, Input, Radio, useField } from 'formgrove';
import { createRef } from 'react';
import { createPortal } from 'react-dom';
import { input, mount, press, renderStrict, run, settle, values } from './setup';

const invalidPaths = (form) => form.errors.map(({ path }) => path);

function Stars(props) {
  const [{ id, disabled }] = useField(props);
  return <div id={id} role="slider" aria-disabled={disabled} />;
}

function StarsByRef(props) {
  const [{ disabled }, { ref }] = useField(props);
  return <div ref={ref} role="slider" aria-disabled={disabled} />;
}

test('a disabled fieldset spares its inputs the rules and clear(), and they are still submitted', () => {
  const onInvalid = jest.fn();
  const { form, submit } = mount(
    <>
      <fieldset disabled>
        <Input name="blank" required />
        <Input name="kept" />
        <ArrayOf name="tags">
          <Checkbox value="a" />
        </ArrayOf>
      </fieldset>
      <Input name="open" />
    </>,
    { value: { kept: 'x', open: 'y', tags: ['a'] }, onInvalid },
  );
  expect(submit()).toEqual({ kept: 'x', open: 'y', tags: ['a'] });
  run(() => form.clear());
  expect(values()).toEqual(['', 'x', 'a', '']);
  expect(form.getData().tags).toEqual(['a']);
  expect(onInvalid).not.toHaveBeenCalled();
});

test('only the first legend is exempt, and only from its own fieldset', () => {
  const { form } = mount(
    <fieldset disabled>
      <div>
        <legend>
          <Input name="notAChild" required />
        </legend>
      </div>
      <legend>
        <Input name="first" required />
        <fieldset>
          <Input name="belowFirst" required />
        </fieldset>
      </legend>
      <legend>
        <Input name="second" required />
      </legend>
      <fieldset disabled>
        <legend>
          <Input name="nestedLegend" required />
        </legend>
      </fieldset>
      <fieldset>
        <Input name="nested" required />
      </fieldset>
    </fieldset>,
  );
  expect(invalidPaths(form)).toEqual(['first', 'belowFirst']);
});

test('a fieldset is followed as it changes, though its inputs do not render', async () => {
  const fields = (
    <>
      <Input name="a" required />
      <Input name="off" required disabled />
    </>
  );
  const { form, update } = mount(<fieldset>{fields}</fieldset>);
  await settle(() => update(<fieldset disabled>{fields}</fieldset>));
  expect(form.isValid).toBe(true);
  await settle(() => update(<fieldset>{fields}</fieldset>));
  expect(invalidPaths(form)).toEqual(['a']);
  expect([input('a').disabled, input('off').disabled]).toEqual([false, true]);
});

test('a submit sees a change that a script has just made', () => {
  const { submit } = mount(
    <fieldset>
      <Input name="a" required />
    </fieldset>,
  );
  document.querySelector('fieldset').disabled = true;
  expect(submit()).toEqual({});
  document.querySelector('fieldset').disabled = false;
  expect(submit()).toBeUndefined();
});

test('a fieldset that mounts later counts, with custom inputs in it', () => {
  const { form, update } = mount(null);
  update(
    <fieldset disabled>
      <Stars name="a" required />
      <StarsByRef name="b" required />
    </fieldset>,
  );
  expect(form.isValid).toBe(true);
  expect(document.querySelectorAll('[role=slider][aria-disabled=true]')).toHaveLength(2);
});

test('a fieldset around the form counts, and does not reach into a portal', () => {
  const ref = createRef();
  renderStrict(
    <fieldset disabled>
      <Form ref={ref}>
        <Input name="inside" required />
        {createPortal(<Input name="outside" required />, document.body)}
      </Form>
    </fieldset>,
  );
  expect(invalidPaths(ref.current)).toEqual(['outside']);
});

test('a radio group is checked while any of its radios is enabled', () => {
  const { form } = mount(
    <>
      <fieldset disabled>
        <Radio name="size" value="s" required />
      </fieldset>
      <Radio name="size" value="l" />
    </>,
  );
  expect(invalidPaths(form)).toEqual(['size']);
});

test('buttons in a disabled fieldset do nothing', () => {
  const { onSubmit } = mount(
    <>
      <Input name="a" />
      <fieldset disabled>
        <DemonButton>{({ onClick }) => <div onClick={onClick}>Send</div>}</DemonButton>
        <Clear>
          <b>Clear</b>
        </Clear>
      </fieldset>
    </>,
    { value: { a: 'x' } },
  );
  press('Send');
  press('Clear');
  expect(onSubmit).not.toHaveBeenCalled();
  expect(values()).toEqual(['x']);
});
