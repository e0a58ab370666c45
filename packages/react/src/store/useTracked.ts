import { type Frame, Observer, useFrame, useWakefulVersion } from './Observer';
import { useConstant } from './useConstant';

class RenderProp extends Observer<Frame> {
  protected differs(): boolean {
    return false;
  }

  protected override needsWatching(): boolean {
    return false;
  }
}

/** Calls a render prop, and re-renders when an observable that it read changes. */
export function useTracked<T>(render: () => T): T {
  const observer = useConstant(() => new RenderProp());
  const frame: Frame = { version: useWakefulVersion(observer), reads: undefined };
  useFrame(observer, frame);
  return observer.track(frame, render);
}
