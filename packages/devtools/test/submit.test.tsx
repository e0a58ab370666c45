import { fireEvent, render } from '@testing-library/react';
import { ArrayOf, Form, Input } from 'formgrove';
import { Inspector } from 'formgrove/devtools';
import { z } from 'zod';
import * as ui from './setup';

const { events, inspected, section, type } = ui;

const verdict = () => [...section('Submit').querySelectorAll('p, li')].map((part) => part.textContent);

describe('what blocks the submit', () => {
  test('is each error, shown or not, until it is mended', () => {
    inspected(<Input name="email" required />);
    expect(verdict()).toEqual(['Blocked by:', 'email: This is required.']);
    fireEvent.mouseEnter(section('Submit').querySelector('li'));
    expect(ui.marked()).toEqual(['email']);
    type('email', 'a');
    expect(verdict()).toEqual(['Nothing blocks the submit.']);
  });

  test('may be a key of the schema that has no field', () => {
    inspected(<Input name="a" defaultValue="x" />, { schema: z.object({ a: z.string(), id: z.number() }) });
    expect(verdict()).toEqual(['Blocked by:', 'id: This is required. (no field has this path)']);
  });

  test('may be out of view', () => {
    inspected(<Input name="a" required />, { keepUnmounted: true }).update(null);
    expect(verdict()).toEqual(['Blocked by:', 'a: This is required. (out of view)']);
  });

  test('is not a field that has gone, nor an error from the server', () => {
    const { form, update, submit } = inspected(<Input key="a" name="a" required />);
    update(<Input key="b" name="b" defaultValue="x" />);
    ui.run(() => form.setErrors({ b: 'Taken' }));
    expect(ui.textOf('b')).toContain('Taken (server)');
    expect(verdict()).toEqual(['Nothing blocks the submit.']);
    expect(submit()).toEqual({ b: 'x' });
  });

  test('may be a check, or the submit before it', async () => {
    const [check, save] = [ui.deferred(), ui.deferred()];
    const { submit } = inspected(<Input name="a" defaultValue="x" asyncValidation={() => check.promise} />, {
      onSubmit: () => save.promise,
    });
    expect(verdict()).toEqual(['It waits for the checks of:', 'a']);
    submit();
    await ui.settle(() => check.resolve());
    expect(verdict()).toEqual(['A submit is under way. Another is ignored until it ends.']);
    await ui.settle(() => save.resolve());
    expect(verdict()).toEqual(['Nothing blocks the submit.']);
  });

  test('is nothing under submitInvalid', () => {
    inspected(<Input name="a" required />, { submitInvalid: true });
    expect(verdict()[0]).toBe('With submitInvalid, onSubmit is called in spite of:');
  });
});

describe('the events', () => {
  test('tell of edits, a refused submit and one that goes through', async () => {
    const { submit, form } = inspected(
      <>
        <Input name="a" required />
        <ArrayOf name="tags" />
      </>,
    );
    await ui.settle(submit);
    type('a', 'x');
    ui.run(() => form.array('tags').push('new'));
    await ui.settle(submit);
    expect(events()).toEqual([
      'submit: attempt 1',
      'refuse: 1 error',
      'change: a = "x"',
      'change: tags has 1 row',
      'submit: attempt 2',
      'send: { a: "x", tags: ["new"] }',
      'success: accepted',
    ]);
    fireEvent.click(ui.inPanel().getByText('1 error'));
    expect(section('Events').querySelector('pre').textContent).toBe('a: This is required.');
  });

  test('tell what a handler threw', async () => {
    const { submit } = inspected(null, {
      onSubmit: () => Promise.reject(new Error('Offline')),
      onSubmitError() {},
    });
    await ui.settle(submit);
    expect(events().at(-1)).toBe('failure: Error: Offline');
  });

  test('point out a form that sends nowhere', async () => {
    render(
      <Form>
        <Inspector />
      </Form>,
    );
    await ui.settle(() => fireEvent.submit(document.querySelector('form')));
    expect(events().at(-1)).toBe('success: the form has no onSubmit or action');
  });

  test('have one entry for a run of keystrokes', () => {
    inspected(<Input name="a" />);
    for (const text of ['T', 'Te', 'Tea']) type('a', text);
    expect(events()).toEqual(['change: a = "Tea"']);
    expect(section('Events').textContent).toContain('×3');
  });

  test('are the latest hundred, and can be cleared', () => {
    inspected(['a', 'b'].map((name) => <Input key={name} name={name} />));
    for (let count = 1; count <= 105; count++) type(count % 2, String(count));
    expect([events().length, events()[0]]).toEqual([100, 'change: a = "6"']);
    fireEvent.click(ui.inPanel().getByText('Clear'));
    expect(events()).toEqual([]);
  });
});
