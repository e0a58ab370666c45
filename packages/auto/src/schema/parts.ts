import { ANYTHING, isBlank, NOTHING, type Schema } from './json';

/** The schemas that all apply to one value, with `allOf` and "this or null" taken apart. */
export interface Parts {
  all: Schema[];
  /** A union has `null` or `''` as a member of its own. */
  blanks: Set<null | ''>;
  /** The unions that leave a real choice, by the schema that holds each. */
  unions: Map<Schema, Schema[]>;
  /** The schemas with an `if` that has yet to be asked. */
  conditions: Schema[];
  isForbidden: boolean;
}

/** The blank that a schema stands for, if it allows nothing else. */
function blankOf(schema: Schema): null | '' | undefined {
  const values = String(schema.type) === 'null' ? [null] : schema.enum;
  if (!values && schema.refName !== undefined) return blankOf(schema.allOf![0]!);
  return values?.length === 1 && isBlank(values[0]) ? values[0] : undefined;
}

const isNothing = ({ not }: Schema) => !!not && Object.values(not).every((value) => value === undefined);

/** `decided` holds the unions that have been chosen from, and the conditions that have been asked. */
export function partsOf(schemas: readonly Schema[], decided: readonly Schema[]): Parts {
  const parts: Parts = { all: [], blanks: new Set(), unions: new Map(), conditions: [], isForbidden: false };
  function collect(schema: Schema): void {
    if (schema === ANYTHING || parts.all.includes(schema)) return;
    parts.all.push(schema);
    parts.isForbidden ||= isNothing(schema);
    schema.allOf?.forEach(collect);
    if (decided.includes(schema)) return;
    if (schema.if) parts.conditions.push(schema);

    const members = (schema.oneOf ?? schema.anyOf ?? []).filter((member) => {
      const blank = blankOf(member);
      if (blank !== undefined) parts.blanks.add(blank);
      return blank === undefined && member !== NOTHING;
    });
    if (members.length === 1) collect(members[0]!);
    else if (members.length) parts.unions.set(schema, members);
  }
  schemas.forEach(collect);
  return parts;
}

const patterns = /* @__PURE__ */ new WeakMap<Schema, [RegExp, Schema][]>();

/** The `patternProperties` of a schema that a key matches. */
export function matching(schema: Schema, key: string): Schema[] {
  if (!schema.patternProperties) return [];
  if (!patterns.has(schema)) {
    const entries = Object.entries(schema.patternProperties);
    patterns.set(
      schema,
      entries.map(([pattern, inner]) => [new RegExp(pattern, 'u'), inner]),
    );
  }
  return patterns.get(schema)!.flatMap(([pattern, inner]) => (pattern.test(key) ? inner : []));
}
