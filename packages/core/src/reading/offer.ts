import { checkedValueOf, type Props } from '../props';
import { choiceText, isEmpty, isEqual, isSameChoice, NONE, toList } from '../values';
import type { Offer } from './types';

export const includesChoice = (values: readonly unknown[], value: unknown): boolean =>
  values.some((other) => isSameChoice(other, value));

/** The offer once a field's options are these. While it has none they are taken to be loading, and nothing changes. */
export function nextOffer(before: Offer | undefined, options: readonly unknown[], first?: unknown): Offer {
  const values = options.filter((value) => !isEmpty(value));
  const { values: known = NONE, withdrawn = NONE } = before ?? {};
  if (!values.length || isEqual(values, known)) return { values: known, withdrawn, first };
  const texts = new Set(values.map(choiceText));
  return {
    values,
    withdrawn: [...withdrawn, ...known].filter((value) => !texts.has(choiceText(value))),
    first,
  };
}

/** A choice without what is no longer on offer. */
export function withoutWithdrawn(choice: unknown, { withdrawn }: Offer, isList: boolean): unknown {
  if (!isList || !Array.isArray(choice)) return includesChoice(withdrawn, choice) ? '' : choice;
  const rest = choice.filter((item) => !includesChoice(withdrawn, item));
  return rest.length < choice.length ? rest : choice;
}

/** A post spells every choice as text. This gives back the option that such a text stands for. */
export function optionFor(choice: unknown, options: readonly unknown[]): unknown {
  if (typeof choice !== 'string' || !choice || options.includes(choice)) return choice;
  return options.find((option) => choiceText(option) === choice) ?? choice;
}

/** What `defaultChecked` gives for a blank pristine value. A box with a value saves its being unticked as a blank. */
export function defaultTick(props: Props, pristine: unknown): unknown {
  const wasUnticked = props.type === 'checkbox' && props.value !== undefined && pristine === null;
  return wasUnticked ? undefined : checkedValueOf(props);
}

/**
 * The list for a set of choices: those chosen, in the order offered, then the saved values that are not on
 * offer. If that comes to the pristine set again it is the pristine list, so that undoing a choice is clean.
 */
export function arrangeChoices(
  chosen: readonly unknown[],
  offered: readonly unknown[],
  current: unknown,
  pristine: unknown,
): readonly unknown[] {
  const values = [...chosen, ...toList(current).filter((value) => !includesChoice(offered, value))];
  const saved = toList(pristine);
  return saved.length === values.length && saved.every((value) => includesChoice(values, value))
    ? saved
    : values;
}
