import type { StandardSchemaV1 } from '@standard-schema/spec';
import { type PathKey, readKey } from '../../core/src/paths';
import {
  AS_IT_IS,
  type Blank,
  converse,
  type Outcome,
  settleBlanks,
  showsCoercion,
  validateAsIs,
} from '../../core/src/schemas';
import {
  locate,
  setValue,
  type Candidate,
  type Container,
  type PostedBlank,
  type Reading,
} from './candidate';
import { isPlain } from '../../core/src/values';
import type { Guard } from './limits';
import { tryInParts } from './tryInParts';

// All fields try their next reading in the same round, so this bounds the schema's runs whatever the post's size.
const MAX_ROUNDS = 16;

interface Trial {
  /** How many of the other readings have had their turn. */
  tried: number;
  current: unknown;
  /** The reading whose issue is reported if none passes. */
  fallback?: { data: unknown };
  isOver?: boolean;
  /** The issue that started it. */
  issue: StandardSchemaV1.Issue;
}

/** Goes through the readings anew each time: keeping them for every field of a large post takes too much memory. */
function otherAt({ others }: Reading, index: number): { data: unknown } | undefined {
  for (const data of others?.() ?? []) if (!index--) return { data };
  return undefined;
}

const keysOf = ({ path = [] }: StandardSchemaV1.Issue) =>
  Array.from(path, (step) => (typeof step === 'object' ? step.key : step));

/** A name that was not posted may be an unticked box, but not where the schema makes a number of anything. */
const isNoBox = ({ data }: Reading, issue: StandardSchemaV1.Issue) =>
  data === undefined && showsCoercion({ text: issue.message, source: issue });

/** Yup takes `false` for a text, and gives `'false'`. The objection that led to such a guess still stands. */
const stillStanding = (trials: Map<Reading, Trial>, output: unknown) =>
  [...trials.values()]
    .filter(
      ({ current, issue }) =>
        current === false && (keysOf(issue) as PathKey[]).reduce(readKey, output) === 'false',
    )
    .map(({ issue }) => issue);

/** Gives each value that the schema has refused its next reading. Says what kind of change that has made, if any. */
function moveOn(
  candidate: Candidate,
  issues: readonly StandardSchemaV1.Issue[],
  trials: Map<Reading, Trial>,
  isLastChance: boolean,
): 'values' | 'groups' | undefined {
  const seen = new Set<Reading>();
  const changes: [Container, PathKey, unknown][] = [];
  for (const issue of issues) {
    const { open } = locate(candidate, keysOf(issue));
    if (!open || seen.has(open.reading)) continue;
    const { container, key, reading } = open;
    seen.add(reading);
    const trial = trials.get(reading) ?? { tried: 0, current: reading.data, issue };
    trials.set(reading, trial);
    if (trial.isOver) continue;
    // An issue that names no expected type is about the value, which helps a person more.
    if (!(issue as { expected?: unknown }).expected) trial.fallback ??= { data: trial.current };
    const other = isNoBox(reading, issue) ? undefined : otherAt(reading, trial.tried++);
    trial.isOver = !other || isLastChance;
    const next = (trial.isOver ? (trial.fallback ?? reading) : other!).data;
    if (next !== trial.current || !trial.isOver) changes.push([container, key, (trial.current = next)]);
  }
  // Only now, since the issues' paths are those of the data as it was.
  for (const change of changes) setValue(...change);
  return changes.some(([, , next]) => isPlain(next)) ? 'groups' : changes.length ? 'values' : undefined;
}

/** Validates a candidate. Where the schema refuses a value that has other readings, it is offered those in turn. */
async function settleReadings(
  schema: StandardSchemaV1,
  candidate: Candidate,
  trials: Map<Reading, Trial>,
  guard: Guard,
): Promise<StandardSchemaV1.Result<unknown>> {
  let stillWrong = 0;
  // A function of its own, so that the issues of one round are let go before the next makes its own.
  async function play(round: number): Promise<StandardSchemaV1.Result<unknown> | 'values' | 'groups'> {
    const result = await schema['~standard'].validate(candidate.data);
    const issues = result.issues ?? stillStanding(trials, result.value);
    if (!issues.length || round === MAX_ROUNDS) return result;
    // A large post that other readings do not mend would go through every round, and take that many times as long.
    if (round > 1) guard.issues((stillWrong += issues.length));
    return moveOn(candidate, issues, trials, round === MAX_ROUNDS - 1) ?? result;
  }
  for (let round = 1; ; round++) {
    const outcome = await play(round);
    if (typeof outcome !== 'string') return outcome;
    // Each key that a new group lacks will be an issue.
    if (outcome === 'groups') await tryInParts(schema, candidate.data, guard);
  }
}

/** Validates a candidate by the form's own rule for blanks. */
export async function settle(schema: StandardSchemaV1, candidate: Candidate, guard: Guard): Promise<Outcome> {
  await tryInParts(schema, candidate.data, guard);
  const spelt = new Map<PostedBlank, { spelling: unknown; asItIs: unknown }>();
  let spell: (blank: Blank) => unknown;
  function write(blanks: readonly PostedBlank[]): void {
    for (const posted of blanks) {
      const { container, key, blank, inner } = posted;
      const spelling = spell(blank);
      const last = spelt.get(posted);
      const asItIs = last ? last.asItIs : readKey(container, key);
      spelt.set(posted, { spelling, asItIs });
      // Otherwise the place may hold another reading, which the schema has asked for.
      if (!last || last.spelling !== spelling)
        setValue(container, key, spelling === AS_IT_IS ? asItIs : spelling);
      if (spelling === AS_IT_IS) write(inner);
    }
  }
  const build = (current: typeof spell) => {
    spell = current;
    write(candidate.blanks);
    return candidate.data;
  };
  const trials = new Map<Reading, Trial>();
  const outcome = await converse(settleBlanks(build, validateAsIs), () =>
    settleReadings(schema, candidate, trials, guard),
  );
  // A schema's output may be its very input, which a spelling that was tried and refused has changed since.
  write(candidate.blanks);
  return outcome;
}
