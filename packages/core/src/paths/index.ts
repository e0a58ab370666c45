export { DATA_ENTRY, FILE_KEY, NOTES_ENTRY, POSTED } from './entries';
export { readKey, writeKey } from './own';
export { isIndex, parsePath, tryParsePath, type PathKey } from './parse';
export type {
  AllowedPath,
  Checked,
  CheckedPath,
  Draft,
  KindOf,
  Known,
  NearPaths,
  Read,
  TypeAt,
  TypeFrom,
} from './types';
export { formatPath, isBareKey, joinPath } from './write';
