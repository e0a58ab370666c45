// Formisch takes its rules from a Valibot schema and from nothing else, so it has one in every scenario.
import {
  Form,
  getInput,
  insert,
  move,
  remove,
  reset,
  setInput,
  useField,
  useFieldArray,
  useForm,
} from '@formisch/react';
import { memo, useEffect, useImperativeHandle } from 'react';
import * as v from 'valibot';
import { attributesFor } from '../page/markup.js';
import { COLUMNS, MESSAGES, MIN_LENGTH } from '../page/rules.js';

const text = v.pipe(v.string(), v.nonEmpty(MESSAGES.required), v.minLength(MIN_LENGTH, MESSAGES.minLength));

export const createSchema = (names) => v.object(Object.fromEntries(names.map((name) => [name, text])));

const LIST_SCHEMA = v.object({ rows: v.array(createSchema(COLUMNS)) });
const ROWS = { path: ['rows'] };

const Field = memo(function Field({ form, name }) {
  const field = useField(form, { path: name.split('.').map((step) => (isNaN(step) ? step : Number(step))) });
  return (
    <div>
      <input {...attributesFor(name)} {...field.props} name={name} value={field.input} />
      <span>{field.errors?.[0]}</span>
    </div>
  );
});

// A component follows the signals that it reads only if it calls one of the hooks.
function Button({ form }) {
  return <button disabled={!useField(form, { path: [] }).isValid}>Save</button>;
}

function Listener({ form, onChange }) {
  const { input } = useField(form, { path: [] });
  useEffect(() => onChange(input), [onChange, input]);
  return null;
}

export function Fields({ api, names, values, schema, onChange, onSubmit }) {
  const form = useForm({ schema, initialInput: values, validate: 'initial' });
  useImperativeHandle(api, () => ({
    getData: () => getInput(form),
    setAll: (input) => setInput(form, { input }),
    reset: () => reset(form),
  }));
  return (
    <Form of={form} onSubmit={onSubmit}>
      <div>
        {names.map((name) => (
          <Field key={name} form={form} name={name} />
        ))}
      </div>
      <Button form={form} />
      {onChange && <Listener form={form} onChange={onChange} />}
    </Form>
  );
}

const Row = memo(function Row({ form, index }) {
  return (
    <div>
      {COLUMNS.map((column) => (
        <Field key={column} form={form} name={`rows.${index}.${column}`} />
      ))}
    </div>
  );
});

function Rows({ form }) {
  return useFieldArray(form, ROWS).items.map((id, index) => <Row key={id} form={form} index={index} />);
}

export function List({ api, rows }) {
  const form = useForm({ schema: LIST_SCHEMA, initialInput: { rows }, validate: 'initial' });
  useImperativeHandle(api, () => ({
    getData: () => getInput(form),
    append: (initialInput) => insert(form, { ...ROWS, initialInput }),
    removeFirst: () => remove(form, { ...ROWS, at: 0 }),
    moveFirst: (to) => move(form, { ...ROWS, from: 0, to }),
  }));
  return (
    <Form of={form} onSubmit={() => {}}>
      <div>
        <Rows form={form} />
      </div>
      <Button form={form} />
    </Form>
  );
}
