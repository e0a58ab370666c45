import { wipe } from './wipe';

/** Puts back what one control's markup says, as a form's reset does for all of them. */
export function restoreDefault(control: Element): void {
  const input = control as HTMLInputElement;
  if (control.tagName === 'SELECT') {
    for (const option of (control as HTMLSelectElement).options) option.selected = option.defaultSelected;
  } else if (/^(checkbox|radio)$/.test(input.type)) {
    input.checked = input.defaultChecked;
  } else if (/^(INPUT|TEXTAREA)$/.test(control.tagName) && !/submit|reset|button|image/.test(input.type)) {
    if (!input.defaultValue || input.type === 'file') wipe(input);
    else if (input.value !== input.defaultValue) input.value = input.defaultValue;
  }
}

/** React keeps an element's props on it, under a key that ends in a random text. */
function isControlled(control: Element): boolean {
  const entry = Object.entries(control).find(([key]) => key.startsWith('__reactProps$'));
  const props = entry?.[1] as Record<string, unknown> | undefined;
  return props?.[/^(checkbox|radio)$/.test((control as HTMLInputElement).type) ? 'checked' : 'value'] != null;
}

/** Resets the controls that neither a field nor a React state has a value for. */
export function resetPlainControls(controls: Iterable<Element>, fieldNames: ReadonlySet<unknown>): void {
  for (const control of [...controls]) {
    if (fieldNames.has(control.getAttribute('name')) || isControlled(control)) continue;
    restoreDefault(control);
    (control as { formResetCallback?(): void }).formResetCallback?.();
  }
}
