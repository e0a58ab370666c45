import { type SavedEdits } from '../edits';
import type { DraftStorage } from './options';

export interface Draft {
  version: typeof VERSION;
  /** Milliseconds since 1970. */
  savedAt: number;
  /** What it was made from: the record's id, `true` for a record with none, `false` for a blank form. */
  record: string | boolean;
  edits: SavedEdits;
}

export const VERSION = 1;

const isLater = (draft: Partial<Draft> | null) => Number(draft?.version) > VERSION;

/** One key of a storage that may be full, blocked or corrupt. It never throws, and never touches a later version. */
export class Slot {
  /** The text that was last read or written here. */
  private seen: string | undefined;

  constructor(
    private readonly key: string,
    private readonly storage: DraftStorage | undefined,
    private readonly onError: (cause: unknown) => void,
  ) {}

  read(): Draft | undefined {
    return this.attempt((storage) => {
      const text = (this.seen = storage.getItem(this.key) ?? undefined);
      if (text === undefined) return undefined;
      const draft = JSON.parse(text) as Partial<Draft> | null;
      if (isLater(draft)) return undefined;
      if (draft?.version !== VERSION || !/^(string|boolean)$/.test(typeof draft.record) || !draft.edits)
        throw new Error(`[formgrove] What is stored under "${this.key}" is not a draft.`);
      return draft as Draft;
    });
  }

  /** Removes it if given nothing. */
  write(draft: Draft | undefined): void {
    this.attempt((storage) => {
      // Another tab may run a newer build.
      const text = storage.getItem(this.key);
      try {
        if (isLater(JSON.parse(text ?? 'null') as Partial<Draft> | null)) return;
      } catch {
        // What cannot be read is no loss.
      }
      const own = draft && JSON.stringify(draft);
      if (own) storage.setItem(this.key, own);
      else storage.removeItem(this.key);
      this.seen = own;
    });
  }

  /** No one else has stored anything under the key since. */
  isUnchanged(): boolean {
    return (this.attempt((storage) => storage.getItem(this.key)) ?? this.seen) === this.seen;
  }

  private attempt<T>(work: (storage: DraftStorage) => T): T | undefined {
    try {
      // Where storage is blocked, merely naming it throws.
      return work(this.storage ?? localStorage);
    } catch (cause) {
      this.onError(cause);
      return undefined;
    }
  }
}
