import type { AnyNode } from 'formgrove';

type Placed = Pick<AnyNode, 'parent' | 'key'>;

/** The address of a group's child, which may have no node. */
export const addressIn = (group: Placed, key: string): string => `${addressOf(group)}${JSON.stringify(key)}`;

/** Where a node is, by the names of rows. Unlike a path it outlasts a move, and it is the same in a copy of the form. */
export const addressOf = ({ parent, key }: Placed): string => (parent ? addressIn(parent, key) : '');
