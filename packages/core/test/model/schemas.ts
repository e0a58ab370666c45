// The schema of a shape, in zod or in Valibot. A shape's `blank` says which blanks it allows.
import * as v from 'valibot';
import { z } from 'zod';
import { KEYS } from './shapes';

export const BLANKS = ['needed', 'needed', 'optional', 'optional', 'nullable', 'nullish', 'default'];

const LIBRARIES = {
  zod: {
    text: () => z.string(),
    filledText: () => z.string().min(1, 'Please'),
    number: () => z.number(),
    coercedNumber: () => z.coerce.number(),
    date: () => z.iso.date(),
    object: (entries) => z.object(entries),
    looseObject: (entries) => z.looseObject(entries),
    array: (item, least) => z.array(item).min(least),
    optional: (schema) => schema.optional(),
    nullable: (schema) => schema.nullable(),
    nullish: (schema) => schema.nullish(),
    default: (schema, value) => schema.default(value),
  },
  valibot: {
    text: () => v.string(),
    filledText: () => v.pipe(v.string(), v.minLength(1, 'Please')),
    number: () => v.number(),
    coercedNumber: () => v.pipe(v.unknown(), v.transform(Number), v.number()),
    date: () => v.pipe(v.string(), v.isoDate()),
    object: (entries) => v.object(entries),
    looseObject: (entries) => v.looseObject(entries),
    array: (item, least) => v.pipe(v.array(item), v.minLength(least)),
    optional: (schema) => v.optional(schema),
    nullable: (schema) => v.nullable(schema),
    nullish: (schema) => v.nullish(schema),
    default: (schema, value) => v.optional(schema, value),
  },
};

export const VENDORS = Object.keys(LIBRARIES);

const DEFAULTS = { text: 'x', filledText: 'x', number: 1, coercedNumber: 1, date: '2000-01-02' };

function build(shape) {
  const library = LIBRARIES[shape.vendor];
  const entries = shape.children?.map((child, at) => [KEYS[at], schemaOf(child)]);
  const bare = entries
    ? library[shape.type](Object.fromEntries(entries))
    : library[shape.type](shape.item && schemaOf(shape.item), shape.leastItems);
  return shape.blank === 'needed' ? bare : library[shape.blank](bare, DEFAULTS[shape.type]);
}

const built = new WeakMap();

export const schemaOf = (shape) => built.get(shape) ?? built.set(shape, build(shape)).get(shape);
