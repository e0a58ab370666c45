// A floor: useState per input and a count of the invalid ones. It has no form data, so no submit.
import { memo, useEffect, useImperativeHandle, useRef, useState } from 'react';
import { attributesFor } from '../page/markup.js';
import { COLUMNS, errorOf } from '../page/rules.js';

const Field = memo(function Field({ name, initial, setters, button }) {
  const [text, setText] = useState(initial);
  const error = errorOf(text);
  useEffect(() => {
    setters?.set(name, setText);
    if (!error) return;
    const { countInvalid } = button.current;
    countInvalid(1);
    return () => countInvalid(-1);
  }, [name, error, setters, button]);
  return (
    <div>
      <input
        {...attributesFor(name)}
        name={name}
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
      <span>{error}</span>
    </div>
  );
});

function Button({ ref }) {
  const [invalid, setInvalid] = useState(0);
  useImperativeHandle(ref, () => ({ countInvalid: (step) => setInvalid((count) => count + step) }), []);
  return <button disabled={invalid > 0}>Save</button>;
}

export function Fields({ api, names, values }) {
  const [setters] = useState(() => new Map());
  const button = useRef();
  useImperativeHandle(api, () => {
    const setAll = (next) => setters.forEach((setText, name) => setText(next[name]));
    return { setAll, reset: () => setAll(values) };
  });
  return (
    <form noValidate>
      <div>
        {names.map((name) => (
          <Field key={name} name={name} initial={values[name]} setters={setters} button={button} />
        ))}
      </div>
      <Button ref={button} />
    </form>
  );
}

const Row = memo(function Row({ row, button }) {
  return (
    <div>
      {COLUMNS.map((column) => (
        <Field key={column} name={`rows[${row.id}].${column}`} initial={row[column]} button={button} />
      ))}
    </div>
  );
});

export function List({ api, rows: initial }) {
  const [rows, setRows] = useState(() => initial.map((row, id) => ({ ...row, id })));
  const nextId = useRef(initial.length);
  const button = useRef();
  useImperativeHandle(api, () => ({
    append: (row) => setRows([...rows, { ...row, id: nextId.current++ }]),
    removeFirst: () => setRows(rows.slice(1)),
    moveFirst: (to) => setRows(rows.slice(1).toSpliced(to, 0, rows[0])),
  }));
  return (
    <form noValidate>
      <div>
        {rows.map((row) => (
          <Row key={row.id} row={row} button={button} />
        ))}
      </div>
      <Button ref={button} />
    </form>
  );
}
