import { render } from '@testing-library/react';
import { useId, version } from 'react';
import { version as domVersion } from 'react-dom';
import { renderToString } from 'react-dom/server';

test('each Jest project runs on one React, of the version that it names', () => {
  const Probe = () => <b id={useId()}>Ready</b>;
  expect([version, domVersion].map((text) => text.split('.')[0])).toEqual([REACT_MAJOR, REACT_MAJOR]);
  expect(renderToString(<Probe />)).toContain('Ready');
  expect(render(<Probe />).container.textContent).toBe('Ready');
});
