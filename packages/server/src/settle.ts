import type { StandardSchemaV1 } from '@standard-schema/spec';
import { locate, setValue, type Candidate, type Location, type Reading } from './candidate';

// All fields try their next reading in the same round, so this bounds the schema's runs whatever the post's size.
const MAX_ROUNDS = 16;

interface Trial {
  untried: unknown[];
  current: unknown;
  /** The reading whose issue is reported if none passes. */
  fallback?: { data: unknown };
  isOver?: boolean;
}

export const locateIssue = (candidate: Candidate, { path = [] }: StandardSchemaV1.Issue): Location =>
  locate(
    candidate,
    Array.from(path, (step) => (typeof step === 'object' ? step.key : step)),
  );

/** Validates a candidate. Where the schema refuses a value that has other readings, it is offered those in turn. */
export async function settle<Output>(
  schema: StandardSchemaV1<unknown, Output>,
  candidate: Candidate,
): Promise<StandardSchemaV1.Result<Output>> {
  const trials = new Map<Reading, Trial>();
  for (let round = 1; ; round++) {
    const result = await schema['~standard'].validate(candidate.data);
    if (!result.issues || round === MAX_ROUNDS) return result;
    const refused = new Map<Reading, [Location['open'] & {}, StandardSchemaV1.Issue]>();
    for (const issue of result.issues) {
      const { open } = locateIssue(candidate, issue);
      if (open && !refused.has(open.reading)) refused.set(open.reading, [open, issue]);
    }
    let hasChanged = false;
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
    }
    if (!hasChanged) return result;
  }
}
