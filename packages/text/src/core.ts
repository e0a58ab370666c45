// What this package takes from core beyond its public API: helpers that hold no state.
export {
  bareAmount,
  MAX_AMOUNT_LENGTH,
  type Money,
  moneyMarksOf,
  precisionMessage,
  readAmount,
} from '../../core/src/formats/amount';
export { toAscii } from '../../core/src/formats/characters';
export { Pattern, substanceOf, tidy } from '../../core/src/formats/Pattern';
export { holdsSeveral } from '../../core/src/formats/marks';
export { notationOf as numberMarksOf } from '../../core/src/formats/number';
export { affixesIn, moneyFormat } from '../../core/src/formats/symbols';
export type { InputNote } from '../../core/src/props';
