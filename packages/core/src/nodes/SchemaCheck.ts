import type { StandardSchemaV1 } from '@standard-schema/spec';
import { schemaInput, type Snapshot } from '../data';
import { type PathKey, readKey } from '../paths';
import { type Failure, failureFrom, type Props } from '../props';
import { Memo, newAtom, signal } from '../reactive';
import {
  type Blank,
  type Build,
  converse,
  type Outcome,
  settleBlanks,
  validateWithOmitted,
} from '../schemas';
import { isEqual, isThenable, misuse, quote } from '../values';

/** What a schema says of its node. `input` is what it was last handed. */
export type SchemaAnswer =
  | {
      readonly input: unknown;
      readonly value: unknown;
      readonly failures?: undefined;
      readonly isPending?: undefined;
    }
  | { readonly input: unknown; readonly failures: readonly Failure[]; readonly isPending?: true };

type Result = StandardSchemaV1.Result<unknown>;

type Owner = ConstructorParameters<typeof Memo>[0] & {
  readonly path: string;
  readonly parent: unknown;
  readonly props: Props;
  readonly ownSnapshot: Snapshot;
};

/** An async schema's run. An answer holds for this question only. */
interface Run {
  readonly question: { input: unknown; blanks: unknown; validationKey: unknown };
  /** What the schema has been asked so far, which a run about other blanks need not ask again. */
  readonly asked: [input: unknown, result: PromiseLike<Result>][];
  answer: SchemaAnswer;
  wasRejected?: boolean;
}

function answerOf({ issues, value, input }: Outcome): SchemaAnswer {
  if (!issues) return { value, input };
  const failures = issues.map(({ keys, text, isMissing }) => ({
    code: isMissing ? 'required' : 'schema',
    text,
    keys,
  }));
  return { failures, input };
}

/** Runs a node's Standard Schema. One that answers later is asked once per input, however often it is rebuilt. */
export class SchemaCheck {
  readonly #answered = newAtom();
  readonly #node: Owner;
  readonly #memo: Memo<SchemaAnswer | undefined>;
  #run: Run | undefined;

  constructor(node: Owner) {
    this.#node = node;
    this.#memo = new Memo(node, () => this.#ask(), { followsData: true });
  }

  get answer(): SchemaAnswer | undefined {
    return this.#memo.get();
  }

  /** Forgets a run that ended in a rejection, so that it is tried again. */
  retry(): void {
    if (!this.#run?.wasRejected) return;
    this.#run = undefined;
    signal(this.#answered);
  }

  #ask(): SchemaAnswer | undefined {
    const node = this.#node;
    const snapshot = node.ownSnapshot;
    const { schema, validationKey } = node.props;
    this.#answered.reportObserved();
    if (!schema) return undefined;

    let omitted: (readonly PathKey[])[];
    let blanks: Blank[];
    const build: Build = (spell) => {
      [omitted, blanks] = [[], []];
      const noteAndSpell = (blank: Blank) => (blanks.push(blank), spell(blank));
      return schemaInput(snapshot, !node.parent, noteAndSpell, (keys) => omitted.push(keys));
    };
    const dialogue = settleBlanks(
      build,
      validateWithOmitted(() => omitted),
    );
    const first = dialogue.next();
    const input = first.value;
    const outdated = this.#run;
    const run: Run = {
      question: { input, blanks: blanks!, validationKey },
      asked: [],
      answer: { input, failures: [] },
    };
    if (outdated && isEqual(run.question, outdated.question)) return outdated.answer;
    this.#run = undefined;

    const failed = (cause: unknown): SchemaAnswer => {
      const { code, text, template } = failureFrom(cause, 'schema');
      return {
        input,
        failures: [code === 'usage' ? { code, template } : { code: 'schema', text: text ?? template }],
      };
    };
    let isAsync = false;
    const isSameInput =
      !!outdated &&
      !outdated.wasRejected &&
      isEqual(outdated.question, { ...run.question, blanks: outdated.question.blanks });
    const validate = (data: unknown) => {
      // An outdated run asks no further questions.
      if (isAsync && this.#run !== run) return { value: data };
      const known = isSameInput ? outdated.asked.find(([asked]) => isEqual(asked, data)) : undefined;
      const result = known ? known[1] : this.#validate(schema, data);
      if (isThenable(result)) run.asked.push([data, result as PromiseLike<Result>]);
      return result;
    };
    try {
      const outcome = converse(dialogue, validate, first);
      if (!isThenable(outcome)) return answerOf(outcome);
      isAsync = true;
      const settle = (ending: Partial<Run>) => {
        Object.assign(run, ending);
        if (this.#run === run) signal(this.#answered);
      };
      outcome.then(
        (end) => settle({ answer: answerOf(end as Outcome) }),
        (cause) => settle({ answer: failed(cause), wasRejected: true }),
      );
    } catch (cause) {
      return failed(cause);
    }
    this.#run = run;
    return (run.answer = { input, failures: stillStanding(outdated, input), isPending: true });
  }

  #validate(schema: StandardSchemaV1, data: unknown) {
    if (schema['~standard']) return schema['~standard'].validate(data);
    throw misuse(
      `The schema of ${quote(this.#node.path)} is no Standard Schema. Give one from zod, valibot or the like.`,
    );
  }
}

/** An error about untouched data stays up meanwhile, or it would flicker and be announced at each keystroke. */
function stillStanding(outdated: Run | undefined, input: unknown): readonly Failure[] {
  const failures = (!outdated?.wasRejected && outdated?.answer.failures) || [];
  return failures.filter(({ keys = [] }) =>
    isEqual(keys.reduce(readKey, input), keys.reduce(readKey, outdated!.question.input)),
  );
}
