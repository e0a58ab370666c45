import type { StandardSchemaV1 } from '@standard-schema/spec';
import { readKey } from '../../core/src/paths';
import { describe } from './describe';
import { matches, type JsonSchema } from './jsonSchema';

/** One kind of value that a schema takes, with references and unions resolved. With no `type`, it may be anything. */
export interface Variant extends Omit<JsonSchema, 'type'> {
  type?: string;
  /** Resolves a part of the same schema. */
  resolve(schema: JsonSchema | boolean | undefined): Shape;
}

/** All that a schema takes at one place. */
export type Shape = Variant[];

const jsonType = (value: unknown): string => (value === null ? 'null' : typeof value);

const intersect = (a: Variant, b: Variant): Variant => ({
  ...a,
  ...b,
  type: b.type ?? a.type,
  properties: { ...a.properties, ...b.properties },
  required: [...(a.required ?? []), ...(b.required ?? [])],
});

function resolveRoot(root: JsonSchema): Shape {
  const resolved = new WeakMap<JsonSchema, Shape>();
  const follow = (pointer: string) =>
    pointer
      .split('/')
      .slice(1)
      .reduce<unknown>(
        (at, key) => readKey(at, key.replaceAll('~1', '/').replaceAll('~0', '~')),
        root,
      ) as JsonSchema;

  function resolve(schema: JsonSchema | boolean | undefined): Shape {
    if (typeof schema !== 'object') return [{ resolve }];
    if (resolved.has(schema)) return resolved.get(schema)!;
    // A union that holds itself adds nothing to itself.
    resolved.set(schema, []);
    const { $ref, anyOf, oneOf, allOf = [], type, ...keywords } = schema;
    const values = 'const' in schema ? [schema.const] : schema.enum;
    const own: Shape = values
      ? values.map((value) => ({ type: jsonType(value), const: value, resolve }))
      : [type].flat().map((one) => ({ ...keywords, type: one, resolve }));
    const others = [$ref ? [follow($ref)] : undefined, anyOf, oneOf, ...allOf.map((part) => [part])];
    const shape = others.reduce<Shape>(
      (sofar, choices) =>
        choices ? sofar.flatMap((a) => choices.flatMap(resolve).map((b) => intersect(a, b))) : sofar,
      own,
    );
    resolved.set(schema, shape);
    return shape;
  }
  return resolve(root);
}

/** The shape of a place that no schema describes. */
export const ANYTHING = resolveRoot({});

const shapes = new WeakMap<StandardSchemaV1, Shape>();

export function shapeOf(schema: StandardSchemaV1): Shape {
  if (!shapes.has(schema)) shapes.set(schema, resolveRoot(describe(schema)));
  return shapes.get(schema)!;
}

export const ofType = (shape: Shape, type: string): Shape => shape.filter((variant) => variant.type === type);

export const isUndescribed = (shape: Shape): boolean =>
  shape.every((variant) => !variant.type || variant.type === 'null');

/** The shape of one key of these objects. Those that name the key speak for the rest. */
export function propertyShape(objects: Shape, key: string): Shape {
  const shape = objects.flatMap(({ properties, patternProperties = {}, additionalProperties, resolve }) => {
    const property =
      (readKey(properties, key) as JsonSchema | undefined) ??
      Object.entries(patternProperties).find(([pattern]) => matches(pattern, key))?.[1] ??
      additionalProperties;
    return typeof property === 'object' ? resolve(property) : [];
  });
  return shape.length ? shape : ANYTHING;
}

export function itemShape(lists: Shape, index: number): Shape {
  return lists.length
    ? lists.flatMap(({ prefixItems, items, resolve }) => resolve(prefixItems?.[index] ?? items))
    : ANYTHING;
}
