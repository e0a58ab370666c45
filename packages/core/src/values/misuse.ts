/** A mistake in the program, as opposed to one in what a person typed. */
export const misuse = (message: string): Error =>
  Object.assign(new Error(`[formgrove] ${message}`), { code: 'usage' });

/** How a message for programmers refers to a path. */
export const quote = (path: string): string => (path ? `"${path}"` : 'the form');

const warned = new WeakMap<object, Set<string>>();

/** Reports a mistake once per owner, where throwing would unmount the form and lose what was typed. */
export function warnOnce(owner: object, message: string): void {
  const messages = warned.get(owner) ?? new Set();
  if (messages.has(message)) return;
  warned.set(owner, messages.add(message));
  console.error(message.startsWith('[formgrove]') ? message : `[formgrove] ${message}`);
}
