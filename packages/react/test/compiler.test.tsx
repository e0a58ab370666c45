import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from '@babel/core';
import { fireEvent, screen } from '@testing-library/react';
import { observable, runInAction } from 'mobx';
import ts from 'typescript';
import { deferred, input, isReact19, press, renderStrict, run, settle, type, values } from './setup';

const filename = join(__dirname, 'compiler-app.tsx');
const source = readFileSync(filename, 'utf8');
const events = [];
const app: any = {};

function compile() {
  const logger = { logEvent: (_, event) => events.push(event) };
  const { code } = transformSync(source, {
    filename,
    configFile: false,
    babelrc: false,
    parserOpts: { plugins: ['jsx', 'typescript'] },
    plugins: [['babel-plugin-react-compiler', { logger, panicThreshold: 'all_errors' }]],
  });
  const compilerOptions = {
    module: ts.ModuleKind.CommonJS,
    jsx: ts.JsxEmit.ReactJSX,
    target: ts.ScriptTarget.ES2022,
  };
  new Function(
    'exports',
    'require',
    ts.transpileModule(code, { compilerOptions, fileName: filename }).outputText,
  )(app, require);
}

const shown = (id) => screen.getByTestId(id).textContent;

const lineErrors = () =>
  [...document.querySelectorAll('span[role=alert]')].map((alert) => alert.previousSibling.value);

const submit = () => fireEvent.submit(document.querySelector('form'));

async function open(more = {}) {
  const value = { user: 'ada', code: 'abc', lines: [{ quantity: 1 }, { quantity: 2 }] };
  const props = { value, shop: observable({ currency: 'EUR' }), ...more };
  const view = renderStrict(<app.Order {...props} />);
  await settle();
  return { ...props, update: (next) => view.rerender(<app.Order {...props} {...next} />) };
}

// The compiled code imports `react/compiler-runtime`, which React 18 lacks.
(isReact19 ? describe : describe.skip)('under the React Compiler', () => {
  beforeAll(compile, 60_000);

  test('every component of the app is compiled', () => {
    const components = [...source.matchAll(/function ([A-Z]\w+)/g)].map(([, name]) => name);
    const compiled = events.filter(({ kind, memoSlots }) => kind === 'CompileSuccess' && memoSlots > 0);
    expect(compiled.map(({ fnName }) => fnName)).toEqual(components);
  });

  test('a component that reads a mutable node does go stale, so these tests can fail', async () => {
    await open();
    type('user', 'bob');
    press('Tighten');
    expect(shown('careless')).toBe('ada 2');
  });

  test('useField shows each value, error and pending check', async () => {
    let answer = deferred();
    await open({ isFree: () => answer.promise });
    expect(shown('user')).toBe('checking');
    type('user', '1');
    expect([input('user').value, shown('user')]).toEqual([
      '1',
      'This is not in the expected form.+Use at least 2 characters.',
    ]);
    type('user', 'b');
    expect(shown('user')).toBe('Use at least 2 characters.');
    answer = deferred();
    type('user', 'bob');
    expect(shown('user')).toBe('checking');
    await settle(() => answer.resolve('Taken'));
    expect([shown('user'), input('user').getAttribute('aria-invalid')]).toEqual(['Taken', 'true']);
  });

  test('a Demon follows a rule that closes over state, and one that reads an observable', async () => {
    const { shop } = await open();
    type('code', 'NOK');
    expect(shown('code')).toBe('');
    run(() => runInAction(() => (shop.currency = 'NOK')));
    expect(shown('code')).toBe('Odd');
    press('Tighten');
    expect(shown('code')).toBe('Over 2,Odd');
  });

  test('rows, their errors and their watchers follow each list operation', async () => {
    await open();
    const seen = () => [shown('quantities'), shown('count'), lineErrors()];
    type('lines[1].quantity', '0');
    expect(seen()).toEqual(['1,0', '2', ['0']]);
    press('Raise row-1');
    expect(seen()).toEqual(['0,1', '2', ['0']]);
    press('Add');
    type('lines[2].quantity', '7');
    press('Remove row-1');
    expect(seen()).toEqual(['1,7', '2', []]);
  });

  test('Watch and Value follow fields, state and observables', async () => {
    const { shop } = await open();
    expect(shown('watched')).toBe('10 EUR');
    press('Remove row-0');
    expect(shown('watched')).toBe('5 EUR');
    press('Tighten');
    expect(shown('watched')).toBe('2 EUR');
    run(() => runInAction(() => (shop.currency = 'NOK')));
    expect(shown('watched')).toBe('2 NOK');
  });

  test('the form state, the summary and a condition follow a submit and its answer', async () => {
    const answer = deferred();
    const onSubmit = jest.fn(() => answer.promise);
    await open({ onSubmit });
    expect(shown('status')).toBe('clean valid');
    fireEvent.click(input('ships'));
    type('speed', '2');
    expect(shown('status')).toBe('dirty valid');
    submit();
    expect([shown('status'), onSubmit.mock.lastCall[0].speed]).toEqual(['saving', 2]);
    await settle(() => answer.resolve({ errors: { code: 'Expired' } }));
    expect([shown('status'), shown('code'), shown('summary')]).toEqual([
      'dirty invalid',
      'Expired',
      expect.stringContaining('Expired'),
    ]);
    type('code', 'new');
    expect([shown('status'), shown('code'), shown('summary')]).toEqual(['dirty valid', '', '']);
  });

  test('undo, reset and a new value reach every input', async () => {
    const { update } = await open();
    const start = values();
    expect(screen.getByText('Undo').disabled).toBe(true);
    press('Remove row-0');
    press('Undo');
    expect([values(), screen.getByText('Undo').disabled]).toEqual([start, true]);
    type('user', 'bob');
    press('Reset');
    expect([values(), shown('status')]).toEqual([start, 'clean valid']);
    await settle(() => update({ value: { user: 'eve', lines: [{ quantity: 9 }] } }));
    expect([values().slice(0, 3), shown('quantities')]).toEqual([['eve', '', '9'], '9']);
  });

  test('useSteps follows the wizard', async () => {
    renderStrict(<app.Wizard />);
    expect(shown('progress')).toBe('1/2 [0,1]');
    type('a', 'x');
    await settle(() => press('Next'));
    expect(shown('progress')).toBe('2/2 [1]');
  });
});
