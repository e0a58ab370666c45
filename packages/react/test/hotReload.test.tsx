// Real Fast Refresh: its Babel plugin compiles each version of a file, and its runtime swaps the components.
import { transformSync } from '@babel/core';
import * as refresh from 'react-refresh/runtime';
import { transform } from 'sucrase';

// It has to be in place before React loads.
refresh.injectIntoGlobalHook(window);
/* eslint-disable @typescript-eslint/no-require-imports */
const { act, screen } = require('@testing-library/react');
const { alerts, blur, input, press, renderStrict, settle, type, values } = require('./setup');
/* eslint-enable @typescript-eslint/no-require-imports */

const HEAD = `import { typedForm, Submit, useField } from 'formgrove';
import { Editor } from 'formgrove/editor';
import { useState } from 'react';
import { z } from 'zod';`;

let files = 0;

/** Renders a file's `App`. `save` runs a new version of that file, as a development server does. */
function start(source, props = {}) {
  const id = files++;
  const run = (text) => {
    const plugins = [['react-refresh/babel', { skipEnvCheck: true }]];
    const marked = transformSync(HEAD + text, {
      plugins,
      parserOpts: { plugins: ['jsx'] },
      configFile: false,
    }).code;
    const { code } = transform(marked, {
      transforms: ['jsx', 'imports'],
      jsxRuntime: 'automatic',
      production: true,
    });
    const exports = {};
    const register = (component, name) => refresh.register(component, `${id} ${name}`);
    new Function('exports', 'require', '$RefreshReg$', '$RefreshSig$', code)(
      exports,
      require,
      register,
      refresh.createSignatureFunctionForTransform,
    );
    return exports;
  };
  const { App } = run(source);
  renderStrict(<App {...props} />);
  return (text) => act(() => void (run(text), refresh.performReactRefresh()));
}

const order = (setUp, { form = '', before = '' } = {}) => `
  ${setUp}
  export function App({ onSubmit }) {
    ${before}
    return (
      <F.Form value={{ lines: [{ count: 1 }] }} onSubmit={(data) => void onSubmit(data)} ${form}>
        <h1>One</h1>
        <F.Field name="name" label="Name" />
        <F.ObjectOf name="address">{(A) => <A.Input name="city" />}</F.ObjectOf>
        <F.RowsOf name="lines">
          {(L, { helper }) => <><L.Input name="count" format="integer" /><b onClick={helper.push}>Add</b></>}
        </F.RowsOf>
        <Submit>Save</Submit>
      </F.Form>
    );
  }`;

const SCHEMA = `z.looseObject({ name: z.string().min(1, 'Too short') })`;

const CUSTOM = `const Text = (props) => <input {...useField(props)[0]} />;`;

describe.each([
  ['a schema', order(`const F = typedForm(${SCHEMA});`)],
  ['a schema and inputs', order(`${CUSTOM} const F = typedForm(${SCHEMA}, { Input: Text });`)],
  [
    'a form from useForm',
    order(`const F = typedForm(${SCHEMA});`, { before: 'const form = F.useForm();', form: 'form={form}' }),
  ],
  ['a type alone', order('const F = typedForm();')],
])('with %s', (_, source) => {
  test('what was typed survives one reload after another', () => {
    const onSubmit = jest.fn();
    const save = start(source, { onSubmit });
    type('name', 'Ada');
    type('address.city', 'Oslo');
    press('Add');
    type('lines[1].count', '2x');
    for (const title of ['Two', 'Three']) {
      save(source.replace('One', title));
      expect([screen.getByRole('heading').textContent, values()]).toEqual([
        title,
        ['Ada', 'Oslo', '1', '2x'],
      ]);
    }
    type('lines[1].count', '2');
    press('Save');
    expect(onSubmit.mock.calls).toEqual([
      [{ name: 'Ada', address: { city: 'Oslo' }, lines: [{ count: 1 }, { count: 2 }] }],
    ]);
  });
});

test('the edited schema is the one that applies', () => {
  const source = order(`const F = typedForm(${SCHEMA});`);
  const save = start(source);
  type('name', 'Ada');
  blur('name');
  expect(alerts()).toEqual([]);
  save(source.replace('min(1', 'min(4'));
  expect([input('name').value, alerts()]).toEqual(['Ada', ['Too short']]);
});

test('a schema from another file leaves the very elements in place', () => {
  const source = order(`const F = typedForm((globalThis.imported ??= ${SCHEMA}));`);
  const save = start(source);
  const elements = [input('address.city'), input('lines[0].count')];
  save(source.replace('One', 'Two'));
  expect([screen.getByRole('heading').textContent, ...elements.map((one) => one.isConnected)]).toEqual([
    'Two',
    true,
    true,
  ]);
});

const TWO_SCHEMAS = `const A = typedForm(${SCHEMA}); const B = typedForm(${SCHEMA});`;

test('each of several forms gets its own text back', () => {
  const source = `${TWO_SCHEMAS}
    export const App = () => (
      <><div><A.Form><A.Input name="name" /></A.Form></div><B.Form><B.Input name="name" /></B.Form><A.Form><A.Input name="name" /></A.Form></>
    );`;
  const save = start(source);
  ['a', 'b', 'c'].forEach((text, index) => type(index, text));
  save(source);
  expect(values()).toEqual(['a', 'b', 'c']);
});

test('a form that the app itself swaps in starts empty, also right after a reload', () => {
  const source = `${TWO_SCHEMAS}
    export function App() {
      const [F, setF] = useState(A);
      return <F.Form><F.Input name="name" /><b onClick={() => setF(B)}>Next</b></F.Form>;
    }`;
  const save = start(source);
  type('name', 'Ada');
  save(source);
  press('Next');
  expect(values()).toEqual(['']);
});

test('a form in an editor keeps its edit, and saves it', async () => {
  const source = `const F = typedForm(${SCHEMA});
    export const App = ({ store }) => (
      <Editor store={store} id={1}><F.Form><F.Input name="name" /><Submit>Save</Submit></F.Form></Editor>
    );`;
  const store = { load: async () => ({ id: 1, name: 'Ada' }), update: jest.fn(async () => {}) };
  const save = start(source, { store });
  await settle();
  type('name', 'Grace');
  save(source);
  await settle();
  expect(values()).toEqual(['Grace']);
  await settle(() => press('Save'));
  expect(store.update.mock.calls.map(([id, data]) => [id, data.name])).toEqual([[1, 'Grace']]);
});
