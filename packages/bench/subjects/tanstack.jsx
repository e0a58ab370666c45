import { useForm } from '@tanstack/react-form';
import { memo, useImperativeHandle } from 'react';
import { attributesFor } from '../page/markup.js';
import { COLUMNS, errorOf } from '../page/rules.js';

const VALIDATORS = { onChange: ({ value }) => errorOf(value) };

function render(field) {
  const [error] = field.state.meta.errors;
  return (
    <div>
      <input
        {...attributesFor(field.name)}
        name={field.name}
        value={field.state.value ?? ''}
        onChange={(event) => field.handleChange(event.target.value)}
        onBlur={field.handleBlur}
      />
      <span>{error?.message ?? error}</span>
    </div>
  );
}

const Field = memo(function Field({ form, name, validators }) {
  return (
    <form.Field name={name} validators={validators}>
      {render}
    </form.Field>
  );
});

function Button({ form }) {
  return (
    <form.Subscribe selector={(state) => state.isValid}>
      {(isValid) => <button disabled={!isValid}>Save</button>}
    </form.Subscribe>
  );
}

export function Fields({ api, names, values, schema, onChange, onSubmit }) {
  const form = useForm({
    defaultValues: values,
    validators: schema && { onChange: schema },
    listeners: onChange && { onChange: ({ formApi }) => onChange(formApi.state.values) },
    onSubmit: ({ value }) => onSubmit(value),
  });
  useImperativeHandle(api, () => ({
    getData: () => form.state.values,
    setAll(next) {
      // The one call that replaces every value; `setFieldValue` would update the store once per field.
      form.reset(next, { keepDefaultValues: true });
      form.validateAllFields('change');
    },
    reset: () => form.reset(),
  }));
  function submit(event) {
    event.preventDefault();
    form.handleSubmit();
  }
  return (
    <form noValidate onSubmit={submit}>
      <div>
        {names.map((name) => (
          <Field key={name} form={form} name={name} validators={schema ? undefined : VALIDATORS} />
        ))}
      </div>
      <Button form={form} />
    </form>
  );
}

const Row = memo(function Row({ form, index }) {
  return (
    <div>
      {COLUMNS.map((column) => (
        <Field key={column} form={form} name={`rows[${index}].${column}`} validators={VALIDATORS} />
      ))}
    </div>
  );
});

export function List({ api, rows }) {
  const form = useForm({ defaultValues: { rows } });
  useImperativeHandle(api, () => ({
    getData: () => form.state.values,
    append: (row) => form.pushFieldValue('rows', row),
    removeFirst: () => form.removeFieldValue('rows', 0),
    moveFirst: (to) => form.moveFieldValues('rows', 0, to),
  }));
  return (
    <form noValidate>
      <div>
        <form.Field name="rows" mode="array">
          {(field) => field.state.value.map((_, index) => <Row key={index} form={form} index={index} />)}
        </form.Field>
      </div>
      <Button form={form} />
    </form>
  );
}
