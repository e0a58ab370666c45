import { readErrors } from '../answers';
import { type Failure, failureFrom, type Validator, type Validators } from '../props';
import { isEqual, isObject, isThenable, misuse, NONE, quote, toList } from '../values';

/** The node whose rules run, as far as they need to know it. */
export interface Subject {
  /** Names it in messages to the programmer. */
  readonly path: string;
  readonly kind: 'field' | 'object' | 'array';
  /** Reports a mistake in the form's code that fails nothing. */
  warn(message: string): void;
}

/** The validators of a prop that run on this value. */
export const applicable = (validators: Validators | undefined, isBlank: boolean): Validator[] =>
  toList(validators).filter(
    (validator): validator is Validator => !!validator && (!isBlank || !!validator.runOnEmpty),
  );

/** Messages are text, so of a React element only its words are kept. */
function wordsIn(content: unknown): string {
  if (Array.isArray(content)) return content.map(wordsIn).join('');
  if (isObject(content)) return isObject(content.props) ? wordsIn(content.props.children) : '';
  return typeof content === 'string' || typeof content === 'number' ? String(content) : '';
}

function failureIn(item: unknown, code: string): Failure | [] {
  if (!isObject(item)) return [];
  if (item.$$typeof) return failureFrom(wordsIn(item), code);
  return typeof item.message === 'string' || typeof item.code === 'string' ? failureFrom(item, code) : [];
}

/** Turns what a validator returned into failures. `code` is its prop's name. */
export function failuresFrom(
  result: unknown,
  data: unknown,
  code: string,
  subject: Subject,
): readonly Failure[] {
  if (result === false) return [{ code }];
  if (result === data || result === undefined) return NONE;
  if (typeof result === 'string') return result ? [{ code, text: result }] : NONE;
  const refusal = (what: string, cure: string) =>
    `The ${code} of ${quote(subject.path)} returned ${what}. ${cure}`;
  if (result === null) throw misuse(refusal('null', 'Return undefined to pass, or a message to fail.'));
  if (isThenable(result)) {
    result.then(undefined, () => {});
    throw misuse(refusal('a promise', 'Move it to asyncValidation.'));
  }
  if (subject.kind !== 'field' && isObject(result) && result.errors && !isEqual(result, data))
    return readErrors(result.errors).map((error) => ({ ...error, code, isLoose: true }));
  if (process.env.NODE_ENV !== 'production') {
    if (
      Array.isArray(result) &&
      result.some((item) => item && typeof item === 'string') &&
      !isEqual(result, data)
    )
      subject.warn(
        refusal('a list of strings, which passes', 'To fail, return one message, or a list of { message }.'),
      );
  }
  return toList(result).flatMap((item) => failureIn(item, code));
}
