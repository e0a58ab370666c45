import { autorun, type IComputedValue, reaction, runInAction } from 'mobx';
import { type Context, type Failure, failureFrom } from '../props';
import { AsyncRun, computed, Memo, newAtom, signal, untracked } from '../reactive';
import { applicable, dataForRules, failuresFrom } from '../rules';
import { isEmpty, isEqual, isUnchanged, NONE } from '../values';
import type { BaseNode } from './BaseNode';
import { failuresFoundBy, placedFromAbove } from './errors';
import { flagsOf, placeAll, type Placed, placementOf } from './findings';
import { Flag } from './marks';
import { SchemaCheck } from './SchemaCheck';

/** What the async validators are asked about. An answer holds for this question only. */
interface Question {
  data: unknown;
  validationKey: unknown;
}

/** The checks of a node that may take time or put errors on other nodes. A node with none has no `Checks`. */
export class Checks {
  readonly schema: SchemaCheck;
  /** Of a group: a rule that is none of its props, as an `AutoForm` brings to the group that it draws in. */
  addedRule: (() => readonly Failure[]) | undefined;

  readonly #node: BaseNode;
  readonly #answered = newAtom();
  readonly #question: Memo<Question | undefined>;
  #current: { question: Question; run: AsyncRun; failures?: IComputedValue<readonly Placed[]> } | undefined;
  #isStarted = false;

  constructor(node: BaseNode) {
    this.#node = node;
    this.schema = new SchemaCheck(node);
    this.#question = new Memo(node, () => this.#ask());
  }

  /** What the async validators have found; `undefined` while they are pending. */
  get failures(): readonly Placed[] | undefined {
    const question = this.#question.get();
    if (!question) return NONE;
    this.#answered.reportObserved();
    return isEqual(question, this.#current?.question) ? this.#current!.failures?.get() : undefined;
  }

  get flags(): number {
    const { failures } = this;
    return failures ? failures.length && Flag.Invalid : Flag.Pending;
  }

  /** Begins to follow the node. This reads nothing outside the tree while the node is not live. */
  start(): void {
    if (this.#isStarted) return;
    this.#isStarted = true;
    const node = this.#node;
    let wasLive = false;
    autorun(() => {
      const question = this.#question.get();
      const { isLive } = node;
      // A value that was there from the start has no typing to wait for.
      if (!isEqual(question, this.#current?.question)) untracked(() => this.#begin(question, wasLive));
      wasLive = isLive;
    });
    if (node.kind === 'field') return;
    reaction(
      () => placementOf(node.isLive ? failuresFoundBy(node) : NONE),
      (now, before = placementOf(NONE)) => {
        for (const target of new Set([...now.keys(), ...before.keys()]))
          if (!isUnchanged(now.get(target), before.get(target))) target.placedChanged();
      },
      { fireImmediately: true },
    );
  }

  /** For a submit: skips what is left of the debounce, and tries again after a rejection. */
  hurry(): void {
    this.schema.retry();
    const question = this.#question.get();
    const current = this.#current;
    if (current?.run.isWorthRepeating || !isEqual(question, current?.question)) this.#begin(question, false);
  }

  #ask(): Question | undefined {
    const node = this.#node;
    if (!node.isLive || !node.props.asyncValidation || node.isExempt) return undefined;
    const isBlocked = (flagsOf(node.findings) | node.childFlags) & (Flag.Invalid | Flag.Pending);
    if (isBlocked || placedFromAbove(node, (group) => group.findings.failures)) return undefined;
    const data = dataForRules(node);
    return this.#validatorsFor(data).length ? { data, validationKey: node.props.validationKey } : undefined;
  }

  #validatorsFor(data: unknown) {
    return applicable(this.#node.props.asyncValidation, this.#node.kind === 'field' && isEmpty(data));
  }

  #begin(question: Question | undefined, waits: boolean): void {
    const node = this.#node;
    const outdated = this.#current;
    const run = new AsyncRun(
      () => this.#current === current && runInAction(() => this.#begin(this.#question.get(), true)),
    );
    const current = (this.#current = question && { question, run });
    outdated?.run.cancel();
    signal(this.#answered);
    if (!question) return;

    const { data } = question;
    const context: Context = {
      get: (path) => run.watch(() => node.context.get(path)),
      get raw() {
        return run.watch(() => node.getValue());
      },
      signal: run.signal,
    };
    const failuresOf = (result: PromiseSettledResult<unknown>) => {
      try {
        if (result.status === 'rejected') throw result.reason;
        return failuresFrom(result.value, data, 'asyncValidation', node);
      } catch (cause) {
        return failureFrom(cause, 'asyncValidation');
      }
    };
    const end = () => {
      // Derived from the results, since the fields that they name come and go.
      this.#current!.failures = computed(() => placeAll(node, run.results!.flatMap(failuresOf)), {
        equals: isUnchanged,
      });
      signal(this.#answered);
    };
    const work = () => this.#validatorsFor(data).map(async (validator) => validator(data, context));
    run.start(waits ? node.props.debounce : 0, work, end);
  }
}
