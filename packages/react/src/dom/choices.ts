import { internal } from 'formgrove/core';

const serials = /* @__PURE__ */ new WeakMap<object, string>();

let lastSerial = 0;

/**
 * An object's JSON. One that shows nothing there, or is cyclic, goes by its own text or else by its identity.
 */
function objectText(value: { toString(): string }): string {
  try {
    const json = JSON.stringify(value);
    if (json !== '{}' || internal.isPlain(value)) return json;
  } catch {
    // It has no JSON.
  }
  const text = value.toString?.();
  if (text && !text.startsWith('[object ')) return text;
  if (!serials.has(value)) serials.set(value, `#${++lastSerial}`);
  return serials.get(value)!;
}

/** How the value of an option, a radio or a checkbox is written in the DOM. */
export const choiceText = (value: unknown): string =>
  internal.isObject(value) ? objectText(value) : String(value ?? '');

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
