import { within } from '@testing-library/react';
import { Inspector } from 'formgrove/devtools';
import { mount } from '../../react/test/setup';

export * from '../../react/test/setup';

/** Renders a form with an inspector in it. */
export function inspected(children, formProps = {}, inspectorProps = {}) {
  const draw = (content) => (
    <>
      {content}
      <Inspector {...inspectorProps} />
    </>
  );
  const view = mount(draw(children), formProps);
  return { ...view, update: (content = children, more = formProps) => view.update(draw(content), more) };
}

export const panel = () =>
  document.querySelector('[aria-label="Form inspector"]').shadowRoot.querySelector('.panel');

export const inPanel = () => within(panel());

export const section = (title) => panel().querySelector(`[role=group][aria-label=${title}]`);

export const lines = () => [...panel().querySelectorAll('[role=treeitem]')];

export const paths = () => lines().map((element) => element.dataset.path);

export const line = (path) => lines().find((element) => element.dataset.path === path);

export const textOf = (path) => line(path).textContent.replace(/ +/g, ' ').trim();

/** Oldest first, and without their times. */
export const events = () =>
  [...section('Events').querySelectorAll('li')]
    .map((item) => `${item.dataset.type}: ${item.querySelector('.summary').textContent}`)
    .reverse();

export const marked = () => [...document.querySelectorAll('[data-inspected]')].map(({ name }) => name);
