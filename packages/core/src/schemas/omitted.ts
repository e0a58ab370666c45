// An `omit` field is not submitted, yet a schema that names it has to see it, as for a repeated password.
import { type PathKey, readKey, writeKey } from '../paths';
import { type Dictionary, isContainer } from '../values';
import { validateAsIs } from './blanks';
import type { Answer } from './issues';
import { type Dialogue, type Outcome, pathOf } from './round';

type Keys = readonly PathKey[];

/** A copy of the data without the keys at some paths or, with `keepsKey`, with `undefined` under them. */
function without(data: unknown, paths: readonly Keys[], keepsKey = false): unknown {
  const copies = new Set<unknown>();
  const strip = (part: unknown, [key, ...rest]: Keys): unknown => {
    if (!isContainer(part) || !Object.hasOwn(part, key!)) return part;
    const copy = (copies.has(part) ? part : Array.isArray(part) ? [...part] : { ...part }) as Dictionary;
    copies.add(copy);
    if (!rest.length && !keepsKey) delete copy[key!];
    else writeKey(copy, String(key), rest.length ? strip(readKey(part, key!), rest) : undefined);
    return copy;
  };
  return paths.reduce(strip, data);
}

/** What the schema says of these fields and of the objects that hold them, which is where it refuses a key. */
function complaints({ issues = [] }: Answer, paths: readonly Keys[]): string[] {
  const near = new Set(paths.flatMap((keys) => [pathOf(keys), pathOf(keys.slice(0, -1))]));
  return issues
    .filter(({ keys }) => near.has(pathOf(keys)))
    .map(({ keys, text }) => `${pathOf(keys)} ${text}`);
}

/** Finds the fields that a strict schema has no key for: it objects to them whatever they hold, unless they go. */
function* findUnnamed(input: unknown, omitted: readonly Keys[]): Dialogue<Keys[]> {
  // What holds for one row holds for all.
  const columns = new Map<string, Keys[]>();
  for (const keys of omitted) {
    const column = pathOf(keys.map((key) => (typeof key === 'number' ? 0 : key)));
    if (!columns.get(column)?.push(keys)) columns.set(column, [keys]);
  }
  const bare = yield without(input, omitted);
  const missed = new Set(bare.issues?.map(({ keys }) => pathOf(keys)));
  const unnamed: Keys[] = [];
  for (const paths of columns.values()) {
    if (paths.some((keys) => missed.has(pathOf(keys)))) continue;
    const own = new Set(paths);
    const others = omitted.filter((keys) => !own.has(keys));
    const answer = yield without(without(input, others), paths, true);
    const known = new Set(complaints(bare, paths));
    if (complaints(answer, paths).some((complaint) => !known.has(complaint))) unnamed.push(...paths);
  }
  return unnamed;
}

/** Gives a way to validate that shows the schema the `omit` fields, unless it refuses them, and takes them out after. */
export function validateWithOmitted(omitted: () => readonly Keys[]): (input: unknown) => Dialogue<Outcome> {
  let unnamed: Keys[] | undefined;
  return function* (input) {
    const paths = omitted();
    let outcome = yield* validateAsIs(without(input, unnamed ?? []));
    if (!unnamed && paths.length && complaints(outcome, paths).length) {
      unnamed = yield* findUnnamed(input, paths);
      if (unnamed.length) outcome = yield* validateAsIs(without(input, unnamed));
    }
    return outcome.issues ? outcome : { ...outcome, value: without(outcome.value, paths) };
  };
}
