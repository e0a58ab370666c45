import type { StandardSchemaV1 } from '@standard-schema/spec';
import { readKey } from '../../core/src/paths';
import {
  AS_IT_IS,
  type Blank,
  converse,
  type Outcome,
  settleBlanks,
  validateAsIs,
} from '../../core/src/schemas';
import { locate, setValue, type Candidate, type Location, type PostedBlank, type Reading } from './candidate';
import { isPlain } from '../../core/src/values';
import type { Guard } from './limits';
import { tryInParts } from './tryInParts';

// All fields try their next reading in the same round, so this bounds the schema's runs whatever the post's size.
const MAX_ROUNDS = 16;

interface Trial {
  untried: unknown[];
  current: unknown;
  /** The reading whose issue is reported if none passes. */
  fallback?: { data: unknown };
  isOver?: boolean;
}

const locateIssue = (candidate: Candidate, { path = [] }: StandardSchemaV1.Issue): Location =>
  locate(
    candidate,
    Array.from(path, (step) => (typeof step === 'object' ? step.key : step)),
  );

/** Validates a candidate. Where the schema refuses a value that has other readings, it is offered those in turn. */
async function settleReadings(
  schema: StandardSchemaV1,
  candidate: Candidate,
  trials: Map<Reading, Trial>,
  guard: Guard,
): Promise<StandardSchemaV1.Result<unknown>> {
  for (let round = 1; ; round++) {
    const result = await schema['~standard'].validate(candidate.data);
    if (!result.issues || round === MAX_ROUNDS) return result;
    const refused = new Map<Reading, [Location['open'] & {}, StandardSchemaV1.Issue]>();
    for (const issue of result.issues) {
      const { open } = locateIssue(candidate, issue);
      if (open && !refused.has(open.reading)) refused.set(open.reading, [open, issue]);
    }
    let hasChanged = false;
    let hasNewGroups = false;
    for (const [reading, [{ container, key }, issue]] of refused) {
      const trial = trials.get(reading) ?? {
        untried: [...(reading.others?.() ?? [])],
        current: reading.data,
      };
      trials.set(reading, trial);
      if (trial.isOver) continue;
      // An issue that names no expected type is about the value, which helps a person more.
      if (!(issue as { expected?: unknown }).expected) trial.fallback ??= { data: trial.current };
      trial.isOver = !trial.untried.length || round === MAX_ROUNDS - 1;
      const next = trial.isOver ? (trial.fallback ?? reading).data : trial.untried.shift();
      if (next === trial.current && trial.isOver) continue;
      setValue(container, key, (trial.current = next));
      hasChanged = true;
      hasNewGroups ||= isPlain(next);
    }
    if (!hasChanged) return result;
    // Each key that such a group lacks will be an issue.
    if (hasNewGroups) await tryInParts(schema, candidate.data, guard);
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
