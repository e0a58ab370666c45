// What this package takes from core beyond its public API: the seam for edits, and helpers that hold no state.
import { type AnyNode, edits } from 'formgrove';

export { edits };

export { CALLED_OFF, errorsInAnswer } from '../../core/src/answers';
export { haveSameNames, positionIn, type Row } from '../../core/src/data/rows';
export { readFormat } from '../../core/src/formats';
export { formatPath, joinPath, type PathKey, readKey, writeKey } from '../../core/src/paths';
export type { Props } from '../../core/src/props';
export { createAtom, untracked } from '../../core/src/reactive/lenient';
export { type Edit, filterInput } from '../../core/src/reading';
export {
  type Dictionary,
  holdsSame,
  idOf,
  isContainer,
  isDate,
  isEmpty,
  isEqual,
  isHollow,
  isObject,
  isPlain,
  MAX_DEPTH,
  misuse,
} from '../../core/src/values';

/** Any form, as a node of its own tree. */
export const rootOf = (form: { readonly form: unknown }): AnyNode => form.form as AnyNode;
