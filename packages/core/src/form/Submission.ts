import { untracked, when } from 'mobx';
import { type Capture, withSchemaOutput } from '../data/capture';
import { dataOf, dataRowsOf, holdsData, outputOf, View, walkCapture } from '../data/collect';
import type { ArrayNode } from '../nodes/ArrayNode';
import { Flag, Mark } from '../nodes/bits';
import type { FormNode } from '../nodes/FormNode';
import { isWithin, subtreeOf, walk } from '../nodes/navigate';
import { hold, release } from '../nodes/presence';
import type { TreeNode } from '../nodes/TreeNode';
import type { ErrorMap } from '../options';
import { newAtom, signal } from '../reactive/signal';
import { walkFailures } from '../validation/errors';
import { isUnsettled, reveal } from '../validation/reveal';
import { isEmpty, isObject, isThenable } from '../values';

interface State {
  readonly isSubmitting: boolean;
  readonly count: number;
  readonly error: unknown;
}

interface Request {
  submitter?: unknown;
  /** The button has `formNoValidate`. */
  skipsChecks?: boolean;
}

interface Outcome {
  /** What the handler was given, if it was called at once and has not failed yet. */
  data: unknown;
  done: Promise<unknown>;
}

const refused = (): Outcome => ({ data: null, done: Promise.resolve(null) });

const isBlank = (capture: Capture) =>
  capture.reading ? isEmpty(capture.reading.output) : !holdsData(capture);

const errorsIn = (answer: unknown) =>
  isObject(answer) && isObject(answer.errors) && !isEmpty(answer.errors)
    ? (answer.errors as ErrorMap)
    : undefined;

/** Takes a form from a submit through its checks and its handler. */
export class Submission {
  current: State = { isSubmitting: false, count: 0, error: undefined };
  /** While a submit waits for checks: the nodes that were enabled when it began. */
  awaited: Set<TreeNode> | undefined;

  /** What was last sent has not been saved. */
  hasFailed = false;

  private readonly atom = newAtom();
  private isStarting = false;

  constructor(private readonly form: FormNode) {}

  get state(): State {
    this.atom.reportObserved();
    return this.current;
  }

  start(request: Request = {}): Outcome {
    if (this.current.isSubmitting || this.isStarting) return refused();
    const { form } = this;
    // A form's own rules apply while it is mounted. One with nothing attached counts as that for the submit.
    const isBare = !form.isMounted;
    const letGo = () => isBare && form.batch(() => release(form));
    if (isBare) form.batch(() => (hold(form, false), form.checks?.start()));
    let outcome: Outcome | undefined;
    this.isStarting = true;
    try {
      return (outcome = untracked(() => this.begin(request)));
    } finally {
      this.isStarting = false;
      if (this.awaited) outcome?.done.then(letGo, letGo);
      else letGo();
    }
  }

  /** Gives up a submit that is still waiting for checks. */
  cancel(): void {
    if (this.awaited) this.stopWaiting();
  }

  private begin(request: Request): Outcome {
    const { form } = this;
    reveal(subtreeOf(form));
    form.batch(() => {
      form.serverErrors.replace(form, undefined);
      this.set({ count: this.current.count + 1, error: undefined });
    });
    const isDecided = () =>
      !!request.skipsChecks ||
      !isUnsettled(form) ||
      (!!(form.flags & Flag.Invalid) && !form.props.submitInvalid);
    if (isDecided()) return this.decide(request);

    const awaited = (this.awaited = new Set<TreeNode>());
    walk(form, (node) => node.isDisabled || awaited.add(node));
    this.set({ isSubmitting: true });
    const wait = async () => {
      // Asked again after each wait, as an edit can slip in before the promise is heard.
      while (this.awaited === awaited && !isDecided())
        await when(() => !this.state.isSubmitting || isDecided());
      if (this.awaited !== awaited) return null;
      try {
        // A form that has unmounted meanwhile has no fields left to submit.
        return form.isMounted ? this.decide(request).done : null;
      } finally {
        if (this.awaited === awaited) this.stopWaiting();
      }
    };
    return { data: null, done: wait() };
  }

  private stopWaiting(isSubmitting = false): void {
    const { awaited } = this;
    this.awaited = undefined;
    this.form.batch(() => {
      awaited?.forEach((node) => node.isDisabled && node.changed());
      this.set({ isSubmitting });
    });
  }

  private decide(request: Request): Outcome {
    const { form } = this;
    const isValid = !(form.flags & (Flag.Invalid | Flag.Pending));
    if (!isValid && !request.skipsChecks) {
      this.focusErrors();
      form.props.onInvalidSubmit?.(form.errors);
      if (!form.props.submitInvalid) return refused();
    }
    const [capture, data, emptied] = form.batch(() => {
      const capture = withSchemaOutput(form.capture);
      return [capture, outputOf(capture), this.recordSent(capture)];
    });

    const didSubmit = form.journal?.willSubmit();
    let hasFailed = false;
    const fail = (cause: unknown) => {
      hasFailed = this.hasFailed = true;
      this.set({ error: cause });
      if (form.props.onSubmitError) form.props.onSubmitError(cause);
      else console.error(cause);
    };
    const accept = (answer: unknown) => {
      const errors = answer === data ? undefined : errorsIn(answer);
      if (!errors) return;
      hasFailed = this.hasFailed = true;
      form.setErrors(errors);
      this.focusErrors();
    };
    /** Runs a step and takes in its answer; gives a promise only if the step does. */
    const attempt = (step: () => unknown): PromiseLike<void> | void => {
      try {
        const answer = step();
        return isThenable(answer) ? answer.then(accept, fail) : accept(answer);
      } catch (cause) {
        fail(cause);
      }
    };
    const post = () => {
      const { surface } = form;
      if (hasFailed || !(isValid || request.skipsChecks) || !surface?.posts(request.submitter)) return;
      const view = form.props.schema ? View.Schema : View.Submit;
      return attempt(() => surface.post(dataOf(capture, view), request.submitter));
    };
    const finish = () => {
      if (hasFailed) return null;
      // Errors may also have come by the `errors` prop or by `setErrors`.
      if (form.serverErrors.placement.size) this.focusErrors();
      didSubmit?.();
      form.batch(() => emptied.forEach((node) => node.mark(0, Mark.SentValue)));
      return data;
    };

    const handled = attempt(() =>
      form.props.onSubmit?.(data, { isValid, form, submitter: request.submitter }),
    );
    const pending = handled ? handled.then(post) : post();
    if (!pending) {
      const result = finish();
      return { data: result, done: Promise.resolve(result) };
    }
    this.stopWaiting(true);
    const done = Promise.resolve(pending)
      .then(finish)
      .finally(() => this.set({ isSubmitting: false }));
    return { data, done };
  }

  /**
   * Notes what goes out, which later empties, errors and pristine values are measured against. Returns the
   * nodes that went out with a value before, and now go out empty.
   */
  recordSent(root: Capture): TreeNode[] {
    this.hasFailed = false;
    this.form.valueSource.forgetEchoes();
    const emptied: TreeNode[] = [];
    walkCapture(root, (capture) => {
      const { node, reading, rows } = capture;
      const isEdit = reading ? reading.isDirty : !!rows && rows !== (node as ArrayNode).pristineRows;
      const hasValue = !isBlank(capture);
      if (!hasValue && node.marks & Mark.SentValue) emptied.push(node);
      node.mark((hasValue ? Mark.SentValue : 0) | (isEdit ? Mark.SentEdit : 0), Mark.SentEdit);
      if (rows) (node as ArrayNode).sentRows = dataRowsOf(capture);
    });
    return emptied;
  }

  private focusErrors(): void {
    const nodes: TreeNode[] = [];
    // A group's error leads to its first input, unless one inside it has an error. The form's leads nowhere.
    walkFailures(this.form, (node) => node.parent && !isWithin(nodes.at(-1), node) && nodes.push(node));
    this.form.focusFirst(nodes, true);
  }

  private set(change: Partial<State>): void {
    this.current = { ...this.current, ...change };
    signal(this.atom);
  }
}
