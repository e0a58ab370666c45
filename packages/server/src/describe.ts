import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import type { JsonSchema } from './jsonSchema';
import { describeValibot, type ValibotSchema } from './valibot';

// Left to themselves, these libraries throw at the first type that JSON lacks.
const LIBRARY_OPTIONS: Record<string, Record<string, unknown>> = {
  zod: {
    unrepresentable: 'any',
    override({
      zodSchema,
      jsonSchema,
    }: {
      zodSchema: { _zod: { def: { type: string } } };
      jsonSchema: JsonSchema;
    }) {
      const { type } = zodSchema._zod.def;
      if (type === 'date' || type === 'bigint') jsonSchema.type = type;
    },
  },
  arktype: {
    fallback: { date: () => ({ type: 'date' }), default: ({ base }: { base: JsonSchema }) => base },
  },
};

/** What a schema says of its input, or `{}` if it does not say. */
export function describe(schema: StandardSchemaV1): JsonSchema {
  const { vendor, jsonSchema } = schema['~standard'] as StandardSchemaV1.Props &
    Partial<StandardJSONSchemaV1.Props>;
  if (vendor === 'valibot' && 'type' in schema) return describeValibot(schema as unknown as ValibotSchema);
  try {
    return jsonSchema?.input({ target: 'draft-2020-12', libraryOptions: LIBRARY_OPTIONS[vendor] }) ?? {};
  } catch {
    // Its issues can still tell which reading it wants.
    return {};
  }
}
