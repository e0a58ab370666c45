import type { FormNode } from 'formgrove';
import { runInAction } from 'mobx';
import { edits, rootOf } from '../core';
import { Sent } from './Sent';

export interface SentEdits<Output = unknown> {
  /** What `onSubmit` would be handed. */
  readonly data: Output;
  /**
   * Makes the saved value the pristine one. What was sent gives way to it, and what was edited since stays.
   * With `keepTyping`, the focused field keeps its text, as clean, until it is left; so do `omit` fields, for good.
   */
  accept(saved: object, options?: { keepTyping?: boolean }): void;
  /** In place of `accept`, where the form has gone: tells those that tracked it that the data was saved. */
  confirm(): void;
}

/**
 * Takes a form's data for saving, with nothing of a submit: no check, no shown error, no move of the focus.
 *
 * @example
 * const sent = sendEdits(form);
 * sent.accept(await save(sent.data));
 */
export function sendEdits<T, Output>(form: FormNode<T, Output>): SentEdits<Output> {
  return runInAction(() => {
    const { data, confirm } = edits.send(form);
    const sent = new Sent(rootOf(form));
    return {
      data: data as Output,
      accept: (saved, { keepTyping = false } = {}) => runInAction(() => sent.accept(saved, keepTyping)),
      confirm,
    };
  });
}

/** Like `setPristineValue`, but edits stay, and so does all else about the parts that have not changed. */
export function rebaseEdits(form: FormNode<unknown, unknown>, value: object): void {
  edits.setPristine(form, value, { keepEdits: true, onlyChanged: true, keepTyping: true });
}
