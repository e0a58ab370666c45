// A schema that coerces takes a blank by making a value up: `z.coerce.number()` makes 0 of `null`, of `''` and of
// spaces. A Standard Schema does not say that it coerces, so it is found out from what it answers.
import { isContainer, isEqual, MAX_DEPTH } from '../values';
import { type Ask, type Dialogue, type Outcome, pathOf, pathsAround, type Round, valueAt } from './round';
import { AS_IT_IS, isZero, type Trial } from './Trial';

/** Coercion makes of this what it makes of `null`, yet no schema of a number, a date or a text takes it as it is. */
const LIKE_NULL = { valueOf: () => 0, toString: () => 'null' };
const UNLIKE_NULL = { valueOf: () => 1, toString: () => '1' };

/** How often the suspects may be narrowed down, which bounds the questions whatever the form's size. */
const MAX_NARROWINGS = 5;

/** Whether the answer plainly shows a made-up value in a blank's place. */
export const isCoerced = (trial: Trial, { issues, value }: Outcome): boolean =>
  trial.isCoerced(issues ? undefined : { value: valueAt(value, trial.blank.keys) });

/** Asks with a stand-in for some blanks. Gives the answer, and those of them whose stand-in was taken. */
function* probe(suspects: readonly Trial[], standIn: unknown, ask: Ask): Dialogue<[Outcome, Trial[]]> {
  const spellings = suspects.map(({ spelling }) => spelling);
  for (const trial of suspects) trial.spelling = standIn;
  const { outcome, issues } = yield* ask();
  suspects.forEach((trial, index) => (trial.spelling = spellings[index]));
  const taken = suspects.filter(
    ({ blank: { keys } }) => ![pathOf(keys), ...pathsAround(keys)].some((path) => issues.has(path)),
  );
  return [outcome, taken];
}

/**
 * Valibot and ArkType refuse an absent key without a look at its schema, so nothing shows that it coerces. One that
 * has made a zero of `null` on purpose refuses `false`, and one that coerces does not.
 */
export function* findMadeUpZeros({ outcome, trials }: Round, ask: Ask): Dialogue<Trial[]> {
  const suspects = trials.filter(
    ({ spelling, isRefused, blank }) =>
      spelling === null && !isRefused && isZero(valueAt(outcome.value, blank.keys)),
  );
  return suspects.length ? (yield* probe(suspects, false, ask))[1] : [];
}

const looksMadeUp = (value: unknown, depth = 0): boolean =>
  isContainer(value) && depth < MAX_DEPTH
    ? Object.values(value).some((item) => looksMadeUp(item, depth + 1))
    : isZero(value) || value === 'null';

/**
 * A transform may move a key, so that what became of a blank cannot be looked up. It was coerced if the whole output
 * is the same with `LIKE_NULL` in its place, and not with `UNLIKE_NULL`, as it would be for a key that is simply dropped.
 */
export function* findMovedCoercions(
  trials: readonly Trial[],
  { value }: Outcome,
  ask: Ask,
): Dialogue<Trial[]> {
  function* narrow(suspects: readonly Trial[], left: number): Dialogue<Trial[]> {
    if (!suspects.length || !left) return [];
    const [outcome, taken] = yield* probe(suspects, LIKE_NULL, ask);
    if (isEqual(outcome.value, value)) {
      const [other] = yield* probe(suspects, UNLIKE_NULL, ask);
      return isEqual(other.value, value) ? [] : taken;
    }
    if (taken.length < suspects.length) return yield* narrow(taken, left - 1);
    if (taken.length === 1) return [];
    const half = taken.length >> 1;
    return [
      ...(yield* narrow(taken.slice(0, half), left - 1)),
      ...(yield* narrow(taken.slice(half), left - 1)),
    ];
  }
  const moved = trials.filter(
    ({ spelling, isRefused, blank }) =>
      spelling !== undefined &&
      spelling !== AS_IT_IS &&
      !isRefused &&
      valueAt(value, blank.keys) === undefined,
  );
  return moved.length && looksMadeUp(value) ? yield* narrow(moved, MAX_NARROWINGS) : [];
}
