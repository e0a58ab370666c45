import { Subscription } from './Subscription';
import { useConstant } from './useConstant';
import { useFrame, useWakefulVersion } from './useSubscription';

/** Calls a render prop, and re-renders when an observable that it read changes. */
export function useTracked<T>(render: () => T): T {
  const subscription = useConstant(() => new Subscription());
  const frame = { version: useWakefulVersion(subscription) };
  useFrame(subscription, frame);
  return subscription.track(frame, render);
}
