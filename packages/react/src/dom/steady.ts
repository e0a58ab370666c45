import { isElement } from './events';

/**
 * At each keystroke React 19 blanks an input's name, then writes its type and name again. Chromium answers by
 * indexing all of the form's controls anew, which takes over 10 ms at 10,000.
 * So the input that is being typed in ignores those writes. A radio must not, as they keep its group intact.
 */
export function steadyInput(element: unknown): void {
  if (!isElement(element) || element.tagName !== 'INPUT' || Object.hasOwn(element, 'name')) return;
  const input = element as HTMLInputElement;
  const prototype = Object.getPrototypeOf(input) as object;
  for (const key of ['name', 'type']) {
    Object.defineProperty(input, key, {
      configurable: true,
      get: () => Reflect.get(prototype, key, input) as unknown,
      set(value: string) {
        const isIdle = value === '' || value === input.getAttribute(key);
        if (!isIdle || input.type === 'radio') Reflect.set(prototype, key, value, input);
      },
    });
  }
}
