export { AsyncRun } from './AsyncRun';
export { Clock } from './Clock';
export { ingest, ingestValue } from './ingest';
export { computed, untracked } from './lenient';
export { Memo } from './Memo';
export { afterAction, isQuiet, newAtom, signal } from './signal';
export { Sum } from './Sum';
