import { type FormNode, internal } from 'formgrove/core';
import { untracked } from 'mobx';
import { type Frame, Observer, useFrame, useWakefulVersion } from './Observer';
import { useConstant } from './useConstant';

interface Selected<T> extends Frame {
  select(): T;
  value: T;
  form: FormNode;
  revision: number;
}

class Selection<T> extends Observer<Selected<T>> {
  private checked: Selected<T> | undefined;
  private hasRetried = false;

  protected differs(frame: Selected<T>): boolean {
    const differs = !internal.isUnchanged(frame.select(), frame.value);
    const isAtCommit = frame !== this.checked;
    this.checked = frame;
    if (!isAtCommit || frame.revision !== frame.form.revision) return differs;
    // The tree is as the render saw it. Either some other observable has moved, which one more render
    // shows, or the selector never gives the same thing twice, which no number of renders would cure.
    return (this.hasRetried = differs && !this.hasRetried);
  }
}

/** The result of a function of observables. An equal result keeps its identity, and re-renders nothing. */
export function useSelection<T>(form: FormNode, select: () => T): T {
  const selection = useConstant(() => new Selection<T>());
  const version = useWakefulVersion(selection);
  const fresh = untracked(select);
  const { frame } = selection;
  const value = frame && internal.isUnchanged(fresh, frame.value) ? frame.value : fresh;
  useFrame(selection, { version, reads: undefined, select, value, form, revision: form.revision });
  return value;
}
