// How the model takes a new value.
import { isDeepStrictEqual } from 'node:util';
import { dataOf, isDirty, isEdited } from './recount';
import { createNode, isActive, sameRows } from './state';

/**
 * The old row for each item: by id, then in order. Where edits are kept, equal content comes before order,
 * and order counts only if no row came or went, so that no edit passes to another record.
 */
function match({ rows, saved, sent }, items, keepsEdits) {
  const couldBe = (row, item) =>
    row.given?.id === undefined || item?.id === undefined || row.given.id === item.id;
  const lineUp = (some, open) =>
    some.length === open.length && some.every((row, at) => couldBe(row, open[at]));
  if (sent && lineUp(sent, items)) return sent;

  let free = keepsEdits ? [...new Set([...saved, ...rows])] : [...rows];
  const found = items.map(() => undefined);
  const pair = (belongs) =>
    items.forEach((item, index) => {
      const at = found[index] ? -1 : free.findIndex((row) => belongs(row, item));
      if (at >= 0) [found[index]] = free.splice(at, 1);
    });
  pair((row, item) => item?.id !== undefined && row.given?.id === item.id);
  if (keepsEdits) {
    const isOwn = (row) => isActive(row) && rows.includes(row) && (!saved.includes(row) || isDirty(row));
    pair((row, item) => saved.includes(row) && isDeepStrictEqual(row.given, item));
    pair((row, item) => isOwn(row) && isDeepStrictEqual(dataOf(row), item));
    pair((row, item) => isDeepStrictEqual(row.given, item));
    free = free.filter((row) => saved.includes(row));
  }
  if (
    !keepsEdits ||
    lineUp(
      free,
      items.filter((_, index) => !found[index]),
    )
  )
    pair(() => true);
  return found;
}

/** Removed rows too, which a reset or the answer to a submit may bring back. */
const everyRowOf = ({ rows = [], saved = [], sent = [] }) => [...new Set([...rows, ...saved, ...sent])];

const everyNodeOf = (node) => [node, ...(node.children ?? everyRowOf(node)).flatMap(everyNodeOf)];

function receiveRows(list, items, keepsEdits) {
  const { rows, saved } = list;
  const found = match(list, items, keepsEdits);
  const next = items.map((item, index) => found[index] ?? createNode(list.shape.item, item, list));
  const comesBack = (row) => row.status !== 'on' && !rows.includes(row) && !saved.includes(row);
  // A row that was added, sent and removed comes back as a new one, whose lists name their rows afresh.
  for (const node of next.filter(comesBack).flatMap(everyNodeOf)) {
    Object.assign(node, { status: 'fresh', usedNames: undefined });
    for (const row of everyRowOf(node)) row.key = undefined;
  }
  // A row that the value lacks stays if the person has added or edited it.
  const stays = rows.filter((row) => next.includes(row) || !saved.includes(row) || isDirty(row));
  if (!keepsEdits) list.rows = next;
  else if (sameRows(rows, saved)) list.rows = [...new Set([...next, ...stays])];
  else list.rows = [...stays, ...next.filter((row) => !found.includes(row))];
  list.saved = next;
  list.sent = undefined;
  found.forEach((row, index) => row && receive(row, items[index], keepsEdits));
}

export function receive(node, given, keepsEdits) {
  const isField = node.shape.kind === 'field';
  const isKept = keepsEdits && (!isField || isEdited(node));
  // The rows of a list that is not rendered stop counting with their old rules.
  if (!isKept && !isActive(node)) for (const below of everyNodeOf(node)) below.status = 'fresh';
  if (node.rows) receiveRows(node, given ?? [], keepsEdits);
  for (const child of node.children ?? []) receive(child, given?.[child.key], keepsEdits);
  Object.assign(node, { given, wasSent: false, wasSentEdited: false });
  if (!isKept) node.text = undefined;
}
