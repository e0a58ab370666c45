// A floor: one box and one observer per input, and a count of the invalid ones.
import { computed, observable, runInAction } from 'mobx';
import { observer } from 'mobx-react-lite';
import { memo, useImperativeHandle, useState } from 'react';
import { attributesFor } from '../page/markup.js';
import { COLUMNS, errorOf, errorsBySchema } from '../page/rules.js';

const invalidity = (text) => (errorOf(text) ? 1 : 0);

function createStore({ names, values, schema, onChange }) {
  const invalid = observable.box(0);
  const count = (step) => step && invalid.set(invalid.get() + step);
  const store = {
    isValid: computed(() => invalid.get() === 0),
    add(text) {
      count(invalidity(text));
      return observable.box(text);
    },
    drop: (box) => count(-invalidity(box.get())),
    set(box, text) {
      count(invalidity(text) - invalidity(box.get()));
      box.set(text);
    },
    type(box, text) {
      runInAction(() => store.set(box, text));
      onChange?.(store.getData());
    },
    getData() {
      const data = {};
      names.forEach((name, index) => (data[name] = store.boxes[index].get()));
      return data;
    },
    errorOf: (name, text) => errorOf(text),
  };
  store.boxes = names?.map((name) => store.add(values[name]));
  if (schema) {
    const errors = computed(() => errorsBySchema(schema, store.getData()));
    const own = new Map(names.map((name) => [name, computed(() => errors.get()[name])]));
    store.errorOf = (name) => own.get(name).get();
    store.isValid = computed(() => Object.keys(errors.get()).length === 0);
  }
  return store;
}

const Field = observer(function Field({ store, name, box }) {
  const text = box.get();
  return (
    <div>
      <input
        {...attributesFor(name)}
        name={name}
        value={text}
        onChange={(event) => store.type(box, event.target.value)}
      />
      <span>{store.errorOf(name, text)}</span>
    </div>
  );
});

const Button = observer(function Button({ store }) {
  return <button disabled={!store.isValid.get()}>Save</button>;
});

export function Fields({ api, names, values, schema, onChange, onSubmit }) {
  const [store] = useState(() => createStore({ names, values, schema, onChange }));
  useImperativeHandle(api, () => {
    const setAll = (next) =>
      runInAction(() => names.forEach((name, index) => store.set(store.boxes[index], next[name])));
    return { getData: store.getData, setAll, reset: () => setAll(values) };
  });
  function submit(event) {
    event.preventDefault();
    if (store.isValid.get()) onSubmit(store.getData());
  }
  return (
    <form noValidate onSubmit={submit}>
      <div>
        {names.map((name, index) => (
          <Field key={name} store={store} name={name} box={store.boxes[index]} />
        ))}
      </div>
      <Button store={store} />
    </form>
  );
}

function createList(initial) {
  const store = createStore({});
  let nextId = 0;
  const toRow = (row) => ({ id: nextId++, boxes: COLUMNS.map((column) => store.add(row[column])) });
  const toData = ({ boxes }) => Object.fromEntries(COLUMNS.map((column, at) => [column, boxes[at].get()]));
  const rows = observable.array(initial.map(toRow), { deep: false });
  return {
    store,
    rows,
    getData: () => ({ rows: rows.map(toData) }),
    append: (row) => runInAction(() => rows.push(toRow(row))),
    removeFirst: () => runInAction(() => rows.shift().boxes.forEach(store.drop)),
    moveFirst: (to) => runInAction(() => rows.splice(to, 0, rows.shift())),
  };
}

const Row = memo(function Row({ store, row }) {
  return (
    <div>
      {COLUMNS.map((column, at) => (
        <Field key={column} store={store} name={`rows[${row.id}].${column}`} box={row.boxes[at]} />
      ))}
    </div>
  );
});

const Rows = observer(function Rows({ list }) {
  return list.rows.map((row) => <Row key={row.id} store={list.store} row={row} />);
});

export function List({ api, rows }) {
  const [list] = useState(() => createList(rows));
  useImperativeHandle(api, () => list);
  return (
    <form noValidate>
      <div>
        <Rows list={list} />
      </div>
      <Button store={list.store} />
    </form>
  );
}
