import type { Context, Failure, Props } from '../props';

/** What was typed, chosen or set in a field. */
export interface Edit {
  readonly value: unknown;
  /** The locale in force when it was made. Text is read in that one, whatever the locale is by now. */
  readonly locale: string | undefined;
  /** The time zone in force then, `''` for the runtime's own. With none, the field's counts. */
  readonly timeZone?: string;
  /** It counts as clean although it differs from the pristine value, which is what a server has made of it. */
  readonly isSaved?: boolean;
  /** The input that it came from, which is shown it back as it is. One set by code has none. */
  readonly input?: {
    /** The field's `type` then: two branches of a form may draw one field with different inputs. */
    readonly type: string | undefined;
    /** The element holds text that it cannot hand over, such as half a date. */
    readonly isUnreadable?: boolean;
    /** The element drops line breaks. */
    readonly isOneLine?: boolean;
  };
}

/** What a select or a set of radios has on offer. */
export interface Offer {
  readonly values: readonly unknown[];
  /** What was on offer before, and is not now. */
  readonly withdrawn: readonly unknown[];
  /** What a select shows while nothing says otherwise. */
  readonly first?: unknown;
}

/** Where a text was written, or is to be shown. */
export interface Place {
  readonly locale: string | undefined;
  readonly timeZone: string | undefined;
}

/** All that a field's reading depends on. */
export interface FieldSource extends Place {
  readonly pristine: unknown;
  readonly edit: Edit | undefined;
  readonly props: Props;
  readonly offer: Offer | undefined;
  /** For a default or a derived value that follows other fields. */
  contextWith(raw: () => unknown): Context;
}

/** A field's value on its way from the input to the data. */
export interface Reading {
  /** What the input shows. */
  value: unknown;
  /** What `pattern` and the lengths look at: the value just before its format. */
  text: unknown;
  /** What the other rules look at. Text that cannot be read stands as it is. */
  data: unknown;
  /** The data after `outputFilter`. */
  output: unknown;
  failure: Failure | undefined;
  /** The text is in machine spelling, whatever the locale. */
  machine: boolean;
  /** The locale that the text is in. */
  locale: string | undefined;
  /** The time zone that the text is in. */
  timeZone: string | undefined;
  /** The value that the field started from, after `inputFilter` and any default. */
  start: unknown;
  isDirty: boolean;
}
