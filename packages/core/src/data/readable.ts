import { childrenOf, type Snapshot } from './snapshot';

/** Snapshots share all that an edit has not changed, so only the groups around that edit are looked through anew. */
const cleaned = /* @__PURE__ */ new WeakMap<Snapshot, Snapshot>();

/** The same picture, with `null` in each field whose text could not be read. */
export function withoutUnreadable(snapshot: Snapshot): Snapshot {
  const { reading, group } = snapshot;
  // Unlike a blank it keeps its key, and its row keeps its place: the person has put something there.
  if (reading?.failure)
    return { ...snapshot, withEmpty: true, reading: { ...reading, data: null, output: null } };
  if (!group) return snapshot;

  let result = cleaned.get(snapshot);
  if (!result) {
    const before = [...childrenOf(group).values()];
    const children = before.map(withoutUnreadable);
    result = children.every((child, index) => child === before[index])
      ? snapshot
      : { ...snapshot, group: { ...group, children, cache: { assembled: {}, filtered: {} } } };
    cleaned.set(snapshot, result);
  }
  return result;
}
