import { Writable } from 'node:stream';
import { createForm } from 'formgrove';
import { createElement } from 'react';
import { renderToPipeableStream, renderToString } from 'react-dom/server';
import { App, Census, createStore, observedIn } from './leaks-app';

jest.setTimeout(120_000);

const stream = (element) =>
  new Promise((resolve, onError) => {
    let html = '';
    const sink = new Writable({ write: (chunk, _, done) => ((html += chunk), done()) });
    const { pipe } = renderToPipeableStream(element, { onError, onAllReady: () => pipe(sink) });
    sink.on('finish', () => resolve(html));
  });

beforeEach(() =>
  jest.useFakeTimers({ doNotFake: ['queueMicrotask', 'nextTick', 'setImmediate', 'performance'] }),
);

afterEach(() => jest.useRealTimers());

test.each([
  ['to a string', renderToString, () => undefined],
  ['to a stream', stream, () => undefined],
  ['of a form made by createForm', renderToString, createForm],
])('a thousand server renders %s leave no observer, timer or node', async (_, render, makeForm) => {
  const store = createStore();
  const census = new Census();
  for (let count = 0; count < 1000; count++) {
    const html = await render(createElement(App, { store, onNode: census.add, form: makeForm() }));
    if (!count) expect(html).toMatch(/value="ada".*Needs 1.*value="Oslo"/);
  }
  expect([census.size, observedIn(store), jest.getTimerCount()]).toEqual([1000, [], 0]);
  // React keeps a little of its last render.
  await render(createElement(App, { store: createStore(), onNode() {} }));
  expect(await census.survivors()).toBe(0);
});
