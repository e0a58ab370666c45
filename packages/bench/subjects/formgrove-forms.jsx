import { ArrayOf, Form, ObjectOf, useFormState } from 'formgrove';
import { memo, useImperativeHandle, useRef } from 'react';
import { COLUMNS, MESSAGES, MIN_LENGTH } from '../page/rules.js';

const RULES = { required: true, minLength: MIN_LENGTH };

function Button() {
  return <button disabled={!useFormState().isValid}>Save</button>;
}

/** The two forms around a field component, which takes a name and the rules as props. */
export function createForms(Field) {
  function Fields({ api, names, values, schema, onChange, onSubmit }) {
    const form = useRef();
    useImperativeHandle(api, () => ({
      getData: () => form.current.getData(),
      setAll: (next) => form.current.setValue(next),
      reset: () => form.current.reset(),
    }));
    const rules = schema ? undefined : RULES;
    return (
      <Form
        ref={form}
        value={values}
        schema={schema}
        messages={MESSAGES}
        showErrors="always"
        onChange={onChange && (({ data }) => onChange(data))}
        onSubmit={onSubmit}
      >
        <div>
          {names.map((name) => (
            <Field key={name} name={name} {...rules} />
          ))}
        </div>
        <Button />
      </Form>
    );
  }

  const Row = memo(function Row({ name }) {
    return (
      <ObjectOf name={name}>
        <div>
          {COLUMNS.map((column) => (
            <Field key={column} name={column} {...RULES} />
          ))}
        </div>
      </ObjectOf>
    );
  });

  function List({ api, rows }) {
    const list = useRef();
    useImperativeHandle(api, () => ({
      getData: () => list.current.form.getData(),
      append: (row) => list.current.push(row),
      removeFirst: () => list.current.remove(list.current.names[0]),
      moveFirst: (to) => list.current.move(list.current.names[0], to),
    }));
    return (
      <Form value={{ rows }} messages={MESSAGES} showErrors="always">
        <div>
          <ArrayOf ref={list} name="rows">
            {(names) => names.map((name) => <Row key={name} name={name} />)}
          </ArrayOf>
        </div>
        <Button />
      </Form>
    );
  }

  return { Fields, List };
}
