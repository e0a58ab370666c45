// The tree as the flat list of lines that is drawn. It stays short however large the form is.
import { type AnyNode, inspect, type Inspection } from 'formgrove';
import { joinPath } from '../core';

export const PAGE_SIZE = 25;

/** Groups start open until this many lines are drawn. */
const OPEN_LINES = 150;

interface Place {
  /** Stays the same when rows move. */
  readonly id: string;
  readonly level: number;
}

export interface NodeLine extends Place {
  readonly kind: 'node';
  readonly node: AnyNode;
  /** It is named by its whole path, as it stands without its parents. */
  readonly isMatch?: boolean;
  /** `undefined` if there is nothing below it. */
  readonly isOpen?: boolean;
}

/** A key or a row that has no node. */
export interface UnrenderedLine extends Place {
  readonly kind: 'unrendered';
  readonly group: AnyNode;
  readonly part: Inspection['unrendered'][number];
}

export interface MoreLine extends Place {
  readonly kind: 'more';
  /** The id of the line whose children are cut short. */
  readonly owner: string;
  readonly count: number;
}

export type Line = NodeLine | UnrenderedLine | MoreLine;

/** What the developer has opened, closed and asked to see more of, by the id of the line. */
export interface Choices {
  readonly open: ReadonlyMap<string, boolean>;
  readonly limits: ReadonlyMap<string, number>;
}

const idOf = ({ parent, key }: Pick<AnyNode, 'parent' | 'key'>): string =>
  parent ? joinPath(idOf(parent), key) : 'form';

const more = (owner: string, level: number, count: number): MoreLine[] =>
  count > 0 ? [{ kind: 'more', id: `more ${owner}`, owner, level, count }] : [];

export function outline(root: AnyNode, { open, limits }: Choices): Line[] {
  const lines: Line[] = [];
  const visit = (node: AnyNode, level: number) => {
    const id = idOf(node);
    const { children, unrendered } = inspect(node);
    const count = children.length + unrendered.length;
    const isOpen = count ? (open.get(id) ?? lines.length < OPEN_LINES) : undefined;
    lines.push({ kind: 'node', id, level, node, isOpen });
    if (!isOpen) return;
    const limit = limits.get(id) ?? PAGE_SIZE;
    for (const child of children.slice(0, limit)) visit(child, level + 1);
    for (const part of unrendered.slice(0, Math.max(limit - children.length, 0)))
      lines.push({ kind: 'unrendered', id: joinPath(id, part.step), level: level + 1, group: node, part });
    lines.push(...more(id, level + 1, count - limit));
  };
  visit(root, 1);
  return lines;
}

/** The nodes, and the keys with none, whose path holds a text. */
export function search(all: readonly AnyNode[], text: string, { limits }: Choices): Line[] {
  const matches = (path: string) => path.toLowerCase().includes(text.toLowerCase());
  const found: Line[] = [];
  for (const node of all) {
    const { path } = node;
    if (matches(path)) found.push({ kind: 'node', id: idOf(node), level: 1, node, isMatch: true });
    for (const part of inspect(node).unrendered) {
      if (matches(joinPath(path, part.step)))
        found.push({ kind: 'unrendered', id: joinPath(idOf(node), part.step), level: 1, group: node, part });
    }
  }
  const limit = limits.get('matches') ?? PAGE_SIZE;
  return [...found.slice(0, limit), ...more('matches', 1, found.length - limit)];
}
