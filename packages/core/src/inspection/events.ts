import { reaction, runInAction, when } from 'mobx';
import { outputOf } from '../data';
import { treeOf } from '../form';
import type { FormRoot } from '../nodes';
import type { FormError } from '../props';

/**
 * Something that has happened to a form. A `submit` is followed by `refuse`, or else by `send` and then `success` or
 * `failure`.
 */
export type InspectedEvent =
  /** An edit, as `onChange` hears of it. */
  | { readonly type: 'change'; readonly path: string }
  /** The form was reset; it was given a new pristine value; a submit was tried; what was sent has been accepted. */
  | { readonly type: 'reset' | 'value' | 'submit' | 'success' }
  /** The data did not leave. With no errors, the submit was called off while it waited for a check. */
  | { readonly type: 'refuse'; readonly errors: readonly FormError[] }
  | { readonly type: 'send'; readonly data: unknown }
  /** The handler threw `cause`, or answered with `errors`. */
  | { readonly type: 'failure'; readonly errors: readonly FormError[]; readonly cause: unknown };

/** One submit that is under way. */
interface Attempt {
  stage: 'checking' | 'sent' | 'accepted';
  stopWaiting?(): void;
}

/** The events are worked out from what a form tells anyway, so that one which nobody inspects has no code for them. */
export function listen(form: FormRoot, listener: (event: InspectedEvent) => void): () => void {
  const { edits, submission } = treeOf(form);
  let count = submission.current.count;
  let attempt: Attempt | undefined;
  let isListening = true;
  const tell = (describe: () => InspectedEvent) => isListening && runInAction(() => listener(describe()));

  function conclude(): void {
    const stage = attempt?.stage;
    attempt?.stopWaiting?.();
    attempt = undefined;
    if (stage === 'checking') tell(() => ({ type: 'refuse', errors: form.errors }));
    if (stage !== 'sent') return;
    tell(() => ({
      type: 'failure',
      errors: form.errors.filter(({ code }) => code === 'server'),
      cause: form.submitError,
    }));
  }

  function noticeSubmit(): void {
    if (count === submission.current.count) return;
    count = submission.current.count;
    conclude();
    const current: Attempt = (attempt = { stage: 'checking' });
    tell(() => ({ type: 'submit' }));
    // Only once the call that began it has returned does `isSubmitting` tell whether it goes on.
    queueMicrotask(() => {
      if (attempt === current) current.stopWaiting = when(() => !form.isSubmitting, conclude);
    });
  }

  const editListener = {
    // A submit that has ended in this very tick is told of first, with the errors that it ended with.
    willEdit() {
      const hasEnded = attempt?.stage === 'sent' ? submission.hasFailed : !form.props.submitInvalid;
      if (hasEnded && !submission.current.isSubmitting) conclude();
    },
    didReset: () => tell(() => ({ type: 'reset' })),
    // The value may come during a render, where a listener could not update anything.
    willTakeValue: () => queueMicrotask(() => tell(() => ({ type: 'value' }))),
    willSend() {
      // Inside an action, the reaction below has not had its turn.
      noticeSubmit();
      const current = attempt;
      if (current) current.stage = 'sent';
      tell(() => ({ type: 'send', data: outputOf(form.withSchemaOutput(form.ownSnapshot)) }));
      return () => {
        if (current) current.stage = 'accepted';
        tell(() => ({ type: 'success' }));
      };
    },
  };
  edits.listeners.add(editListener);
  const stops = [
    form.subscribe(({ path }) => tell(() => ({ type: 'change', path }))),
    reaction(() => form.submitCount, noticeSubmit),
  ];
  return () => {
    isListening = false;
    conclude();
    edits.listeners.delete(editListener);
    stops.forEach((stop) => stop());
  };
}
