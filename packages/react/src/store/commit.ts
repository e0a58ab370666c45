import { commit } from '../core';

// Components report to the tree from insertion effects: unlike the other kinds, those run when a component
// really mounts or unmounts, and not for StrictMode, Suspense or Activity. As they may not cause updates,
// they only queue. The first layout effect then applies the whole commit in one action.

export interface Committer {
  /** First step: lets go of what the commit has ended. */
  withdraw(): void;
  /** Second step: writes to the tree. */
  apply(): void;
  /** Third step: writes what takes a mounted node. A reader between two such writes would rerun a schema. */
  complete?(): void;
  /** Last step, with the whole commit in the tree: reads from it. */
  resume(): void;
}

let queue: Committer[] = [];

/** Counts the commits applied so far. */
export let commitCount = 0;

export function enqueue(committer: Committer): void {
  // A commit in a hidden tree runs no layout effect.
  if (queue.push(committer) === 1) queueMicrotask(flush);
}

/** For each mounted form, a function that re-renders it. */
export const rerenderers = new Set<() => void>();

/**
 * React subscribes a new component in a passive effect, which may come after the browser has painted.
 * Any synchronous render makes it do so first, so a state that the commit has changed is never seen stale.
 */
export function subscribeBeforePaint(): void {
  rerenderers.values().next().value?.();
}

const nothing = () => {};

/** Queues a single piece of work, for one of the steps of a commit. */
export const enqueueWork = (work: () => void, step: keyof Committer = 'apply'): void =>
  enqueue({ withdraw: nothing, apply: nothing, resume: nothing, [step]: work });

export function flush(): void {
  if (!queue.length) return;
  const committers = queue;
  queue = [];
  commitCount++;
  commit(() => {
    for (const committer of committers) committer.withdraw();
    const failures: unknown[] = [];
    for (const committer of committers) {
      try {
        committer.apply();
      } catch (error) {
        failures.push(error);
      }
    }
    for (const committer of committers) committer.complete?.();
    for (const committer of committers) committer.resume();
    if (failures.length) throw failures[0];
  });
}
