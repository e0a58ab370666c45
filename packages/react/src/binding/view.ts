import {
  includesChoice,
  isCheckable,
  isSameChoice,
  isToggle,
  type Link,
  type Props,
  type Status,
  toList,
} from '../core';
import { isSame } from '../store/Snapshot';

/** What an input's props depend on. */
export interface View {
  /** A checkable input shows nothing but its tick. */
  readonly value: unknown;
  readonly isChecked: boolean;
  readonly isDisabled: boolean;
  readonly isReadOnly: boolean;
  readonly isRequired: boolean;
  readonly showsError: boolean;
  /** Its element holds text that it cannot hand over. */
  readonly isUnreadable: boolean;
  /** Its place among the inputs of one field, which cannot all have the same id. */
  readonly ordinal: number;
}

function isChecked(status: Status, props: Props): boolean {
  const shown = status.node.getValue();
  if (isToggle(props)) return shown === true;
  if (status.node.kind === 'field')
    return isSameChoice(shown, props.value) && (shown !== '' || props.type === 'radio');
  // A list learns its default only when the boxes attach.
  const isDefault = props.defaultChecked && !status.isMounted && status.start == null && !status.node.isDirty;
  return isDefault || includesChoice(toList(shown), props.value);
}

export function viewOf(status: Status, props: Props, link: Link): View {
  const { node, attachments } = status;
  const checkable = isCheckable(props);
  // ARIA has no required radio, and no one box of a list is required. Each of them has an id of its own.
  const isOneOfMany = props.type === 'radio' || node.kind !== 'field';
  return {
    value: checkable ? undefined : node.getValue(),
    isChecked: checkable && isChecked(status, props),
    isDisabled: status.isDisabled,
    isReadOnly: status.isReadOnly,
    isRequired: !isOneOfMany && status.isRequired,
    showsError: status.showError,
    isUnreadable: !!status.edit?.input?.isUnreadable,
    ordinal: isOneOfMany || attachments.length < 2 ? 0 : Math.max(0, attachments.indexOf(link)),
  };
}

export const isSameView = (a: View, b: View): boolean =>
  isSame(a.value, b.value) &&
  a.isChecked === b.isChecked &&
  a.isDisabled === b.isDisabled &&
  a.isReadOnly === b.isReadOnly &&
  a.isRequired === b.isRequired &&
  a.showsError === b.showsError &&
  a.isUnreadable === b.isUnreadable &&
  a.ordinal === b.ordinal;
