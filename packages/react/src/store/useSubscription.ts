import {
  useEffect,
  useInsertionEffect,
  useLayoutEffect,
  useReducer,
  useSyncExternalStore,
  version,
} from 'react';
import { flush } from './commit';
import type { Frame, Subscription } from './Subscription';

/** React 18 warns about layout effects on the server. */
export const useCommitEffect =
  typeof document === 'undefined' && version.startsWith('18') ? useEffect : useLayoutEffect;

let isServerSnapshot = false;

const getServerSnapshot = () => ((isServerSnapshot = true), 0);

/** Subscribes a component, and gives the version that this render shows. */
export function useVersion<F extends Frame>(subscription: Subscription<F>): number {
  isServerSnapshot = false;
  const shown = useSyncExternalStore(subscription.subscribe, subscription.getVersion, getServerSnapshot);
  if (isServerSnapshot) subscription.isFromServer = true;
  return shown;
}

const increment = (count: number) => count + 1;

/**
 * Like `useVersion`, for a component that may decide which fields exist. React unsubscribes what an
 * `Activity` hides, but hidden fields still count, and a state update does reach them.
 */
export function useWakefulVersion<F extends Frame>(subscription: Subscription<F>): number {
  const [, wake] = useReducer(increment, 0);
  subscription.wake ??= wake;
  return useVersion(subscription);
}

/** Makes a frame take effect when its render commits. `afterLayout` must call `flush` first. */
export function useFrame<F extends Frame>(
  subscription: Subscription<F>,
  frame: F,
  afterLayout: () => void = flush,
): void {
  useInsertionEffect(() => {
    subscription.stage(frame);
    return subscription.leave;
  });
  useCommitEffect(afterLayout);
}
