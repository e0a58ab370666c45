import { act, fireEvent, render, screen } from '@testing-library/react';
import { Form } from 'formgrove';
import { configure } from 'mobx';
import { createRef, StrictMode, version } from 'react';

configure({ enforceActions: 'always' });

export const isReact19 = !version.startsWith('18');

export const testOn19 = isReact19 ? test : test.skip;

let complaints = [];

// Whatever React, MobX or the kit prints fails the test, unless the test takes it with `takeComplaints`.
beforeEach(() => {
  complaints = [];
  for (const method of ['error', 'warn']) {
    jest.spyOn(console, method).mockImplementation((...args) => complaints.push(args.map(String).join(' ')));
  }
});

afterEach(() => {
  jest.restoreAllMocks();
  expect(complaints).toEqual([]);
});

export const takeComplaints = () => complaints.splice(0);

export const renderStrict = (element) => render(element, { wrapper: StrictMode });

/** Renders a form under StrictMode. `submit` gives what `onSubmit` got, or `undefined` if it did not run. */
export function mount(children, props = {}) {
  const ref = createRef();
  const onSubmit = jest.fn(props.onSubmit);
  const draw = (content, more) => (
    <Form ref={ref} {...more} onSubmit={onSubmit}>
      {content}
    </Form>
  );
  const view = renderStrict(draw(children, props));
  return {
    ...view,
    form: ref.current,
    onSubmit,
    update: (content = children, more = props) => view.rerender(draw(content, more)),
    submit() {
      const calls = onSubmit.mock.calls.length;
      fireEvent.submit(view.container.querySelector('form'));
      return onSubmit.mock.calls[calls]?.[0];
    },
  };
}

export const inputs = () => [...document.querySelectorAll('input, select, textarea')];

export const values = () => inputs().map((element) => element.value);

/** The input with a DOM name, or at a position in the page. */
export const input = (which) =>
  typeof which === 'number' ? inputs()[which] : inputs().find(({ name }) => name === which);

export const type = (which, value) => fireEvent.change(input(which), { target: { value } });

export const blur = (which) => fireEvent.blur(input(which));

export const press = (text) => fireEvent.click(screen.getByText(text));

export const alerts = () => screen.queryAllByRole('alert').map((element) => element.textContent);

export const run = (work) => act(() => void work());

export const settle = (work = () => {}) =>
  act(async () => {
    await work();
    await new Promise((resolve) => setTimeout(resolve));
  });

export function deferred() {
  const result = {};
  result.promise = new Promise((resolve, reject) => Object.assign(result, { resolve, reject }));
  return result;
}
