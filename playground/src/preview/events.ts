import type { FormNode } from 'formgrove';
import { reaction, when } from 'mobx';
import { log, send } from './channel';
import { print, toLine } from './print';
import { toProblem } from './problems';
import { dataToSubmit } from './submitted';

function logErrors({ errors }: FormNode) {
  const summary = `${errors.length} ${errors.length === 1 ? 'error' : 'errors'}`;
  const detail = print(Object.fromEntries(errors.map(({ path, message }) => [path, message])));
  log({ type: 'invalid', summary, detail });
}

function logFailure({ submitError, options }: FormNode) {
  log({ type: 'error', summary: `The submit failed: ${toLine(print(submitError))}` });
  // The kit catches what a handler throws, so no error event tells of a fault in the example's own.
  const problem = toProblem(submitError);
  if (problem.line && !options.onSubmitError) send({ type: 'problem', problem });
}

/** Follows one submit through its checks and its handler, or until `signal` aborts. */
function followSubmit(form: FormNode, signal: AbortSignal) {
  const after = (condition: () => boolean, effect: () => void) => {
    if (!signal.aborted) signal.addEventListener('abort', when(condition, effect));
  };

  const onHandled = (data: string) => {
    if (form.submitError !== undefined) logFailure(form);
    else if (form.errors.some(({ code }) => code === 'server')) logErrors(form);
    else send({ type: 'submitted', data });
  };

  const onChecked = () => {
    if (form.isInvalid) logErrors(form);
    if (form.isInvalid && !form.options.submitInvalid) return;
    const data = print(dataToSubmit(form));
    log({ type: 'submit', summary: toLine(data), detail: data });
    // This runs just before the handler is called, so `isSubmitting` does not yet speak for it.
    setTimeout(() =>
      after(
        () => !form.isSubmitting,
        () => onHandled(data),
      ),
    );
  };

  after(() => form.isInvalid || !form.isValidating, onChecked);
}

/** Logs a form's edits and submits, until the returned function is called. It only listens. */
export function logEvents(form: FormNode): () => void {
  let submit = new AbortController();
  const stops = [
    () => submit.abort(),
    form.subscribe(({ path }) => {
      const detail = print(form.at(path)?.getValue());
      log({ type: 'change', summary: `${path || 'Form'} = ${toLine(detail)}`, detail });
    }),
    reaction(
      () => form.submitCount,
      () => {
        send({ type: 'attempt' });
        submit.abort();
        submit = new AbortController();
        followSubmit(form, submit.signal);
      },
    ),
  ];
  return () => stops.forEach((stop) => stop());
}
