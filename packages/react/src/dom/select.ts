import { type FieldNode, internal } from 'formgrove/core';
import { arrange, choiceText } from './choices';

/** The values of a select's `Option`s in the types that they were given in, by their text in the DOM. */
type OptionValues = ReadonlyMap<string, unknown>;

const valueIn = (values: OptionValues, { value }: HTMLOptionElement) =>
  values.has(value) ? values.get(value) : value;

/**
 * The option that a drop-down shows when nothing is selected; a leading placeholder counts even if disabled.
 */
function firstOption({ options, size }: HTMLSelectElement): HTMLOptionElement | undefined {
  if (size > 1) return undefined;
  return options[0]?.value === '' ? options[0] : [...options].find((option) => !option.matches(':disabled'));
}

/** The value that a select's present choice stands for. */
export function readSelect(select: HTMLSelectElement, field: FieldNode, values: OptionValues): unknown {
  const valueOf = (option: HTMLOptionElement) => valueIn(values, option);
  const options = [...select.options];
  const chosen = options.filter((option) => option.selected).map(valueOf);
  if (!select.multiple) return chosen.length ? chosen[0] : '';
  return arrange(chosen, options.map(valueOf), field.getValue(), field.given);
}

function wantedTexts(select: HTMLSelectElement, field: FieldNode): Set<string> {
  const shown = field.getValue();
  return new Set((select.multiple ? internal.toList(shown) : [shown]).map(choiceText));
}

/**
 * Makes a select show its field's value.
 * Left to React or the browser, one with no such option shows its first.
 */
export function showValue(select: HTMLSelectElement, field: FieldNode, values: OptionValues): void {
  const first = select.multiple ? undefined : firstOption(select);
  field.offerFallback(first && valueIn(values, first));
  const wanted = wantedTexts(select, field);
  const options = [...select.options];
  if (select.multiple) options.forEach((option) => (option.selected = wanted.has(option.value)));
  else select.selectedIndex = options.findIndex((option) => wanted.has(option.value));
}

/** Whether the choice differs from the field's value. */
export function hasForeignChoice(select: HTMLSelectElement, field: FieldNode): boolean {
  const wanted = wantedTexts(select, field);
  return [...select.options].some((option) =>
    option.selected ? !wanted.has(option.value) : select.multiple && wanted.has(option.value),
  );
}

/** Whether the choice differs from the one in the server's HTML. */
export function wasChosenEarly(select: HTMLSelectElement): boolean {
  const options = [...select.options];
  if (select.multiple) return options.some((option) => option.selected !== option.defaultSelected);
  const served = options.findLastIndex((option) => option.defaultSelected);
  return select.selectedIndex !== (served >= 0 ? served : options.findIndex((option) => !option.disabled));
}
