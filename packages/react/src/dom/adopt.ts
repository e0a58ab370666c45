import { toList } from '../core';
import { isElement } from './events';

/** An input or a textarea, which for the kit's purposes are alike. */
export const textElement = (value: unknown): HTMLInputElement | undefined =>
  isElement(value) && (value.tagName === 'INPUT' || value.tagName === 'TEXTAREA')
    ? (value as HTMLInputElement)
    : undefined;

/**
 * Whether an element holds text that React did not put there: typed before hydration, or autofilled with no
 * event. React keeps `defaultValue` at what it rendered, and the browser may have tidied that for `value`.
 */
export function hasForeignText(element: HTMLInputElement, shown: unknown): boolean {
  const { value } = element;
  if (value === String(shown) || value === element.defaultValue) return false;
  const twin = element.cloneNode() as HTMLInputElement;
  twin.value = element.defaultValue;
  return twin.value !== value;
}

/** Whether a file input holds a file that its field does not. */
export const hasForeignFile = ({ files }: HTMLInputElement, shown: unknown): boolean =>
  !!files?.length && !toList(shown).includes(files[0]);

/**
 * Fires the event that the text should have come with, so that it passes through every handler on its way.
 */
export function replayInput(element: HTMLInputElement): void {
  // React ignores the event unless the text differs from the last that it saw. Writing to the element would
  // bring that about too, but would move the caret, and in an e-mail or number input it cannot be put back.
  (element as { _valueTracker?: { setValue(text: string): void } })._valueTracker?.setValue(
    `${element.value} `,
  );
  element.dispatchEvent(new Event('input', { bubbles: true }));
}
