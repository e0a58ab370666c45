import type { Reaction } from 'mobx';
import { version as reactVersion } from 'react';
import { newReaction } from '../core';
import { type Committer, enqueue, flush, subscribeBeforePaint } from './commit';
import { Reads } from './Reads';
import { type Readers, Snapshot } from './Snapshot';

/** What one render of a component has seen. It takes effect only if that render commits. */
export interface Frame {
  readonly version: number;
  /** The observables that its render prop has read. */
  reads?: Reads;
  /** The state that it has handed out. */
  readonly snapshot?: Snapshot<unknown, object>;
}

/** What a component adds to its subscription. */
export interface Client<F> {
  /** Reads whatever else the frame shows, and tells whether any of it has changed. */
  differs?(frame: F): boolean;
  /** Whether `differs` may read other observables for this frame than for the last. */
  readonly readsAnew?: boolean;
  /** The two steps in which a commit reaches the tree. A component that unmounts has no `next` frame. */
  withdraw?(next: F | undefined): void;
  apply?(frame: F): void;
}

/** Before 19.2, React skips the insertion clean-up of a component that unmounts while suspended. */
const skipsHiddenCleanUp = /^(18|19\.[01])\./.test(reactVersion);

/** Re-renders a component when the tree no longer matches its committed frame. It observes only once committed. */
export class Subscription<F extends Frame = Frame> implements Committer {
  /** The last committed frame. */
  frame: F | undefined;
  /** Its first render was on the server, or hydrated. */
  isFromServer = false;
  isLeaving = false;
  /** Re-renders it while React is not subscribed. */
  wake: (() => void) | undefined;

  readonly #client: Client<F> | undefined;
  #version = 0;
  #isQueued = false;
  #hasSubscribed = false;
  #listener: (() => void) | undefined;
  #reaction: Reaction | undefined;
  #reads: Reads | undefined;
  /** The snapshot whose keys the reaction follows. */
  #watched: Frame['snapshot'];

  constructor(client?: Client<F>) {
    this.#client = client;
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listener = listener;
    this.#hasSubscribed = true;
    return () => {
      this.#listener = undefined;
      if (skipsHiddenCleanUp && !this.isLeaving) queueMicrotask(() => this.#listener || this.leave());
      flush();
    };
  };

  readonly getVersion = (): number => this.#version;

  readonly leave = (): void => {
    this.isLeaving = true;
    this.#enqueue();
  };

  /** The tree has moved on, and the component has not rendered that yet. */
  get isBehind(): boolean {
    return this.#version !== this.frame?.version;
  }

  /** The committed snapshot while it still holds, so that its identity changes only with its contents. */
  snapshotOf<Source, State extends object>(
    readers: Readers<Source, State>,
    source: Source,
    version: number,
  ): Snapshot<Source, State> {
    const { frame } = this;
    const holds = frame?.version === version && frame.snapshot?.source === source;
    return holds ? (frame.snapshot as Snapshot<Source, State>) : new Snapshot(readers, source, this);
  }

  /** A key was first read after the commit: in a handler, or by a child that rendered alone. */
  noteRead(snapshot: unknown): void {
    if (snapshot === this.#watched) this.watch();
  }

  /** Calls a render prop, so that the observables which it reads re-render the component. */
  track<T>(frame: F, render: () => T): T {
    return Reads.track(render, !!this.#reads, frame);
  }

  /** React has committed a frame. */
  stage(frame: F): void {
    this.frame = frame;
    this.isLeaving = false;
    frame.reads?.commit();
    this.#enqueue();
  }

  withdraw(): void {
    this.#isQueued = false;
    const next = this.isLeaving ? undefined : this.frame;
    if (next?.reads !== this.#reads) this.#reads?.dispose();
    this.#reads = next?.reads;
    if (!next) {
      this.frame!.reads?.dispose();
      this.#reaction?.dispose();
      this.#reaction = undefined;
    }
    this.#client?.withdraw?.(next);
  }

  apply(): void {
    if (!this.isLeaving) this.#client?.apply?.(this.frame!);
  }

  resume(): void {
    if (this.isLeaving) return;
    const reads = this.#reads;
    if (reads) reads.onStale = () => this.rerender();
    if (reads?.isStale) this.rerender();
    const { snapshot } = this.frame!;
    const isWatched =
      !this.#client?.readsAnew && (!snapshot || (this.#reaction && snapshot.readsAs(this.#watched)));
    this.#watched = snapshot;
    if (!isWatched) this.watch();
  }

  /** Compares the frame with the tree, now and whenever what that reads changes. */
  watch(): void {
    const { frame } = this;
    if (this.isLeaving || !frame) return;
    let differs = true;
    this.#watched = frame.snapshot;
    (this.#reaction ??= newReaction('formgrove', () => this.watch())).track(() => {
      try {
        // Both are read, so that the reaction sees all that either depends on.
        const hasChanged = frame.snapshot?.differs();
        differs = !!(this.#client?.differs?.(frame) || hasChanged);
      } catch {
        // The render will throw it again, where an error boundary can see it.
      }
    });
    // A render that is under way may show a state that has passed meanwhile.
    if (differs || this.isBehind) this.rerender();
  }

  rerender(): void {
    this.#version++;
    if (this.#listener) this.#listener();
    else if (this.wake) this.wake();
    else if (!this.#hasSubscribed) subscribeBeforePaint();
  }

  #enqueue(): void {
    if (!this.#isQueued) enqueue(this);
    this.#isQueued = true;
  }
}
