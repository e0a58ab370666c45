// Formily has no way to take a zod schema.
import { createForm, onFormValuesChange } from '@formily/core';
import { ArrayField, Field, FormProvider, observer } from '@formily/react';
import { memo, useImperativeHandle, useState } from 'react';
import { attributesFor } from '../page/markup.js';
import { COLUMNS, errorOf } from '../page/rules.js';

const render = (field) => (
  <div>
    <input
      {...attributesFor(field.path.toString())}
      name={field.path.toString()}
      value={field.value ?? ''}
      onChange={field.onInput}
      onBlur={field.onBlur}
    />
    <span>{field.selfErrors[0]}</span>
  </div>
);

const Button = observer(function Button({ form }) {
  return <button disabled={!form.valid}>Save</button>;
});

export function Fields({ api, names, values, onChange, onSubmit }) {
  const [form] = useState(() =>
    createForm({
      initialValues: values,
      effects: onChange && (() => onFormValuesChange((changed) => onChange(changed.values))),
    }),
  );
  useImperativeHandle(api, () => ({
    getData: () => form.values,
    setAll(next) {
      form.setValues(next);
      // It rejects with the errors, which the fields already show.
      form.validate().catch(() => {});
    },
    reset: () => form.reset(),
  }));
  function submit(event) {
    event.preventDefault();
    form.submit(onSubmit);
  }
  return (
    <FormProvider form={form}>
      <form noValidate onSubmit={submit}>
        <div>
          {names.map((name) => (
            <Field key={name} name={name} validator={errorOf}>
              {render}
            </Field>
          ))}
        </div>
        <Button form={form} />
      </form>
    </FormProvider>
  );
}

const Row = memo(function Row({ index }) {
  return (
    <div>
      {COLUMNS.map((column) => (
        <Field key={column} name={`${index}.${column}`} validator={errorOf}>
          {render}
        </Field>
      ))}
    </div>
  );
});

// Fields move with their row, so a row is keyed by its object, as in Formily's own list components.
const keys = new WeakMap();
let lastKey = 0;

function keyOf(row) {
  if (!keys.has(row)) keys.set(row, ++lastKey);
  return keys.get(row);
}

export function List({ api, rows }) {
  const [form] = useState(() => createForm({ values: { rows } }));
  useImperativeHandle(api, () => ({
    getData: () => form.values,
    append: (row) => form.fields.rows.push(row),
    removeFirst: () => form.fields.rows.remove(0),
    moveFirst: (to) => form.fields.rows.move(0, to),
  }));
  return (
    <FormProvider form={form}>
      <form noValidate>
        <div>
          <ArrayField name="rows">
            {(field) => field.value.map((row, index) => <Row key={keyOf(row)} index={index} />)}
          </ArrayField>
        </div>
        <Button form={form} />
      </form>
    </FormProvider>
  );
}
