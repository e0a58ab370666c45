export { exportEdits } from './export';
export { importEdits } from './import';
export { type Edit, trackEdits } from './Journal';
export type { SavedEdits } from './saved';
export { rebaseEdits, sendEdits, type SentEdits } from './send';
