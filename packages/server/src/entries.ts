import { DATA_ENTRY } from '../../core/src/paths';
import type { Guard } from './limits';

export type PostedValue = string | File;

export interface Entries {
  /** The values of each name, in the order posted. */
  fields: Map<string, PostedValue[]>;
  /** The whole data, which a form adds when it posts with JavaScript. */
  json?: PostedValue;
}

// A multipart body escapes the quotes of a name, and not every parser puts them back.
const restoreQuotes = (name: string): string => (name.includes('[%22') ? name.replaceAll('%22', '"') : name);

/** Collects a post's entries by name, and undoes what the browser did to them on the way. */
export function readEntries(input: FormData | URLSearchParams, guard: Guard): Entries {
  if (typeof input?.getAll !== 'function') {
    throw new Error(
      '[formgrove] A post is read from FormData or URLSearchParams. Pass `await request.formData()` or `new URLSearchParams(body)`.',
    );
  }
  const entries: Entries = { fields: new Map() };
  let count = 0;
  for (const [postedName, value] of input) {
    if (postedName === DATA_ENTRY && entries.json === undefined) {
      entries.json = value;
      continue;
    }
    guard.entries(++count);
    guard.nameLength(postedName.length);
    // React adds entries of its own to a form with a server action.
    if (!postedName || postedName === DATA_ENTRY || postedName.startsWith('$ACTION_')) continue;
    const name = restoreQuotes(postedName);
    const values = entries.fields.get(name) ?? entries.fields.set(name, []).get(name)!;
    // Line breaks are posted as CRLF, and a file input with no file as a nameless, empty file.
    values.push(
      typeof value === 'string' ? value.replaceAll('\r\n', '\n') : value.name || value.size ? value : '',
    );
  }
  return entries;
}
