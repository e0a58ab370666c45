import type { StandardSchemaV1 } from '@standard-schema/spec';
import { formatMessages, type FormatFailure, REQUIRED_MESSAGE } from '../../core/src/formats';
import { formatPath } from '../../core/src/paths';
import type { Issue } from '../../core/src/schemas';
import { type Candidate, locate } from './candidate';
import { readEntries } from './entries';
import { readJsonPost } from './jsonPost';
import { guardLimits, PostError, type Limits } from './limits';
import { readPlainPost } from './plainPost';
import { buildTree } from './postedTree';
import { postMessages } from './readText';
import { settle } from './settle';
import { ANYTHING, shapeOf } from './shape';
import { offsetFinder } from './timeZone';

export interface SubmissionOptions<Output> extends Limits {
  /** Any Standard Schema. It says which text is a number, a boolean or a list, and its output is the data. */
  schema?: StandardSchemaV1<unknown, Output>;
  /** The form's `value`. With it, a field that a plain post has emptied is a deletion, as it is in the browser. */
  value?: object | null;
  /** The form's `locale`, in which a plain post's text inputs are spelt. */
  locale?: string;
  /**
   * Says how the input at a path spells its value in a plain post: `'locale'` for a text input, `'machine'` for
   * `type="number"`, a select or a radio. Unless told, a text that means different things in the two, as `1.234`
   * does in German, is an error.
   */
  spelling?: (path: string) => 'locale' | 'machine' | undefined;
  /** The sender's time zone, for a plain post's date-times without an offset. The server's own is never assumed. */
  timeZone?: string;
  /** Templates by code, for `required` and for text that cannot be read, such as `format.number`. */
  messages?: Record<string, string>;
}

/** Messages by path, ready for a form's `errors` prop. The path `''` is the form's own. */
export type SubmissionErrors = Record<string, string | string[]>;

export type Submission<Output> =
  { data: Output; errors?: undefined } | { errors: SubmissionErrors; data?: undefined };

function readPost(input: FormData | URLSearchParams, options: SubmissionOptions<unknown>): Candidate {
  const { schema, locale, spelling, timeZone } = options;
  const guard = guardLimits(options);
  const findOffsets = timeZone ? offsetFinder(timeZone) : undefined;
  const entries = readEntries(input, guard);
  if (entries.json !== undefined) {
    const candidate = readJsonPost(entries, guard);
    const { data } = candidate;
    // Under a schema it may be anything that the form's `outputFilter` gave.
    if (schema || (typeof data === 'object' && data && !Array.isArray(data))) return candidate;
    throw new PostError('The form’s data is not an object.');
  }
  const contextAt = (path: string) => ({ locale, findOffsets, spelling: spelling?.(path) });
  return readPlainPost(
    buildTree(entries, guard),
    schema ? shapeOf(schema) : ANYTHING,
    contextAt,
    options.value ?? undefined,
  );
}

function collectErrors(candidate: Candidate, issues: readonly Issue[], messages?: Record<string, string>) {
  const write = ({ code, params }: FormatFailure) =>
    (messages?.[code] ?? postMessages[code] ?? formatMessages[code]!).replace(
      /\{(\w+)\}/g,
      (placeholder, name: string) => String(params?.[name] ?? placeholder),
    );
  const errors = new Map([...candidate.failures].map(([path, failure]) => [path, new Set([write(failure)])]));
  for (const issue of issues) {
    const { keys, open } = locate(candidate, issue.keys);
    const path = formatPath(keys);
    // Of unreadable text a schema can only say that it is text.
    if (candidate.failures.has(path)) continue;
    const message = open?.reading.failure
      ? write(open.reading.failure)
      : (issue.text ?? messages?.required ?? REQUIRED_MESSAGE);
    errors.set(path, (errors.get(path) ?? new Set<string>()).add(message));
  }
  return Object.fromEntries(
    [...errors].map(([path, [first, ...rest]]) => [path, rest.length ? [first!, ...rest] : first!]),
  );
}

/**
 * Reads and checks a posted form. A post made with JavaScript carries its data as JSON, which is used as it is.
 * In a plain post, text becomes the numbers, booleans and lists that the schema asks for, and blank fields and
 * rows are left out, as the form would have done. A plain post cannot carry disabled, derived or unrendered
 * values, nor the work of filters.
 *
 * A post that is malformed or past a limit resolves to an error at `''`. The schema may run more than once.
 *
 * @example
 * const { data, errors } = await parseSubmission(await request.formData(), { schema, locale: 'de-DE' });
 */
export async function parseSubmission<Output = Record<string, unknown>>(
  input: FormData | URLSearchParams,
  options: SubmissionOptions<Output> = {},
): Promise<Submission<Output>> {
  const { schema, messages } = options;
  if (schema !== undefined && typeof schema?.['~standard']?.validate !== 'function') {
    throw new Error(
      '[formgrove] schema is not a Standard Schema. Pass one from a library such as Zod, Valibot or ArkType.',
    );
  }
  let candidate: Candidate;
  try {
    candidate = readPost(input, options);
  } catch (error) {
    if (error instanceof PostError) return { errors: { '': error.message } };
    throw error;
  }
  const result = schema ? await settle(schema, candidate) : { value: candidate.data, issues: undefined };
  if (!result.issues && !candidate.failures.size) return { data: result.value as Output };
  return { errors: collectErrors(candidate, result.issues ?? [], messages) };
}
