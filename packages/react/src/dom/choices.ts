import { internal } from 'formgrove/core';

export const { choiceText } = internal;

/**
 * The list for a set of choices: those chosen, in the order offered, then the saved values that are not on
 * offer. If that comes to the pristine set again it is the pristine list, so that undoing a choice is clean.
 */
export function arrange(
  chosen: readonly unknown[],
  offered: readonly unknown[],
  current: unknown,
  pristine: unknown,
): readonly unknown[] {
  const onOffer = new Set(offered.map(choiceText));
  const values = [...chosen, ...internal.toList(current).filter((value) => !onOffer.has(choiceText(value)))];
  const texts = new Set(values.map(choiceText));
  const saved = internal.toList(pristine);
  return saved.length === values.length && saved.every((value) => texts.has(choiceText(value)))
    ? saved
    : values;
}
