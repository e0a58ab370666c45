// An object as its data makes it: with its conditions asked and its unions chosen from.
import { type Dictionary, isEqual, writeKey } from '../core';
import { isBlank, ownValue, type Schema, schemasInPlace } from './json';
import { type Branch, fits } from './kinds';
import { perShape, type Shape } from './Shape';
import { isOpen, type Union, unionOf } from './union';
import { isValid } from './validator';

export interface Variant {
  shape: Shape;
  /** Its fields, in the order drawn. */
  properties: ReadonlyMap<string, Shape>;
  tags: readonly string[];
  /** The unions that have no tag, each with the position of its branch. */
  switches: readonly { union: Union; chosen: number }[];
}

/** What a variant is worked out from. */
export interface Facts {
  /** The value under a key. `field` is what is known of its field so far, if it has one. */
  valueAt(key: string, field: { shape: Shape; isRequired: boolean } | undefined): unknown;
  /** The keys that the object may hold besides those that the schema names. */
  keys(): readonly string[];
  /** The branch of a union that has no tag. `depth` counts such unions. */
  choose(union: Union, depth: number): number;
}

const READS_EVERY_KEY = [
  'enum',
  'patternProperties',
  'additionalProperties',
  'unevaluatedProperties',
  'propertyNames',
  'minProperties',
  'maxProperties',
] as const;

/** The keys that a condition looks at, so that an edit of any other need not ask it again. */
function keysReadBy(schema: Schema, every: () => string[]): string[] {
  if (READS_EVERY_KEY.some((keyword) => schema[keyword] !== undefined)) return every();
  const inner = schemasInPlace(schema).flatMap((part) => keysReadBy(part, every));
  return [...Object.keys(schema.properties ?? {}), ...(schema.required ?? []), ...inner];
}

const outcomesOf = ({ then, else: otherwise }: Schema) => [then!, otherwise!];

/** The fields that a condition reads and that it brings itself. Were they to come and go, they could hide themselves. */
function fieldsThatStay(shape: Shape, condition: Schema): [string, Shape][] {
  const brought = outcomesOf(condition).flatMap((outcome) => [...shape.shapes.of([outcome]).properties]);
  const read = keysReadBy(condition.if!, () => []);
  return brought.filter(([key]) => read.includes(key) && !shape.properties.has(key));
}

export function variantOf(whole: Shape, facts: Facts): Variant {
  const tags = new Map<string, Shape>();
  const leading: string[] = [];
  const staying: [string, Shape][] = [];
  const switches: Variant['switches'][number][] = [];
  let shape = whole;

  const valueAt = (key: string) => {
    const property =
      tags.get(key) ?? shape.properties.get(key) ?? staying.find(([name]) => name === key)?.[1];
    return facts.valueAt(
      key,
      property && { shape: property, isRequired: tags.has(key) || shape.required.has(key) },
    );
  };
  const holds = (condition: Schema) => {
    const data: Dictionary = {};
    for (const key of keysReadBy(condition.if!, () => [...shape.properties.keys(), ...facts.keys()]))
      writeKey(data, key, valueAt(key));
    return isValid(condition.if!, data);
  };

  for (;;) {
    const { conditions } = shape.parts;
    if (conditions.length) {
      staying.push(...conditions.flatMap((condition) => fieldsThatStay(shape, condition)));
      shape = shape.with(
        conditions.map((one) => (holds(one) ? one.then! : one.else!)),
        conditions,
      );
      continue;
    }
    const union = unionOf(shape);
    if (!union) break;
    const { tag, branches } = union;
    let chosen;
    if (tag) {
      if (!tags.has(tag.key)) tags.set(tag.key, tag.shape);
      // A key that a condition has made a tag is on the page already, and stays where it is.
      if (unionOf(whole) || !whole.properties.has(tag.key)) leading.push(tag.key);
      const value = valueAt(tag.key);
      chosen = tag.choices.findIndex((choices) => choices.some((choice) => isEqual(choice.value, value)));
    } else {
      chosen = facts.choose(union, switches.length);
      switches.push({ union, chosen });
    }
    if (chosen < 0) break;
    shape = branches[chosen]!.shape;
  }

  if (!tags.size && !staying.length) return { shape, properties: shape.properties, tags: [], switches };
  const properties = new Map([
    ...leading.map((key) => [key, tags.get(key)!] as const),
    ...shape.properties,
    ...staying.filter(([key]) => !shape.properties.has(key)),
    ...tags,
  ]);
  return { shape, properties, tags: [...tags.keys()], switches };
}

/** The branch that accepts an object, or else the one that can show the most of it. */
function closest(branches: readonly Branch[], data: Dictionary): number {
  const entries = Object.entries(data);
  const scores = branches.map(({ own }) => {
    const shown = entries.filter(([key, value]) =>
      everyProperty(own)
        .get(key)
        ?.some((one) => fits(one, value)),
    );
    return (own.accepts(data) ? entries.length + 1 : 0) + shown.length;
  });
  return scores.indexOf(Math.max(...scores));
}

/** The variant of an object that is given whole. An absent key counts as its default. */
export const variantFor = (shape: Shape, data: Dictionary | undefined): Variant =>
  variantOf(shape, {
    valueAt(key, field) {
      const value = ownValue(data, key);
      return value === undefined && !isBlank(field?.shape.default) ? field!.shape.default : value;
    },
    keys: () => Object.keys(data ?? {}),
    choose: ({ branches }) => (data ? closest(branches, data) : 0),
  });

/** The shapes that an object's unions and conditions may add to it, each on its own, and the object itself. */
export const everyOutcome: (shape: Shape) => Shape[] = /* @__PURE__ */ perShape((shape) => {
  const { unions, conditions } = shape.parts;
  const schemas = [...[...unions.values()].flat(), ...conditions.flatMap(outcomesOf)];
  return [...new Set([shape, ...schemas.flatMap((schema) => everyOutcome(shape.shapes.of([schema])))])];
});

/** Every key that an object may name, with its shapes in the branches that do. */
export const everyProperty: (shape: Shape) => ReadonlyMap<string, Shape[]> = /* @__PURE__ */ perShape(
  (shape) => {
    const all = new Map<string, Shape[]>();
    for (const { properties } of everyOutcome(shape))
      for (const [key, property] of properties) all.set(key, [...(all.get(key) ?? []), property]);
    return all;
  },
);

/** Whether its fields may come and go. */
export const varies = (shape: Shape): boolean => everyOutcome(shape).length > 1;

/** A key that no schema is likely to name or match, to ask what holds for any such key. */
const ANY_KEY = '\0';

/** Whether a person may add keys: the schema says what they hold, or it names none and forbids none. */
export const takesEntries: (shape: Shape) => boolean = /* @__PURE__ */ perShape((shape) => {
  if (shape.keywords.maxProperties === 0) return false;
  if (isOpen(shape)) return true;
  const namesKeys = everyProperty(shape).size > 0 || !!unionOf(shape);
  return (
    !shape.at(ANY_KEY).parts.isForbidden &&
    (!namesKeys || !!shape.keywords.patternProperties || !!shape.keywords.invitesKeys)
  );
});

/** What a new entry holds until its key says more. */
export function newEntryOf(shape: Shape): Shape {
  const other = shape.at(ANY_KEY);
  const [patterned] = Object.values(shape.keywords.patternProperties ?? {});
  return patterned && (other.parts.isForbidden || !other.parts.all.length)
    ? shape.shapes.of([patterned])
    : other;
}
