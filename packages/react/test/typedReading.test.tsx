import { screen } from '@testing-library/react';
import { Form, readable, typedForm } from 'formgrove';
import { createRef } from 'react';
import { z } from 'zod';
import { input, mount, press, renderStrict, run, takeComplaints, type, values } from './setup';

const F = typedForm();

const outputs = () => screen.getAllByRole('status').map((output) => output.textContent);

describe('RowsOf', () => {
  const value = {
    lines: [
      { id: 1, sku: 'a' },
      { id: 2, sku: 'b' },
    ],
  };

  test('draws each row with one function, and keeps its elements and its unrendered keys', () => {
    const ref = createRef();
    const { submit } = mount(
      <F.RowsOf name="lines" ref={ref} minItems={1}>
        {(Line, { name, index, remove, helper }) => (
          <>
            <Line.Field name="sku" label={`Line ${index + 1}`} />
            <b onClick={remove}>Remove {index + 1}</b>
            <b onClick={() => helper.move(name, 0)}>Lift {index + 1}</b>
          </>
        )}
      </F.RowsOf>,
      { value },
    );
    const second = screen.getByLabelText('Line 2');
    press('Lift 2');
    expect(screen.getByLabelText('Line 1')).toBe(second);
    press('Remove 2');
    run(() => ref.current.push());
    type(1, 'c');
    expect(submit()).toEqual({ lines: [{ id: 2, sku: 'b' }, { sku: 'c' }] });
    press('Remove 2');
    press('Remove 1');
    expect([submit(), ref.current.errors[0].code]).toEqual([undefined, 'minItems']);
  });

  test('calls its function for no row on a keystroke', () => {
    const drawRow = jest.fn((Line) => <Line.Input name="sku" />);
    mount(<F.RowsOf name="lines">{drawRow}</F.RowsOf>, { value });
    drawRow.mockClear();
    type(0, 'x');
    expect(drawRow).not.toHaveBeenCalled();
  });

  test('says that it needs a function', () => {
    expect(() => mount(<F.RowsOf name="lines">text</F.RowsOf>)).toThrow('RowsOf "lines" needs a function');
    takeComplaints();
  });
});

test('dotted names reach into objects and rows', () => {
  const { submit } = mount(
    <>
      <F.Field name="billing.city" label="City" />
      <F.ArrayOf name="lines">
        {(names, _, Rows) => names.map((name) => <Rows.Field key={name} name={`${name}.sku`} label="SKU" />)}
      </F.ArrayOf>
    </>,
    { value: { lines: [{ id: 1, sku: 'a' }] } },
  );
  type(screen.getByLabelText('City').name, 'Oslo');
  type(screen.getByLabelText('SKU').name, 'b');
  expect(submit()).toEqual({ billing: { city: 'Oslo' }, lines: [{ id: 1, sku: 'b' }] });
});

test('the hooks and Watch follow the data, from the enclosing group', () => {
  const Hooks = () => (
    <output>
      {JSON.stringify([
        F.useWatch('n'),
        F.useReadable('n'),
        F.useWatch('/unit'),
        F.useWatch((box) => box.path),
      ])}
    </output>
  );
  mount(
    <F.ObjectOf name="box">
      {(Box) => (
        <>
          <Box.Input name="n" format="number" />
          <Hooks />
          <Box.Watch>{(box) => <output>{readable(box, 'n') ?? 'none'}</output>}</Box.Watch>
        </>
      )}
    </F.ObjectOf>,
    { value: { unit: 'kg', box: { n: 1 } } },
  );
  expect(outputs()).toEqual(['[1,1,"kg","box"]', '1']);
  type('box.n', '2x');
  expect(outputs()).toEqual(['["2x",null,"kg","box"]', 'none']);
});

test('a path of the form that is read inside a group is reported', () => {
  const Unit = () => <output>{F.useWatch('unit')}</output>;
  mount(
    <F.ObjectOf name="box">
      <Unit />
    </F.ObjectOf>,
    { value: { unit: 'kg' } },
  );
  expect(takeComplaints()).toEqual([expect.stringContaining('write "/unit"')]);
});

test('useForm applies the schema, also under an untyped Form', () => {
  const Z = typedForm(z.object({ tags: z.string().transform((text) => text.split(',')) }));
  const onSubmit = jest.fn();
  function Page() {
    const form = Z.useForm({ value: { tags: 'a' }, onSubmit });
    return (
      <Form form={form}>
        <Z.Input name="tags" />
        <output>{Z.useWatch('tags', form)}</output>
        <Z.Input type="submit" value="Save" />
      </Form>
    );
  }
  renderStrict(<Page />);
  type('tags', 'a,b');
  press('Save');
  expect([outputs(), onSubmit.mock.calls[0][0]]).toEqual([['a,b'], { tags: ['a', 'b'] }]);
});

test('a typed form and its groups take initialEdits and keepUnmounted', () => {
  const ref = createRef();
  const draw = (isOpen) => (
    <F.Form ref={ref} initialEdits={{ tab: { a: 'typed' } }}>
      <F.ObjectOf name="tab" keepUnmounted>
        {(Tab) => isOpen && <Tab.Input name="a" />}
      </F.ObjectOf>
    </F.Form>
  );
  const { rerender } = renderStrict(draw(true));
  expect(input('tab.a').value).toBe('typed');
  rerender(draw(false));
  expect([values(), ref.current.getData()]).toEqual([[], { tab: { a: 'typed' } }]);
});
