import { when } from 'mobx';
import { Mark } from '../nodes/bits';
import type { FieldNode } from '../nodes/FieldNode';
import type { TreeNode } from '../nodes/TreeNode';
import type { Memento } from './mementos';

const CHOICES = new Set<unknown>(['checkbox', 'radio', 'select', 'file']);

/** `setValue` counts as typing where it does what a key does, as the buttons of a keypad use it. */
function isOneKey(before: unknown, after: string): boolean {
  const text = String(before ?? '');
  const [short, long] = text.length < after.length ? [text, after] : [after, text];
  return long.startsWith(short) && [...long.slice(short.length)].length === 1;
}

function isTyped(origin: TreeNode, first: Memento): boolean {
  if (origin.kind !== 'field' || first.node !== origin || CHOICES.has(origin.props.type)) return false;
  const { edit, isVerbatim } = origin as FieldNode;
  return typeof edit === 'string' && (isVerbatim || isOneKey(first.shown, edit));
}

/** Tells which edits make a run of typing: those in one field, until it loses focus or anything else is edited. */
export class Typing<Run> {
  private current: { field: TreeNode; run: Run; stop?: () => void } | undefined;

  /** The run that an edit continues, or else `fresh`. */
  runOf(origin: TreeNode, first: Memento, fresh: Run): Run {
    const isTyping = isTyped(origin, first);
    if (isTyping && this.current?.field === origin) return this.current.run;
    this.end();
    if (!isTyping) return fresh;
    this.current = { field: origin, run: fresh };
    if (origin.marks & Mark.Focused) {
      this.current.stop = when(
        () => !origin.hasMark(Mark.Focused),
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
