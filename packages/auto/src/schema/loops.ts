import { ANYTHING, BELOW, BELOW_BY_KEY, IN_PLACE, IN_PLACE_LISTS, type Schema, schemasInPlace } from './json';

/**
 * A branch often extends the schema that lists it, and a validator would follow the two for ever. This takes out each
 * reference to a schema that is being applied to the same value already. `all` holds every schema of the document.
 */
export function withoutLoops(root: Schema, all: readonly Schema[]): Schema {
  const isFree = new Set<Schema>();

  function cut(schema: Schema, around: readonly Schema[]): Schema {
    if (isFree.has(schema)) return schema;
    if (around.includes(schema)) return ANYTHING;
    const inner = new Map(schemasInPlace(schema).map((part) => [part, cut(part, [...around, schema])]));
    if ([...inner].every(([before, after]) => before === after)) return (isFree.add(schema), schema);
    const copy = { ...schema };
    for (const keyword of IN_PLACE) copy[keyword] &&= inner.get(copy[keyword]);
    for (const keyword of IN_PLACE_LISTS) copy[keyword] &&= copy[keyword].map((part) => inner.get(part)!);
    pending.push(copy);
    return copy;
  }

  const entered = new Map<Schema, Schema>();
  function enter(schema: Schema): Schema {
    const result = entered.get(schema) ?? cut(schema, []);
    entered.set(schema, result).set(result, result);
    return result;
  }

  const pending = [...all];
  const result = enter(root);
  for (const schema of pending) {
    for (const keyword of BELOW) if (schema[keyword]) schema[keyword] = enter(schema[keyword]);
    for (const keyword of BELOW_BY_KEY) {
      const below = (schema[keyword] ?? {}) as Record<string, Schema>;
      for (const key of Object.keys(below)) below[key] = enter(below[key]!);
    }
  }
  return result;
}
