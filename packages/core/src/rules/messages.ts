import { formatMessages, REQUIRED_MESSAGE } from '../formats';
import { readKey } from '../paths';
import type { Failure, Messages } from '../props';

export const DEFAULTS: Record<string, string> = {
  ...formatMessages,
  required: REQUIRED_MESSAGE,
  server: 'This could not be saved.',
  enum: 'Choose one of the allowed values.',
  pattern: 'This is not in the expected form.',
  email: 'Enter an e-mail address, such as name@example.com.',
  url: 'Enter a web address, such as https://example.com.',
  minLength: 'Use at least {min} characters.',
  maxLength: 'Use at most {max} characters.',
  minimum: 'This must be at least {min}.',
  maximum: 'This must be at most {max}.',
  min: 'This must be at least {min}.',
  max: 'This must be at most {max}.',
  exclusiveMinimum: 'This must be more than {min}.',
  exclusiveMaximum: 'This must be less than {max}.',
  multipleOf: 'Use a multiple of {step}.',
  step: 'Choose an allowed value. They go in steps of {step}.',
  minItems: 'Add at least {min}.',
  maxItems: 'Keep at most {max}.',
  uniqueItems: 'Remove the duplicates.',
};

/**
 * A param as the person would type it, so that a bound of 1.5 does not mislead where 1.500 is a thousand and
 * a half.
 */
function spell(value: unknown, locale: string | undefined): string {
  if (Array.isArray(value)) return value.map((item) => spell(item, locale)).join(', ');
  if (value instanceof Date) return value.toLocaleString(locale);
  if (typeof value !== 'number' || !locale) return String(value);
  return value.toLocaleString(locale, { useGrouping: false, maximumFractionDigits: 20 });
}

/** A failure in words. `own` is what the nearest `messages` has for its code. */
export function writeMessage(
  failure: Failure,
  own: Messages[string],
  label: string,
  locale: string | undefined,
  timeZone?: string,
): string {
  const message =
    own ??
    failure.template ??
    (readKey(DEFAULTS, failure.code) as string | undefined) ??
    'This is not valid.';
  const params = { label, ...failure.params };
  if (typeof message === 'function') return message(params, { locale, timeZone, template: failure.template });
  return message.replace(/\{(\w+)\}/g, (placeholder, key: string) => {
    const value = readKey(params, key);
    return value === undefined ? placeholder : spell(value, locale);
  });
}
