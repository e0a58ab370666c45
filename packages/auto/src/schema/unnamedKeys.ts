import type { StandardSchemaV1 } from '@standard-schema/spec';
import { type Dictionary, isDictionary, ownValue } from './json';
import type { Shape } from './Shape';
import { variantOf } from './union';

/** Puts back the keys that a schema has stripped because it does not name them. */
function withUnnamedKeys(shape: Shape, input: unknown, output: unknown): unknown {
  if (shape.kind === 'list' && Array.isArray(input) && Array.isArray(output)) {
    // Rows are paired by position, which a transform of the whole list may have changed.
    const isPaired = input.length === output.length && output.every((row, at) => isSameRow(input, row, at));
    return isPaired ? output.map((row, at) => withUnnamedKeys(shape.item, input[at], row)) : output;
  }
  if (shape.kind !== 'object' || !isDictionary(input) || !isLiteral(output)) return output;
  const { properties } = variantOf(shape, (key) => ownValue(input, key));
  const named = Object.entries(output).map(([key, value]) => {
    const property = properties.get(key);
    return [key, property ? withUnnamedKeys(property, ownValue(input, key), value) : value] as const;
  });
  return Object.fromEntries([...Object.entries(input).filter(([key]) => !properties.has(key)), ...named]);
}

const isLiteral = (value: unknown): value is Dictionary =>
  isDictionary(value) && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype);

/** Whether an output row is at least as like the input row in its place as it is like any other. */
function isSameRow(inputs: unknown[], row: unknown, at: number): boolean {
  if (!isDictionary(row)) return true;
  const scalars = Object.entries(row).filter(([, value]) => typeof value !== 'object');
  const likeness = (input: unknown) =>
    isDictionary(input) ? scalars.filter(([key, value]) => input[key] === value).length : 0;
  const own = likeness(inputs[at]);
  return own === scalars.length || inputs.every((input) => likeness(input) <= own);
}

/** The same schema, with an output that still has the saved keys which it does not name, such as `id`. */
export function keepingUnnamedKeys(root: Shape, schema: StandardSchemaV1.Props): StandardSchemaV1 {
  const validate = (input: unknown) => {
    const finish = (result: StandardSchemaV1.Result<unknown>) =>
      result.issues ? result : { value: withUnnamedKeys(root, input, result.value) };
    const result = schema.validate(input);
    return 'then' in result ? result.then(finish) : finish(result);
  };
  return { '~standard': { version: 1, vendor: schema.vendor, validate } };
}
