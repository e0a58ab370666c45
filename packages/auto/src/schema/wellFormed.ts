import { type Dictionary, misuse } from '../core';
import { isDictionary } from './json';

type Expectation = [keywords: string, wanted: string, isMet: (value: unknown) => boolean];

const isSchema = (value: unknown) => typeof value === 'boolean' || isDictionary(value);

const isListOfSchemas = (value: unknown) => Array.isArray(value) && value.every(isSchema);

const holds = (isMet: (item: unknown) => boolean) => (value: unknown) =>
  isDictionary(value) && Object.values(value).every((item) => item === undefined || isMet(item));

const isTypeName = (value: unknown) =>
  /^(string|number|integer|boolean|object|array|null|any)$/.test(String(value));

const EXPECTATIONS: Expectation[] = [
  ['title description format pattern $ref $dynamicRef', 'a string', (value) => typeof value === 'string'],
  [
    'minLength maxLength minItems maxItems minContains maxContains minProperties maxProperties minimum maximum multipleOf',
    'a number',
    (value) => typeof value === 'number',
  ],
  ['exclusiveMinimum exclusiveMaximum', 'a number', (value) => /^(number|boolean)$/.test(typeof value)],
  ['type', 'one of the types of JSON Schema, or a list of them', (value) => [value].flat().every(isTypeName)],
  ['enum', 'a list', Array.isArray],
  // Draft 3 wrote it on the property itself, as a boolean.
  ['required', 'a list', (value) => Array.isArray(value) || typeof value === 'boolean'],
  ['uniqueItems nullable readOnly', 'true or false', (value) => typeof value === 'boolean'],
  ['allOf anyOf oneOf prefixItems', 'a list of schemas', isListOfSchemas],
  [
    'not if then else contains propertyNames additionalProperties unevaluatedProperties additionalItems unevaluatedItems',
    'a schema',
    isSchema,
  ],
  ['items', 'a schema', (value) => isSchema(value) || isListOfSchemas(value)],
  ['properties patternProperties dependentSchemas', 'an object of schemas', holds(isSchema)],
  ['dependentRequired', 'an object of lists', holds(Array.isArray)],
  ['dependencies', 'an object of lists or schemas', holds((item) => Array.isArray(item) || isSchema(item))],
];

const BY_KEYWORD = /* @__PURE__ */ new Map(
  /* @__PURE__ */ EXPECTATIONS.flatMap(([keywords, wanted, isMet]) =>
    keywords.split(' ').map((keyword) => [keyword.toLowerCase(), { keyword, wanted, isMet }] as const),
  ),
);

/** Refuses a keyword whose value cannot be read. Serializers write `null` for one that is not set. */
export function assertWellFormed(schema: Dictionary): void {
  for (const [key, value] of Object.entries(schema)) {
    const expected = BY_KEYWORD.get(key.toLowerCase());
    if (expected?.keyword !== key || value == null || expected.isMet(value)) continue;
    const shown = String(JSON.stringify(value)).slice(0, 80);
    throw misuse(`AutoForm's schema has "${key}": ${shown}. Make that ${expected.wanted}.`);
  }
}

/** Any key that is no keyword is an annotation, but `minlength` was surely meant as a rule. */
export const isMisspelt = (key: string): boolean =>
  (BY_KEYWORD.get(key.toLowerCase())?.keyword ?? key) !== key;
