import { type Dictionary, isObject } from '../core';
import { Discriminator } from './discriminator';
import { ANYTHING, BELOW, NOTHING, type Schema } from './json';
import { withoutLoops } from './loops';
import { ownKeywordsOf } from './ownKeywords';
import { unicodePattern } from './patterns';
import { DynamicScope, keyOf, References, type Source } from './References';
import { assertWellFormed } from './wellFormed';

const entriesOf = (value: unknown) => Object.entries(value ?? {}).filter(([, item]) => item !== undefined);

const listOf = (value: unknown) => (value ?? []) as Source[];

/** The same source always gives the same schema, which is what ends a recursion. */
class Normalizer {
  readonly all: Schema[] = [];

  readonly #references: References;
  readonly #known = new Map<DynamicScope, Map<Dictionary, Schema>>();
  /** What a schema with subtypes stands for where a value uses it, as opposed to a subtype that extends it. */
  readonly #families = new Map<Schema, Schema>();

  constructor(root: Dictionary) {
    this.#references = new References(root);
  }

  /** The schema for a value. */
  of(source: Source, scope: DynamicScope): Schema {
    const schema = this.#plain(source, scope);
    if (!isObject(source) || !source.discriminator || source.oneOf || source.anyOf) return schema;
    if (this.#families.has(schema)) return this.#families.get(schema)!;
    const discriminator = Discriminator.of(source, this.#references);
    const subtypes = discriminator?.subtypes ?? [];
    if (!discriminator || !subtypes.length) return schema;

    const family: Schema = { allOf: [schema], tag: discriminator.tag };
    this.#families.set(schema, family);
    // With no mapping, an object may name the base itself.
    const hasMapping = (source.discriminator as Dictionary).mapping;
    const members = hasMapping || !discriminator.valuesFor(source).length ? subtypes : [...subtypes, source];
    family.anyOf = members.map((member) => tagged(this.#plain(member, scope), member, discriminator));
    return family;
  }

  #plain(source: Source, outer: DynamicScope): Schema {
    if (typeof source === 'boolean') return source ? ANYTHING : NOTHING;
    const scope = this.#references.enter(outer, source);
    const known = this.#known.get(scope) ?? new Map<Dictionary, Schema>();
    this.#known.set(scope, known);
    if (known.has(source)) return known.get(source)!;

    assertWellFormed(source);
    const schema = ownKeywordsOf(source);
    // With no `type` to add null to, `nullable` stands beside a reference or a union, and means "that, or null".
    const result = source.nullable && !schema.type ? { anyOf: [{ type: 'null' }, schema] } : schema;
    known.set(source, result);
    this.all.push(schema);
    this.#addBelow(schema, source, scope);
    this.#addInPlace(schema, source, scope);
    return result;
  }

  #addBelow(schema: Schema, source: Dictionary, scope: DynamicScope): void {
    const of = (inner: unknown) => this.of(inner as Source, scope);
    const byKey = (schemas: unknown, spell = (key: string) => key) =>
      Object.fromEntries(entriesOf(schemas).map(([key, inner]) => [spell(key), of(inner)]));
    // Before draft 2020-12, a tuple was a list under `items`.
    const given = Array.isArray(source.items)
      ? { ...source, prefixItems: source.items, items: source.additionalItems }
      : source;
    for (const keyword of BELOW) if (given[keyword] != null) schema[keyword] = of(given[keyword]);
    if (given.prefixItems) schema.prefixItems = listOf(given.prefixItems).map(of);
    if (source.properties) schema.properties = byKey(source.properties);
    if (source.patternProperties) schema.patternProperties = byKey(source.patternProperties, unicodePattern);
  }

  /** Each union and each condition gets a schema of its own under `allOf`, by which the form can tell them apart. */
  #addInPlace(schema: Schema, source: Dictionary, scope: DynamicScope): void {
    const of = (inner: unknown) => this.of(inner as Source, scope);
    const references = this.#references;
    const parts: Schema[] = [];

    const { $ref, $dynamicRef = source.$recursiveRef } = source;
    if (typeof $ref === 'string') {
      parts.push(of(references.resolve(source, $ref)));
      schema.refName = keyOf(/[^/#]*$/.exec($ref)![0]);
    }
    if (typeof $dynamicRef === 'string') parts.push(of(references.resolveIn(scope, source, $dynamicRef)));
    for (const part of listOf(source.allOf)) parts.push(this.#baseOf(source, part, scope) ?? of(part));

    const discriminator = Discriminator.of(source, references);
    for (const keyword of ['oneOf', 'anyOf'] as const) {
      if (!source[keyword]) continue;
      const members = listOf(source[keyword]).map((member) => tagged(of(member), member, discriminator));
      parts.push({ [keyword]: members, tag: discriminator?.tag });
    }

    if (source.not != null) schema.not = of(source.not);
    if (source.if != null)
      parts.push({ if: of(source.if), then: of(source.then ?? true), else: of(source.else ?? true) });
    for (const keyword of ['dependencies', 'dependentRequired', 'dependentSchemas']) {
      for (const [key, needs] of entriesOf(source[keyword])) {
        const then = Array.isArray(needs) ? { required: needs.map(String) } : of(needs);
        parts.push({ if: { type: 'object', required: [key] }, then, else: ANYTHING });
      }
    }
    if (parts.length) schema.allOf = parts;
  }

  /** What a subtype extends is the base alone, and not the choice among all subtypes. */
  #baseOf(subtype: Dictionary, part: Source, scope: DynamicScope): Schema | undefined {
    if (!isObject(part) || typeof part.$ref !== 'string' || !this.#references.definitions.has(subtype))
      return;
    const base = this.#references.resolve(part, part.$ref);
    return isObject(base) && base.discriminator ? this.#plain(base, scope) : undefined;
  }
}

/** A branch, held to the values of the tag that name it. */
function tagged(branch: Schema, source: Source, discriminator: Discriminator | undefined): Schema {
  const values = discriminator?.valuesFor(source);
  return values?.length
    ? { allOf: [branch], properties: { [discriminator!.tag]: { enum: values } } }
    : branch;
}

/**
 * Writes a schema of any draft, or of OpenAPI, in the one form that both the validator and the controls read. It
 * throws for what cannot be read, also where no data has reached yet. The caller's schema is left as it is.
 */
export function normalize(source: Dictionary): Schema {
  const normalizer = new Normalizer(source);
  return withoutLoops(normalizer.of(source, new DynamicScope()), normalizer.all);
}
