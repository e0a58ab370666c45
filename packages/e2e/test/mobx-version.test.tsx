import { act, render } from '@testing-library/react';
import * as mobx from 'mobx';
import * as lite from 'mobx-react-lite';

test('each Jest project runs on one MobX, of the version that it names, with the matching mobx-react-lite', () => {
  const isOlder = globalThis.MOBX_MAJOR === '6';
  // Neither tells its version, but MobX 7 and mobx-react-lite 5 have dropped these.
  expect(['comparer' in mobx, 'useObserver' in lite]).toEqual([isOlder, isOlder]);

  const box = mobx.observable.box('before');
  const Probe = lite.observer(() => box.get());
  const { container } = render(<Probe />);
  act(() => mobx.runInAction(() => box.set('after')));
  expect(container.textContent).toBe('after');
});
