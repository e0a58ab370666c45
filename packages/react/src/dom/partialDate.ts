import { interceptWrites } from './intercept';

/**
 * Firefox wipes all the parts of a date or time when its `value` attribute is written. React writes it at
 * each change, and a date with a part missing reports `''`. So such an input ignores that write.
 */
export function keepPartialDate(input: HTMLInputElement): void {
  if (/date|time/.test(input.type)) interceptWrites(input, 'defaultValue', () => !input.validity.badInput);
}
