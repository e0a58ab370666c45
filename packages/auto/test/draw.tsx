import { fireEvent, screen } from '@testing-library/react';
import { AutoForm } from 'formgrove/auto';
import { createRef } from 'react';
import { renderStrict } from '../../react/test/setup';

export const objectOf = (properties, required = []) => ({ type: 'object', properties, required });

export const codes = (form) => form.errors.map(({ path, code }) => `${path} ${code}`);

export const click = (label) => fireEvent.click(screen.getByLabelText(label));

/** Renders an AutoForm. `submit` gives what `onSubmit` got, or `undefined` if it did not run. */
export function draw(schema, props = {}) {
  const ref = createRef();
  const onSubmit = jest.fn();
  const element = (more) => <AutoForm ref={ref} schema={schema} {...props} {...more} onSubmit={onSubmit} />;
  const view = renderStrict(element({}));
  return {
    ...view,
    form: ref.current,
    update: (more) => view.rerender(element(more)),
    submit() {
      onSubmit.mockClear();
      fireEvent.submit(view.container.querySelector('form'));
      return onSubmit.mock.calls[0]?.[0];
    },
  };
}
