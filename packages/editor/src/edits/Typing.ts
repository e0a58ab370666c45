import type { AnyNode } from 'formgrove';
import { when } from 'mobx';
import { edits } from '../core';
import type { Memento } from './mementos';

const CHOICES = new Set<unknown>(['checkbox', 'radio', 'select', 'file']);

/** `setValue` counts as typing where it does what a key does, as the buttons of a keypad use it. */
function isOneKey(before: unknown, after: string): boolean {
  const text = String(before ?? '');
  const [short, long] = text.length < after.length ? [text, after] : [after, text];
  return long.startsWith(short) && [...long.slice(short.length)].length === 1;
}

function isTyped(origin: AnyNode, first: Memento): boolean {
  if (origin.kind !== 'field' || first.node !== origin || CHOICES.has(origin.options.type)) return false;
  const { value, input } = edits.read(origin).edit ?? {};
  return typeof value === 'string' && (!!input || isOneKey(first.shown, value));
}

/** Tells which edits make a run of typing: those in one field, until it loses focus or anything else is edited. */
export class Typing<Run> {
  private current: { field: AnyNode; run: Run; stop?: () => void } | undefined;

  /** The run that an edit continues, or else `fresh`. */
  runOf(origin: AnyNode, first: Memento, fresh: Run): Run {
    const isTyping = isTyped(origin, first);
    if (isTyping && this.current?.field === origin) return this.current.run;
    this.end();
    if (!isTyping) return fresh;
    this.current = { field: origin, run: fresh };
    const state = edits.read(origin);
    if (state.isFocused) {
      this.current.stop = when(
        () => !state.isFocused,
        () => this.end(),
      );
    }
    return fresh;
  }

  end(): void {
    this.current?.stop?.();
    this.current = undefined;
  }
}
