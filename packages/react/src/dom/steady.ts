import { interceptWrites } from './intercept';

/** Each input's last change event. React rewrites the input before that event is over. */
const changes = /* @__PURE__ */ new WeakMap<HTMLInputElement, Event | undefined>();

/**
 * At each keystroke React 19 blanks an input's name, then writes its type and name again. Chromium answers by
 * indexing all of the form's controls anew, which takes over 10 ms at 10,000.
 * So the input that is being typed in ignores those writes. A radio must not, as they keep its group intact.
 * Once the event is over, a blank name is taken as meant.
 */
export function steadyInput(input: HTMLInputElement, change: Event | undefined): void {
  if (input.type === 'radio') return;
  changes.set(input, change);
  interceptWrites(input, 'type', (type) => type !== input.getAttribute('type'));
  interceptWrites(input, 'name', (name) =>
    name === '' ? !changes.get(input)?.eventPhase : name !== input.getAttribute('name'),
  );
}
