import type { StandardSchemaV1 } from '@standard-schema/spec';
import { precisionMessage } from '../../core/src/formats/amount';
import type { InputNote, Messages } from '../../core/src/props';
import { assertTimeZone, formatMessages, type FormatFailure, REQUIRED_MESSAGE } from '../../core/src/formats';
import { formatPath } from '../../core/src/paths';
import type { Issue } from '../../core/src/schemas';
import { type Candidate, locate } from './candidate';
import { readEntries } from './entries';
import { readJsonPost } from './jsonPost';
import { type Guard, guardLimits, PostError, type Limits } from './limits';
import { readPlainPost } from './plainPost';
import { buildTree } from './postedTree';
import { postMessages, type TextContext } from './readText';
import { settle } from './settle';
import { ANYTHING, shapeOf } from './shape';

export interface SubmissionOptions<Output> extends Limits {
  /** Any Standard Schema. It says which text is a number, a boolean or a list, and its output is the data. */
  schema?: StandardSchemaV1<unknown, Output>;
  /** The form's `value`. With it, a field that a plain post has emptied is a deletion, as it is in the browser. */
  value?: object | null;
  /** The form's `locale`, in which a plain post's text inputs are spelt. */
  locale?: string;
  /**
   * For an input that the form has no note on, says how it spells its value in a plain post: `'locale'` for a text
   * input, `'machine'` for `type="number"`, a select or a radio. Unless told, a text that means different things in
   * the two, as `1.234` does in German, is an error.
   */
  spelling?: (path: string) => 'locale' | 'machine' | undefined;
  /**
   * The zone of a plain post's date-times that have no offset, unless the form has a `timeZone` of its own. The
   * server's is never assumed.
   */
  timeZone?: string;
  /** By code, for `required` and for text that cannot be read, such as `format.number`. It may be a pack. */
  messages?: Messages;
}

/** Messages by path, ready for a form's `errors` prop. The path `''` is the form's own. */
export type SubmissionErrors = Record<string, string | string[]>;

export type Submission<Output> =
  { data: Output; errors?: undefined } | { errors: SubmissionErrors; data?: undefined };

function readPost(
  input: FormData | URLSearchParams,
  options: SubmissionOptions<unknown>,
  guard: Guard,
): Candidate {
  const { schema, locale, spelling, timeZone } = options;
  assertTimeZone(timeZone);
  const entries = readEntries(input, guard);
  if (entries.json !== undefined) {
    const candidate = readJsonPost(entries, guard);
    const { data } = candidate;
    // Under a schema it may be anything that the form's `outputFilter` gave.
    if (schema || (typeof data === 'object' && data && !Array.isArray(data))) return candidate;
    throw new PostError('The form’s data is not an object.');
  }
  const contextAt = (path: string, note?: InputNote): TextContext => ({
    // A field that the form shows with no locale is read with none.
    locale: note?.format ? note.locale : (note?.locale ?? locale),
    timeZone: note?.timeZone ?? timeZone,
    spelling: note?.machine ? 'machine' : note?.format ? 'locale' : spelling?.(path),
    note,
  });
  return readPlainPost(
    buildTree(entries, guard),
    schema ? shapeOf(schema) : ANYTHING,
    contextAt,
    options.value ?? undefined,
    guard,
  );
}

function collectErrors(
  candidate: Candidate,
  issues: readonly Issue[],
  maxErrors: number,
  { messages, locale, timeZone }: SubmissionOptions<unknown>,
) {
  const write = ({ code, params }: FormatFailure, path: string) => {
    const message =
      messages?.[code] ??
      (code === 'required' ? REQUIRED_MESSAGE : (postMessages[code] ?? formatMessages[code])) ??
      precisionMessage(params?.precision);
    // A post has no labels.
    if (typeof message === 'function') return message({ label: path, ...params }, { locale, timeZone });
    return message.replace(/\{(\w+)\}/g, (placeholder, name: string) =>
      String(params?.[name] ?? placeholder),
    );
  };
  function* eachError(): Generator<[path: string, message: string]> {
    for (const [path, failure] of candidate.failures) yield [path, write(failure, path)];
    for (const issue of issues) {
      const { keys, open } = locate(candidate, issue.keys);
      const path = formatPath(keys);
      // Of unreadable text a schema can only say that it is text.
      if (candidate.failures.has(path)) continue;
      const failure = open?.reading.failure;
      yield [path, failure ? write(failure, path) : (issue.text ?? write({ code: 'required' }, path))];
    }
  }
  const errors = new Map<string, Set<string>>();
  const add = (path: string, message: string) =>
    errors.set(path, (errors.get(path) ?? new Set<string>()).add(message));
  let count = 0;
  for (const [path, message] of eachError()) {
    if (errors.get(path)?.has(message)) continue;
    if (++count > maxErrors) {
      add('', `The form has more errors than the ${maxErrors} that are shown (maxErrors).`);
      break;
    }
    add(path, message);
  }
  return Object.fromEntries(
    [...errors].map(([path, [first, ...rest]]) => [path, rest.length ? [first!, ...rest] : first!]),
  );
}

/**
 * Reads and checks a posted form. A post made with JavaScript carries its data as JSON, which is used as it is.
 * In a plain post, text becomes the numbers, booleans and lists that the schema asks for, and blank fields and
 * rows are left out, as the form would have done. A field that is untouched gives the data that the form had for
 * it. An edited one goes without the form's filters and functions.
 *
 * A post that is malformed or past a limit resolves to an error at `''`. The schema may run more than once,
 * and on parts of a large post.
 *
 * @example
 * const { data, errors } = await parseSubmission(await request.formData(), { schema, locale: 'de-DE' });
 */
export async function parseSubmission<Output = Record<string, unknown>>(
  input: FormData | URLSearchParams,
  options: SubmissionOptions<Output> = {},
): Promise<Submission<Output>> {
  const { schema } = options;
  if (schema !== undefined && typeof schema?.['~standard']?.validate !== 'function') {
    throw new Error(
      '[formgrove] schema is not a Standard Schema. Pass one from a library such as Zod, Valibot or ArkType.',
    );
  }
  const guard = guardLimits(options);
  try {
    const candidate = readPost(input, options, guard);
    // With that much unreadable text, nothing that the schema says would be reported.
    const asksSchema = schema && candidate.failures.size <= guard.maxErrors;
    const result = asksSchema
      ? await settle(schema, candidate, guard)
      : { value: candidate.data, issues: undefined };
    if (!result.issues && !candidate.failures.size) return { data: result.value as Output };
    return { errors: collectErrors(candidate, result.issues ?? [], guard.maxErrors, options) };
  } catch (error) {
    if (error instanceof PostError) return { errors: { '': error.message } };
    throw error;
  }
}
