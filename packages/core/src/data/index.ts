export {
  assemble,
  countsAsRow,
  dataOf,
  dataRowsOf,
  filtered,
  holdsData,
  outputOf,
  shareOf,
  type View,
} from './assemble';
export { changesOf } from './changes';
export { rowsInPlace } from './dirtyRows';
export { withoutUnreadable } from './readable';
export { reconcileRows } from './reconcile';
export { haveSameNames, matchRows, positionIn, type Row } from './rows';
export { schemaInput } from './schemaInput';
export { type Group, type Snapshot, Standing } from './snapshot';
