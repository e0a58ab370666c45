import type { FormNode } from 'formgrove';
import { reaction, when } from 'mobx';
import { log } from './channel';
import { print, toLine } from './print';
import { dataToSubmit } from './submitted';

function logOutcome(form: FormNode) {
  const { errors } = form;
  if (errors.length > 0) {
    const summary = `${errors.length} ${errors.length === 1 ? 'error' : 'errors'}`;
    const messages = errors.map(({ path, message }) => [path, message]);
    log({ type: 'invalid', summary, detail: print(Object.fromEntries(messages)) });
  }
  if (errors.length === 0 || form.options.submitInvalid) {
    const detail = print(dataToSubmit(form));
    log({ type: 'submit', summary: toLine(detail), detail });
  }
}

/** Logs a form's edits and submits, until the returned function is called. It only listens. */
export function logEvents(form: FormNode): () => void {
  let stopWaiting = () => {};
  const stops = [
    () => stopWaiting(),
    form.subscribe(({ path }) => {
      const detail = print(form.at(path)?.getValue());
      log({ type: 'change', summary: `${path || 'Form'} = ${toLine(detail)}`, detail });
    }),
    reaction(
      () => form.submitCount,
      () => {
        stopWaiting();
        stopWaiting = when(
          () => form.isInvalid || !form.isValidating,
          () => logOutcome(form),
        );
      },
    ),
  ];
  return () => stops.forEach((stop) => stop());
}
