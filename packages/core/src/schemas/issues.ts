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

const receivedIn = ({ source }: Issue) => (source as { received?: unknown } | undefined)?.received;

/** Whether the message about a blank was written for people, by the schema's author or by its library. */
export const isForPeople = (issue: Issue): boolean =>
  !!issue.text &&
  !JARGON.test(issue.text) &&
  !(issue.text === 'Required' && receivedIn(issue) === 'undefined');

/** Whether the schema has tried to make a number or a date of nothing, as `z.coerce` does. */
export const showsCoercion = (issue: Issue): boolean =>
  /\bnan\b|invalid date/i.test(`${String(receivedIn(issue))} ${issue.text}`);
