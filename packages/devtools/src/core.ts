// Helpers of core that hold no state. All that this package knows of a form comes from the public API.
export { formatPath, joinPath, type PathKey, tryParsePath } from '../../core/src/paths';
export { computed } from '../../core/src/reactive/lenient';
export { isDate, isEmpty, isObject, isPlain, isSetOrMap, misuse } from '../../core/src/values';
