import { act } from '@testing-library/react';
import { Form, Input } from 'formgrove';
import { createRef, StrictMode, Suspense } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { TextEncoder } from 'node:util';
import { deferred, input, run, settle, takeComplaints, type, values } from './setup';

globalThis.TextEncoder ??= TextEncoder;

let root;

afterEach(() => {
  run(() => root.unmount());
  document.body.replaceChildren();
});

/** Hydrates a form whose field `late` stays as the server's HTML until `arrive` is called. */
async function hydrate() {
  const { renderToString } = await import('react-dom/server');
  const [ref, code] = [createRef(), deferred()];
  let isLoading = false;
  function Late() {
    if (isLoading) throw code.promise;
    return <Input name="late" />;
  }
  const app = (
    <StrictMode>
      <Form ref={ref} value={{ early: 'a', late: 'b' }}>
        <Input name="early" />
        <Suspense>
          <Late />
        </Suspense>
      </Form>
    </StrictMode>
  );
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(app);
  // React 18 objects to layout effects, which the kit avoids on a real server by seeing no `document`.
  expect(takeComplaints().filter((text) => !text.includes('useLayoutEffect does nothing'))).toEqual([]);
  isLoading = true;
  await act(async () => void (root = hydrateRoot(container, app)));
  return { form: ref.current, arrive: () => settle(() => ((isLoading = false), code.resolve())) };
}

test('text typed in a boundary that hydrates later is adopted, beside edits made meanwhile', async () => {
  const { form, arrive } = await hydrate();
  input('late').value = 'typed';
  type('early', 'edited');
  await arrive();
  expect([values(), form.getData()]).toEqual([['edited', 'typed'], { early: 'edited', late: 'typed' }]);
});

test('a value set before its boundary hydrates is shown', async () => {
  const { form, arrive } = await hydrate();
  run(() => form.at('late').setValue('set'));
  await arrive();
  expect([values(), form.getData()]).toEqual([['a', 'set'], { early: 'a', late: 'set' }]);
});
