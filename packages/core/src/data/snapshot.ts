import type { Failure, Props } from '../props';
import type { Reading } from '../reading';
import type { Row } from './rows';

/** How a node stands in its parent's data. Where nodes of several kinds share a key, the highest speaks for it. */
export const Standing = {
  /** No component has rendered it, so it holds its value as it was given or set. */
  Unrendered: 0,
  Gone: 1,
  Active: 2,
} as const;

/** Snapshots in the nesting of the sums that hold them. */
export type Nested = readonly (Snapshot | Nested)[];

/**
 * An immutable picture of a node, from which its value and data can be worked out at any later time.
 * Taking one after an edit costs the edit's depth, as it shares all else with the one before.
 */
export interface Snapshot {
  readonly key: string;
  readonly standing: number;
  readonly props: Props;
  readonly withEmpty: boolean | 'auto';
  /** The pristine, default or last submitted value was not empty. */
  readonly hadValue: boolean;
  /** The pristine value; a group's after its `inputFilter`. Of a field that is not active, whatever it holds. */
  readonly held: unknown;
  /** Of an active field. */
  readonly reading?: Reading;
  readonly group?: Group;
  /** What its schema made of the data, if it passed. */
  readonly parsed?: { readonly value: unknown };
}

export interface Group {
  readonly children: Nested;
  /** Of a list. */
  readonly rows?: readonly Row[];
  /** The keys that no field has rendered are part of its data. */
  readonly keepsUnrendered: boolean;
  /** The form has `withEmpty`. */
  readonly keepsBlankRows: boolean;
  /** What has been worked out from it so far. */
  readonly cache: {
    children?: Map<string, Snapshot>;
    dataRows?: readonly Row[];
    assembled: Record<string, unknown>;
    filtered: Record<string, { data: unknown; failure?: Failure }>;
  };
}

export function childrenOf({ cache, children }: Group): Map<string, Snapshot> {
  if (cache.children) return cache.children;
  const byKey = (cache.children = new Map<string, Snapshot>());
  const add = (child: Snapshot | Nested): void => {
    if (!('key' in child)) return child.forEach(add);
    const rival = byKey.get(child.key);
    if (!rival || rival.standing < child.standing) byKey.set(child.key, child);
  };
  add(children);
  return byKey;
}

export const isActive = (snapshot: Snapshot | undefined): boolean => snapshot?.standing === Standing.Active;
