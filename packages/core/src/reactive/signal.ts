import { type IAtom, when } from 'mobx';
import { createAtom } from './lenient';

export const newAtom = (): IAtom => createAtom('formgrove');

let held: Set<IAtom> | undefined;

/** Reports a change. Atoms are made when first read, so there may be none to tell. */
export function signal(atom: IAtom | undefined): void {
  if (!atom) return;
  if (held) held.add(atom);
  else atom.reportChanged();
}

export const isQuiet = (): boolean => !!held;

/** Runs work that may happen during a render, collecting its signals instead of sending them. */
export function quietly<T>(signals: Set<IAtom>, work: () => T): T {
  const outer = held;
  held = signals;
  try {
    return work();
  } finally {
    held = outer;
  }
}

/** Runs work as an action of its own, once the outermost running one has ended. */
export const afterAction = (work: () => unknown): void =>
  void when(() => true, work, { requiresObservable: false });
