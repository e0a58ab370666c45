import { fireEvent, render } from '@testing-library/react';
import { ArrayOf, createForm, Form, Input, ObjectOf, Radio, useField, When } from 'formgrove';
import { Inspector } from 'formgrove/devtools';
import { Profiler } from 'react';
import { renderToString } from 'react-dom/server';
import { z } from 'zod';
import * as ui from './setup';

const { inspected, line, paths, section, textOf, type } = ui;

const Lines = () => (
  <ArrayOf name="lines">
    {(names) =>
      names.map((name) => (
        <ObjectOf key={name} name={name}>
          <Input name="item" />
        </ObjectOf>
      ))
    }
  </ArrayOf>
);

describe('a node', () => {
  test('shows its text, data, state and errors as they change', () => {
    inspected(<Input name="quantity" format="integer" minimum={1} required />, { value: { quantity: 2 } });
    expect(textOf('')).toBe('Form valid');
    type('quantity', '1,200');
    expect(textOf('quantity')).toBe('quantity "1,200" → 1200 dirty touched required');
    expect(section('Data').textContent).toBe('{ quantity: 1200 }');
    type('quantity', '0');
    expect(textOf('quantity')).toContain('This must be at least 1. (minimum, not shown yet)');
    ui.blur('quantity');
    expect(textOf('quantity')).toContain('This must be at least 1. (minimum)');
    expect(textOf('')).toBe('Form invalid dirty touched');
  });

  test('shows focus, warnings, and what it inherits', () => {
    inspected(
      <>
        <Input name="a" defaultValue="x" warning={() => 'Rather short'} />
        <ObjectOf name="group" disabled readOnly>
          <Input name="b" defaultValue="y" />
        </ObjectOf>
      </>,
    );
    fireEvent.focus(ui.input('a'));
    expect(textOf('a')).toBe('a "x" focused Warning: Rather short');
    expect(textOf('group.b')).toBe('b "y" disabled read-only');
  });

  test('shows what was typed as text', () => {
    inspected(<Input name="a" />);
    type('a', '<img src=x>');
    expect(textOf('a')).toContain('"<img src=x>"');
    expect(ui.panel().querySelector('img')).toBeNull();
  });

  test('prints dates, files, bigints, sets and values that refer to themselves', () => {
    const loop = new (class {})();
    loop.self = loop;
    const value = { at: new Date(0), file: new File(['abc'], 'a.txt'), big: 5n, set: new Set([1]), loop };
    inspected(null, { value, preserve: true });
    expect(Object.keys(value).map(textOf)).toEqual([
      'at Date(1970-01-01T00:00:00.000Z) no field',
      'file File("a.txt", 3 bytes) no field',
      'big 5n no field',
      'set [1] no field',
      'loop { self: [circular] } no field',
    ]);
  });

  test('says why it is left out, and stops saying so when it is back', () => {
    inspected(
      <>
        <Input name="kind" />
        <When test={(ctx) => ctx.get('kind') === 'company'}>
          <Input name="vatId" />
        </When>
      </>,
      { value: { id: 7, kind: 'company', vatId: 'DE1' } },
    );
    expect(textOf('id')).toBe('id 7 no field Left out: no field renders it (preserve would keep it).');
    type('kind', 'person');
    expect(textOf('vatId')).toBe('vatId "DE1" Left out: a When around it does not hold.');
    type('kind', 'company');
    expect(textOf('vatId')).toBe('vatId "DE1"');
  });

  test('moves with its row', () => {
    const { form } = inspected(<Lines />, { value: { lines: [{ item: 'Tea' }, { item: 'Jam' }] } });
    const lines = form.array('lines');
    ui.run(() => lines.move(lines.names[0], 1));
    expect(textOf('lines[0].item')).toBe('item "Jam"');
    ui.run(() => lines.remove(lines.names[0]));
    expect(paths()).toEqual(['', 'lines', 'lines[0]', 'lines[0].item']);
    expect(textOf('lines')).toBe('lines [1] dirty touched');
    expect(textOf('lines[0].item')).toBe('item "Tea"');
  });
});

test('the data is what the schema hands to onSubmit', () => {
  const schema = z.object({ name: z.string().toUpperCase() });
  const { submit } = inspected(<Input name="name" defaultValue="ada" />, { schema });
  expect(section('Data').textContent).toBe('{ name: "ADA" }');
  expect(submit()).toEqual({ name: 'ADA' });
});

describe('pointing at a node', () => {
  const order = () => inspected(<Lines />, { value: { lines: [{ item: 'Tea' }, { item: 'Jam' }] } });

  test('marks its inputs, and no others', () => {
    order();
    fireEvent.mouseEnter(line('lines[1].item'));
    expect(ui.marked()).toEqual(['lines[1].item']);
    fireEvent.mouseEnter(line('lines'));
    expect(ui.marked()).toEqual(['lines[0].item', 'lines[1].item']);
    fireEvent.mouseLeave(line('lines'));
    expect(ui.marked()).toEqual([]);
  });

  test('finds the input of a row that has moved', () => {
    const lines = order().form.array('lines');
    ui.run(() => lines.move(lines.names[0], 1));
    fireEvent.mouseEnter(line('lines[0].item'));
    expect(document.querySelector('[data-inspected]').value).toBe('Jam');
  });

  test('marks each radio, and a widget that has no name', () => {
    function Stars(props) {
      const [, { ref }] = useField(props);
      return <div ref={ref} data-testid="stars" />;
    }
    const view = inspected(
      <>
        <Radio name="size" value="S" />
        <Radio name="size" value="L" />
        <Stars name="stars" />
      </>,
    );
    fireEvent.mouseEnter(line('size'));
    expect(ui.marked()).toEqual(['size', 'size']);
    fireEvent.mouseEnter(line('stars'));
    expect([...document.querySelectorAll('[data-inspected]')]).toEqual([view.getByTestId('stars')]);
  });

  test('works by keyboard', () => {
    order();
    const press = (key) => fireEvent.keyDown(ui.panel().getRootNode().activeElement, { key });
    ui.run(() => line('').focus());
    ['ArrowDown', 'ArrowRight'].forEach(press);
    expect(ui.marked()).toEqual(['lines[0].item']);
    press('ArrowLeft');
    expect(paths()).not.toContain('lines[0].item');
    ['End', 'ArrowLeft'].forEach(press);
    expect(ui.panel().getRootNode().activeElement).toBe(line('lines[1]'));
  });

  test('leaves no mark behind when the inspector goes', () => {
    const view = ui.mount([<Input key="a" name="a" />, <Inspector key="i" />]);
    fireEvent.mouseEnter(line('a'));
    view.update([<Input key="a" name="a" />]);
    expect(ui.marked()).toEqual([]);
  });
});

describe('in a form of 10,000 fields', () => {
  function large(nameOf) {
    const form = createForm();
    const looks = jest.fn(() => false);
    form.attach();
    for (let index = 0; index < 10_000; index++) form.field(nameOf(index)).attach({ required: true });
    const onRender = jest.fn();
    render(
      <Profiler id="inspector" onRender={onRender}>
        <Inspector form={form} isSecret={looks} />
      </Profiler>,
    );
    return { form, looks, onRender };
  }

  test('it draws a page at a time, finds any path, and looks at few nodes after an edit', () => {
    const { form, looks, onRender } = large((index) => `f${index}`);
    expect(paths()).toHaveLength(27);
    expect(section('Submit').textContent).toContain('… 9,980 more');
    fireEvent.click(ui.inPanel().getByText('Show more (9,975 left)'));
    expect(paths()).toContain('f124');

    fireEvent.change(ui.inPanel().getByLabelText('Find a path'), { target: { value: 'F9999' } });
    expect(paths()).toEqual(['f9999']);
    [looks, onRender].forEach((spy) => spy.mockClear());
    ui.run(() => form.field('f9999').setValue('x'));
    expect(textOf('f9999')).toBe('f9999 "x" dirty required');
    expect(looks.mock.calls.length).toBeLessThan(200);
    expect(onRender).toHaveBeenCalledTimes(1);
  });

  test('it draws few lines however the fields are grouped', () => {
    large((index) => [...String(index).padStart(4, '0')].map((digit) => `g${digit}`).join('.'));
    expect(paths().length).toBeLessThan(250);
  });
});

describe('in its form', () => {
  test('it adds nothing to the data, the controls or the events', () => {
    const [onChange, onKeyDown] = [jest.fn(), jest.fn()];
    const { submit, onSubmit } = inspected(<Input name="a" defaultValue="x" />, { onChange, onKeyDown });
    const search = ui.inPanel().getByLabelText('Find a path');
    fireEvent.change(search, { target: { value: 'a' } });
    fireEvent.keyDown(search, { key: 'Enter' });
    for (const button of ui.panel().querySelectorAll('button')) fireEvent.click(button);
    for (const spy of [onChange, onKeyDown, onSubmit]) expect(spy).not.toHaveBeenCalled();
    expect(document.querySelector('form').elements).toHaveLength(1);
    expect(document.querySelector('style')).toBeNull();
    expect(submit()).toEqual({ a: 'x' });
  });

  test('it shows the whole form from inside a group', () => {
    ui.mount(
      <>
        <Input name="a" />
        <ObjectOf name="group">
          <Inspector />
        </ObjectOf>
      </>,
    );
    expect(paths()).toEqual(['', 'a', 'group']);
  });

  test('it follows its `form` prop', () => {
    const [first, second] = [createForm({ value: { a: 1 } }), createForm({ value: { b: 2 } })];
    const view = ui.renderStrict(<Inspector form={first} />);
    view.rerender(<Inspector form={second} />);
    ui.run(() => first.field('a').setValue(3));
    expect(paths()).toEqual(['', 'b']);
    expect(ui.events()).toEqual([]);
  });

  test('a value that throws costs a section, and not the form', () => {
    class Hostile {
      toString() {
        throw new Error('No');
      }
    }
    const { form, submit } = inspected(<Input name="a" defaultValue="x" />);
    ui.run(() => form.field('b').attach());
    ui.run(() => form.field('b').setValue(new Hostile()));
    expect(section('Tree').textContent).toContain('could not be drawn');
    expect(submit()).toMatchObject({ a: 'x' });
    expect(ui.takeComplaints().join()).toContain('No');
  });

  test('on the server it is an empty box', () => {
    const html = renderToString(
      <Form component="div" value={{ a: 'x' }}>
        <Inspector className="tool" />
      </Form>,
    );
    expect(html).toBe('<div><div role="region" aria-label="Form inspector" class="tool"></div></div>');
    // React 18 objects to a form's layout effects where a server has a DOM, as here.
    ui.takeComplaints();
  });
});

test('outside a form it names the cure', () => {
  expect(() => render(<Inspector />)).toThrow('Inspector is used outside a form. Put it inside <Form>');
  ui.takeComplaints();
});
