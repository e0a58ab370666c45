import { DATA_ENTRY, NOTES_ENTRY } from '../../core/src/paths';
import type { Guard } from './limits';

export type PostedValue = string | File;

export interface Entries {
  /** The values of each name, in the order posted. */
  fields: Map<string, PostedValue[]>;
  /** The whole data, which a form adds when it posts with JavaScript. */
  json?: PostedValue;
  /** What a form says about its inputs when it posts without. */
  notes?: PostedValue;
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
    if (postedName === NOTES_ENTRY && entries.notes === undefined) {
      entries.notes = value;
      continue;
    }
    guard.entries(++count);
    guard.nameLength(postedName.length);
    // React adds entries of its own to a form with a server action.
    if (
      !postedName ||
      postedName === DATA_ENTRY ||
      postedName === NOTES_ENTRY ||
      postedName.startsWith('$ACTION_')
    )
      continue;
    const name = restoreQuotes(postedName);
    // Line breaks are posted as CRLF, and a file input with no file as a nameless, empty file.
    const given =
      typeof value === 'string' ? value.replaceAll('\r\n', '\n') : value.name || value.size ? value : '';
    // A list that is made with its item takes no room for more, and most names have one.
    if (!entries.fields.get(name)?.push(given)) entries.fields.set(name, [given]);
  }
  return entries;
}
