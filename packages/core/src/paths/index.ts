export { DATA_ENTRY, FILE_KEY, NOTES_ENTRY, POSTED } from './entries';
export { readKey, writeKey } from './own';
export { isIndex, parsePath, tryParsePath, type PathKey } from './parse';
export { formatPath, isBareKey, joinPath } from './write';
