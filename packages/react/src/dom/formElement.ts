type Method = 'addEventListener' | 'removeEventListener' | 'getRootNode' | 'requestSubmit';

/**
 * Reads a member of a form element. An input named `method` or `elements` hides the member of that name on
 * the element itself, and looking for such an input takes Chromium a pass over all of them.
 */
export const memberOf = <Key extends 'elements' | 'method' | 'isConnected' | 'ownerDocument' | Method>(
  form: HTMLFormElement,
  key: Key,
): HTMLFormElement[Key] => {
  const member: unknown = Reflect.get(Object.getPrototypeOf(form) as object, key, form);
  return (typeof member === 'function' ? member.bind(form) : member) as HTMLFormElement[Key];
};
