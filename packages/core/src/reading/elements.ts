// What native inputs make of a value. A field says the same, so that what is shown is what is judged and sent.
import { isMomentType, positionOf } from '../formats';
import type { Failure, Props } from '../props';

const numberOr = (attribute: unknown, fallback: number) =>
  attribute === '' || isNaN(Number(attribute ?? NaN)) ? fallback : Number(attribute);

/** The ends of a slider. */
export function endsOf({ min, max }: Props): [number, number] {
  const low = numberOr(min, 0);
  return [low, Math.max(low, numberOr(max, 100))];
}

/** A slider and a colour input cannot be blank. This is what they show instead. */
export function standInForBlank(props: Props): string | undefined {
  if (props.type !== 'range') return props.type === 'color' ? '#000000' : undefined;
  const [low, high] = endsOf(props);
  const step = /^any$/i.test(String(props.step)) ? 0 : Math.max(numberOr(props.step, 0), 0) || 1;
  const tidy = (number: number) => Number(number.toPrecision(14));
  const half = (high - low) / 2;
  const nearest = tidy(low + (step ? Math.round(tidy(half / step)) * step : half));
  return String(nearest > high ? tidy(nearest - step) : nearest);
}

/** What a person is told whose text is none that an input of this type can hold. */
export const failureOfType = (type = 'date'): Failure => ({
  code: `format.${type === 'datetime-local' ? 'dateTime' : type}`,
});

/** Why an element shows nothing, or something else, for a text. */
export function failureToShow(text: unknown, { type }: Props): Failure | undefined {
  if (typeof text !== 'string' || !text) return undefined;
  const canShow =
    type === 'color'
      ? /^#[\da-f]{6}$/i.test(text)
      : !isMomentType(type) || positionOf(type, text) !== undefined;
  return canShow ? undefined : failureOfType(type);
}

/** Elements hold every line break as a line feed. */
export const withLineFeeds = (text: string): string => text.replace(/\r\n?/g, '\n');

/** An address input drops the spaces around each address, though not a no-break space. */
export function withoutOuterSpace(text: string, { type, multiple }: Props): string {
  if (type !== 'email' && type !== 'url') return text;
  const parts = type === 'email' && multiple ? text.split(',') : [text];
  return parts.map((part) => /[^\t\n\f\r ](?:[^]*[^\t\n\f\r ])?/.exec(part)?.[0] ?? '').join();
}
