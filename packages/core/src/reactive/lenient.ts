// MobX's `createAtom`, `computed` and `untracked`, for state that may be read anywhere. A form is read in renders,
// in event handlers and after an `await`, all by design, and an app's strict options would log each such read.
// MobX logs only in development, so in production these are its own functions. This file holds no state.
import {
  _allowStateReadsEnd,
  _allowStateReadsStart,
  computed as strictComputed,
  createAtom as createStrictAtom,
  type IAtom,
  type IComputedValue,
  type IComputedValueOptions,
  Reaction,
  untracked as strictUntracked,
} from 'mobx';

function withReadsAllowed<T>(read: () => T): T {
  const before = _allowStateReadsStart(true);
  try {
    return read();
  } finally {
    _allowStateReadsEnd(before);
  }
}

function createLenientAtom(name: string): IAtom {
  const atom = createStrictAtom(name);
  const report = atom.reportObserved.bind(atom);
  atom.reportObserved = () => withReadsAllowed(report);
  return atom;
}

function lenientComputed<T>(derive: () => T, options?: IComputedValueOptions<T>): IComputedValue<T> {
  // MobX also objects to a computed value that has read nothing, which an app's own function may bring about.
  const something = createStrictAtom('formgrove');
  const value = strictComputed(() => (something.reportObserved(), derive()), {
    ...options,
    requiresReaction: false,
  });
  const get = value.get.bind(value);
  value.get = () => withReadsAllowed(get);
  return value;
}

const lenientUntracked = <T>(read: () => T): T => withReadsAllowed(() => strictUntracked(read));

/** Unlike an action, it neither batches nor stops the tracking. */
export const allowingReads: typeof withReadsAllowed =
  process.env.NODE_ENV === 'production' ? (read) => read() : withReadsAllowed;

export const createAtom: typeof createLenientAtom =
  process.env.NODE_ENV === 'production' ? createStrictAtom : createLenientAtom;

export const computed: typeof lenientComputed =
  process.env.NODE_ENV === 'production' ? strictComputed : lenientComputed;

export const untracked: typeof lenientUntracked =
  process.env.NODE_ENV === 'production' ? strictUntracked : lenientUntracked;

/** A reaction around an app's own function, which may well read nothing observable. */
export const newReaction = (name: string, onStale: () => void): Reaction =>
  new Reaction(name, onStale, undefined, false);
