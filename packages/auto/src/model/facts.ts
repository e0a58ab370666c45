import type { FieldNode, ObjectNode } from 'formgrove';
import { edits, isHollow } from '../core';
import { kindOf } from '../schema/kinds';
import type { Facts } from '../schema/variant';
import { isForbiddenBlank } from './blanks';
import { editOf } from './notes';
import { nameOf, nodeOf } from './slot';

/**
 * The value under a key as a condition or a tag sees it. It cannot wait for what the field submits: that depends on
 * whether the field is required, which is what the condition may be there to say.
 */
export function factAt(
  group: ObjectNode,
  key: string,
  field: Parameters<Facts['valueAt']>[1],
  start: unknown,
): unknown {
  const node = nodeOf({ group, key });
  if (!field) {
    // A branch that is still to be worked out may draw it. If that has taken it away, it has no say.
    const presence = node && edits.read(node).presence;
    if (!presence || presence.isNew || (presence.counts && !node.isDirty)) return start;
    const data = group.get(nameOf({ key }));
    return isHollow(data) ? undefined : data;
  }
  const { shape, isRequired } = field;
  const isCheckbox =
    kindOf(shape) === 'boolean' &&
    !shape.allowsNull &&
    ((node as FieldNode | undefined)?.options.type ?? 'checkbox') === 'checkbox';
  const edit = editOf(node);
  if (!edit && (!node || node.kind === 'field' || !node.isDirty)) {
    if (start === undefined) return isCheckbox && isRequired ? false : undefined;
    return isForbiddenBlank(shape, start) ? undefined : start;
  }
  // A field that is about to come back has no data yet, but it has its edit.
  const data = group.get(nameOf({ key })) ?? edit?.value;
  if (data === false && isCheckbox) return isRequired || start !== undefined ? false : undefined;
  if (!isHollow(data)) return data;
  if (!edit) return Array.isArray(start) ? [] : undefined;
  return shape.allowsNull && (isRequired || start !== undefined) ? null : undefined;
}
