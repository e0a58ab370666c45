// JSON tells absent, null and '' apart, and a blank input cannot. A Standard Schema does not say which of them it
// takes, so it is asked: each blank goes through its spellings until one passes. All blanks move on in the same
// round, which keeps the number of rounds small whatever the form's size.
import { findMadeUpZeros, findMovedCoercions, isCoerced } from './coercion';
import { isForPeople, type Issue } from './issues';
import { type Ask, type Dialogue, type Outcome, pathOf, pathsAround, type Round, valueAt } from './round';
import { AS_IT_IS, type Blank, Trial } from './Trial';

/** Puts the schema's input together, and asks `spell` what to put for each blank that it meets. */
export type Build = (spell: (blank: Blank) => unknown) => unknown;

/** Rules that contradict each other could keep the blanks moving for longer than is worth it. */
const MAX_ROUNDS = 32;

/** Moves on each blank that the schema objects to. False if there is none. */
function moveOn({ outcome, trials, issues }: Round): boolean {
  const open = trials.filter(({ isRefused }) => !isRefused);
  const refuse = (refused: Trial[]) => {
    for (const trial of refused) trial.refuse(issues.get(pathOf(trial.blank.keys)));
    return refused.length > 0;
  };
  const isObjectedTo = ({ blank, isAsTyped }: Trial) => !isAsTyped && issues.has(pathOf(blank.keys));
  if (issues.size && refuse(open.filter(isObjectedTo))) return true;

  // A blank group gives way only once the fields in it have had their turn.
  const faults = [...issues.values(), ...trials.filter(isMissing).map(({ blank }) => blank)];
  const faulty = new Set(faults.flatMap(({ keys }) => pathsAround(keys)));
  const groups = open.filter(
    ({ spelling, blank }) => spelling === AS_IT_IS && faulty.has(pathOf(blank.keys)),
  );
  // One that may hold a deletion also waits for the groups in it, or the deletion would go with it unheard.
  const outer = new Set(groups.flatMap(({ blank }) => pathsAround(blank.keys)));
  if (refuse(groups.filter(({ blank }) => !blank.isDeletion || !outer.has(pathOf(blank.keys))))) return true;

  // This comes last, since it is a guess for as long as any issue keeps the schema's output back.
  return refuse(open.filter((trial) => isCoerced(trial, outcome)));
}

/** Moves on each blank whose coercion takes more questions to find. False if there is none. */
function* moveOnFromCoercion(round: Round, ask: Ask): Dialogue<boolean> {
  const coerced = [
    ...(yield* findMadeUpZeros(round, ask)),
    ...(yield* findMovedCoercions(round.trials, round.outcome, ask)),
  ];
  for (const trial of coerced) trial.refuse();
  return coerced.length > 0;
}

/** A group that may not be left out is no fault in itself. */
const isMissing = ({ isRefused, blank }: Trial) => isRefused && blank.own !== AS_IT_IS;

/** The issues in the words that a person is to read. */
function issuesOf({ outcome, trials, issues }: Round): Issue[] {
  const missing = new Map(trials.filter(isMissing).map((trial) => [pathOf(trial.blank.keys), trial]));
  const others = (outcome.issues ?? []).filter(({ keys }) => !missing.has(pathOf(keys)));
  return [
    ...[...missing].map(([path, trial]) => trial.issue(issues.get(path))),
    ...others.map((issue): Issue => {
      const isAbsent = valueAt(outcome.input, issue.keys) == null;
      return isAbsent && !isForPeople(issue) ? { keys: issue.keys, isMissing: true } : issue;
    }),
  ];
}

/** A merging server takes an absent key for an unchanged one, so a deletion is spelt out if the schema allows. */
function* spellDeletions(passed: Round, ask: Ask): Dialogue<Round> {
  const deletions = passed.trials.filter(({ blank }) => blank.isDeletion && blank.withEmpty);
  // A default that the schema fills in is heard too. Look now: an output may be the input, which the next try changes.
  const unheardTexts = deletions.filter(
    ({ blank }) => blank.own === '' && valueAt(passed.outcome.value, blank.keys) === undefined,
  );
  for (const spelling of [null, '']) {
    let offered = (spelling === null ? deletions : unheardTexts).filter(
      (trial) => trial.spelling === undefined,
    );
    while (offered.length) {
      for (const trial of offered) trial.spelling = spelling;
      const round = yield* ask();
      const moved = new Set(yield* findMovedCoercions(offered, round.outcome, ask));
      const isRefused = (trial: Trial) =>
        round.issues.has(pathOf(trial.blank.keys)) || isCoerced(trial, round.outcome) || moved.has(trial);
      const rest = offered.filter((trial) => !isRefused(trial));
      if (rest.length === offered.length && !round.outcome.issues) {
        passed = round;
        break;
      }
      for (const trial of offered) trial.spelling = undefined;
      // An issue elsewhere, as a union gives, does not tell whose fault it is.
      offered = rest.length < offered.length ? rest : [];
    }
  }
  return passed;
}

/** The one rule for blanks: each is allowed if the schema takes it as it was saved, as absent or as `null`. */
export function* settleBlanks(
  build: Build,
  validate: (input: unknown) => Dialogue<Outcome>,
): Dialogue<Outcome> {
  const known = new Map<string, Trial>();
  function* ask(): Dialogue<Round> {
    const trials: Trial[] = [];
    const outcome = yield* validate(
      build((blank) => {
        const path = pathOf(blank.keys);
        const trial = known.get(path) ?? new Trial(blank);
        known.set(path, trial);
        trials.push(trial);
        return trial.spelling;
      }),
    );
    const issues = new Map([...(outcome.issues ?? [])].reverse().map((issue) => [pathOf(issue.keys), issue]));
    return { outcome, trials, issues };
  }

  let round = yield* ask();
  for (let count = 1; count < MAX_ROUNDS; count++) {
    if (!moveOn(round) && !(yield* moveOnFromCoercion(round, ask))) break;
    round = yield* ask();
  }
  const issues = issuesOf(round);
  if (issues.length) return { issues, input: round.outcome.input };
  return (yield* spellDeletions(round, ask)).outcome;
}

/** Hands the schema an input as it is. */
export function* validateAsIs(input: unknown): Dialogue<Outcome> {
  return { ...(yield input), input };
}
