import { formatMessages, REQUIRED_MESSAGE } from '../formats';
import { readKey } from '../paths';
import type { Failure, Messages } from '../props';

// @error required A required field is empty or holds only spaces, a required box is not ticked, or a schema misses a value.
// @error server A server refused the value. Its own message is shown, where it sent one.
// @error enum The data is not in `enum`.
// @error pattern The text does not match `pattern`.
// @error email An input of `type="email"` holds no e-mail address.
// @error url An input of `type="url"` holds no web address.
// @error minLength The text is shorter than `minLength`.
// @error maxLength The text is longer than `maxLength`.
// @error minimum {min} The data is below `minimum`.
// @error maximum {max} The data is above `maximum`.
// @error min {min} The data is below `min`.
// @error max {max} The data is above `max`.
// @error exclusiveMinimum {min} The data is not above `exclusiveMinimum`.
// @error exclusiveMaximum {max} The data is not below `exclusiveMaximum`.
// @error multipleOf The number is no multiple of `multipleOf`.
// @error step The data is off the steps that `step` allows.
// @error minItems A list has fewer items than `minItems`.
// @error maxItems A list has more items than `maxItems`.
// @error uniqueItems A list with `uniqueItems` has two equal items.
// @error validation A validator failed. Its own message is shown, or else "This is not valid."
// @error asyncValidation An async check failed or rejected. Its own message is shown, or else "This is not valid."
// @error warning A `warning` applies. It never blocks. Its own message is shown, or else "This is not valid."
// @error schema A schema found an issue. Its own message is shown.
// @error inputFilter That function threw. What it threw is shown.
// @error outputFilter That function threw. What it threw is shown.
// @error preFormat That function threw. What it threw is shown.
// @error formatFunc That function threw. What it threw is shown.
// @error preValidate That function threw. What it threw is shown.
// @error defaultValue That function threw. What it threw is shown.
// @error value The function of a `Value` threw. What it threw is shown.
// @error usage The form's code has a mistake, such as a validator that returned `null`. The console has it too.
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
function spell(value: unknown, locale: string | undefined, timeZone: string | undefined): string {
  if (Array.isArray(value)) return value.map((item) => spell(item, locale, timeZone)).join(', ');
  if (value instanceof Date) return value.toLocaleString(locale, { timeZone: timeZone || undefined });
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
    return value === undefined ? placeholder : spell(value, locale, timeZone);
  });
}
