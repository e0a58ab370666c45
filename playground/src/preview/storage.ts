import { MAX_STORAGE_LENGTH } from '../protocol';
import { send } from './channel';

function createStorage(
  initial: Record<string, string>,
  onChange?: (items: Record<string, string>) => void,
): Storage {
  let items = new Map(Object.entries(initial));

  function replace(next: Map<string, string>) {
    const record = Object.fromEntries(next);
    if (JSON.stringify(record).length > MAX_STORAGE_LENGTH) {
      throw new DOMException("The preview's storage is full.", 'QuotaExceededError');
    }
    items = next;
    onChange?.(record);
  }

  return {
    get length() {
      return items.size;
    },
    key: (index) => [...items.keys()][index] ?? null,
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => replace(new Map(items).set(String(key), String(value))),
    removeItem: (key) => replace(new Map([...items].filter(([name]) => name !== key))),
    clear: () => replace(new Map()),
  };
}

/**
 * A sandboxed frame has no storage, and drafts need one. The example gets a small store of its own,
 * which the playground keeps for it. None of the playground's own keys are in it.
 */
export function provideStorage(saved: Record<string, string>) {
  Object.defineProperties(window, {
    localStorage: { value: createStorage(saved, (storage) => send({ type: 'storage', storage })) },
    sessionStorage: { value: createStorage({}) },
  });
}
