import type { FormNode } from 'formgrove';
import { runInAction } from 'mobx';
import { type Edit, trackEdits } from './edits';
import { assertForm } from './assertForm';
import { createAtom, misuse } from './core';

export interface FormHistory {
  /** Observable, like `canRedo`: read it through `useWatch` or `<Watch>`. */
  readonly canUndo: boolean;
  readonly canRedo: boolean;
  /** Takes back the last step. False if there was none. */
  readonly undo: () => boolean;
  readonly redo: () => boolean;
  /** Forgets all steps and records no more. Only a history that ends before its form does needs it. */
  readonly dispose: () => void;
}

/**
 * Undo and redo for a form. A run of typing is one step, and `limit` steps are kept.
 *
 * @example
 * const [history] = useState(() => createHistory(form));
 * const canUndo = useWatch(() => history.canUndo, form);
 */
export function createHistory(
  form: FormNode<unknown, unknown>,
  { limit = 100 }: { limit?: number } = {},
): FormHistory {
  assertForm(form, 'createHistory');
  if (!(limit >= 1)) throw misuse(`The limit of a history must be 1 or more, not ${limit}.`);
  const atom = createAtom('formgrove');
  const past: Edit[] = [];
  const future: Edit[] = [];
  let isTravelling = false;

  const report = () => runInAction(() => atom.reportChanged());

  function forget(): void {
    if (!past.length && !future.length) return;
    past.length = future.length = 0;
    // A new value can arrive during a render, where no observer may be told.
    queueMicrotask(report);
  }

  function travel(from: Edit[], to: Edit[]): boolean {
    if (isTravelling) return false;
    let inverse: Edit | undefined;
    isTravelling = true;
    try {
      // A step can come to nothing, as a letter typed and deleted does.
      while (!inverse && from.length) inverse = from.pop()!.undo();
      if (inverse) to.push(inverse);
    } finally {
      isTravelling = false;
      report();
    }
    return !!inverse;
  }

  const stop = trackEdits(form, {
    onEdit(edit) {
      if (isTravelling || edit === past.at(-1)) return;
      if (past.push(edit) > limit) past.shift();
      future.length = 0;
      report();
    },
    // A value that replaces everything may be another record, into which no old text must come back.
    onPristine: (keepsEdits) => keepsEdits || forget(),
  });

  return {
    get canUndo() {
      atom.reportObserved();
      return past.length > 0;
    },
    get canRedo() {
      atom.reportObserved();
      return future.length > 0;
    },
    undo: () => travel(past, future),
    redo: () => travel(future, past),
    dispose() {
      stop();
      forget();
    },
  };
}
