import { FastField, FieldArray, Form, Formik, useFormikContext } from 'formik';
import { memo, useEffect, useImperativeHandle, useRef } from 'react';
import { attributesFor } from '../page/markup.js';
import { COLUMNS, errorOf, errorsBySchema } from '../page/rules.js';

const render = ({ field, meta }) => (
  <div>
    <input {...attributesFor(field.name)} {...field} />
    <span>{meta.error}</span>
  </div>
);

function Button() {
  return <button disabled={!useFormikContext().isValid}>Save</button>;
}

function Listener({ onChange }) {
  const { values } = useFormikContext();
  useEffect(() => onChange(values), [onChange, values]);
  return null;
}

export function Fields({ api, names, values, schema, onChange, onSubmit }) {
  const formik = useRef();
  useImperativeHandle(api, () => ({
    getData: () => formik.current.values,
    setAll: (next) => formik.current.setValues(next),
    reset: () => formik.current.resetForm(),
  }));
  // Elements as children, not a function, so that a change of state does not build them again.
  return (
    <Formik
      innerRef={formik}
      initialValues={values}
      validate={schema && ((next) => errorsBySchema(schema, next))}
      onSubmit={onSubmit}
    >
      <Form noValidate>
        <div>
          {names.map((name) => (
            <FastField key={name} name={name} validate={schema ? undefined : errorOf}>
              {render}
            </FastField>
          ))}
        </div>
        <Button />
        {onChange && <Listener onChange={onChange} />}
      </Form>
    </Formik>
  );
}

const Row = memo(function Row({ index }) {
  return (
    <div>
      {COLUMNS.map((column) => (
        <FastField key={column} name={`rows[${index}].${column}`} validate={errorOf}>
          {render}
        </FastField>
      ))}
    </div>
  );
});

function Rows({ api, helpers }) {
  const { values } = helpers.form;
  useImperativeHandle(api, () => ({
    getData: () => values,
    append: (row) => helpers.push(row),
    removeFirst: () => helpers.remove(0),
    moveFirst: (to) => helpers.move(0, to),
  }));
  return values.rows.map((_, index) => <Row key={index} index={index} />);
}

export function List({ api, rows }) {
  return (
    <Formik initialValues={{ rows }} onSubmit={() => {}}>
      <Form noValidate>
        <div>
          <FieldArray name="rows">{(helpers) => <Rows api={api} helpers={helpers} />}</FieldArray>
        </div>
        <Button />
      </Form>
    </Formik>
  );
}
