import { when } from 'mobx';
import { CALLED_OFF, errorsInAnswer } from '../answers';
import { outputOf } from '../data';
import {
  type BaseNode,
  failuresIn,
  Flag,
  type FormRoot,
  isUnsettled,
  Mark,
  mount,
  reveal,
  subtreeOf,
  unmount,
  warnIfFieldless,
} from '../nodes';
import { newAtom, signal, untracked } from '../reactive';
import { isThenable } from '../values';
import { noteSent } from './sent';
import type { Surface } from './Surface';

interface State {
  readonly isSubmitting: boolean;
  readonly count: number;
  readonly error: unknown;
}

export interface Request {
  submitter?: unknown;
  /** The button has `formNoValidate`. */
  skipsChecks?: boolean;
}

export interface Outcome {
  /** What the handler was given, if it was called at once and has not failed yet. */
  data: unknown;
  done: Promise<unknown>;
}

/** What a submit needs of the rest of its form. */
interface Services {
  readonly surface: Surface | undefined;
  focus(nodes: readonly BaseNode[], isAfterSubmit: boolean): void;
  /** Tells that the data is leaving. Returns the function that tells of its arrival. */
  willSend(): () => void;
}

const refused = (): Outcome => ({ data: null, done: Promise.resolve(null) });

/** Takes a form from a submit through its checks and its handler. */
export class Submission {
  /** Read with no observer hearing of it. */
  current: State = { isSubmitting: false, count: 0, error: undefined };
  /** While a submit waits for checks: the nodes that were enabled when it began. */
  awaited: Set<BaseNode> | undefined;
  /** How the last submit was asked for. */
  request: Request | undefined;
  /** What was last sent has not been saved. */
  hasFailed = false;

  readonly #atom = newAtom();
  readonly #form: FormRoot;
  readonly #services: Services;
  #isStarting = false;

  constructor(form: FormRoot, services: Services) {
    this.#form = form;
    this.#services = services;
  }

  get state(): State {
    this.#atom.reportObserved();
    return this.current;
  }

  start(request: Request = {}): Outcome {
    if (this.current.isSubmitting || this.#isStarting) return refused();
    const form = this.#form;
    // A form's own rules apply while it is mounted. One with nothing attached counts as that for the submit.
    const isBare = !form.mounts;
    const letGo = () => isBare && this.#batch(() => (form.tree.justLeft.clear(), unmount(form)));
    if (isBare) this.#batch(() => (mount(form, false), form.checks?.start()));
    let outcome: Outcome | undefined;
    this.#isStarting = true;
    this.request = request;
    try {
      return (outcome = untracked(() => this.#check(request)));
    } finally {
      this.#isStarting = false;
      if (this.awaited) outcome?.done.then(letGo, letGo);
      else letGo();
    }
  }

  /** Gives up a submit that is still waiting for checks. */
  cancel(): void {
    if (this.awaited) this.#stopWaiting();
  }

  forgetError(): void {
    this.#batch(() => this.#set({ error: undefined }));
  }

  /** Takes the data out of the form. `confirm` tells that it was saved. */
  send(): { data: unknown; emptied: BaseNode[]; confirm: () => void } {
    const form = this.#form;
    this.hasFailed = false;
    const taken = this.#batch(() => ({
      data: outputOf(form.withSchemaOutput(form.ownSnapshot)),
      emptied: noteSent(form),
    }));
    return { ...taken, confirm: this.#services.willSend() };
  }

  #check(request: Request): Outcome {
    const form = this.#form;
    reveal(subtreeOf(form));
    this.#batch(() => {
      form.setErrors(undefined);
      this.#set({ count: this.current.count + 1, error: undefined });
    });
    const isDecided = () =>
      !!request.skipsChecks ||
      !isUnsettled(form) ||
      (!!(form.flags & Flag.Invalid) && !form.props.submitInvalid);
    if (isDecided()) return this.#decide(request);

    const awaited = (this.awaited = new Set(subtreeOf(form).filter((node) => !node.isUnder('disabled'))));
    this.#set({ isSubmitting: true });
    const wait = async () => {
      // Asked again after each wait, as an edit can slip in before the promise is heard.
      while (this.awaited === awaited && !isDecided())
        await when(() => !this.state.isSubmitting || isDecided());
      if (this.awaited !== awaited) return null;
      try {
        // A form that has unmounted meanwhile has no fields left to submit.
        return form.mounts ? this.#decide(request).done : null;
      } finally {
        if (this.awaited === awaited) this.#stopWaiting();
      }
    };
    return { data: null, done: wait() };
  }

  #stopWaiting(isSubmitting = false): void {
    const { awaited } = this;
    this.awaited = undefined;
    this.#batch(() => {
      awaited?.forEach((node) => node.isUnder('disabled') && node.changed());
      this.#set({ isSubmitting });
    });
  }

  #decide(request: Request): Outcome {
    const form = this.#form;
    const isValid = !(form.flags & (Flag.Invalid | Flag.Pending));
    if (!isValid && !request.skipsChecks) {
      if (process.env.NODE_ENV !== 'production')
        failuresIn(form).forEach((found) => warnIfFieldless(...found));
      this.#focusErrors();
      form.props.onInvalidSubmit?.(form.errors);
      if (!form.props.submitInvalid) return refused();
    }
    return this.#handOver(request, isValid);
  }

  /** Calls `onSubmit`, and then posts. Either may answer with errors, throw or take its time. */
  #handOver({ submitter, skipsChecks }: Request, isValid: boolean): Outcome {
    const form = this.#form;
    const answer = form.props.schema && form.checks!.schema.answer;
    const { data, emptied, confirm } = this.send();
    let hasFailed = false;
    const fail = (cause: unknown) => {
      hasFailed = this.hasFailed = true;
      this.#set({ error: cause });
      if (form.props.onSubmitError) form.props.onSubmitError(cause);
      else console.error(cause);
    };
    const accept = (reply: unknown) => {
      const errors = errorsInAnswer(reply, data);
      if (!errors && reply !== CALLED_OFF) return;
      hasFailed = this.hasFailed = true;
      if (!errors) return;
      form.setErrors(errors);
      this.#focusErrors();
    };
    /** Runs a step and takes in its reply; gives a promise only if the step does. */
    const attempt = (step: () => unknown): PromiseLike<void> | void => {
      try {
        const reply = step();
        return isThenable(reply) ? reply.then(accept, fail) : accept(reply);
      } catch (cause) {
        fail(cause);
      }
    };
    const post = () => {
      const { surface } = this.#services;
      if (hasFailed || !(isValid || skipsChecks) || !surface?.posts(submitter)) return;
      return attempt(() => surface.post(answer ? answer.input : data, submitter));
    };
    const finish = () => {
      if (hasFailed) return null;
      // A handler may end well, and leave its refusal to the `errors` prop or to `setErrors`.
      if (form.tree.serverErrors.placement.size) this.#focusErrors();
      else confirm();
      this.#batch(() => emptied.forEach((node) => node.mark(0, Mark.SentValue)));
      return data;
    };

    const handled = attempt(() => form.props.onSubmit?.(data, { isValid, form, submitter }));
    const pending = handled ? handled.then(post) : post();
    if (!pending) {
      const result = finish();
      return { data: result, done: Promise.resolve(result) };
    }
    this.#stopWaiting(true);
    const done = Promise.resolve(pending)
      .then(finish)
      .finally(() => this.#set({ isSubmitting: false }));
    return { data, done };
  }

  #focusErrors(): void {
    const nodes: BaseNode[] = [];
    // A group's error leads to its first input, unless one inside it has an error. The form's leads nowhere.
    for (const [node] of failuresIn(this.#form))
      if (node.parent && !nodes.at(-1)?.isWithin(node)) nodes.push(node);
    this.#services.focus(nodes, true);
  }

  #batch<Result>(work: () => Result): Result {
    return this.#form.tree.clock.batch(work);
  }

  #set(change: Partial<State>): void {
    this.current = { ...this.current, ...change };
    signal(this.#atom);
  }
}
