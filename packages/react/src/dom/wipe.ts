/**
 * Empties an input, also of text that it cannot hand over. WebKit takes half a date for empty already, and
 * leaves it standing unless a whole one is written first.
 */
export function wipe(input: HTMLInputElement): void {
  if (input.validity.badInput && /date|time|month|week/.test(input.type)) input.valueAsNumber = 0;
  input.value = '';
}
