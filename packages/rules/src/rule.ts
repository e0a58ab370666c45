import type { Validator } from 'formgrove/core';

/** A sentence, or a sentence with a code by which `messages` can replace it. */
export type RuleMessage = string | { code: string; message?: string; params?: Record<string, unknown> };

/**
 * Makes a validator of a predicate. The predicate gets the data and nothing else, so one with optional
 * parameters is safe to pass. One that returns a promise makes a validator for `asyncValidation`.
 *
 * @example
 * const iban = rule(isIBAN, 'Enter a valid IBAN');
 */
export function rule<T>(test: (data: T) => unknown, message: RuleMessage): Validator<T> {
  if (typeof test !== 'function') {
    throw new Error(
      '[formgrove] rule() takes the predicate itself. Write rule(isEmail, message), with no call.',
    );
  }
  // @error rule The predicate of `rule` failed. The message is the one that it was given.
  const failure = { code: 'rule', ...(typeof message === 'string' ? { message } : message) };
  failure.message ||= 'This is not valid.';
  const judge = (passed: unknown) => (passed ? undefined : failure);
  return (data) => {
    const result = test(data) as PromiseLike<unknown> | undefined;
    return typeof result?.then === 'function' ? result.then(judge) : judge(result);
  };
}
