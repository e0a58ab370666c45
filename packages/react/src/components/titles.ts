// What an error summary calls a field: the words by which a person knows it on the page.
import type { AnyNode, FieldOptions } from 'formgrove/core';
import { tryParsePath } from '../core';
import { isElement } from '../dom/events';
import { widgetsOf } from '../form/Widget';

const labelOf = ({ options }: Pick<AnyNode, 'options'>): string => {
  const { label } = options as FieldOptions;
  return typeof label === 'string' ? label : '';
};

const isOneOfMany = (node: AnyNode) =>
  (node.options as FieldOptions).type === 'radio' || node.kind === 'array';

function elementOf(node: AnyNode): Element | undefined {
  const element = widgetsOf(node)[0]?.element;
  return isElement(element) ? element : undefined;
}

/** A label may wrap its input, and the error beside it. A legend may hold a button, such as Remove. */
const wordsIn = (caption: Element | null | undefined, input: Element) =>
  [...(caption?.childNodes ?? [])]
    .filter(
      (part) => !part.contains(input) && (part as Element).role !== 'alert' && part.nodeName !== 'BUTTON',
    )
    .map((part) => part.textContent)
    .join('')
    .trim();

const withoutMarks = (text: string) => text.replace(/[\s:*]+$/, '');

/** The `label` prop, or the text of the input's `<label>`; of radios, that of their `<legend>`. */
function captionOf(node: AnyNode): string {
  const label = labelOf(node);
  const element = elementOf(node);
  if (!element || (label && (node.options as FieldOptions).type !== 'radio')) return withoutMarks(label);
  const text = isOneOfMany(node)
    ? wordsIn(element.closest('fieldset')?.querySelector('legend'), element)
    : wordsIn((element as HTMLInputElement).labels?.[0], element) || element.getAttribute('aria-label');
  return withoutMarks(text || label);
}

/** The caption with the numbers of its rows. Failing that, the path. */
export function titleOf(node: AnyNode, path: string): string {
  const caption = captionOf(node);
  if (!caption) return path;
  const rows = tryParsePath(path)!.keys.filter((step) => typeof step === 'number');
  return caption + (rows.length ? ` (${rows.map((row) => row + 1).join('.')})` : '');
}

type Group = NonNullable<AnyNode['parent']>;

/** The groups around a node, outermost first, without the form and without rows, which their numbers tell apart. */
function groupsAround({ parent }: Pick<AnyNode, 'parent'>): Group[] {
  if (!parent?.parent) return [];
  return parent.parent.kind === 'array' ? groupsAround(parent) : [...groupsAround(parent), parent];
}

/** The names of the fieldsets, and of the elements with `role="group"`, around a node's input. */
function legendsAround(node: AnyNode): string[] {
  const input = elementOf(node);
  const legends: string[] = [];
  // The radios' own legend is their caption.
  let inner = isOneOfMany(node) ? (input?.closest('fieldset') ?? input) : input;
  while ((inner = inner?.parentElement?.closest('fieldset,[role=group]') ?? undefined)) {
    const id = inner.getAttribute('aria-labelledby');
    const caption = id
      ? (inner.getRootNode() as Partial<Document>).getElementById?.(id)
      : [...inner.children].find(({ tagName }) => tagName === 'LEGEND');
    legends.unshift(withoutMarks(wordsIn(caption, input!) || inner.getAttribute('aria-label') || ''));
  }
  return legends;
}

/** The ways to say where a node stands, best first. */
function placesOf(node: AnyNode): string[] {
  const groups = groupsAround(node);
  return [groups.map(labelOf), legendsAround(node), groups.map(({ key }) => key)].map((names) =>
    names.filter(Boolean).join(': '),
  );
}

/** The same for a field in every row of its list. */
const columnOf = ({ path }: AnyNode) => path.replace(/\[\d+\]/g, '[]');

/** One node of each column that has one of these keys. */
function namesakesIn(node: AnyNode, keys: Set<string>, found: AnyNode[] = []): AnyNode[] {
  if (keys.has(node.key)) found.push(node);
  const { children } = node;
  for (const child of node.kind === 'array' ? children.slice(0, 1) : children)
    namesakesIn(child, keys, found);
  return found;
}

/**
 * Tells "Billing: Street" from "Shipping: Street". For the listed nodes, gives the function that says where one
 * stands, or `''` if its caption will do. A caption is compared with the other listed ones, and with those of all
 * fields that have the same key: reading every label of a large form at each keystroke would be too slow.
 */
export function placesAmong(listed: readonly AnyNode[]): (node: AnyNode) => string {
  const namesakes = listed.length
    ? namesakesIn(listed[0]!.form as AnyNode, new Set(listed.map(({ key }) => key)))
    : [];
  const byCaption = new Map<string, Map<string, AnyNode>>();
  for (const node of new Map([...namesakes, ...listed].map((one) => [columnOf(one), one])).values()) {
    const caption = captionOf(node);
    if (caption)
      byCaption.set(
        caption,
        (byCaption.get(caption) ?? new Map<string, AnyNode>()).set(columnOf(node), node),
      );
  }

  const ways = new Map<string, number>();
  for (const twins of byCaption.values()) {
    if (twins.size < 2) continue;
    const all = [...twins.values()].map(placesOf);
    const counts = new Map<string, number>();
    for (const place of all.flatMap((places) => [...new Set(places)]))
      counts.set(place, (counts.get(place) ?? 0) + 1);
    [...twins.keys()].forEach((column, index) =>
      ways.set(
        column,
        all[index]!.findIndex((place) => place && counts.get(place) === 1),
      ),
    );
  }
  return (node) => {
    const way = ways.get(columnOf(node)) ?? -1;
    return way < 0 ? '' : placesOf(node)[way]!;
  };
}
