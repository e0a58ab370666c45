import { createForm } from 'formgrove/core';
import { configure } from 'mobx';

configure({ enforceActions: 'always' });

let complaints = [];

// Whatever MobX or the kit prints fails the test, unless the test takes it with `takeComplaints`.
beforeEach(() => {
  complaints = [];
  for (const method of ['error', 'warn']) {
    jest.spyOn(console, method).mockImplementation((...args) => complaints.push(args.map(String).join(' ')));
  }
});

afterEach(() => {
  jest.restoreAllMocks();
  jest.useRealTimers();
  expect(complaints).toEqual([]);
});

export const takeComplaints = () => complaints.splice(0);

/** Attaches a node, and returns a function that gives it other props, as a render would. */
export function live(node, props = {}) {
  let detach = node.attach(props);
  return (next) => {
    const detachOld = detach;
    detach = node.attach(next);
    detachOld();
  };
}

/** A mounted form with a field at each path of `fields`. `update` changes some of the form's props. */
export function build(options = {}, fields = {}) {
  const form = createForm();
  const render = live(form, options);
  const detach = {};
  for (const [path, props] of Object.entries(fields)) detach[path] = form.field(path).attach(props);
  return {
    form,
    detach,
    set: (path, value) => form.at(path).setValue(value),
    update: (more) => render((options = { ...options, ...more })),
  };
}

/** One attached field named `x`. */
export const fieldWith = (props, pristine = undefined, options = {}) =>
  build({ value: { x: pristine }, ...options }, { x: props }).form.field('x');

/** Attaches the fields of one row. Returns the function that detaches them all at once. */
export function mountRow(list, name, fields) {
  const row = list.object(name);
  const stops = [row.attach(), ...Object.entries(fields).map(([key, props]) => row.field(key).attach(props))];
  return () => stops.forEach((stop) => stop());
}

/** A form with the list `rows`. `draw` attaches the rows that came and detaches those that went. */
export function buildList(rows, fields, options = {}, listProps = {}) {
  const built = build({ value: { rows }, ...options });
  const list = built.form.array('rows');
  list.attach(listProps);
  const mounted = new Map();
  const draw = (names = list.names) => {
    for (const [name, stop] of mounted) if (!names.includes(name) && mounted.delete(name)) stop();
    for (const name of names) if (!mounted.has(name)) mounted.set(name, mountRow(list, name, fields));
  };
  draw();
  return { ...built, list, draw };
}

export const codesOf = (node) => node.errors.map(({ code }) => code);

export const messagesOf = (node) => node.errors.map(({ path, message }) => `${path}: ${message}`);

export const tick = () => new Promise((resolve) => process.nextTick(() => setImmediate(resolve)));

/** An async function whose calls the test answers. Each of `calls` has `args`, `resolve` and `reject`. */
export function remote() {
  const calls = [];
  const ask = (...args) => new Promise((resolve, reject) => calls.push({ args, resolve, reject }));
  return Object.assign(ask, { calls });
}

/** A Standard Schema made of one function. */
export const schemaOf = (validate) => ({ '~standard': { version: 1, vendor: 'test', validate } });

/** A schema that passes everything as it is. */
export const anything = schemaOf((value) => ({ value }));

export function frozen(value) {
  if (typeof value === 'object' && value !== null) Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}
