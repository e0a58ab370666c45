import { createForm, Form, Input, ArrayOf, ObjectOf } from 'formgrove';
import { runInAction } from 'mobx';
import { act, Component, StrictMode, Suspense } from 'react';
import { createRoot } from 'react-dom/client';
import { ALL_KEYS, App, Census, createStore, observedIn } from './leaks-app';
import { takeComplaints, type } from './setup';

jest.setTimeout(240_000);

let root;
let store;
let census;
let container;

const show = (element) => act(async () => root.render(element));

beforeEach(() => {
  jest.useFakeTimers({ doNotFake: ['queueMicrotask', 'nextTick', 'setImmediate', 'performance'] });
  store = createStore();
  census = new Census();
  container = document.body.appendChild(document.createElement('div'));
  root = createRoot(container);
});

afterEach(async () => {
  await act(async () => root.unmount());
  container.remove();
  jest.useRealTimers();
});

/** React keeps the tree before the current one, and its last event, so a throwaway form takes their place. */
async function expectNothingLeft() {
  await show(null);
  expect([observedIn(store), jest.getTimerCount()]).toEqual([[], 0]);
  for (const key of ['a', 'b']) {
    await show(
      <Form key={key}>
        <Input name="other" />
      </Form>,
    );
    type('other', key);
  }
  expect(await census.survivors()).toBe(0);
}

test('a mounted form observes the store, holds a timer and survives, so these tests can fail', async () => {
  await show(<App store={store} onNode={census.add} />);
  type('slow', 'a');
  expect([observedIn(store), jest.getTimerCount(), await census.survivors()]).toEqual([ALL_KEYS, 1, 1]);
});

test('a thousand mounts and unmounts leave no observer, timer or node', async () => {
  for (let key = 0; key < 1000; key++) {
    const app = <App key={key} store={store} onNode={census.add} />;
    await show(key % 10 ? app : <StrictMode>{app}</StrictMode>);
    if (key % 5) continue;
    type('slow', 'a');
    act(() => runInAction(() => store.read.rule++));
  }
  expect(census.size).toBeGreaterThanOrEqual(1000);
  await expectNothingLeft();
});

test('a form that outlives its components keeps none of them, and observes nothing meanwhile', async () => {
  const form = createForm();
  for (let key = 0; key < 100; key++) {
    await show(<App key={key} form={form} store={store} onNode={() => {}} />);
    type('slow', `typed ${key}`);
    if (key < 99) census.add(container.firstChild);
    if (key % 2) await show(null);
  }
  await expectNothingLeft();
  expect(form.field('slow').getValue()).toBe('typed 99');
});

test('a form that unmounts while validate() and a submit wait for its checks leaves nothing', async () => {
  let results;
  const onNode = (form) => {
    census.add(form);
    start = () => (results = Promise.all([form.validate(), form.submitAsync()]));
  };
  let start;
  await show(<App store={store} onNode={onNode} />);
  type('blank', 'a');
  await act(async () => void start());
  start = undefined;
  await show(null);
  expect((await results)[1]).toBeNull();
  await expectNothingLeft();
});

test('a thousand rows that come and go leave no node in a form that stays', async () => {
  const form = createForm();
  await show(
    <Form form={form} onChange={() => {}}>
      <ArrayOf name="rows">
        {(names, { removeBy }) =>
          names.map((name) => (
            <ObjectOf key={name} name={name} onChange={() => {}}>
              <Input
                name="n"
                validation={() => !!store.read.rule}
                asyncValidation={async () => !!store.read.check}
                debounce={60_000}
              />
              <button onClick={removeBy(name)} />
            </ObjectOf>
          ))
        }
      </ArrayOf>
    </Form>,
  );
  const list = form.array('rows');
  for (let round = 0; round < 102; round++) {
    await act(async () => list.replace(Array(10).fill({ n: 'a' })));
    // React holds on to the last rows that it drew.
    if (round < 100) list.children.forEach(census.add);
    type('rows[0].n', 'b');
  }
  await act(async () => list.clear());
  expect([census.size, observedIn(store), jest.getTimerCount()]).toEqual([1000, [], 0]);
  expect(await census.survivors()).toBe(0);
});

describe('a form that never commits leaves nothing', () => {
  test('when it suspends', async () => {
    const never = new Promise(() => {});
    function Suspends() {
      throw never;
    }
    for (let key = 0; key < 20; key++)
      await show(
        <Suspense key={key}>
          <App store={store} onNode={census.add}>
            <Suspends />
          </App>
        </Suspense>,
      );
    expect(census.size).toBeGreaterThanOrEqual(20);
    await expectNothingLeft();
  });

  test('when it throws', async () => {
    class Boundary extends Component {
      state = { hasFailed: false };
      static getDerivedStateFromError = () => ({ hasFailed: true });
      render() {
        return this.state.hasFailed ? null : this.props.children;
      }
    }
    function Throws() {
      throw 'Broken';
    }
    await show(
      <Boundary>
        <App store={store} onNode={census.add}>
          <Throws />
        </App>
      </Boundary>,
    );
    expect(takeComplaints().join()).toMatch('Broken');
    jest.clearAllMocks();
    await expectNothingLeft();
  });
});

test('a form that unmounts while its boundary is suspended leaves nothing', async () => {
  const never = new Promise(() => {});
  function Suspends({ isOn }) {
    if (isOn) throw never;
  }
  const draw = (isOn) => (
    <Suspense>
      <App store={store} onNode={census.add} />
      <Suspends isOn={isOn} />
    </Suspense>
  );
  await show(draw(false));
  type('slow', 'a');
  await show(draw(true));
  await expectNothingLeft();
});
