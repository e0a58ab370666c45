// Every subscription is as narrow as it can be, and `validateFields` keeps an edit from checking other fields.
import { createForm } from 'final-form';
import arrayMutators from 'final-form-arrays';
import { memo, useEffect, useImperativeHandle, useState } from 'react';
import { Form, useField, useForm, useFormState } from 'react-final-form';
import { useFieldArray } from 'react-final-form-arrays';
import { attributesFor } from '../page/markup.js';
import { COLUMNS, errorOf, errorsBySchema } from '../page/rules.js';

const NOTHING = {};
const NO_OTHERS = [];
const VALUE_AND_ERROR = { value: true, error: true };
const VALID = { subscription: { valid: true } };
const LENGTH = { subscription: { length: true } };

const keepEmptyText = (text) => text;

// One change of state, where `form.change` would make one per field.
const MUTATORS = {
  setAll([values], state) {
    state.formState.values = values;
  },
};

const Field = memo(function Field({ name, validate }) {
  const { input, meta } = useField(name, {
    validate,
    parse: keepEmptyText,
    validateFields: NO_OTHERS,
    subscription: VALUE_AND_ERROR,
  });
  return (
    <div>
      <input {...attributesFor(input.name)} {...input} />
      <span>{meta.error}</span>
    </div>
  );
});

function Button() {
  return <button disabled={!useFormState(VALID).valid}>Save</button>;
}

function Inputs({ api, names, validate, onChange }) {
  const form = useForm();
  useEffect(() => {
    if (onChange) return form.subscribe(({ values }) => onChange(values), { values: true });
  }, [form, onChange]);
  useImperativeHandle(api, () => ({
    getData: () => form.getState().values,
    setAll: (next) => form.mutators.setAll(next),
    reset: () => form.reset(),
  }));
  return names.map((name) => <Field key={name} name={name} validate={validate} />);
}

function Frame({ children, ...config }) {
  return (
    <Form {...config} subscription={NOTHING}>
      {({ handleSubmit }) => (
        <form noValidate onSubmit={handleSubmit}>
          <div>{children}</div>
          <Button />
        </form>
      )}
    </Form>
  );
}

export function Fields({ api, names, values, schema, onChange, onSubmit }) {
  return (
    <Frame
      initialValues={values}
      mutators={MUTATORS}
      validate={schema && ((next) => errorsBySchema(schema, next))}
      onSubmit={onSubmit}
    >
      <Inputs api={api} names={names} validate={schema ? undefined : errorOf} onChange={onChange} />
    </Frame>
  );
}

const Row = memo(function Row({ name }) {
  return (
    <div>
      {COLUMNS.map((column) => (
        <Field key={column} name={`${name}.${column}`} validate={errorOf} />
      ))}
    </div>
  );
});

function Rows({ api }) {
  const form = useForm();
  const { fields } = useFieldArray('rows', LENGTH);
  useImperativeHandle(api, () => ({
    getData: () => form.getState().values,
    append: (row) => fields.push(row),
    removeFirst: () => fields.remove(0),
    moveFirst: (to) => fields.move(0, to),
  }));
  return fields.map((name) => <Row key={name} name={name} />);
}

// Not `initialValues`: a row appended after a removal would be overwritten by the initial row of its index.
function createListForm(rows) {
  const form = createForm({ mutators: arrayMutators, onSubmit() {} });
  form.change('rows', rows);
  return form;
}

export function List({ api, rows }) {
  const [form] = useState(() => createListForm(rows));
  return (
    <Frame form={form}>
      <Rows api={api} />
    </Frame>
  );
}
