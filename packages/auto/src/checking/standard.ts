import type { StandardSchemaV1 } from '@standard-schema/spec';
import { isObject } from '../core';
import type { ObjectView } from '../model/ObjectView';
import type { Shape } from '../schema/Shape';
import { withUnnamedKeys } from '../schema/unnamedKeys';
import { Spot } from './Spot';

/** The node of an entry that was added or renamed has another key than its data has. */
function ledToNodes(issues: readonly StandardSchemaV1.Issue[], top: Spot): StandardSchemaV1.Issue[] {
  // Some libraries subclass Array, and `map` would call their constructors.
  return Array.from(issues, (issue) => {
    const keys = Array.from(issue.path ?? [], (step) => String(isObject(step) ? step.key : step));
    const { code, path } = issue as { code?: unknown; path?: { origin?: unknown }[] };
    const isAboutKey = code === 'invalid_key' || path?.[keys.length - 1]?.origin === 'key';
    const [{ steps }, rest] = top.find(keys, isAboutKey);
    const isSame = steps.every((step, at) => String(step) === keys[at]);
    return isSame ? issue : { ...issue, message: issue.message, path: [...steps, ...rest] };
  });
}

/** The same schema, with issues that find their fields and an output that still has the keys it does not name. */
export function fitted(
  schema: StandardSchemaV1.Props,
  root: Shape,
  view: () => ObjectView,
): StandardSchemaV1 {
  const validate = (input: unknown) => {
    const finish = (result: StandardSchemaV1.Result<unknown>) =>
      result.issues
        ? { issues: ledToNodes(result.issues, Spot.of(view())) }
        : { value: withUnnamedKeys(root, input, result.value) };
    const result = schema.validate(input);
    return 'then' in result ? result.then(finish) : finish(result);
  };
  return { '~standard': { version: 1, vendor: schema.vendor, validate } };
}
