import type { FieldProps } from 'formgrove';
import type { InputNote } from '../core';

/** What a person did: replaced `previous` from `start` to `end` by `inserted`. */
export interface Edit {
  previous: string;
  start: number;
  end: number;
  inserted: string;
  /** One character was typed, or one was deleted beside the caret. */
  key?: 'character' | 'backspace' | 'delete';
}

/** The outcome of an edit. */
export interface Typed {
  /** What the field holds. */
  value: string;
  /** A position in the text that is shown for that value. */
  caret: number;
  /**
   * All that was typed or pasted at the end of the text, as it was entered. The next key there is added to this and
   * not to the text that is shown, so a text that is typed comes to the same as that text pasted.
   */
  entered?: string;
  /** The value holds a key that has no place. This is shown instead, until the next edit or until the field is left. */
  shown?: string;
  /** The person is placing the thousands separators. */
  isGroupedByHand?: boolean;
}

/** One way to arrange text: a transform, a mask or a currency. */
export interface Layout {
  /** `last` is the outcome of the edit before, in one stay. */
  edit(edit: Edit, last: Typed | undefined): Typed;
  /** The finished form of a value. One that does not fit is left as it is. */
  settle(value: string): string;
  /** The text for a value. */
  show(value: string): string;
  /** What a server needs in order to read the text of a plain post. */
  note?: InputNote;
  /** What the field needs in order to read and check the value. */
  props: FieldProps & { inputMode?: string };
}

/** The text after an edit, as the browser would leave it. */
export const applied = ({ previous, start, end, inserted }: Edit): Typed => ({
  value: previous.slice(0, start) + inserted + previous.slice(end),
  caret: start + inserted.length,
});

/** Carries a Backspace or Delete that has met punctuation of ours on to the next character of the person's. */
export function skipPunctuation(edit: Edit, isOwn: (position: number) => boolean): Edit {
  if (!edit.key || edit.key === 'character') return edit;
  const step = edit.key === 'backspace' ? -1 : 1;
  for (let at = edit.start; at >= 0 && at < edit.previous.length; at += step) {
    if (isOwn(at)) return { ...edit, start: at, end: at + 1 };
  }
  return edit;
}
