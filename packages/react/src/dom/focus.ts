import { isObject } from '../core';
import { isElement } from './events';

const FOCUSABLE = 'input:not([type=hidden]),select,textarea,button,[tabindex],[contenteditable]';

/** Sorts by the position of each item's element. Those without one keep their order, at the end. */
export function inDocumentOrder<T>(items: readonly T[], elementOf: (item: T) => unknown): T[] {
  const elements = items.map(elementOf);
  const root =
    elements.length > 1 ? (elements.find(isElement)?.getRootNode() as ParentNode | undefined) : undefined;
  if (!root) return [...items];
  // One pass over the page: comparing positions pair by pair is quadratic among thousands of siblings.
  const all = root.querySelectorAll('*');
  const ranks = new Map<unknown, number>(elements.map((element) => [element, all.length]));
  all.forEach((element, rank) => ranks.has(element) && ranks.set(element, rank));
  return items
    .map((item, index) => [item, ranks.get(elements[index])!] as const)
    .sort((a, b) => a[1] - b[1])
    .map(([item]) => item);
}

/** Focuses an element, something inside it, or a widget's handle. Tells whether that worked. */
export function tryFocus(target: unknown): boolean {
  if (!isObject(target) || typeof target.focus !== 'function') return false;
  target.focus();
  if (!isElement(target)) return true;
  const hasFocus = () => target.contains((target.getRootNode() as Document).activeElement);
  if (hasFocus()) return true;
  return [...target.querySelectorAll<HTMLElement>(FOCUSABLE)].some((inner) => (inner.focus(), hasFocus()));
}
