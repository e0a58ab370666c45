import { type ArrayNode, internal } from 'formgrove/core';
import { untracked } from 'mobx';
import { choiceText } from './choices';

// A row's number in DOM names is fixed when the row first renders. So a list operation renames no input,
// and two rows never share a name, which would join their radio groups. `renumber` puts the order right.

const numbering = new WeakMap<ArrayNode, Map<string, number>>();

function numberOf(list: ArrayNode, name: string): number {
  const known = numbering.get(list);
  const number = known?.get(name);
  if (number !== undefined) return number;
  const { names } = list;
  const position = list.stepTo(name);
  if (typeof position !== 'number') return names.length;
  if (position >= names.length) return position;

  const numbers = new Map<string, number>();
  for (const row of names) if (known?.has(row)) numbers.set(row, known.get(row)!);
  const taken = new Set(numbers.values());
  let next = 0;
  names.forEach((row, index) => {
    if (numbers.has(row)) return;
    for (next = Math.max(next, index); taken.has(next);) next++;
    numbers.set(row, next++);
  });
  numbering.set(list, numbers);
  return numbers.get(name)!;
}

export function domNameOf({ parent, key }: internal.TreeNode): string {
  if (!parent) return '';
  const step = parent.kind === 'array' ? untracked(() => numberOf(parent as ArrayNode, key)) : key;
  return internal.joinPath(domNameOf(parent), step);
}

/** Gives the entries of a form's `FormData` the true positions of their rows. */
export function renumber(form: internal.GroupNode, formData: FormData): void {
  const rowsByNumber = new Map<ArrayNode, Map<unknown, string>>();
  const rowAt = (list: ArrayNode, number: unknown) => {
    if (!rowsByNumber.has(list)) {
      rowsByNumber.set(list, new Map([...(numbering.get(list) ?? [])].map(([name, given]) => [given, name])));
    }
    return rowsByNumber.get(list)!.get(number);
  };
  const rename = (name: string) => {
    let node: internal.TreeNode | undefined = form;
    let hasMoved = false;
    const steps = internal.tryParsePath(name)?.keys.map((step) => {
      const group = node && node.kind !== 'field' ? (node as internal.GroupNode) : undefined;
      const key = group?.kind === 'array' ? rowAt(group as ArrayNode, step) : String(step);
      node = key === undefined ? undefined : group?.nodes.get(key);
      const position = node && group!.kind === 'array' ? group!.stepTo(key!) : step;
      hasMoved ||= position !== step;
      return position;
    });
    return hasMoved ? steps!.reduce<string>(internal.joinPath, '') : name;
  };

  const entries = [...formData].map(([name, value]) => [name, rename(name), value] as const);
  if (entries.every(([name, renamed]) => name === renamed)) return;
  for (const name of new Set(formData.keys())) formData.delete(name);
  for (const [, renamed, value] of entries) formData.append(renamed, value);
}

// Leaves no hyphen, so that one can separate the parts of an id.
const escape = (text: string) => text.replace(/[^a-z\d]/gi, (character) => `_${character.charCodeAt(0)}_`);

/** The id that a node's input has unless it is given one. It stays with its row. */
export const idOf = (formId: string, { parent, key }: internal.TreeNode): string =>
  parent ? `${idOf(formId, parent)}-${escape(key)}` : formId;

export const choiceIdOf = (id: string, value: unknown): string => `${id}--is-${escape(choiceText(value))}`;

export const errorIdOf = (formId: string, node: internal.TreeNode): string => `${idOf(formId, node)}--error`;
