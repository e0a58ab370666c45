import type { StandardSchemaV1 } from '@standard-schema/spec';
import { isThenable } from '../values';
import { answerFrom } from './issues';
import type { Dialogue } from './round';

type Result = StandardSchemaV1.Result<unknown>;

/** Takes a dialogue to its end, from the step that it has reached. Gives a promise only if the schema does. */
export function converse<End>(
  dialogue: Dialogue<End>,
  validate: (input: unknown) => Result | PromiseLike<Result>,
  step = dialogue.next(),
): End | PromiseLike<End> {
  if (step.done) return step.value;
  const goOn = (result: unknown) => converse(dialogue, validate, dialogue.next(answerFrom(result as Result)));
  const result = validate(step.value);
  return isThenable(result) ? result.then(goOn) : goOn(result);
}
