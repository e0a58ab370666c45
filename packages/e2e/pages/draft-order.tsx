import { ArrayOf, ErrorMessage, Form, Input, ObjectOf, Reset, Submit, useForm } from 'formgrove';
import { createHistory, keepDraft, useUnsavedWarning } from 'formgrove/editor';
import { useEffect, useState } from 'react';

function Warning() {
  useUnsavedWarning();
  return null;
}

export default function Page({ value, action, warns, log }) {
  const form = useForm({ value });
  const [history] = useState(() => createHistory(form));
  useEffect(
    () =>
      keepDraft(form, {
        key: 'order',
        onRestore: ({ conflicts }) => conflicts.forEach(({ path }) => log(path)),
        onError: (cause) => log(cause.name),
      }),
    [form, log],
  );
  return (
    <Form form={form} action={action}>
      {warns && <Warning />}
      <Input name="customer" aria-label="Customer" />
      <Input name="due" format="date" aria-label="Due" />
      <ErrorMessage name="due" />
      <Input name="password" type="password" aria-label="Password" />
      <ArrayOf name="lines">
        {(names, { push }) => (
          <>
            {names.map((name) => (
              <ObjectOf key={name} name={name}>
                <Input name="quantity" format="integer" aria-label="Quantity" />
              </ObjectOf>
            ))}
            <button type="button" onClick={push}>
              Add
            </button>
          </>
        )}
      </ArrayOf>
      <button type="button" onClick={history.undo}>
        Undo
      </button>
      <Reset>Reset</Reset>
      <Submit>Save</Submit>
    </Form>
  );
}
