import { type AnyNode, type ObjectNode, useWatch } from 'formgrove';
import type { ReactNode } from 'react';
import { edits, isContainer, isDate, joinPath, readKey } from '../core';
import type { ObjectView } from '../model/ObjectView';
import { isBlank, isDictionary, isFile } from '../schema/json';
import { everyProperty } from '../schema/variant';
import { useDrawing } from './context';

type Pair = [name: string, text: string];

function spelt(name: string, value: unknown): Pair[] {
  if (value === undefined || isFile(value)) return [];
  if (!isContainer(value)) return [[name, String((isDate(value) ? value.toJSON() : value) ?? '')]];
  return Object.entries(value).flatMap(([key, item]) =>
    spelt(joinPath(name, Array.isArray(value) ? Number(key) : key), item),
  );
}

/** The node under a key that a component draws. On the server none has mounted, and a render has only described it. */
const drawnAt = (group: AnyNode, key: string) =>
  edits
    .read(group)
    .nodes(key)
    .find((node) => {
      const { counts, isDrawn } = edits.read(node).presence;
      return counts ?? isDrawn;
    });

function unpostedIn(node: AnyNode, isOff: boolean): Pair[] {
  const { omit, disabled, type } = node.options as { omit?: boolean; disabled?: boolean; type?: string };
  const data = node.getData();
  if (omit) return [];
  if (node.kind === 'field') return isOff || disabled || type === 'hidden' ? spelt(node.path, data) : [];
  if (isBlank(data)) return [];
  if (node.kind === 'object') return unpostedOf(node as ObjectNode, isOff || !!disabled);
  const keys = new Set(
    edits
      .read(node)
      .nodes()
      .map(({ key }) => key),
  );
  const rows = [...keys].flatMap((key) => drawnAt(node, key) ?? []);
  // Checkboxes draw a list with no node for each row.
  if (!rows.length) return isOff || disabled ? spelt(node.path, data) : [];
  return rows.flatMap((row) => unpostedIn(row, isOff || !!disabled));
}

function unpostedOf(
  group: ObjectNode,
  isOff: boolean,
  isOwn: (key: string, isDrawn: boolean) => boolean = () => true,
): Pair[] {
  const data = group.getData();
  const keys = [
    ...Object.keys(isDictionary(data) ? data : {}),
    ...edits
      .read(group)
      .nodes()
      .map(({ key }) => key),
  ];
  const saved = group.getPristineValue();
  return [...new Set(keys)].flatMap((key) => {
    const node = drawnAt(group, key);
    if (!isOwn(key, !!node)) return [];
    if (node) return unpostedIn(node, isOff);
    return readKey(saved, key) === undefined ? [] : spelt(joinPath(group.path, key), readKey(data, key));
  });
}

/**
 * Hidden inputs for the data that no input posts: constants, what is disabled, hidden or closed, and the saved keys
 * that have no field. Without JavaScript, they are all that a server hears of those. It stands after the fields.
 */
export function Carried({ view }: { view(): ObjectView }): ReactNode {
  const { posts } = useDrawing();
  const pairs = useWatch(() => {
    if (!posts) return [];
    const { node, shape, isShared } = view();
    const named = everyProperty(shape);
    return unpostedOf(node, false, (key, isDrawn) => named.has(key) || !(isShared || isDrawn));
  });
  return pairs.map(([name, text]) => <input key={name} type="hidden" name={name} value={text} />);
}
