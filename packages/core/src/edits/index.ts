export { isEqual } from '../values';
export { exportEdits } from './export';
export { type EditConflict, importEdits } from './import';
export { type Edit, type EditListener, trackEdits } from './Journal';
export type { SavedEdits } from './saved';
export { rebaseEdits, sendEdits, type SentEdits } from './send';
