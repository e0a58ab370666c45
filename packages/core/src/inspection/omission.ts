// Why a node is not in what its form submits. Whether it is there is decided in data/, which this file asks.
import { countsAsRow, dataRowsOf, filtered, shareOf } from '../data';
import { type GroupNode, isGroup, Presence, type TreeNode } from '../nodes';
import { type PathKey, readKey } from '../paths';

/**
 * Why a node is left out of the submitted data.
 *
 * - `'when'`: a `When` around it does not hold.
 * - `'unmounted'`: its component has gone.
 * - `'unrendered'`: no component has rendered it.
 * - `'removed'`: it is a row that its list no longer has.
 * - `'omit'`: it has the prop `omit`.
 * - `'empty'`: it is empty, and `withEmpty` does not ask for it.
 * - `'parent'`: a group around it is left out.
 * - `'outputFilter'`, `'schema'`: that of a group around it gives nothing at its path.
 */
export type Omission =
  'when' | 'unmounted' | 'unrendered' | 'removed' | 'omit' | 'empty' | 'parent' | 'outputFilter' | 'schema';

function absenceOf({ presence }: TreeNode): Omission {
  if (presence === Presence.LeftOut) return 'when';
  return presence.isNew ? 'unrendered' : 'unmounted';
}

/** A row's position in its list's data, or -1. */
const positionInData = (list: GroupNode, name: string) =>
  dataRowsOf(list.ownSnapshot.group!).findIndex((row) => row.name === name);

// These two look at as little as they can, so that a keystroke does not put a large group's data together.

function isRowInData(node: TreeNode, list: GroupNode): boolean {
  const row = list.rows!.find(({ name }) => name === node.key);
  if (!row) return false;
  const keepsBlankRows = node.tree.root.props.withEmpty === true;
  return row.isPinned ? positionInData(list, row.name) >= 0 : countsAsRow(row, node.snapshot, keepsBlankRows);
}

function hasShare(node: TreeNode): boolean {
  const { omit, outputFilter } = node.props;
  const isFilled =
    isGroup(node) && !omit && !outputFilter && node.children.some((child) => !omissionFromParent(child));
  return isFilled || shareOf(node.snapshot, 'output') !== undefined;
}

/** Why a node gives nothing to the group directly around it. */
function omissionFromParent(node: TreeNode): Omission | undefined {
  const { isActive, parent, presence, props } = node;
  if (!parent) return undefined;
  if (presence === Presence.Removed) return 'removed';
  if (parent.rows ? isRowInData(node, parent) : isActive && hasShare(node)) return undefined;
  if (isActive) return props.omit ? 'omit' : 'empty';
  // A group that does not count is taken as it is held, if it is taken at all.
  const isHeld = parent.isActive
    ? presence.isNew && parent.keepsUnrendered
    : parent.parent && !omissionFromParent(parent);
  return isHeld && !parent.rows && node.held !== undefined ? undefined : absenceOf(node);
}

/** Whether a group's `outputFilter` or schema drops what lies at these steps below it. */
function omissionBy(group: GroupNode, steps: () => PathKey[]): Omission | undefined {
  const { outputFilter, schema } = group.props;
  if (!group.isActive || !(outputFilter || schema)) return undefined;
  const lacks = (data: unknown) => steps().reduce(readKey, data) === undefined;
  if (outputFilter && lacks(filtered(group.ownSnapshot, 'output').data)) return 'outputFilter';
  const { parsed } = group.snapshot;
  return parsed && lacks(parsed.value) ? 'schema' : undefined;
}

/** The steps through the data from a group to a node below it. */
function stepsTo(node: TreeNode, from: TreeNode): PathKey[] {
  if (node === from) return [];
  const parent = node.parent!;
  return [...stepsTo(parent, from), parent.rows ? positionInData(parent, node.key) : node.key];
}

export function omissionOf(node: TreeNode): Omission | undefined {
  const own = omissionFromParent(node);
  if (own) return own;
  for (let group = node.parent; group; group = group.parent) if (omissionFromParent(group)) return 'parent';
  for (let group = node.parent; group; group = group.parent) {
    const from = group;
    const omission = omissionBy(from, () => stepsTo(node, from));
    if (omission) return omission;
  }
  return undefined;
}
