import { act } from '@testing-library/react';
import { ArrayOf, ErrorMessage, Form, Input, ObjectOf, Submit, useNode } from 'formgrove';
import { Editor, useEditor } from 'formgrove/editor';
import { deferred, press, renderStrict } from '../../react/test/setup';

export function Lines({ children = <Input name="text" /> }) {
  return (
    <ArrayOf name="lines">
      {(names, { push }) => (
        <>
          {names.map((name) => (
            <ObjectOf key={name} name={name}>
              {children}
            </ObjectOf>
          ))}
          <button type="button" onClick={push}>
            Add
          </button>
        </>
      )}
    </ArrayOf>
  );
}

export function memoryStorage(entries = {}) {
  const items = new Map(Object.entries(entries));
  return {
    items,
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => void items.set(key, value),
    removeItem: (key) => void items.delete(key),
  };
}

export const wait = (milliseconds = 0) => act(() => jest.advanceTimersByTimeAsync(milliseconds));

export function save() {
  press('Save');
  return wait();
}

export const FIELDS = (
  <>
    <Input name="name" required />
    <ErrorMessage name="name" />
    <Input name="note" />
  </>
);

/** An editor under StrictMode and fake timers, whose store answers only when the test says so. */
export function edit(props = {}, fields = FIELDS, formProps = {}) {
  const calls = [];
  const ask =
    (method) =>
    (...args) => {
      calls.push({ method, args, ...deferred() });
      return calls.at(-1).promise;
    };
  const store = { load: ask('load'), create: ask('create'), update: ask('update'), remove: ask('remove') };
  const events = [];
  const seen = {};
  const SeeEditor = () => ((seen.editor = useEditor()), null);
  const SeeForm = () => ((seen.form = useNode()), null);
  const draw = ({ onEvent, ...rest }) => (
    <Editor
      store={store}
      {...rest}
      onEvent={(event) => (events.push(`${event.phase} ${event.type}`), onEvent?.(event))}
    >
      <SeeEditor />
      <Form {...formProps}>
        <SeeForm />
        {fields}
        <Submit>Save</Submit>
      </Form>
    </Editor>
  );
  const view = renderStrict(draw(props));
  const reply =
    (how) =>
    async (value, call = calls.at(-1)) => {
      await act(async () => call[how](value));
      await wait();
    };
  return Object.assign(seen, {
    store,
    calls,
    events,
    unmount: view.unmount,
    update: (more) => view.rerender(draw({ ...props, ...more })),
    answer: reply('resolve'),
    fail: reply('reject'),
    /** The writes so far, without their last argument. */
    writes: () =>
      calls
        .filter(({ method }) => method !== 'load')
        .map(({ method, args }) => [method, ...args.slice(0, -1)]),
  });
}

/** Like `edit`, with the record loaded. */
export async function editRecord(record, props = {}, ...rest) {
  const app = edit({ id: record.id, ...props }, ...rest);
  await app.answer(record);
  return app;
}
