import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { PathKey } from '../paths';
import { isObject } from '../values';

/** What a schema objects to. */
export interface Issue {
  readonly keys: readonly PathKey[];
  readonly text?: string;
  /** A value is missing, and the schema has no words for that which a person should read. */
  readonly isMissing?: true;
  /** The library's own object. */
  readonly source?: object;
}

export type Answer = { value: unknown; issues?: undefined } | { value?: undefined; issues: readonly Issue[] };

export function answerFrom(result: StandardSchemaV1.Result<unknown>): Answer {
  if (!result.issues) return { value: result.value };
  // Some libraries subclass Array, and `map` would call their constructors.
  const issues = Array.from(result.issues, (source) => ({
    keys: Array.from(source.path ?? [], (step) => {
      const key = isObject(step) ? step.key : step;
      return typeof key === 'number' ? key : String(key);
    }),
    text: source.message,
    source,
  }));
  return { issues: issues.length ? issues : [{ keys: [] }] };
}

/** How zod, Valibot, ArkType, Yup and Effect tell a programmer that a value is missing or of the wrong type. */
const JARGON =
  /undefined|(was|is) missing|be defined|(received|was|be) (null|nan)\b|^invalid (input|option|type|key|discrim)/i;

const detailsOf = ({ source = {} }: Pick<Issue, 'source'>) =>
  source as { received?: unknown; expected?: unknown; code?: unknown };

/** Whether the message about a blank was written for people, by the schema's author or by its library. */
export function isForPeople(issue: Issue): boolean {
  const { text } = issue;
  const { received, expected, code } = detailsOf(issue);
  const isZod3Default = text === 'Required' && received === 'undefined';
  const isArkTypeDefault = code === 'domain' && !!text?.endsWith(`must be ${String(expected)}`);
  return !!text && !JARGON.test(text) && !isZod3Default && !isArkTypeDefault;
}

/** Whether the schema has tried to make a number or a date of nothing, as `z.coerce` does. */
export const showsCoercion = (issue: Pick<Issue, 'text' | 'source'>): boolean =>
  /\bnan\b|invalid date/i.test(`${String(detailsOf(issue).received)} ${issue.text}`);
