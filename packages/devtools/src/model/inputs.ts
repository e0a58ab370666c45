import { type AnyNode, inspect } from 'formgrove';
import { isObject } from '../core';

// `instanceof` would miss an element in another frame.
const isElement = (value: unknown): value is HTMLElement => isObject(value) && value.nodeType === 1;

/** The elements of a node's own inputs. */
export const elementsOf = (node: AnyNode): HTMLElement[] => inspect(node).inputs.filter(isElement);

const MAX_MARKED = 100;

const MARK = { outline: '2px solid #2f74e0', outlineOffset: '2px', boxShadow: '0 0 0 7px #2f74e03d' };

/** The first inputs of a node and of the nodes below it. */
export function elementsWithin(node: AnyNode, found: HTMLElement[] = []): HTMLElement[] {
  found.push(...elementsOf(node));
  for (const child of node.children) if (found.length < MAX_MARKED) elementsWithin(child, found);
  return found;
}

/** Outlines elements until the returned function is called. An animation does so with no style put into the page. */
export function mark(elements: readonly HTMLElement[]): () => void {
  const animations = elements.map((element) => {
    element.setAttribute('data-inspected', '');
    return element.animate?.([MARK, MARK], { fill: 'both' });
  });
  return () => {
    elements.forEach((element) => element.removeAttribute('data-inspected'));
    animations.forEach((animation) => animation?.cancel());
  };
}
