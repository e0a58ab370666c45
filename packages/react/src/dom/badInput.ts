import { forgetDroppedKeys, hasDroppedKey } from './droppedKeys';
import { wipe } from './wipe';

/** Whether an input was given text that it cannot hand over, such as half a date. */
export const hasBadInput = (input: HTMLInputElement): boolean =>
  (!input.value && !!input.validity?.badInput) || hasDroppedKey(input);

/** Takes such text away, which React cannot: to it, the input is empty already. */
export function discardBadInput(input: HTMLInputElement): void {
  forgetDroppedKeys(input);
  if (hasBadInput(input)) wipe(input);
}
