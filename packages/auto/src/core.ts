// What this package takes from core beyond its public API: the seam to the tree, and helpers that hold no state.
export { edits } from 'formgrove';

export { readFormat } from '../../core/src/formats';
export { joinPath, type PathKey, readKey, writeKey } from '../../core/src/paths';
export type { Failure } from '../../core/src/props';
export { computed } from '../../core/src/reactive/lenient';
export {
  choiceText,
  type Dictionary,
  isDate,
  isEqual,
  isHollow,
  isObject,
  isPlain,
  isUnchanged,
  misuse,
  quote,
} from '../../core/src/values';
