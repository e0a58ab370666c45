/** Lets a write to a property of one element through only if `isAllowed` says so. */
export function interceptWrites(
  element: HTMLElement,
  key: string,
  isAllowed: (value: unknown) => boolean,
): void {
  if (Object.hasOwn(element, key)) return;
  const prototype = Object.getPrototypeOf(element) as object;
  Object.defineProperty(element, key, {
    configurable: true,
    get: () => Reflect.get(prototype, key, element) as unknown,
    set: (value) => isAllowed(value) && Reflect.set(prototype, key, value, element),
  });
}
