import {
  type Dictionary,
  formatPath,
  isContainer,
  isPlain,
  MAX_DEPTH,
  misuse,
  type PathKey,
  readFormat,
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

/** One thing that a save has sent for a field or a row, with no word of whether it arrived. */
export interface SavedVersion {
  data?: unknown;
  /** It is the data of the text that the field still has. */
  isCurrent?: true;
}

/** What lets a record be searched for an edit. They stand beside it, where a reader that knows none skips them. */
export interface Notes {
  /** What a field's text means, where that is not the text itself. */
  data?: unknown;
  sent?: SavedVersion[];
}

export interface SavedObject {
  fields: Record<string, SavedEdits>;
  notes?: Record<string, Notes>;
  /** Its bases are what an `inputFilter` made of the record. */
  isFiltered?: true;
}

export interface SavedRow {
  /** Its position in `base`. A new row has none. */
  from?: number;
  /** What a new row was added with. */
  value?: unknown;
  edits?: SavedEdits;
  notes?: Notes;
  /** An unanswered save left it out, and it has been put back since. */
  isBack?: true;
}

export interface SavedList {
  /** The pristine rows. Of one that is still there and has an id, only the id. */
  base: unknown[];
  rows: SavedRow[];
  /** The rows that an unanswered save sent, and that have been removed since. */
  dropped?: Pick<SavedRow, 'from' | 'notes'>[];
  /** An unanswered save sent the rows in a new order. */
  wasMoved?: true;
  /** It clashed with other edits of the same list, so only the person may apply it. */
  isHeld?: true;
  isFiltered?: true;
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

function areNotes(notes: unknown): boolean {
  if (!isPlain(notes)) return notes === undefined;
  const { data, sent = [] } = notes;
  return Array.isArray(sent) && sent.every(isPlain) && isDecodable([data, sent]);
}

/** Checks all of it first, so that damaged edits are never half applied. */
export function assertSaved(saved: unknown, keys: PathKey[] = []): asserts saved is SavedEdits {
  const check = (isRight: boolean) => {
    if (!isRight) throw misuse(`The saved edits are damaged at "${formatPath(keys)}". Discard them.`);
  };
  check(isPlain(saved) && keys.length < MAX_DEPTH && (keys.length > 0 || 'fields' in saved));
  const node = saved as Dictionary;
  const { fields, rows, base, notes = {}, dropped = [] } = node;
  if ('fields' in node) {
    check(isPlain(fields) && isPlain(notes) && Object.values(notes).every(areNotes));
    for (const [key, child] of Object.entries(fields as Dictionary)) assertSaved(child, [...keys, key]);
  } else if ('rows' in node) {
    check(Array.isArray(rows) && Array.isArray(base) && isDecodable(base) && Array.isArray(dropped));
    const free = new Set((base as unknown[]).keys());
    [...(rows as SavedRow[]), ...(dropped as SavedRow[])].forEach((row, index) => {
      check(
        isPlain(row as unknown) &&
          isDecodable(row.value) &&
          areNotes(row.notes) &&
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

export const notesOn = ({ notes }: SavedObject, key: string): Notes | undefined =>
  readKey(notes, key) as Notes | undefined;

/** The data that a field's text stands for. */
export function dataOf({ value, locale }: SavedField, notes: Notes | undefined): unknown {
  if (notes?.data !== undefined) return decode(notes.data);
  // A draft with no notes tells that a field has a format, but not which. Of these only a number can be made out.
  const number = locale === undefined ? undefined : readFormat('number', value, { locale }).data;
  return number ?? decode(value);
}

type Leaf = (field: SavedField, notes: Notes | undefined) => unknown;

const textOf: Leaf = ({ value }) => decode(value);

/** What saved edits make of a value: as it would be shown or, given `dataOf`, as data. */
export function applied(
  saved: SavedEdits | undefined,
  value: unknown,
  leaf = textOf,
  notes?: Notes,
): unknown {
  if (!saved) return value;
  if ('fields' in saved) {
    const copy: Dictionary = isPlain(value) ? { ...value } : {};
    for (const [key, child] of Object.entries(saved.fields))
      writeKey(copy, key, applied(child, readKey(value, key), leaf, notesOn(saved, key)));
    return copy;
  }
  if (!('rows' in saved)) return leaf(saved, notes);
  return saved.rows.map((row) =>
    applied(row.edits, decode(row.from === undefined ? row.value : saved.base[row.from]), leaf, row.notes),
  );
}
