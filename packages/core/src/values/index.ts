export { Bag } from './Bag';
export { compare, holdsSame, isEqual, isSameChoice, isUnchanged, meansSame } from './equal';
export {
  copyOf,
  type Dictionary,
  idOf,
  isContainer,
  isDate,
  isEmpty,
  isHollow,
  isObject,
  isPlain,
  isSetOrMap,
  isThenable,
  MAX_DEPTH,
  NONE,
  toList,
} from './kinds';
export { misuse, quote, warnOnce } from './misuse';
export { choiceText, jsonOf } from './text';
