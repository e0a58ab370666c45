import { type FieldNode, internal } from 'formgrove/core';
import { isInList } from './checkboxList';
import { isErrorShown } from './state';

/**
 * What an input's props depend on besides its value.
 * It is read on every change of every field, so it is one number.
 */
export const Face = {
  Checked: 1,
  Disabled: 2,
  ReadOnly: 4,
  Required: 8,
  ShowsError: 16,
  BadInput: 32,
  /**
   * The bits from here up hold its place among the inputs of one field, which cannot all have the same id.
   */
  Ordinal: 64,
} as const;

export const isCheckable = ({ type }: internal.AnyOptions): boolean =>
  type === 'checkbox' || type === 'radio';

function isChecked(node: internal.TreeNode, options: internal.AnyOptions): boolean {
  const shown = node.getValue();
  if (internal.isToggle(options)) return shown === true;
  if (node.kind === 'field') {
    return internal.isSameChoice(shown, options.value) && (shown !== '' || options.type === 'radio');
  }
  // A list learns its default only when the boxes attach.
  const isDefault = !!options.defaultChecked && !node.holds && !internal.toList(shown).length;
  return isDefault || isInList(shown, options.value);
}

export function faceOf(
  node: internal.TreeNode,
  options: internal.AnyOptions,
  attachment: internal.Attachment,
): number {
  const { attachments } = node;
  const isField = node.kind === 'field';
  const hasOwnId = options.type === 'radio' || !isField;
  // ARIA has no required radio, and no one box of a list is required.
  let face = node.verdict.isRequired && !hasOwnId ? Face.Required : 0;
  if (isCheckable(options) && isChecked(node, options)) face |= Face.Checked;
  if (node.isDisabled) face |= Face.Disabled;
  if (node.isReadOnly) face |= Face.ReadOnly;
  if (isErrorShown(node)) face |= Face.ShowsError;
  if (isField && (node as FieldNode).hasBadInput) face |= Face.BadInput;
  if (attachments.length > 1 && !hasOwnId)
    face |= Math.max(0, attachments.indexOf(attachment)) * Face.Ordinal;
  return face;
}

/** A checkable input shows nothing but its tick. */
export const shownOf = (node: internal.TreeNode, options: internal.AnyOptions): unknown =>
  isCheckable(options) ? undefined : node.getValue();
