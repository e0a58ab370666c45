import { isObject } from '../core';
import { isBlank, ownValue, type Schema } from './json';
import { merge } from './merge';
import { matching, type Parts, partsOf } from './parts';
import { isValid } from './validator';

export interface Choice {
  value: unknown;
  label: string;
}

export const choiceOf = (value: unknown, title?: string): Choice => ({
  value,
  label: title ?? (isObject(value) ? JSON.stringify(value) : String(value)),
});

/** The keywords that give away a type that is not stated. */
const HINTS: [string, (keyof Schema)[]][] = [
  ['object', ['properties', 'patternProperties', 'additionalProperties', 'propertyNames', 'required']],
  ['array', ['items', 'prefixItems', 'minItems', 'maxItems', 'uniqueItems']],
  ['string', ['minLength', 'maxLength', 'pattern', 'formatName']],
  ['number', ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf']],
];

/** The shapes of one document. The same schemas always give the same shape, which is what ends a recursion. */
export class Shapes {
  readonly #numbers = new Map<Schema, number>();
  readonly #shapes = new Map<string, Shape>();

  of(schemas: readonly Schema[], decided: readonly Schema[] = []): Shape {
    const parts = partsOf(schemas, decided);
    const key = [parts.all, decided].map((list) => list.map(this.#numberOf)).join(';');
    const shape = this.#shapes.get(key) ?? new Shape(this, [...new Set(schemas)], parts, decided);
    this.#shapes.set(key, shape);
    return shape;
  }

  readonly #numberOf = (schema: Schema): number => {
    if (!this.#numbers.has(schema)) this.#numbers.set(schema, this.#numbers.size);
    return this.#numbers.get(schema)!;
  };
}

/** Makes a function of a shape answer each shape only once. */
export function perShape<T>(work: (shape: Shape) => T): (shape: Shape) => T {
  const answers = new WeakMap<Shape, T>();
  return (shape) => {
    if (!answers.has(shape)) answers.set(shape, work(shape));
    return answers.get(shape)!;
  };
}

/** What a value may be: all the schemas that apply to it. What lies below it is worked out when first asked for. */
export class Shape {
  readonly keywords: Schema;

  #properties: ReadonlyMap<string, Shape> | undefined;
  #required: ReadonlySet<string> | undefined;
  #allowsNull: boolean | undefined;
  #allowsEmptyText: boolean | undefined;
  #default: { value: unknown } | undefined;

  constructor(
    readonly shapes: Shapes,
    readonly schemas: readonly Schema[],
    readonly parts: Parts,
    readonly decided: readonly Schema[],
  ) {
    this.keywords = merge(parts.all);
  }

  /** The same value once unions or conditions have been `decided`, and have brought these schemas. */
  with(schemas: readonly Schema[], decided: readonly Schema[] = []): Shape {
    return this.shapes.of([...this.schemas, ...schemas], [...this.decided, ...decided]);
  }

  accepts(value: unknown): boolean {
    return this.schemas.every((schema) => isValid(schema, value));
  }

  /** Null counts only where the schema speaks of it. One that merely forgets to state a type does not mean it. */
  get allowsNull(): boolean {
    const { type, enum: values } = this.keywords;
    return (this.#allowsNull ??=
      (this.parts.blanks.has(null) || [type].flat().includes('null') || !!values?.includes(null)) &&
      this.accepts(null));
  }

  get allowsEmptyText(): boolean {
    return (this.#allowsEmptyText ??=
      (this.parts.blanks.has('') || this.types.includes('string') || !!this.keywords.enum) &&
      this.accepts(''));
  }

  /** A default that breaks its own schema is none. */
  get default(): unknown {
    const { default: value } = this.keywords;
    return (this.#default ??= { value: value !== undefined && this.accepts(value) ? value : undefined })
      .value;
  }

  /** Its types besides null, as they are stated or else hinted at. */
  get types(): string[] {
    const { keywords } = this;
    if (!keywords.type) {
      const hinted = HINTS.find(([, hints]) => hints.some((hint) => keywords[hint] !== undefined));
      return hinted ? [hinted[0]] : [];
    }
    const types = new Set([keywords.type].flat().filter((type) => type !== 'null'));
    if (types.has('number')) types.delete('integer');
    return [...types];
  }

  /** The values of its `enum`, less `null` and `''`, which are no choice. */
  get listed(): Choice[] | undefined {
    const { enum: values, labels } = this.keywords;
    return values?.filter((value) => !isBlank(value)).map((value) => choiceOf(value, labels?.get(value)));
  }

  get required(): ReadonlySet<string> {
    return (this.#required ??= new Set(this.parts.all.flatMap(({ required }) => required ?? [])));
  }

  /** The keys that it names, be it only as required, and does not forbid. */
  get properties(): ReadonlyMap<string, Shape> {
    if (this.#properties) return this.#properties;
    const keys = [
      ...this.parts.all.flatMap(({ properties }) => Object.keys(properties ?? {})),
      ...this.required,
    ];
    const all = [...new Set(keys)].map((key) => [key, this.at(key)] as const);
    return (this.#properties = new Map(all.filter(([, shape]) => !shape.parts.isForbidden)));
  }

  /** The value under a key of an object, named or not. */
  at(key: string): Shape {
    const found = this.parts.all.map((part) =>
      [ownValue(part.properties, key) ?? [], matching(part, key)].flat(),
    );
    const others = this.parts.all.flatMap((part, at) =>
      found[at]!.length ? [] : (part.additionalProperties ?? []),
    );
    const schemas = [...found.flat(), ...others];
    return this.shapes.of(schemas.length ? schemas : this.#innermost('unevaluatedProperties'));
  }

  /** How many positions of a list have a schema of their own. */
  get tupleSize(): number {
    return Math.max(0, ...this.parts.all.map(({ prefixItems }) => prefixItems?.length ?? 0));
  }

  /** The value at a position of a list. Without one, any that follows the tuple. */
  item(position = Infinity): Shape {
    const schemas = this.parts.all.flatMap(
      ({ prefixItems, items }) => prefixItems?.[position] ?? items ?? [],
    );
    return this.shapes.of(schemas.length ? schemas : this.#innermost('unevaluatedItems'));
  }

  /** The schema that spells it out, which is the same through whichever `$ref` it is reached. */
  get origin(): Schema | undefined {
    return this.parts.all.find((part) => part.properties ?? part.prefixItems ?? this.parts.unions.has(part));
  }

  /** It leaves nothing unevaluated for the schemas around it. */
  #innermost(keyword: 'unevaluatedProperties' | 'unevaluatedItems'): Schema[] {
    return this.parts.all.flatMap((part) => part[keyword] ?? []).slice(-1);
  }
}
