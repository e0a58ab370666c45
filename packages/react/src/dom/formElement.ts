type Method = 'addEventListener' | 'removeEventListener' | 'closest' | 'getRootNode' | 'requestSubmit';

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

/** The button that Enter presses. A form's `elements` would leave out image buttons. */
export function defaultButtonOf(form: HTMLFormElement): HTMLButtonElement | undefined {
  const root = memberOf(form, 'getRootNode')() as ParentNode;
  const buttons = root.querySelectorAll<HTMLButtonElement>('button,input[type=submit],input[type=image]');
  return [...buttons].find((button) => button.form === form && isSubmitButton(button));
}

export const isSubmitButton = ({ type }: HTMLButtonElement): boolean => /^(submit|image)$/.test(type);

/** `get`, `post` or `dialog`. A button's own method wins over its form's. */
export const methodOf = (form: HTMLFormElement, submitter: HTMLButtonElement | undefined): string =>
  submitter?.getAttribute('formmethod')?.toLowerCase() ?? memberOf(form, 'method');
