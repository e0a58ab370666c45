export type Dictionary = Record<string, unknown>;

/** The keywords that are read by name. */
export interface Keywords {
  $id?: string;
  $ref?: string;
  $anchor?: string;
  type?: string | string[];
  title?: string;
  description?: string;
  default?: unknown;
  readOnly?: boolean;
  nullable?: boolean;
  const?: unknown;
  enum?: unknown[];
  allOf?: Schema[];
  anyOf?: Schema[];
  oneOf?: Schema[];
  properties?: Record<string, Schema>;
  additionalProperties?: Schema;
  required?: string[];
  dependentRequired?: Record<string, string[]>;
  items?: Schema;
  prefixItems?: Schema[];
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
}

export type Schema = Keywords | boolean;

export const isDictionary = (value: unknown): value is Dictionary =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Reads an own key, so that a property named `constructor` finds nothing on a prototype. */
export const ownValue = <T>(holder: Readonly<Record<string, T>> | undefined, key: string): T | undefined =>
  holder && Object.hasOwn(holder, key) ? holder[key] : undefined;

export const isSameJson = (a: unknown, b: unknown): boolean =>
  a === b || (typeof a === 'object' && typeof b === 'object' && JSON.stringify(a) === JSON.stringify(b));

/** The values that `const` or `enum` allows. */
export const listedValues = (keywords: Keywords): unknown[] | undefined =>
  keywords.const !== undefined ? [keywords.const] : keywords.enum;

export const misuse = (message: string): Error => new Error(`[formgrove] ${message}`);

/** How a message for programmers refers to a path. */
export const quote = (path: string): string => (path ? `"${path}"` : 'the form');
