// The names and ids of inputs.
import type { AnyNode, ArrayNode } from 'formgrove/core';
import { choiceText, formatPath, joinPath, tryParsePath } from '../core';

type Node = Pick<AnyNode, 'parent' | 'key' | 'path'>;

// A row's number in DOM names is fixed when the row first renders. So a list operation renames no input,
// and two rows never share a name, which would join their radio groups. `renumber` puts the order right.

interface Numbering {
  readonly byRow: Map<string, number>;
  readonly byNumber: Map<unknown, string>;
}

const numberings = new WeakMap<object, Numbering>();

/** A row's position or, once it has been removed, its name. */
const stepTo = (row: Node) => tryParsePath(row.path)!.keys.at(-1)!;

/** A row takes the first number from its position on that no other row of the list has. */
function numberOf(row: Node): number {
  const list = row.parent as ArrayNode;
  if (!numberings.has(list)) numberings.set(list, { byRow: new Map(), byNumber: new Map() });
  const { byRow, byNumber } = numberings.get(list)!;
  if (byRow.has(row.key)) return byRow.get(row.key)!;
  let number = stepTo(row);
  if (typeof number !== 'number') return list.names.length;
  while (byNumber.has(number) && list.at(byNumber.get(number)!)) number++;
  byRow.delete(byNumber.get(number)!);
  byRow.set(row.key, number);
  byNumber.set(number, row.key);
  return number;
}

export const domNameOf = (node: Node): string =>
  node.parent
    ? joinPath(domNameOf(node.parent), node.parent.kind === 'array' ? numberOf(node) : node.key)
    : '';

/** Gives the entries of a form's `FormData` the true positions of their rows. */
export function renumber(form: AnyNode, formData: FormData): void {
  const rename = (name: string) => {
    let node: AnyNode | undefined = form;
    let hasMoved = false;
    const steps = tryParsePath(name)?.keys.map((step) => {
      const isList = node?.kind === 'array';
      const key = isList ? numberings.get(node!)?.byNumber.get(step) : String(step);
      node = key === undefined ? undefined : node?.at(joinPath('', key));
      const position = node && isList ? stepTo(node) : step;
      hasMoved ||= position !== step;
      return position;
    });
    return hasMoved ? formatPath(steps!) : name;
  };

  const entries = [...formData].map(([name, value]) => [name, rename(name), value] as const);
  if (entries.every(([name, renamed]) => name === renamed)) return;
  for (const name of new Set(formData.keys())) formData.delete(name);
  for (const [, renamed, value] of entries) formData.append(renamed, value);
}

// Leaves no hyphen, so that one can separate the parts of an id.
const escape = (text: string) => text.replace(/[^a-z\d]/gi, (character) => `_${character.charCodeAt(0)}_`);

/** The id that a node's input has unless it is given one. It stays with its row. */
export const idOf = (formId: string, { parent, key }: Node): string =>
  parent ? `${idOf(formId, parent)}-${escape(key)}` : formId;

export const choiceIdOf = (id: string, value: unknown): string => `${id}--is-${escape(choiceText(value))}`;

export const errorIdOf = (formId: string, node: Node): string => `${idOf(formId, node)}--error`;
