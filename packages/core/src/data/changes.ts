import { readKey, writeKey } from '../paths';
import { followsOthers, type Props } from '../props';
import { type Dictionary, isEmpty, isPlain, meansSame } from '../values';

/** What it takes to tell a subtree's changes. */
export interface Changeable {
  readonly key: string;
  readonly kind: 'field' | 'object' | 'array';
  readonly props: Props;
  readonly pristine: unknown;
  readonly isActive: boolean;
  readonly isDirty: boolean;
  /** Its data or, with no input to go by, what it holds. */
  readonly content: unknown;
  /** One for each key, whether or not it is active. */
  readonly branches: readonly Changeable[];
}

/** A value that follows other fields is never dirty itself, yet their edits change it. */
function hasFollowed(node: Changeable): boolean {
  if (node.kind === 'field') return followsOthers(node.props) && !meansSame(node.content, node.pristine);
  return node.branches.some((child) => child.isActive && !child.props.omit && hasFollowed(child));
}

/** The changed parts of a node's data in a form that is dirty, or `undefined` if there are none. */
export function changesOf(node: Changeable, isForm = false): unknown {
  if (!isForm && !node.isActive) return node.isDirty ? (node.content ?? null) : undefined;
  const changedData = () => (node.isDirty || hasFollowed(node) ? node.content : undefined);
  if (node.kind !== 'object') return changedData();

  const changes: Dictionary = {};
  const children = node.branches.filter((child) => !child.props.omit);
  if (node.props.outputFilter) {
    // The filter gives the shape of the pristine value, not that of the children.
    const data = changedData();
    if (!isPlain(data)) return data;
    for (const [key, value] of Object.entries(data)) {
      if (!meansSame(value, readKey(node.pristine, key))) writeKey(changes, key, value);
    }
    // The filter never sees an emptied field that is left out of the data.
    for (const { key, isActive, isDirty, content } of children) {
      const isLeftOut = readKey(data, key) === undefined && !isEmpty(readKey(node.pristine, key));
      if (isLeftOut && isActive && isDirty && isEmpty(content)) writeKey(changes, key, content);
    }
  } else {
    for (const child of children) {
      const change = changesOf(child);
      if (change !== undefined) writeKey(changes, child.key, change);
    }
  }
  return isEmpty(changes) ? undefined : changes;
}
