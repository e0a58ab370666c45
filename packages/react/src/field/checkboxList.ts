import { type ArrayNode, internal } from 'formgrove/core';
import { arrange } from '../dom/choices';
import { inDocumentOrder } from '../dom/focus';
import type { Scope } from '../scope';
import type { FieldBinding } from './FieldBinding';

/** Whether a checkbox adds its value to the list around it, rather than being a row or a field of its own. */
export function isListBox({ node }: Scope, { type, value }: internal.AnyOptions, name: unknown): boolean {
  if (node.kind !== 'array' || type !== 'checkbox' || value === undefined) return false;
  return name == null || (internal.isBareKey(String(name)) && !/^(row-)?\d+$/.test(String(name)));
}

export const isInList = (list: unknown, value: unknown): boolean =>
  internal.toList(list).some((item) => internal.isSameChoice(item, value));

export function toggleBox(list: ArrayNode, toggled: FieldBinding, isChecked: boolean): void {
  const boxes = list.attachments.filter(({ options }) => options.type === 'checkbox') as FieldBinding[];
  const offered = inDocumentOrder(boxes, (box) => box.element).map(({ options }) => options.value);
  const current = list.getValue();
  const chosen = offered.filter((value) =>
    internal.isSameChoice(value, toggled.options.value) ? isChecked : isInList(current, value),
  );
  const values = arrange([...new Set(chosen)], offered, current, list.input);
  list.operate(
    values.map((value) => list.newRow(value, true)),
    internal.Mark.Touched,
  );
}
