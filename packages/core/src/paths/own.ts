import type { PathKey } from './parse';

/** Reads a key without reaching a built-in prototype. A getter of the object's own class is read. */
export function readKey(container: unknown, key: PathKey): unknown {
  if (typeof container !== 'object' || container === null) return undefined;
  if (!Object.hasOwn(container, key) && (key in Object.prototype || Array.isArray(container)))
    return undefined;
  return (container as Record<PathKey, unknown>)[key];
}

/** Writes a key as an own property, `__proto__` included. */
export function writeKey(container: Record<string, unknown>, key: string, value: unknown): void {
  if (key in Object.prototype) {
    Object.defineProperty(container, key, { value, enumerable: true, writable: true, configurable: true });
  } else {
    container[key] = value;
  }
}
