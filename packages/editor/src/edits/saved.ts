import {
  type Dictionary,
  formatPath,
  isContainer,
  isPlain,
  MAX_DEPTH,
  misuse,
  type PathKey,
  readKey,
  writeKey,
} from '../core';
import { decode } from './json';

export interface SavedField {
  value?: unknown;
  /** The pristine value that it was made from. */
  base?: unknown;
  /** The locale that its format read the text in, `''` for none. */
  locale?: string;
  /** The form's, where that was another. */
  formLocale?: string;
}

export interface SavedObject {
  fields: Record<string, SavedEdits>;
}

export interface SavedRow {
  /** Its position in `base`. A new row has none. */
  from?: number;
  /** What a new row was added with. */
  value?: unknown;
  edits?: SavedEdits;
}

export interface SavedList {
  /** The pristine rows. Of one that is still there and has an id, only the id. */
  base: unknown[];
  rows: SavedRow[];
}

/** The unsaved edits of a node, as JSON. */
export type SavedEdits = SavedField | SavedObject | SavedList;

export const idKeyOf = (item: unknown): string | undefined =>
  ['id', '_id'].find((key) => readKey(item, key) != null);

const isShallow = (value: unknown, levels: number): boolean =>
  !isContainer(value) || (levels > 0 && Object.values(value).every((item) => isShallow(item, levels - 1)));

function isDecodable(json: unknown): boolean {
  try {
    return isShallow(decode(json), MAX_DEPTH);
  } catch {
    return false;
  }
}

/** Checks all of it first, so that damaged edits are never half applied. */
export function assertSaved(saved: unknown, keys: PathKey[] = []): asserts saved is SavedEdits {
  const check = (isRight: boolean) => {
    if (!isRight) throw misuse(`The saved edits are damaged at "${formatPath(keys)}". Discard them.`);
  };
  check(isPlain(saved) && keys.length < MAX_DEPTH && (keys.length > 0 || 'fields' in saved));
  const node = saved as Dictionary;
  const { fields, rows, base } = node;
  if ('fields' in node) {
    check(isPlain(fields));
    for (const [key, child] of Object.entries(fields as Dictionary)) assertSaved(child, [...keys, key]);
  } else if ('rows' in node) {
    check(Array.isArray(rows) && Array.isArray(base) && isDecodable(base));
    const free = new Set((base as unknown[]).keys());
    (rows as SavedRow[]).forEach((row, index) => {
      check(
        isPlain(row as unknown) &&
          isDecodable(row.value) &&
          (row.from === undefined || free.delete(row.from)),
      );
      if (row.edits !== undefined) assertSaved(row.edits, [...keys, index]);
    });
  } else {
    check(
      Object.keys(node).every((key) => /^(value|base|locale|formLocale)$/.test(key)) &&
        isDecodable([node.value, base]),
    );
  }
}

/** What saved edits make of a value. */
export function applied(saved: SavedEdits | undefined, value: unknown): unknown {
  if (!saved) return value;
  if ('fields' in saved) {
    const copy: Dictionary = isPlain(value) ? { ...value } : {};
    for (const [key, child] of Object.entries(saved.fields))
      writeKey(copy, key, applied(child, readKey(value, key)));
    return copy;
  }
  if (!('rows' in saved)) return decode(saved.value);
  return saved.rows.map(({ from, value: own, edits }) =>
    applied(edits, decode(from === undefined ? own : saved.base[from])),
  );
}
