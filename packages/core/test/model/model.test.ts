// MODEL_RUNS=100000 MODEL_SEED=7 npx jest -i packages/core/test/model
import fc from 'fast-check';
import '../setup';
import { play, sequencesOf } from './play';
import { formShapes } from './shapes';

const numRuns = Number(process.env.MODEL_RUNS ?? 400);
const seed = Number(process.env.MODEL_SEED ?? 1);

const sequences = sequencesOf(formShapes);

test(
  'data, errors, dirtiness and totals agree with a plain model, whatever happens in whatever order',
  () => fc.assert(fc.asyncProperty(sequences, play), { numRuns, seed, includeErrorInReport: true }),
  60_000 + numRuns * 100,
);
