import type { Readers } from './Snapshot';
import { Subscription } from './Subscription';
import { useConstant } from './useConstant';
import { useFrame, useWakefulVersion } from './useSubscription';

/** An immutable view of an observable source. The component re-renders only for the keys that it has read. */
export function useSnapshot<Source, State extends object>(
  readers: Readers<Source, State>,
  source: Source,
): State {
  const subscription = useConstant(() => new Subscription());
  const version = useWakefulVersion(subscription);
  const snapshot = subscription.snapshotOf(readers, source, version);
  useFrame(subscription, { version, snapshot });
  return snapshot.state;
}
