import type { PathKey } from './parse';

const BARE = /^[^.[\]/]+$/;

/** Whether a name is one key as it stands, with nothing to parse. */
export const isBareKey = (name: string): boolean => BARE.test(name);

/** Appends one step to a written path, so that `parsePath` reads the same steps back. */
export function joinPath(path: string, key: PathKey): string {
  if (typeof key === 'number' || !isBareKey(key)) return `${path}[${JSON.stringify(key)}]`;
  return path ? `${path}.${key}` : key;
}

/** Writes steps as `lines[0].quantity`. No steps give `''`, the root. */
export const formatPath = (keys: readonly PathKey[]): string => keys.reduce<string>(joinPath, '');
