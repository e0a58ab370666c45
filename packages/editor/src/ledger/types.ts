import type { Dictionary } from '../core';
import type { SavedEdits, Sent, Write } from '../edits';

/** What makes a new record the same one in every tab and after every reload. */
export interface Creation {
  /** The idempotency key. */
  key: string;
  /** A create has left under it, and may have taken place. */
  isSent?: true;
  /** A second editor has restored it, so either may find the record made by the other. */
  isShared?: true;
}

/** What an editor knows of the record that some edits are for. */
export interface Subject {
  readonly id: string | number | undefined;
  /** It is new, or has been loaded. */
  readonly isReady: boolean;
  /** Of a new record. */
  readonly creation: Creation | undefined;
  /** Whether a draft's new record may be this one. If another editor is creating it, a promise of how that ends. */
  mayBe(creation: Creation | undefined): boolean | Promise<unknown>;
  /** Takes this new record for the one of a draft. Given nothing, for another one again. */
  become(creation: Creation | undefined): void;
  /** Another editor has taken over this one's draft. */
  noteShared(): void;
}

/** A ledger as JSON. */
export interface Contents {
  /** What it was made from: the record's id, `true` for a record with none, `false` for a blank or new one. */
  record: string | boolean;
  edits: SavedEdits;
  /** The parts of earlier drafts that are not in the form: conflicts, and edits that wait for their inputs. */
  held?: SavedEdits[];
  create?: Creation;
}

/** A form's data at one moment, with all that it takes to make sense of an answer to it. */
export interface Taken {
  /** What `onSubmit` would be handed. */
  readonly data: Dictionary;
  /** The data before the form's schema, with the keys of the record that no field has rendered. */
  readonly shown: Dictionary;
  /** What the edits were made over. */
  readonly pristine: Dictionary;
  readonly sent: Sent;
  readonly write: Write;
  readonly editCount: number;
}

/**
 * What has happened to a ledger: an edit; a new pristine value, which keeps the edits; a decision of the person's, as
 * to reset; a save that has left or ended; that the editor has let go of its form; or, last, that the
 * form is about to show another value.
 */
export type News = 'edit' | 'pristine' | 'decision' | 'save' | 'leave' | 'close';
