import type { KeyboardEvent } from 'react';
import type { Edit, Typed } from '../layouts/Layout';

const MAX_STEPS = 200;

export type Direction = 'historyUndo' | 'historyRedo';

/** Which way a key press asks to go. The key code stands in on keyboards with no Latin letters. */
export function directionOf({
  ctrlKey,
  metaKey,
  altKey,
  shiftKey,
  keyCode,
  key,
}: KeyboardEvent): Direction | undefined {
  if (ctrlKey === metaKey || altKey) return undefined;
  const letter = /^[a-z]$/i.test(key) ? key.toUpperCase() : String.fromCharCode(keyCode);
  if (letter === 'Z') return shiftKey ? 'historyRedo' : 'historyUndo';
  return letter === 'Y' && ctrlKey && !shiftKey ? 'historyRedo' : undefined;
}

/** Undo for one input: a browser forgets its own as soon as a script writes the text. */
export class History {
  private past: Typed[] = [];
  private future: Typed[] = [];
  private present: Typed | undefined;
  private lastKey: Edit['key'];

  /** A value that came from elsewhere, such as another record's, starts a new history. */
  follow(value: string): void {
    if (this.present?.value === value) return;
    this.past = [];
    this.future = [];
    this.present = this.lastKey = undefined;
  }

  /** A run of the same kind of key at one place is one step. */
  record(before: string, edit: Edit, after: Typed): void {
    const caret = edit.key === 'delete' ? edit.start : edit.end;
    const isRun = edit.key && edit.key === this.lastKey && caret === this.present?.caret;
    if (!isRun && this.past.push({ value: before, caret }) > MAX_STEPS) this.past.shift();
    this.future = [];
    this.present = after;
    this.lastKey = edit.key;
  }

  go(direction: Direction): Typed | undefined {
    const [from, to] = direction === 'historyUndo' ? [this.past, this.future] : [this.future, this.past];
    if (!from.length) return undefined;
    to.push(this.present!);
    this.lastKey = undefined;
    return (this.present = from.pop());
  }
}
