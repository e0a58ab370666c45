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
  /** The field or list that it is about. A conflict over single rows of a list, or over their order, has none. */
  node?: AnyNode;
  /** Applies it after all, with its text read in the locale that it was typed in. It is there if `node` is. */
  apply?: () => void;
  /** Turns it down, which takes it out of the draft. So do a reset, a submit and an edit of its field. */
  dismiss: () => void;
}

export interface DraftOptions {
  /** The storage key. Give each record, and each person, a key of their own. For a new record, put `new` where the id goes. */
  key: string;
  /** Default `localStorage`. */
  storage?: DraftStorage;
  /** A draft has been put back, all but its `conflicts`. It is called again, with all that are open, if more turn up. */
  onRestore?: (draft: { savedAt: Date; conflicts: DraftConflict[] }) => void;
  /** The storage is full or blocked, or holds something else than a draft. The form works on regardless. */
  onError?: (cause: unknown) => void;
}
