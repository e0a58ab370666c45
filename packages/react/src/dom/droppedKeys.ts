// Chromium drops each key that it does not expect in a number input, and calls the rest valid: `1,5` becomes
// 15, and `5k` becomes 5. The only trace is a `textInput` event whose text no `input` event repeats.

interface Typing {
  /** Text that was offered to the input and has not arrived, and what the input held then. */
  offer?: { event: InputEvent; value: string };
  /** The input's value, while that is not the number that was typed. */
  misread?: string;
}

const typings = /* @__PURE__ */ new WeakMap<HTMLInputElement, Typing>();

/** A space after the digits changes no number, and nor does a unit or a currency sign before them. */
function isLoss({ event, value }: NonNullable<Typing['offer']>): boolean {
  return !event.defaultPrevented && (value ? /\S/ : /[^\s\p{L}\p{Sc}]/u).test(event.data!);
}

/** Starts to note the keys that a number input drops. */
export function watchDroppedKeys(input: HTMLInputElement): void {
  if (input.type !== 'number' || typings.has(input)) return;
  const typing: Typing = {};
  typings.set(input, typing);

  input.addEventListener('textInput', (event) => {
    const { offer } = typing;
    const { value } = input;
    // A space is a loss after all if more follows it, as in `1 5`.
    if (offer?.value === value && !offer.event.defaultPrevented && (value || isLoss(offer))) {
      typing.misread = value;
    }
    typing.offer = input.readOnly ? undefined : { event: event as InputEvent, value };
  });

  input.addEventListener('input', (event) => {
    const { offer, misread } = typing;
    const { value } = input;
    const { data } = event as InputEvent;
    const isCut = !!offer && data != null && data.length < offer.event.data!.trim().length;
    // More digits go on with the same number. Any other edit is the person mending it.
    const goesOn = misread !== undefined && /^\d+$/.test(data ?? '') && value === misread + data;
    typing.misread = isCut || goesOn ? value : undefined;
    typing.offer = undefined;
  });
}

/** Whether a number input holds something else than was typed. */
export function hasDroppedKey(input: HTMLInputElement): boolean {
  const typing = typings.get(input);
  if (!typing) return false;
  const { offer, misread } = typing;
  return misread === input.value || (offer?.value === input.value && isLoss(offer));
}

export function forgetDroppedKeys(input: HTMLInputElement): void {
  const typing = typings.get(input);
  if (typing) typing.offer = typing.misread = undefined;
}
