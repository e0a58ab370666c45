/** The option that a drop-down shows when nothing is selected; a leading placeholder counts even if disabled. */
export function firstOption({ options, size, multiple }: HTMLSelectElement): HTMLOptionElement | undefined {
  if (size > 1 || multiple) return undefined;
  return options[0]?.value === '' ? options[0] : [...options].find((option) => !option.matches(':disabled'));
}

type IsWanted = (option: HTMLOptionElement) => boolean;

/** Left to React or the browser, a select that has no wanted option shows its first. */
export function showChoice(select: HTMLSelectElement, isWanted: IsWanted): void {
  const options = [...select.options];
  if (select.multiple) options.forEach((option) => (option.selected = isWanted(option)));
  else select.selectedIndex = options.findIndex(isWanted);
}

/** Whether something else is chosen than is wanted. */
export const hasForeignChoice = (select: HTMLSelectElement, isWanted: IsWanted): boolean =>
  [...select.options].some((option) =>
    option.selected ? !isWanted(option) : select.multiple && isWanted(option),
  );

/** Whether the choice differs from the one in the server's HTML. */
export function wasChosenEarly(select: HTMLSelectElement): boolean {
  const options = [...select.options];
  if (select.multiple) return options.some((option) => option.selected !== option.defaultSelected);
  const served = options.findLastIndex((option) => option.defaultSelected);
  return select.selectedIndex !== (served >= 0 ? served : options.findIndex((option) => !option.disabled));
}
