import { Form } from 'mobx-react-form';
import vjf from 'mobx-react-form/lib/validators/VJF';
import zodPlugin from 'mobx-react-form/lib/validators/ZOD';
import { observer } from 'mobx-react-lite';
import { memo, useImperativeHandle, useState } from 'react';
import { z } from 'zod';
import { attributesFor } from '../page/markup.js';
import { COLUMNS, errorOf } from '../page/rules.js';

function validator({ field }) {
  const error = errorOf(field.value);
  return [!error, error];
}

const Field = observer(function Field({ field }) {
  // Not `field.bind()`, which adds attributes that the other subjects do not draw.
  return (
    <div>
      <input
        {...attributesFor(field.path)}
        name={field.path}
        value={field.value}
        onChange={field.onChange}
        onBlur={field.onBlur}
      />
      <span>{field.error}</span>
    </div>
  );
});

const Button = observer(function Button({ form }) {
  return <button disabled={!form.isValid}>Save</button>;
});

function createFlatForm({ names, values, schema, onChange, onSubmit }) {
  const validators = schema ? undefined : [validator];
  return new Form(
    { fields: names.map((name) => ({ name, value: values[name], validators })) },
    {
      plugins: schema ? { zod: zodPlugin({ package: z, schema }) } : { vjf: vjf() },
      // The zod plugin parses the whole form once per field, which would only slow the untimed set-up.
      options: { validateOnChange: true, validateOnInit: !schema },
      hooks: {
        onSuccess: (form) => onSubmit(form.values()),
        ...(onChange && { onChange: (form) => onChange(form.values()) }),
      },
    },
  );
}

export function Fields({ api, ...props }) {
  const [form] = useState(() => createFlatForm(props));
  useImperativeHandle(api, () => ({
    getData: () => form.values(),
    setAll: (next) => form.set(next),
    reset: () => form.reset(),
  }));
  return (
    <form noValidate onSubmit={form.onSubmit}>
      <div>
        {form.map((field) => (
          <Field key={field.key} field={field} />
        ))}
      </div>
      <Button form={form} />
    </form>
  );
}

function createListForm(rows) {
  const paths = COLUMNS.map((column) => `rows[].${column}`);
  return new Form(
    {
      fields: ['rows', ...paths],
      values: { rows },
      validators: Object.fromEntries(paths.map((path) => [path, [validator]])),
    },
    { plugins: { vjf: vjf() }, options: { validateOnChange: true } },
  );
}

const Row = memo(function Row({ row }) {
  return (
    <div>
      {COLUMNS.map((column) => (
        <Field key={column} field={row.$(column)} />
      ))}
    </div>
  );
});

const Rows = observer(function Rows({ list }) {
  return list.map((row) => <Row key={row.id} row={row} />);
});

export function List({ api, rows }) {
  const [form] = useState(() => createListForm(rows));
  const list = form.$('rows');
  useImperativeHandle(api, () => ({
    getData: () => ({ rows: list.map((row) => row.values()) }),
    append: (row) => list.add(row),
    removeFirst: () => list.del(list.fields.keys().next().value),
    moveFirst: (to) => list.move(0, to),
  }));
  return (
    <form noValidate>
      <div>
        <Rows list={list} />
      </div>
      <Button form={form} />
    </form>
  );
}
