import importable from 'virtual:importable';
import { connect, modes } from './server';

const loaders = new Map(Object.entries({ ...importable, './server': () => ({ connect, modes }) }));

/** The `require` of compiled examples. */
export function requireModule(id: string): object {
  const module = loaders.get(id)?.();
  if (module) return { default: module, ...module, __esModule: true };
  throw new Error(`Cannot import "${id}". The playground has ${[...loaders.keys()].join(', ')}.`);
}
