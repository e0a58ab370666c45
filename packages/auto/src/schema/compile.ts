import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { type Dictionary, misuse } from '../core';
import { isDictionary, type Schema } from './json';
import { branchesOf, kindOf } from './kinds';
import { normalize } from './normalize';
import { type Shape, Shapes } from './Shape';

export interface Compiled {
  /** What the validator holds the data to. */
  schema: Schema;
  root: Shape;
  /** Given a Standard Schema, that does the checking, and its JSON Schema only says what to draw. */
  standard: StandardSchemaV1.Props | undefined;
}

type Standard = Partial<StandardSchemaV1.Props & StandardJSONSchemaV1.Props>;

/** How the types that JSON lacks are written, so that they get their controls. */
const STAND_INS = new Map<unknown, Schema>([
  ['date', { type: 'string', 'x-formgrove-type': 'date' }],
  ['bigint', { type: 'integer', 'x-formgrove-type': 'bigint' }],
  ['file', { type: 'string', format: 'binary' }],
]);

interface ZodPart {
  zodSchema: { _zod: { def: { type: string } } };
  jsonSchema: object;
}

/** Left to themselves, these refuse a whole schema for one part that JSON Schema cannot say. */
const LIBRARY_OPTIONS = new Map<unknown, Dictionary>([
  [
    'zod',
    {
      unrepresentable: 'any',
      override: ({ zodSchema, jsonSchema }: ZodPart) =>
        Object.assign(jsonSchema, STAND_INS.get(zodSchema._zod.def.type)),
    },
  ],
  [
    'valibot',
    {
      errorMode: 'ignore',
      overrideSchema: ({
        valibotSchema,
        jsonSchema,
      }: {
        valibotSchema: { type: string };
        jsonSchema: object;
      }) =>
        STAND_INS.has(valibotSchema.type)
          ? { ...jsonSchema, ...STAND_INS.get(valibotSchema.type) }
          : undefined,
    },
  ],
  [
    'arktype',
    {
      fallback: ({ code, domain, base }: { code: string; domain?: string; base: object }) => ({
        ...base,
        ...STAND_INS.get(domain ?? code),
      }),
    },
  ],
]);

function jsonSchemaOf({ jsonSchema, vendor }: Standard): Dictionary {
  if (!jsonSchema) {
    throw misuse(
      `AutoForm's schema, from ${vendor}, offers no JSON Schema. Wrap it in that library's Standard JSON Schema adapter.`,
    );
  }
  try {
    return jsonSchema.input({ target: 'draft-2020-12', libraryOptions: LIBRARY_OPTIONS.get(vendor) });
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw Object.assign(misuse(`AutoForm's schema cannot be written as JSON Schema: ${reason}`), { cause });
  }
}

/** A form's data is an object, so of a schema that allows other values too, that part is drawn. */
function objectIn(shape: Shape): Shape {
  const narrowed = kindOf(shape) === 'any' && shape.accepts({}) ? shape.with([{ type: 'object' }]) : shape;
  const branch = branchesOf(narrowed).find((one) => kindOf(one.shape) === 'object');
  if (branch) return branch.shape;
  throw misuse("AutoForm's schema must describe an object. Put any other value under a key.");
}

export function compile(given: unknown): Compiled {
  if (!isDictionary(given) && typeof given !== 'function')
    throw misuse(
      'AutoForm needs a schema. Give it a JSON Schema, or a Standard Schema such as one from zod.',
    );
  const offered = (given as { '~standard'?: Standard })['~standard'];
  const schema = normalize(offered ? jsonSchemaOf(offered) : (given as Dictionary));
  const standard = offered?.validate && (offered as StandardSchemaV1.Props);
  return { schema, root: objectIn(new Shapes().of([schema])), standard };
}
