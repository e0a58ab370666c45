import { type Dictionary, isObject } from '../core';
import { isDictionary, ownValue } from './json';
import type { References, Source } from './References';

/** An OpenAPI `discriminator`: the key whose value names the schema that an object follows. */
export class Discriminator {
  readonly #references: References;
  readonly #holder: Dictionary;
  readonly #mapping: [value: string, target: Source][];

  private constructor(
    readonly tag: string,
    holder: Dictionary,
    references: References,
  ) {
    this.#references = references;
    this.#holder = holder;
    const { mapping } = holder.discriminator as Dictionary;
    const named = (name: unknown) => [...references.definitions].find((entry) => entry[1] === name)?.[0];
    // A schema that was cut out of an API may still map to others that were left behind.
    this.#mapping = Object.entries(isObject(mapping) ? mapping : {}).flatMap(([value, to]) => {
      const target = named(to) ?? references.find(holder, String(to));
      return target ? [[value, target] as [string, Source]] : [];
    });
  }

  static of(holder: Dictionary, references: References): Discriminator | undefined {
    const { discriminator } = holder;
    // Swagger 2 writes only the key.
    const tag = isObject(discriminator) ? discriminator.propertyName : discriminator;
    return typeof tag === 'string' ? new Discriminator(tag, holder, references) : undefined;
  }

  /** The values of the tag that name a schema: those mapped to it, or else its own name unless it lists some. */
  valuesFor(member: Source): string[] {
    const target = this.#targetOf(member);
    const mapped = this.#mapping.filter(([, to]) => to === target).map(([value]) => value);
    if (mapped.length || !isObject(target)) return mapped;
    const name = this.#references.definitions.get(target) ?? target.title;
    return typeof name === 'string' && !this.#listsValues(target) ? [name] : [];
  }

  /** Where there is no `oneOf`, the branches are the schemas that extend the holder or that it maps to. */
  get subtypes(): Source[] {
    const extending = [...this.#references.definitions.keys()].filter((schema) => this.#extends(schema));
    return [...new Set([...this.#mapping.map(([, target]) => target), ...extending])];
  }

  #targetOf(schema: Source): Source | undefined {
    return isObject(schema) && typeof schema.$ref === 'string'
      ? this.#references.find(schema, schema.$ref)
      : schema;
  }

  #partsOf(schema: Dictionary, seen = new Set<Dictionary>()): Set<Dictionary> {
    if (seen.has(schema)) return seen;
    seen.add(schema);
    const members = Array.isArray(schema.allOf) ? (schema.allOf as unknown[]) : [];
    for (const part of [this.#targetOf(schema), ...members])
      if (isDictionary(part)) this.#partsOf(part, seen);
    return seen;
  }

  #extends(schema: Dictionary): boolean {
    return schema !== this.#holder && !!schema.allOf && this.#partsOf(schema).has(this.#holder);
  }

  /** Whether a schema narrows the tag by itself. An enum that all branches inherit does not. */
  #listsValues(schema: Dictionary): boolean {
    const inherited = this.#partsOf(this.#holder);
    return [...this.#partsOf(schema)].some((part) => {
      const tag = ownValue(part.properties as Record<string, Source> | undefined, this.tag);
      const own = isDictionary(tag) && !inherited.has(part) && [...this.#partsOf(tag)];
      return (
        own &&
        own.some(
          (one) =>
            one.const !== undefined || (one.enum as unknown[])?.length === 1 || (one === tag && one.enum),
        )
      );
    });
  }
}
