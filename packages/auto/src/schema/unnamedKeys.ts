import { isPlain } from '../core';
import { isDictionary, ownValue } from './json';
import { branchesOf, branchFor, kindOf } from './kinds';
import type { Shape } from './Shape';
import { takesEntries, variantFor } from './variant';

/** Puts back the keys that a Standard Schema has stripped because it does not name them, such as `id`. */
export function withUnnamedKeys(whole: Shape, input: unknown, output: unknown): unknown {
  if (typeof input !== 'object') return output;
  const branches = branchesOf(whole);
  const shape = branches[branchFor(branches, input)]?.shape;
  const kind = shape && kindOf(shape);
  if (kind === 'list' && Array.isArray(input) && Array.isArray(output)) {
    // Rows are paired by position, which a transform of the whole list may have changed.
    const isPaired = input.length === output.length && output.every((row, at) => isSameRow(input, row, at));
    return isPaired ? output.map((row, at) => withUnnamedKeys(shape!.item(at), input[at], row)) : output;
  }
  if (kind !== 'object' || !isDictionary(input) || !isPlain(output)) return output;
  const { properties, shape: variant } = variantFor(shape!, input);
  const given = Object.entries(output).map(([key, value]) => {
    return [
      key,
      withUnnamedKeys(properties.get(key) ?? variant.at(key), ownValue(input, key), value),
    ] as const;
  });
  // A record's keys are its own to transform. Only `__proto__` is dropped for no fault of the data.
  const wasStripped = (key: string) =>
    key === '__proto__' || (!properties.has(key) && !takesEntries(variant));
  const isBare =
    !properties.size && !variant.keywords.additionalProperties && !variant.keywords.patternProperties;
  return Object.fromEntries([
    ...Object.entries(input).filter(([key]) => isBare || wasStripped(key)),
    ...given,
  ]);
}

/** Whether an output row is at least as like the input row in its place as it is like any other. */
function isSameRow(inputs: unknown[], row: unknown, at: number): boolean {
  if (!isDictionary(row)) return true;
  const scalars = Object.entries(row).filter(([, value]) => typeof value !== 'object');
  const likeness = (input: unknown) =>
    isDictionary(input) ? scalars.filter(([key, value]) => input[key] === value).length : 0;
  const own = likeness(inputs[at]);
  return own === scalars.length || inputs.every((input) => likeness(input) <= own);
}
