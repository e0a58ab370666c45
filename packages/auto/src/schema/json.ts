import { type Dictionary, isDate, isObject } from '../core';

/**
 * A schema as `normalize` gives it, in the words of draft 2020-12. Each reference has become a member of `allOf`, so a
 * recursive schema is a cyclic object.
 */
export interface Schema {
  type?: string | string[];
  enum?: unknown[];
  allOf?: Schema[];
  anyOf?: Schema[];
  oneOf?: Schema[];
  not?: Schema;
  if?: Schema;
  then?: Schema;
  else?: Schema;

  properties?: Record<string, Schema>;
  patternProperties?: Record<string, Schema>;
  additionalProperties?: Schema;
  unevaluatedProperties?: Schema;
  propertyNames?: Schema;
  required?: string[];
  minProperties?: number;
  maxProperties?: number;

  prefixItems?: Schema[];
  items?: Schema;
  unevaluatedItems?: Schema;
  contains?: Schema;
  minContains?: number;
  maxContains?: number;
  minItems?: number;
  maxItems?: number;
  uniqueItems?: boolean;

  format?: string;
  pattern?: string;
  minLength?: number;
  maxLength?: number;
  minimum?: number;
  maximum?: number;
  exclusiveMinimum?: number;
  exclusiveMaximum?: number;
  multipleOf?: number;

  title?: string;
  description?: string;
  default?: unknown;
  readOnly?: boolean;
  contentMediaType?: string;

  /** The `format` as it was written. `format` itself names the validator's test for it. */
  formatName?: string;
  /** The labels of the `enum`'s values. */
  labels?: Map<unknown, string>;
  /** The last step of the `$ref` that it stands for. */
  refName?: string;
  /** The key that an OpenAPI `discriminator` names. */
  tag?: string;
  /** It says `additionalProperties: true`. The `{}` of a loose zod object only lets keys such as `id` through. */
  invitesKeys?: boolean;
  /** Keys that differ from a keyword only by their case. */
  misspelt?: string[];
  /** A type that JSON lacks, which a Standard Schema asks for. */
  'x-formgrove-type'?: 'date' | 'bigint';
}

/** What the schemas `true` and `false` become. */
export const ANYTHING: Schema = {};
export const NOTHING: Schema = { not: ANYTHING };

/** The keywords that hold one schema, a list of them, or some by name. */
export const IN_PLACE = ['not', 'if', 'then', 'else'] as const;
export const IN_PLACE_LISTS = ['allOf', 'anyOf', 'oneOf'] as const;
export const BELOW = [
  'additionalProperties',
  'unevaluatedProperties',
  'propertyNames',
  'items',
  'unevaluatedItems',
  'contains',
] as const;
export const BELOW_BY_KEY = ['properties', 'patternProperties', 'prefixItems'] as const;

/** The schemas in a schema that apply to the same value as it does. */
export const schemasInPlace = (schema: Schema): Schema[] => [
  ...IN_PLACE.flatMap((keyword) => schema[keyword] ?? []),
  ...IN_PLACE_LISTS.flatMap((keyword) => schema[keyword] ?? []),
];

export const isFile = (value: unknown): value is Blob => typeof Blob !== 'undefined' && value instanceof Blob;

/** An object with keys, be it an instance of a class. */
export const isDictionary = (value: unknown): value is Dictionary =>
  isObject(value) && !Array.isArray(value) && !isDate(value) && !isFile(value);

/** Reads an own key, so that a property named `constructor` finds nothing on a prototype. */
export const ownValue = <T>(holder: Readonly<Record<string, T>> | undefined, key: string): T | undefined =>
  holder && Object.hasOwn(holder, key) ? holder[key] : undefined;

/** One of the three values that a blank input may stand for. */
export const isBlank = (value: unknown): value is null | undefined | '' => value == null || value === '';
