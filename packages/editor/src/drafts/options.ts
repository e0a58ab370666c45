import type { AnyNode } from 'formgrove';

/** The part of `localStorage` that drafts use. */
export interface DraftStorage {
  getItem(key: string): string | null | undefined;
  setItem(key: string, value: string): void;
  removeItem(key: string): void;
}

/** An edit of a draft that was held back, because what it was made from has changed. */
export interface DraftConflict {
  path: string;
  /** What the draft would show there; `undefined` for a row that it would remove. */
  value: unknown;
  /** Where `setValue(value)` applies it after all. A conflict over a list's rows has none. */
  node?: AnyNode;
}

export interface DraftOptions {
  /** The storage key. Give each record, and each person, a key of their own. */
  key: string;
  /** Default `localStorage`. */
  storage?: DraftStorage;
  /** A draft has been put back, all but its `conflicts`. */
  onRestore?: (draft: { savedAt: Date; conflicts: DraftConflict[] }) => void;
  /** The storage is full or blocked, or holds something else than a draft. The form works on regardless. */
  onError?: (cause: unknown) => void;
}
