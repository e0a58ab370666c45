import { isPlain } from '../core';
import { assertSaved } from '../edits';
import type { Contents } from '../ledger';
import type { DraftStorage } from './options';

export interface Draft extends Contents {
  /** Milliseconds since 1970. */
  savedAt: number;
}

const VERSION = 1;

/** A draft has no name. It is told from the others by all that it holds. */
export const textOf = (draft: Draft): string => JSON.stringify(draft);

function assertDraft(draft: unknown, key: string): asserts draft is Draft {
  const {
    record,
    edits,
    held = [],
    create = { key },
  } = isPlain(draft) ? draft : ({} as Record<string, unknown>);
  const isWhole = /^(string|boolean)$/.test(typeof record) && edits && Array.isArray(held);
  if (!isWhole || !isPlain(create) || typeof create.key !== 'string')
    throw new Error(`[formgrove] What is stored under "${key}" is not a draft.`);
  for (const saved of [edits, ...held]) assertSaved(saved);
}

/**
 * One key of a storage that may be full, blocked or corrupt. It holds a draft for each tab that has written to it,
 * the latest first. It never throws, and never touches a later version.
 */
export class Slot {
  constructor(
    readonly key: string,
    private readonly storage: DraftStorage | undefined,
    private readonly onError: (cause: unknown) => void,
  ) {}

  read(): Draft[] {
    return this.attempt((storage) => this.parse(storage.getItem(this.key), this.onError)) ?? [];
  }

  /** Stores what `change` makes of the drafts, unless that is nothing. Tells whether it did. */
  update(change: (drafts: Draft[]) => Draft[] | undefined): boolean {
    return !!this.attempt((storage) => {
      const text = storage.getItem(this.key);
      // What cannot be read is no loss.
      const before = this.parse(text, () => {});
      const drafts = before && change(before);
      if (!drafts) return false;
      const [first, ...others] = drafts;
      if (first)
        storage.setItem(
          this.key,
          JSON.stringify({ version: VERSION, ...first, ...(others[0] && { others }) }),
        );
      else if (text != null) storage.removeItem(this.key);
      return true;
    });
  }

  /** Gives nothing for a later version, as another tab may run a newer build. */
  private parse(text: string | null | undefined, report: (cause: unknown) => void): Draft[] | undefined {
    if (text == null) return [];
    const isDraft = (draft: unknown): draft is Draft => {
      try {
        return (assertDraft(draft, this.key), true);
      } catch (cause) {
        return (report(cause), false);
      }
    };
    try {
      const { version, others, ...first } = { ...(JSON.parse(text) as Record<string, unknown>) };
      if (Number(version) > VERSION) return undefined;
      const all: unknown[] =
        version === VERSION ? [first, ...(Array.isArray(others) ? others : [])] : [undefined];
      return all.filter(isDraft);
    } catch (cause) {
      return (report(cause), []);
    }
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
