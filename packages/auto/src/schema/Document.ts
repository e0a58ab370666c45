import { isDictionary, type Keywords, listedValues, type Schema } from './json';
import { References } from './References';
import { Shape } from './Shape';
import { assertWellFormed } from './wellFormed';

/** The schemas that all apply to one value, with `$ref`, `allOf` and "this or null" taken apart. */
export interface Parts {
  all: Keywords[];
  /** A union has `null` or `''` as a member of its own. */
  blanks: Set<null | ''>;
  /** The unions that leave a real choice, by the schema that holds each. */
  unions: Map<Keywords, Schema[]>;
  isForbidden: boolean;
}

/** One JSON Schema document. The same schemas always give the same shape, which is what ends a recursion. */
export class Document {
  private readonly references: References;
  private readonly numbers = new Map<Keywords, number>();
  private readonly shapes = new Map<string, Shape>();

  constructor(root: Keywords) {
    this.references = new References(root);
  }

  /** `decided` holds the schemas whose union has been chosen from already. */
  shapeOf(schemas: readonly Schema[], decided: readonly Keywords[] = []): Shape {
    const parts: Parts = { all: [], blanks: new Set(), unions: new Map(), isForbidden: false };
    for (const schema of schemas) this.collect(schema, parts, decided);
    const key = [
      parts.isForbidden,
      ...[parts.all, decided].map((list) => list.map(this.numberOf, this)),
    ].join(';');
    const shape = this.shapes.get(key) ?? new Shape(this, parts, decided);
    this.shapes.set(key, shape);
    return shape;
  }

  private numberOf(schema: Keywords): number {
    if (!this.numbers.has(schema)) this.numbers.set(schema, this.numbers.size);
    return this.numbers.get(schema)!;
  }

  private collect(schema: Schema, parts: Parts, decided: readonly Keywords[]): void {
    if (schema === false) parts.isForbidden = true;
    if (typeof schema === 'boolean' || !isDictionary(schema as unknown) || parts.all.includes(schema)) return;
    assertWellFormed(schema);
    parts.all.push(schema);
    if (schema.$ref != null) this.collect(this.references.resolve(schema), parts, decided);
    for (const part of schema.allOf ?? []) this.collect(part, parts, decided);
    if (decided.includes(schema)) return;

    const members = (schema.oneOf ?? schema.anyOf ?? []).filter((member) => {
      const blank = blankOf(member);
      if (blank !== undefined) parts.blanks.add(blank);
      return blank === undefined;
    });
    if (members.length === 1) this.collect(members[0]!, parts, decided);
    else if (members.length) parts.unions.set(schema, members);
  }
}

function blankOf(schema: Schema): null | '' | undefined {
  if (typeof schema !== 'object') return undefined;
  const values = schema.type === 'null' ? [null] : listedValues(schema);
  return values?.length === 1 && (values[0] === null || values[0] === '') ? values[0] : undefined;
}
