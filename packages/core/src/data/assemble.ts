import { type PathKey, writeKey } from '../paths';
import { type Failure, failureFrom, isToggle, type Props } from '../props';
import { type Dictionary, isEmpty, isHollow, isObject } from '../values';
import type { Row } from './rows';
import { childrenOf, type Group, isActive, type Snapshot, Standing } from './snapshot';

/**
 * The ways to look at a tree: as the inputs show it; as data, before any schema; as rules see the data, with its
 * `omit` fields; and as it is submitted, where a node with a schema gives that schema's output.
 */
export type View = 'value' | 'data' | 'rules' | 'output';

/** What a node holds, with no prop applied. */
const heldIn = (snapshot: Snapshot) => (snapshot.group ? assemble(snapshot, 'value') : snapshot.held);

export const isBlank = (snapshot: Snapshot, data: unknown): boolean =>
  isEmpty(data) || (data === false && snapshot.withEmpty === false && isToggle(snapshot.props));

/** What an active node gives its list. */
function itemOf(snapshot: Snapshot, view: View): unknown {
  if (view === 'value') return snapshot.reading ? snapshot.reading.value : assemble(snapshot, view);
  return snapshot.parsed && view === 'output' ? snapshot.parsed.value : dataOf(snapshot, view);
}

/** What an active node gives its object, or `undefined` if it is left out. */
export function shareOf(snapshot: Snapshot, view: View): unknown {
  const { props, withEmpty, parsed } = snapshot;
  if (props.omit && (view === 'data' || view === 'output')) return undefined;
  const data = itemOf(snapshot, view);
  if (view === 'value' || withEmpty === true || (parsed && view === 'output')) return data;
  return !isBlank(snapshot, data) || (withEmpty && snapshot.hadValue) ? data : undefined;
}

/** An object that gives nothing but `false` for boxes that nobody has ticked. */
function hasOnlyUntickedBoxes(snapshot: Snapshot): boolean {
  const { group, props } = snapshot;
  if (!group || group.rows || props.outputFilter) return false;
  return Object.entries(assemble(snapshot, 'data') as Dictionary).every(([key, value]) => {
    const child = childrenOf(group).get(key)!;
    if (!isActive(child) || child.withEmpty === true) return false;
    return child.group
      ? hasOnlyUntickedBoxes(child)
      : value === false && isToggle(child.props) && !child.hadValue;
  });
}

/** Whether a row is in the data. A new one is not until something is in it. */
export function countsAsRow(row: Row, child: Snapshot | undefined, keepsBlankRows: boolean): boolean {
  if (!child || !isActive(child))
    return !row.isAdded || keepsBlankRows || !isHollow(child ? heldIn(child) : row.start);
  if (child.props.omit) return false;
  if (child.withEmpty === true || (child.withEmpty && !row.isAdded)) return true;
  return !isBlank(child, dataOf(child, 'data')) && !(row.isAdded && hasOnlyUntickedBoxes(child));
}

/** The rows that are in a list's data, in order. */
export function dataRowsOf(list: Group): readonly Row[] {
  if (list.cache.dataRows) return list.cache.dataRows;
  const children = childrenOf(list);
  const counts = list.rows!.map((row) => countsAsRow(row, children.get(row.name), list.keepsBlankRows));
  const last = counts.lastIndexOf(true);
  return (list.cache.dataRows = list.rows!.filter(
    (row, index) => counts[index] || (row.isPinned && index < last),
  ));
}

/** Puts a group together from what `give` says of each active child. The others are taken as they are held. */
export function gather(
  snapshot: Snapshot,
  give: (child: Snapshot, step: PathKey) => unknown,
  showsAllRows = false,
): unknown {
  const { held } = snapshot;
  const group = snapshot.group!;
  const children = childrenOf(group);
  if (group.rows) {
    return (showsAllRows ? group.rows : dataRowsOf(group)).map((row, index) => {
      const child = children.get(row.name);
      if (isActive(child)) return give(child!, index);
      const item = child ? heldIn(child) : row.start;
      return showsAllRows ? item : (item ?? null);
    });
  }
  const object: Dictionary = {};
  const put = (key: string, value: unknown) => value !== undefined && writeKey(object, key, value);
  if (group.keepsUnrendered && isObject(held)) {
    for (const key of Object.keys(held)) if (!children.has(key)) put(key, held[key]);
  }
  children.forEach((child, key) => {
    if (isActive(child)) put(key, give(child, key));
    else if (group.keepsUnrendered && (child.standing === Standing.Unrendered || !isActive(snapshot)))
      put(key, heldIn(child));
  });
  return object;
}

/** A group's children put together, before its own `outputFilter`. */
export function assemble(snapshot: Snapshot, view: View): unknown {
  const { cache, rows } = snapshot.group!;
  const give = rows ? itemOf : shareOf;
  return (cache.assembled[view] ??= gather(snapshot, (child) => give(child, view), view === 'value'));
}

/** A group's `outputFilter` that throws leaves the data as it is. It may work in place, so it gets a copy. */
export function filterOutput(data: unknown, { outputFilter }: Props): { data: unknown; failure?: Failure } {
  try {
    return {
      data: outputFilter ? outputFilter(Array.isArray(data) ? [...data] : { ...(data as object) }) : data,
    };
  } catch (cause) {
    return { data, failure: failureFrom(cause, 'outputFilter') };
  }
}

export const filtered = (snapshot: Snapshot, view: View): { data: unknown; failure?: Failure } =>
  (snapshot.group!.cache.filtered[view] ??= filterOutput(assemble(snapshot, view), snapshot.props));

/** An active node's data, after its `outputFilter`. */
export const dataOf = (snapshot: Snapshot, view: View): unknown =>
  snapshot.reading ? snapshot.reading.output : filtered(snapshot, view).data;

/** What a whole form submits. */
export const outputOf = (snapshot: Snapshot): unknown => itemOf(snapshot, 'output');

/** Whether a group's data is not empty. One child with a value tells, so it is seldom put together for this. */
export function holdsData(snapshot: Snapshot): boolean {
  const group = snapshot.group!;
  for (const child of group.rows ? [] : childrenOf(group).values())
    if (isActive(child) && shareOf(child, 'data') !== undefined) return true;
  return !isEmpty(assemble(snapshot, 'data'));
}
