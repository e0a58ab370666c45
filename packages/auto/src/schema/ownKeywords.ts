import { type Dictionary, isEqual, isObject } from '../core';
import { testFor } from './formats';
import type { Schema } from './json';
import { unicodePattern } from './patterns';
import { isMisspelt } from './wellFormed';

const TAKEN_AS_THEY_ARE = /* @__PURE__ */ new Set(
  /* @__PURE__ */ `enum minProperties maxProperties minContains maxContains minItems maxItems uniqueItems minLength maxLength
  minimum maximum multipleOf title description readOnly contentMediaType x-formgrove-type`.split(/\s+/),
);

/** The names that rjsf, NSwag, OpenAPI Generator and Adobe give the values of an enum: a list, or one by value. */
function labelsOf(source: Dictionary): Schema['labels'] {
  const names = source.enumNames ?? source['x-enumNames'] ?? source['x-enum-varnames'] ?? source['meta:enum'];
  if (!isObject(names) || !Array.isArray(source.enum)) return undefined;
  const labels = source.enum.map((value, at) => [value, names[Array.isArray(names) ? at : String(value)]]);
  return new Map(labels.filter((pair): pair is [unknown, string] => typeof pair[1] === 'string'));
}

/** The keywords of a schema that hold no other schema, in one spelling whatever its draft. */
export function ownKeywordsOf(source: Dictionary): Schema {
  const keys = Object.keys(source);
  const schema: Schema = {};
  for (const key of keys)
    if (TAKEN_AS_THEY_ARE.has(key) && source[key] != null) (schema as Dictionary)[key] = source[key];
  const { type, required, format, pattern, markdownDescription } = source;

  const types = [type ?? 'any'].flat().map(String);
  if (!types.includes('any')) schema.type = source.nullable ? [...types, 'null'] : types;
  if (source.const !== undefined)
    schema.enum = schema.enum?.filter((value) => isEqual(value, source.const)) ?? [source.const];
  if (Array.isArray(required)) schema.required = required.map(String);
  if (typeof pattern === 'string') schema.pattern = unicodePattern(pattern);
  if (typeof format === 'string') Object.assign(schema, { formatName: format, format: testFor(format) });
  // Draft 4 and OpenAPI 3.0 make a bound exclusive with a flag.
  for (const [exclusive, bound] of [
    ['exclusiveMinimum', 'minimum'],
    ['exclusiveMaximum', 'maximum'],
  ] as const) {
    const value = source[exclusive];
    if (typeof value === 'number') schema[exclusive] = value;
    else if (value) Object.assign(schema, { [exclusive]: schema[bound], [bound]: undefined });
  }

  if (source.default !== undefined) schema.default = source.default;
  if (typeof markdownDescription === 'string') schema.description ??= markdownDescription;
  if (schema.enum) schema.labels = labelsOf(source);
  if (source.additionalProperties === true) schema.invitesKeys = true;
  if (keys.some(isMisspelt)) schema.misspelt = keys.filter(isMisspelt);
  return schema;
}
