import { useFrame, useWakefulVersion } from './Observer';
import { useConstant } from './useConstant';
import { type Readers, SnapshotObserver } from './Snapshot';

/** An immutable view of an observable source. The component re-renders only for the keys that it has read. */
export function useSnapshot<Source, State extends object>(
  readers: Readers<Source, State>,
  source: Source,
): State {
  const observer = useConstant(() => new SnapshotObserver<Source, State>());
  const version = useWakefulVersion(observer);
  const snapshot = observer.snapshotOf(readers, source, version);
  useFrame(observer, { version, reads: undefined, snapshot });
  return snapshot.state;
}
