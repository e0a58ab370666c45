import type { StandardSchemaV1 } from '@standard-schema/spec';
import { captureReading } from '../data/capture';
import { ownShareOf, View } from '../data/collect';
import type { FieldNode } from '../nodes/FieldNode';
import { isGroup } from '../nodes/navigate';
import type { TreeNode } from '../nodes/TreeNode';
import { type PathKey, readKey } from '../paths';
import { Memo } from '../reactive/Memo';
import { newAtom, signal } from '../reactive/signal';
import { isEqual, isObject, isThenable, misuse, quote } from '../values';
import { failureFrom } from './failure';

interface Issue {
  keys: PathKey[];
  text: string | undefined;
}

export type SchemaResult =
  { readonly value: unknown } | { readonly issues: readonly Issue[]; readonly isPending?: true };

function resultFrom(result: StandardSchemaV1.Result<unknown>): SchemaResult {
  if (!result.issues) return { value: result.value };
  // Some libraries subclass Array, and `map` would call their constructors.
  const issues = Array.from(result.issues, ({ path = [], message }) => ({
    keys: Array.from(path, (step) => {
      const key = isObject(step) ? step.key : step;
      return typeof key === 'number' ? key : String(key);
    }),
    text: message,
  }));
  return { issues: issues.length ? issues : [{ keys: [], text: undefined }] };
}

/**
 * Runs a node's Standard Schema. One that answers later is asked once per input, however often it is rebuilt.
 */
export class SchemaCheck {
  private readonly answered = newAtom();
  private readonly memo: Memo<SchemaResult | undefined>;
  private awaited: { question: unknown[]; result: SchemaResult; wasRejected?: boolean } | undefined;

  constructor(private readonly node: TreeNode) {
    this.memo = new Memo(node, () => this.run());
  }

  get result(): SchemaResult | undefined {
    return this.memo.get();
  }

  /** Forgets a run that ended in a rejection, so that it is tried again. */
  retry(): void {
    if (!this.awaited?.wasRejected) return;
    this.awaited = undefined;
    signal(this.answered);
  }

  private run(): SchemaResult | undefined {
    const { node } = this;
    node.observe();
    this.answered.reportObserved();
    const { schema, validationKey } = node.props;
    if (!schema) return undefined;
    const input = ownShareOf(isGroup(node) ? node.capture : captureReading(node as FieldNode), View.Schema);
    const question = [input, validationKey];
    if (this.awaited && isEqual(question, this.awaited.question)) return this.awaited.result;
    const outdated = this.awaited;
    this.awaited = undefined;

    const failed = (cause: unknown): SchemaResult => {
      const { text, template } = failureFrom(cause, 'schema', node);
      return { issues: [{ keys: [], text: text ?? template }] };
    };
    try {
      if (!schema['~standard']) {
        throw misuse(
          `The schema of ${quote(node.path)} is no Standard Schema. Give one from zod, valibot or the like.`,
        );
      }
      const result = schema['~standard'].validate(input);
      if (!isThenable(result)) return resultFrom(result);
      // An error about untouched data stays up meanwhile, or it would flicker and be announced at each
      // keystroke.
      const issues =
        outdated && 'issues' in outdated.result && !outdated.wasRejected ? outdated.result.issues : [];
      const isUntouched = ({ keys }: Issue) =>
        isEqual(keys.reduce(readKey, input), keys.reduce(readKey, outdated!.question[0]));
      const pending = { issues: issues.filter(isUntouched), isPending: true } as const;
      const awaited = (this.awaited = { question, result: pending });
      const settle = (outcome: object) => {
        Object.assign(awaited, outcome);
        if (this.awaited === awaited) signal(this.answered);
      };
      result.then(
        (answer) => settle({ result: resultFrom(answer as StandardSchemaV1.Result<unknown>) }),
        (cause) => settle({ result: failed(cause), wasRejected: true }),
      );
      return pending;
    } catch (cause) {
      return failed(cause);
    }
  }
}
