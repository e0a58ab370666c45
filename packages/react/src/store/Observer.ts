import { Reaction } from 'mobx';
import {
  useEffect,
  useInsertionEffect,
  useLayoutEffect,
  useReducer,
  useSyncExternalStore,
  version,
} from 'react';
import { type Committer, enqueue, flush, hasten } from './commit';
import { Reads } from './Reads';

/** What one render of a component has seen. It takes effect only if that render commits. */
export interface Frame {
  version: number;
  reads: Reads | undefined;
}

/** Before 19.2, React skips the insertion clean-up of a component that unmounts while suspended. */
const skipsHiddenCleanUp = /^(18|19\.[01])\./.test(version);

/** React 18 warns about layout effects on the server. */
export const useCommitEffect =
  typeof document === 'undefined' && version.startsWith('18') ? useEffect : useLayoutEffect;

let isServerSnapshot = false;

const getServerSnapshot = () => ((isServerSnapshot = true), 0);

/**
 * Re-renders a component when the tree no longer matches its committed frame.
 * It observes only once committed.
 */
export abstract class Observer<F extends Frame> implements Committer {
  /** The last committed frame. */
  frame: F | undefined;
  /** Its first render was on the server, or hydrated. */
  isFromServer = false;

  /** Re-renders it while React is not subscribed. */
  wake: (() => void) | undefined;

  protected version = 0;
  protected isLeaving = false;

  private isQueued = false;
  private hasSubscribed = false;
  private listener: (() => void) | undefined;
  private reaction: Reaction | undefined;
  private reads: Reads | undefined;

  /** Reads what the frame shows, and tells whether any of it has changed. */
  protected abstract differs(frame: F): boolean;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listener = listener;
    this.hasSubscribed = true;
    return () => {
      this.listener = undefined;
      if (skipsHiddenCleanUp && !this.isLeaving) queueMicrotask(() => this.listener || this.leave());
      flush();
    };
  };

  readonly getSnapshot = (): number => this.version;

  readonly leave = (): void => {
    this.isLeaving = true;
    this.enqueue();
  };

  /** The tree has moved on, and the component has not rendered that yet. */
  get isBehind(): boolean {
    return this.version !== this.frame?.version;
  }

  /** Calls a render prop, so that the observables which it reads re-render the component. */
  track<T>(frame: F, render: () => T): T {
    return Reads.track(render, !!this.reads, (reads) => (frame.reads = reads));
  }

  stage(frame: F): void {
    this.frame = frame;
    this.isLeaving = false;
    frame.reads?.commit();
    this.enqueue();
  }

  withdraw(): void {
    this.isQueued = false;
    const reads = this.isLeaving ? undefined : this.frame!.reads;
    if (reads !== this.reads) this.reads?.dispose();
    this.reads = reads;
    if (!this.isLeaving) return;
    this.frame!.reads?.dispose();
    this.reaction?.dispose();
    this.reaction = undefined;
  }

  apply(): void {}

  resume(): void {
    if (this.isLeaving) return;
    const { reads } = this;
    if (reads) reads.onStale = () => this.rerender();
    if (reads?.isStale) this.rerender();
    if (!this.reaction || this.needsWatching()) this.watch();
  }

  /** Whether the committed frame reads anything that the reaction is not yet watching. */
  protected needsWatching(): boolean {
    return true;
  }

  watch(): void {
    if (this.isLeaving || !this.frame) return;
    let differs = true;
    (this.reaction ??= new Reaction('formgrove', () => this.watch())).track(() => {
      try {
        differs = this.differs(this.frame!);
      } catch {
        // The render will throw it again, where an error boundary can see it.
      }
    });
    // A render that is under way may show a state that has passed meanwhile.
    if (differs || this.isBehind) this.rerender();
  }

  protected rerender(): void {
    this.version++;
    if (this.listener) this.listener();
    else if (this.wake) this.wake();
    else if (!this.hasSubscribed) hasten();
  }

  private enqueue(): void {
    if (!this.isQueued) enqueue(this);
    this.isQueued = true;
  }
}

/** Subscribes a component to its observer, and gives the version that this render shows. */
export function useVersion(observer: Observer<Frame>): number {
  isServerSnapshot = false;
  const shown = useSyncExternalStore(observer.subscribe, observer.getSnapshot, getServerSnapshot);
  if (isServerSnapshot) observer.isFromServer = true;
  return shown;
}

/**
 * Like `useVersion`, for a component that may decide which fields exist. React unsubscribes what an
 * `Activity` hides, but hidden fields still count, and a state update does reach them.
 */
export function useWakefulVersion(observer: Observer<Frame>): number {
  const [, wake] = useReducer(increment, 0);
  observer.wake ??= wake;
  return useVersion(observer);
}

const increment = (count: number) => count + 1;

/** Makes a frame take effect when its render commits. `afterLayout` must call `flush` first. */
export function useFrame<F extends Frame>(
  observer: Observer<F>,
  frame: F,
  afterLayout: () => void = flush,
): void {
  useInsertionEffect(() => {
    observer.stage(frame);
    return observer.leave;
  });
  useCommitEffect(afterLayout);
}
