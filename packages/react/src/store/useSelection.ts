import type { FormNode } from 'formgrove/core';
import { controlsOf, isUnchanged, untracked } from '../core';
import { type Client, type Frame, Subscription } from './Subscription';
import { useConstant } from './useConstant';
import { useFrame, useWakefulVersion } from './useSubscription';

interface Selected extends Frame {
  select(): unknown;
  readonly value: unknown;
  readonly clock: { readonly dataVersion: number };
  readonly dataVersion: number;
}

class Selection implements Client<Selected> {
  readonly readsAnew = true;

  #checked: Selected | undefined;
  #hasRetried = false;

  differs(frame: Selected): boolean {
    const differs = !isUnchanged(frame.select(), frame.value);
    const isAtCommit = frame !== this.#checked;
    this.#checked = frame;
    if (!isAtCommit || frame.dataVersion !== frame.clock.dataVersion) return differs;
    // The tree is as the render saw it. Either some other observable has moved, which one more render
    // shows, or the selector never gives the same thing twice, which no number of renders would cure.
    return (this.#hasRetried = differs && !this.#hasRetried);
  }
}

const create = () => new Subscription(new Selection());

/** The result of a function of observables. An equal result keeps its identity, and re-renders nothing. */
export function useSelection<T>(form: FormNode, select: () => T): T {
  const subscription = useConstant(create);
  const version = useWakefulVersion(subscription);
  const fresh = untracked(select);
  const { frame } = subscription;
  const value = frame && isUnchanged(fresh, frame.value) ? (frame.value as T) : fresh;
  const { clock } = controlsOf(form);
  useFrame(subscription, { version, select, value, clock, dataVersion: clock.dataVersion });
  return value;
}
