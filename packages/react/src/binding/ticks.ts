import {
  arrangeChoices,
  includesChoice,
  isBareKey,
  isSameChoice,
  isToggle,
  type Link,
  type Props,
} from '../core';
import { inDocumentOrder } from '../dom/focus';
import type { Scope } from '../form/scope';
import { widgetsOf } from '../form/Widget';
import type { FieldFrame } from './frame';

/** Whether a checkbox adds its value to the list around it, rather than being a row or a field of its own. */
export function isListBox({ node }: Scope, { type, value }: Props, name: unknown): boolean {
  if (node.kind !== 'array' || type !== 'checkbox' || value === undefined) return false;
  return name == null || (isBareKey(String(name)) && !/^(row-)?\d+$/.test(String(name)));
}

/** HTML has no read-only checkbox, radio or select, and many a widget has no such mode either. */
export const isReadOnly = ({ snapshot, props }: FieldFrame): boolean =>
  snapshot.source.status.isReadOnly || !!props.readOnly;

/** Tells the node that a checkbox or a radio has been ticked or unticked. */
export function setChecked(link: Link, frame: FieldFrame, isChecked: boolean): void {
  const { node, props, snapshot } = frame;
  if (isReadOnly(frame)) return;
  if (node.kind === 'array') {
    const boxes = inDocumentOrder(widgetsOf(node), (box) => box.element);
    const offered = boxes.map((box) => box.frame.props.value);
    const current = node.getValue() as unknown[];
    const chosen = offered.filter((value) =>
      isSameChoice(value, props.value) ? isChecked : includesChoice(current, value),
    );
    link.input(arrangeChoices([...new Set(chosen)], offered, current, snapshot.source.status.start));
  } else if (isToggle(props)) {
    link.input(isChecked);
  } else if (isChecked || props.type === 'checkbox') {
    link.input(isChecked ? props.value : null);
  }
}
