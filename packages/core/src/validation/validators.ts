import { isGroup } from '../nodes/navigate';
import type { TreeNode } from '../nodes/TreeNode';
import type { Context, ErrorMap, Validator, Validators } from '../options';
import { isObject, isThenable, misuse, NONE, quote, toList } from '../values';
import { type Failure, failureFrom } from './failure';
import { placeErrorMap } from './placement';

const isFailure = (result: unknown) =>
  isObject(result) && (typeof result.message === 'string' || typeof result.code === 'string');

/** The validators of a prop that run on this value. */
export const applicable = (validators: Validators | undefined, isBlank: boolean): Validator[] =>
  toList(validators).filter(
    (validator): validator is Validator => !!validator && (!isBlank || !!validator.runOnEmpty),
  );

/** Turns what a validator returned into failures. `code` is its prop's name. */
export function failuresFrom(
  result: unknown,
  data: unknown,
  code: string,
  node: TreeNode,
): readonly Failure[] {
  if (result === false) return [{ code }];
  if (result === data) return NONE;
  if (result === null) {
    throw misuse(
      `The ${code} of ${quote(node.path)} returned null. Return undefined to pass, or a message to fail.`,
    );
  }
  if (isThenable(result)) {
    result.then(undefined, () => {});
    throw misuse(`The ${code} of ${quote(node.path)} returned a promise. Move it to asyncValidation.`);
  }
  if (isGroup(node) && isObject(result) && isObject(result.errors)) {
    return placeErrorMap(node, result.errors as ErrorMap, code);
  }
  const failed = typeof result === 'string' ? toList(result || undefined) : toList(result).filter(isFailure);
  return failed.map((failure) => failureFrom(failure, code));
}

export function runValidators(
  node: TreeNode,
  code: 'validation' | 'warning',
  data: unknown,
  isBlank: boolean,
  context: Context,
): Failure[] {
  return applicable(node.props[code], isBlank).flatMap((validator) => {
    try {
      return failuresFrom(validator(data, context), data, code, node);
    } catch (cause) {
      return failureFrom(cause, code, node);
    }
  });
}
