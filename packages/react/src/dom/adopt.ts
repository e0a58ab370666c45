type TextElement = HTMLInputElement | HTMLTextAreaElement;

/**
 * Whether an element holds text that React did not put there: typed before hydration, or autofilled with no
 * event. React keeps `defaultValue` at what it rendered, and the browser may have tidied that for `value`.
 */
export function hasForeignText(element: TextElement, shown: unknown): boolean {
  const { value, defaultValue } = element;
  if (value === String(shown) || value === defaultValue) return false;
  const twin = element.cloneNode() as TextElement;
  twin.value = defaultValue;
  return twin.value !== value;
}

/** Fires the event that the text should have come with, so that it passes through every handler on its way. */
export function replayInput(element: TextElement): void {
  const { value } = element;
  // React ignores the event unless the text differs from the last that went through the element's own setter.
  element.value = element.defaultValue;
  Reflect.set(Object.getPrototypeOf(element) as object, 'value', value, element);
  element.dispatchEvent(new Event('input', { bubbles: true }));
}
