// The keys of an object that its schema does not name. A saved entry's node keeps its saved key whatever the person
// renames it to, and a new one has a key of the kit's own. So a rename moves no node, and loses no text.
import type { ObjectNode } from 'formgrove';
import { type Dictionary, readKey } from '../core';
import { isOwnKey, type Note, noteIn, ownKey, readNote, writeNote } from './notes';

export interface Entry {
  /** The key of its node. */
  readonly id: string;
  /** Its key in the data. */
  readonly key: string;
  /** The person has added it, and has not named it yet. */
  readonly isNameless: boolean;
  /** What it was saved with, if a later save has moved that to its new key. */
  readonly moved: unknown;
}

interface Changes {
  readonly added: readonly string[];
  readonly removed: readonly string[];
}

/** A save may be answered while the edits stand, with the entries under the keys that they were sent with. */
interface Past {
  saved: unknown;
  readonly keys: Set<string>;
}

const pasts = /* @__PURE__ */ new WeakMap<ObjectNode, Map<string, Past>>();

export const changesNote = (node: ObjectNode): Note => noteIn(node, 'entries');

export const keyNote = (node: ObjectNode, id: string): Note => noteIn(node, 'key', id);

const changesOf = (node: ObjectNode): Changes =>
  (readNote(changesNote(node)) as Changes | undefined) || { added: [], removed: [] };

export const isNew = (id: string): boolean => isOwnKey(id);

/** The entries as they now stand. `savedKeys` are those of `saved` that are entries. */
export function readEntries(
  node: ObjectNode,
  saved: Dictionary | undefined,
  savedKeys: readonly string[],
): Entry[] {
  const { added, removed } = changesOf(node);
  const typedKey = (id: string) => readNote(keyNote(node, id)) as string | undefined;
  const before = pasts.get(node) ?? new Map<string, Past>();
  const stillEdited = [...before.keys()].filter((id) =>
    isNew(id) ? added.includes(id) : typedKey(id) !== undefined,
  );
  const sentAs = new Set(stillEdited.flatMap((id) => [...before.get(id)!.keys]));
  const current = new Set([...savedKeys.filter((key) => !sentAs.has(key)), ...stillEdited, ...added]);
  for (const id of removed) current.delete(id);
  // An entry stays in its place when its saved key goes.
  const hasMoved = stillEdited.some((id) => !isNew(id) && readKey(saved, id) === undefined);
  const ids = hasMoved
    ? new Set([...[...before.keys()].filter((id) => current.has(id)), ...current])
    : current;

  const now = new Map<string, Past>();
  pasts.set(node, now);
  return [...ids].map((id) => {
    const typed = typedKey(id);
    const key = String(typed ?? (isNew(id) ? '' : id));
    const past = (typed !== undefined && before.get(id)) || { saved: undefined, keys: new Set<string>() };
    const value = readKey(saved, id);
    if (value !== undefined) past.saved = value;
    if (key !== id && readKey(saved, key) === undefined) past.keys.add(key);
    now.set(id, past);
    return {
      id,
      key,
      isNameless: key === '' && id !== '',
      moved: value === undefined ? past.saved : undefined,
    };
  });
}

/** Returns the new entry's id. */
export function addEntry(node: ObjectNode): string {
  const { added, removed } = changesOf(node);
  const id = ownKey('new', added.length + 1);
  writeNote(changesNote(node), { added: [...added, id], removed });
  return id;
}

export function removeEntry(node: ObjectNode, id: string): void {
  const { added, removed } = changesOf(node);
  const sentAs = pasts.get(node)?.get(id)?.keys ?? [];
  writeNote(changesNote(node), { added, removed: [...removed, id, ...sentAs] });
}

/** It has been removed, or it was added before a reset. */
export function isRemovedEntry(node: ObjectNode, id: string): boolean {
  const { added, removed } = changesOf(node);
  return removed.includes(id) || (isNew(id) && !added.includes(id));
}
