import type { AnyNode } from 'formgrove';
import { widgetsOf } from '../../../packages/react/src/form/Widget';
import { nodeById } from './inspect';

const MAX_HIGHLIGHTS = 100;

let highlighted: Element[] = [];

function collectInputs(node: AnyNode, found: Element[]) {
  if (found.length >= MAX_HIGHLIGHTS) return;
  for (const { element } of widgetsOf(node)) {
    if (element instanceof Element) found.push(element);
  }
  for (const child of node.children) collectInputs(child, found);
}

/** Outlines the inputs of a node and of those below it. With no node, it takes the outlines away. */
export function highlight(id: number | undefined) {
  for (const element of highlighted) element.removeAttribute('data-inspected');
  highlighted = [];
  const node = id === undefined ? undefined : nodeById(id);
  if (!node) return;
  collectInputs(node, highlighted);
  for (const element of highlighted) element.setAttribute('data-inspected', '');
  if (node.parent) highlighted[0]?.scrollIntoView({ block: 'nearest' });
}
