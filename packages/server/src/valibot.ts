import type { JsonSchema } from './jsonSchema';

/** The public properties of Valibot's schemas and actions. */
export interface ValibotSchema {
  kind: string;
  type: string;
  pipe?: ValibotSchema[];
  wrapped?: ValibotSchema;
  entries?: Record<string, ValibotSchema>;
  item?: ValibotSchema;
  items?: ValibotSchema[];
  value?: ValibotSchema;
  rest?: ValibotSchema;
  options?: unknown[];
  literal?: unknown;
  requirement?: unknown;
  getter?: (input: unknown) => ValibotSchema;
}

const OPTIONAL = ['optional', 'exact_optional', 'nullish', 'undefinedable'];
const SCALARS = ['string', 'number', 'boolean', 'bigint', 'date', 'null', 'undefined', 'file', 'blob'];
const FORMATS: Record<string, string> = {
  iso_date: 'date',
  iso_time_second: 'time',
  iso_timestamp: 'date-time',
};

// A recursive schema gets a recursive description, not one that grows with each post.
const descriptions = new WeakMap<ValibotSchema, JsonSchema>();

/** Describes a Valibot schema's input. Valibot offers JSON Schema only through a package that its user may not have. */
export function describeValibot(schema: ValibotSchema): JsonSchema {
  if (!descriptions.has(schema)) descriptions.set(schema, translate(schema));
  return descriptions.get(schema)!;
}

function translate(schema: ValibotSchema): JsonSchema {
  const { type, wrapped, entries, options, rest, pipe = [] } = schema;
  if (wrapped) {
    return {
      anyOf: [
        describeValibot(wrapped),
        ...(type === 'nullable' || type === 'nullish' ? [{ type: 'null' }] : []),
      ],
    };
  }
  if (entries) {
    const fields = Object.entries(entries);
    return {
      type: 'object',
      properties: Object.fromEntries(fields.map(([key, field]) => [key, describeValibot(field)])),
      required: fields.filter(([, field]) => !OPTIONAL.includes(field.type)).map(([key]) => key),
      additionalProperties: rest && describeValibot(rest),
    };
  }
  if (schema.items)
    return {
      type: 'array',
      prefixItems: schema.items.map(describeValibot),
      items: rest && describeValibot(rest),
    };
  switch (type) {
    case 'array':
      return { type, items: describeValibot(schema.item!) };
    case 'record':
      return { type: 'object', additionalProperties: describeValibot(schema.value!) };
    case 'literal':
      return { const: schema.literal };
    case 'picklist':
    case 'enum':
      return { enum: options };
    case 'union':
    case 'variant':
      return { anyOf: (options as ValibotSchema[]).map(describeValibot) };
    case 'intersect':
      return { allOf: (options as ValibotSchema[]).map(describeValibot) };
    case 'lazy':
      // Followed only as deep as the data goes.
      return {
        get anyOf() {
          try {
            return [describeValibot(schema.getter!(undefined))];
          } catch {
            // The getter chooses by the input.
            return [{}];
          }
        },
      };
  }
  if (!SCALARS.includes(type)) return {};
  // What follows a transformation describes its output.
  const end = pipe.findIndex((action) => action.kind === 'transformation' && action.type !== 'trim');
  const actions = end < 0 ? pipe : pipe.slice(0, end);
  return {
    type: actions.some((action) => action.type === 'integer') ? 'integer' : type,
    format: actions.map((action) => FORMATS[action.type]).find(Boolean),
    pattern: actions.map((action) => action.requirement).find((test) => test instanceof RegExp)?.source,
  };
}
