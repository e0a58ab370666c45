export { exportEdits, type SavedEdits } from './export';
export { type EditConflict, importEdits } from './import';
export { type Edit, type EditListener, trackEdits } from './Journal';
export { rebaseEdits, sendEdits, type SentEdits } from './send';
