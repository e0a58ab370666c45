import { inspect, type FormNode } from 'formgrove';
import { send } from './channel';
import { print } from './print';
import { toProblem } from './problems';

/** Tells the page of a form's edits and of how its submits end, until the returned function is called. */
export function reportSubmits(form: FormNode): () => void {
  let data = '';
  return inspect(form).listen((event) => {
    switch (event.type) {
      case 'change':
        return send({ type: 'edited' });
      case 'submit':
        return send({ type: 'attempt' });
      case 'send':
        data = print(event.data);
        return;
      case 'success':
        return send({ type: 'submitted', data });
      case 'failure': {
        // The kit catches what a handler throws, so no error event tells of a fault in the example's own.
        const problem = toProblem(event.cause);
        if (problem.line && !form.options.onSubmitError) send({ type: 'problem', problem });
      }
    }
  });
}
