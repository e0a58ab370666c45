// The one place that calls the validator.
import { type OutputUnit, validate } from '@cfworker/json-schema';
import { isObject, writeKey } from '../core';
import { isFile, type Schema } from './json';

const asJson = /* @__PURE__ */ new WeakMap<object, unknown>();

/** A value as it would arrive through JSON. The tree's data is immutable, so an edit costs only what it changed. */
export function jsonOf(value: unknown): unknown {
  if (typeof value === 'bigint') return Number(value);
  if (!isObject(value)) return /string|boolean/.test(typeof value) || Number.isFinite(value) ? value : null;
  // It stands where the schema has a binary string.
  if (isFile(value)) return 'file';
  if (typeof value.toJSON === 'function') return jsonOf(value.toJSON());
  if (!asJson.has(value)) {
    const copy = Array.isArray(value) ? Array.from(value, jsonOf) : {};
    for (const key of Array.isArray(value) ? [] : Object.keys(value))
      if (value[key] !== undefined) writeKey(copy, key, jsonOf(value[key]));
    asJson.set(value, copy);
  }
  return asJson.get(value);
}

const NO_REFERENCES = {};

const run = (schema: Schema, value: unknown, stopsEarly: boolean) =>
  validate(jsonOf(value), schema as object, '2020-12', NO_REFERENCES, stopsEarly);

export const isValid = (schema: Schema, value: unknown): boolean => run(schema, value, true).valid;

export const errorsOf = (schema: Schema, value: unknown): OutputUnit[] => run(schema, value, false).errors;
