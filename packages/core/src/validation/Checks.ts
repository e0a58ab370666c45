import { autorun, computed, type IComputedValue, Reaction, reaction, runInAction, untracked } from 'mobx';
import { Flag } from '../nodes/bits';
import { isGroup } from '../nodes/navigate';
import type { TreeNode } from '../nodes/TreeNode';
import type { Context } from '../options';
import { Memo } from '../reactive/Memo';
import { newAtom, signal } from '../reactive/signal';
import { isEmpty, isEqual, isUnchanged, NONE } from '../values';
import { scopeOf } from './context';
import { placedFromAbove } from './errors';
import { type Failure, failureFrom } from './failure';
import { SchemaCheck, type SchemaResult } from './SchemaCheck';
import { applicable, failuresFrom } from './validators';
import { judgedData, skipsValidation } from './verdict';

/** What the async validators are asked about. An answer holds for this question only. */
interface Question {
  data: unknown;
  validationKey: unknown;
}

interface Run {
  readonly question: Question;
  readonly controller: AbortController;
  /** Stop watching what the validators have read. */
  readonly stops: (() => void)[];
  timer?: ReturnType<typeof setTimeout>;
  /** Each tells whether something that the validators have read has changed. */
  readonly tests: (() => boolean)[];
  /** Derived from the answers, since the fields that they name come and go. */
  failures?: IComputedValue<readonly Failure[]>;
  wasRejected?: boolean;
}

/** A node's checks that may take time: its async validators and its schema. */
export class Checks {
  private readonly answered = newAtom();
  private readonly questionMemo: Memo<Question | undefined>;
  private schema: SchemaCheck | undefined;
  private run: Run | undefined;
  private isStarted = false;

  constructor(private readonly node: TreeNode) {
    this.questionMemo = new Memo(node, () => this.ask());
  }

  get schemaResult(): SchemaResult | undefined {
    return (this.schema ??= new SchemaCheck(this.node)).result;
  }

  /** What the async validators have found; `undefined` while they are pending. */
  get failures(): readonly Failure[] | undefined {
    const question = this.questionMemo.get();
    if (!question) return NONE;
    this.answered.reportObserved();
    return isEqual(question, this.run?.question) ? this.run!.failures?.get() : undefined;
  }

  get flags(): number {
    const { failures } = this;
    return failures ? failures.length && Flag.Invalid : Flag.Pending;
  }

  /** Begins to follow the node. This reads nothing outside the tree while the node is not live. */
  start(): void {
    if (this.isStarted) return;
    this.isStarted = true;
    let wasLive = false;
    autorun(() => {
      const question = this.questionMemo.get();
      const { isLive } = this.node;
      // A value that was there from the start has no typing to wait for.
      if (!isEqual(question, this.run?.question)) untracked(() => this.begin(question, wasLive));
      wasLive = isLive;
    });
  }

  /** For a submit: skips what is left of the debounce, and tries again after a rejection. */
  hurry(): void {
    this.schema?.retry();
    const question = this.questionMemo.get();
    const { run } = this;
    // Inside an action, the reactions that would repeat the run have not had their turn.
    if (
      run?.timer ||
      run?.wasRejected ||
      run?.tests.some((hasChanged) => hasChanged()) ||
      !isEqual(question, run?.question)
    )
      this.begin(question, false);
  }

  private ask(): Question | undefined {
    const { node } = this;
    if (!node.isLive || !node.props.asyncValidation || skipsValidation(node)) return undefined;
    const flags = node.verdict.flags | (isGroup(node) ? node.childFlags : 0);
    if (flags & (Flag.Invalid | Flag.Pending) || placedFromAbove(node, false)) return undefined;
    const data = judgedData(node);
    return this.validatorsFor(data).length ? { data, validationKey: node.props.validationKey } : undefined;
  }

  private validatorsFor(data: unknown) {
    return applicable(this.node.props.asyncValidation, !isGroup(this.node) && isEmpty(data));
  }

  private begin(question: Question | undefined, waits: boolean): void {
    const outdated = this.run;
    const run: Run | undefined = question && {
      question,
      controller: new AbortController(),
      stops: [],
      tests: [],
    };
    this.run = run;
    if (outdated) {
      clearTimeout(outdated.timer);
      outdated.stops.forEach((stop) => stop());
      if (!outdated.failures) outdated.controller.abort();
    }
    signal(this.answered);
    if (!run) return;
    const { debounce } = this.node.props;
    if (waits && debounce) run.timer = setTimeout(() => this.execute(run), debounce);
    else this.execute(run);
  }

  private execute(run: Run): void {
    const { node } = this;
    const { data } = run.question;
    run.timer = undefined;
    const repeat = () => {
      if (this.run === run) runInAction(() => this.begin(this.questionMemo.get(), true));
    };
    // The context is watched read by read, so that it also counts after an `await`.
    const watch = (read: () => unknown) =>
      untracked(() => {
        const value = read();
        const hasChanged = () => !isEqual(read(), value);
        if (this.run === run) run.stops.push(reaction(hasChanged, repeat));
        run.tests.push(hasChanged);
        return value;
      });
    const context: Context = {
      get: (path) => watch(() => scopeOf(node).get(path)),
      get raw() {
        return watch(() => node.getValue());
      },
      signal: run.controller.signal,
    };
    const watcher = new Reaction('formgrove check', repeat);
    run.stops.push(() => watcher.dispose());
    run.tests.push(() => watcher.isScheduled);

    const validators = this.validatorsFor(data);
    let answers: Promise<unknown>[] = [];
    watcher.track(() => (answers = validators.map(async (validator) => validator(data, context))));
    const failuresOf = (answer: PromiseSettledResult<unknown>) => {
      try {
        if (answer.status === 'rejected') throw answer.reason;
        return failuresFrom(answer.value, data, 'asyncValidation', node);
      } catch (cause) {
        return failureFrom(cause, 'asyncValidation', node);
      }
    };
    void Promise.allSettled(answers).then((settled) => {
      if (this.run !== run) return;
      run.wasRejected = settled.some(({ status }) => status === 'rejected');
      run.failures = computed(() => settled.flatMap(failuresOf), { equals: isUnchanged });
      signal(this.answered);
    });
  }
}
