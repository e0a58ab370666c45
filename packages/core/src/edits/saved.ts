import { misuse } from '../misuse';
import { formatPath, type PathKey, readKey, writeKey } from '../paths';
import { MAX_DEPTH } from '../values/kinds';
import { ingest } from '../values/ingest';
import { type Dictionary, isPlain } from '../values/kinds';
import type { SavedEdits, SavedRow } from './export';
import { decode } from './json';

function isDecodable(json: unknown): boolean {
  try {
    ingest(decode(json));
    return true;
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
      Object.keys(node).every((key) => /^(value|base|locale)$/.test(key)) && isDecodable([node.value, base]),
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
