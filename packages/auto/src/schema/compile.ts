import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { Document } from './Document';
import { isDictionary, type Keywords, misuse } from './json';
import type { Shape } from './Shape';
import { type Survey, survey } from './survey';
import { keepingUnnamedKeys } from './unnamedKeys';

export interface Compiled extends Survey {
  root: Shape;
  /** Given a Standard Schema, that does the checking, and its JSON Schema only says what to draw. */
  standard: StandardSchemaV1 | undefined;
}

type Standard = Partial<StandardSchemaV1.Props & StandardJSONSchemaV1.Props>;

/** Left to themselves, these refuse a whole schema for one part that JSON Schema cannot say, such as a `Date`. */
const LENIENT: Record<string, Record<string, unknown>> = {
  zod: { unrepresentable: 'any' },
  valibot: { errorMode: 'ignore' },
};

function jsonSchemaOf({ jsonSchema, vendor }: Standard): Keywords {
  if (!jsonSchema) {
    throw misuse(
      `AutoForm's schema, from ${vendor}, offers no JSON Schema. Wrap it in that library's Standard JSON Schema adapter.`,
    );
  }
  try {
    const libraryOptions = vendor === undefined ? undefined : LENIENT[vendor];
    return jsonSchema.input({ target: 'draft-2020-12', libraryOptions });
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw Object.assign(misuse(`AutoForm's schema cannot be written as JSON Schema: ${reason}`), { cause });
  }
}

export function compile(schema: unknown): Compiled {
  if (!isDictionary(schema) && typeof schema !== 'function')
    throw misuse(
      'AutoForm needs a schema. Give it a JSON Schema, or a Standard Schema such as one from zod.',
    );
  const offered = (schema as { '~standard'?: Standard })['~standard'];
  const json = offered ? jsonSchemaOf(offered) : (schema as Keywords);
  const root = new Document(json).shapeOf([json]);
  const standard = offered?.validate && keepingUnnamedKeys(root, offered as StandardSchemaV1.Props);
  const { unenforced, undrawable } = survey(root);
  return { root, standard, undrawable, unenforced: standard ? [] : unenforced };
}
