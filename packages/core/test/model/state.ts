// The model: a form as plain objects, with no observables, caches or totals.
//
// A node's `status` is `fresh` (not rendered since its value came), `on`, `parked` (it left with its row or
// under `keepUnmounted`, and still counts) or `gone`. A field's `text` is undefined until it is edited, and
// `typedIn` is the locale of that edit. A list has the `rows` that it shows and the `saved` ones that a reset
// brings back.
import { KEYS } from './shapes';

export const isActive = (node) => node.status === 'on' || node.status === 'parked';

export const isRow = (node) => !!node.parent?.rows;

export const isInTree = (node) =>
  !node.parent || ((!isRow(node) || node.parent.rows.includes(node)) && isInTree(node.parent));

export const isDisabled = (node) => !!node && (!!node.shape.disabled || isDisabled(node.parent));

export const localeOf = (node) => node && (node.locale ?? localeOf(node.parent));

const isKept = (node) => !!node && (node.shape.keepUnmounted ?? isKept(node.parent));

export const childrenOf = (node) => node.rows ?? node.children ?? [];

export const subtreeOf = (node) => [node, ...childrenOf(node).flatMap(subtreeOf)];

/** The nodes that are validated and submitted. */
export const liveNodes = (node) => (isActive(node) ? [node, ...childrenOf(node).flatMap(liveNodes)] : []);

export const sameRows = (a, b) => a.length === b.length && a.every((row, index) => row === b[index]);

export function pathOf(node) {
  if (!node.parent) return '';
  const above = pathOf(node.parent);
  if (isRow(node)) return `${above}[${node.parent.rows.indexOf(node)}]`;
  return above ? `${above}.${node.key}` : node.key;
}

export function createNode(shape, given, parent = undefined, key = undefined) {
  const node: any = { shape, given, parent, key, status: 'fresh' };
  if (shape.kind === 'object') {
    node.children = shape.children.map((child, at) => createNode(child, given?.[KEYS[at]], node, KEYS[at]));
  } else if (shape.kind === 'array') {
    node.rows = [];
    node.rows = node.saved = (given ?? []).map((item) => createNode(shape.item, item, node));
  }
  return node;
}

/** A node that unmounts is parked if it is a row, leaves with one, or is under `keepUnmounted`. */
export function unmount(nodes) {
  const isParked = (node) => isRow(node) || (nodes.includes(node.parent) && isParked(node.parent));
  for (const node of nodes) node.status = isParked(node) || isKept(node) ? 'parked' : 'gone';
}

/** What was parked with a row is gone, unless it mounts with that row again or is under `keepUnmounted`. */
export function mount(node) {
  for (const child of node.status === 'parked' ? (node.children ?? []) : []) unpark(child);
  node.status = 'on';
}

function unpark(node) {
  if (node.status !== 'parked') return;
  if (!isKept(node)) node.status = 'gone';
  node.children?.forEach(unpark);
}
