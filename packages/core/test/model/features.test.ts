// MODEL_RUNS=10000 MODEL_SEED=7 npx jest -i packages/core/test/model/features
import fc from 'fast-check';
import { takeComplaints } from '../setup';
import { play, sequencesOf } from './play';
import { dice, formShapes } from './shapes';
import { widen } from './widen';

const numRuns = Number(process.env.MODEL_RUNS ?? 40);
const seed = Number(process.env.MODEL_SEED ?? 1);

const MORE_STEPS = {
  locales: [...Array(5).fill('changeLocale'), ...Array(5).fill('pasteLocal')],
  keepUnmounted: Array(5).fill('toggleField'),
  schemas: ['submit', 'submit', 'submit', 'clear'],
};

test.each([[['locales']], [['keepUnmounted']], [['schemas']], [['locales', 'keepUnmounted', 'schemas']]])(
  'a form with %j agrees with the model',
  async (features) => {
    const shapes = fc
      .tuple(formShapes, fc.noShrink(fc.nat()))
      .map(([shape, seed]) => widen(shape, features, dice(seed)));
    const sequences = sequencesOf(
      shapes,
      features.flatMap((feature) => MORE_STEPS[feature]),
    );
    await fc.assert(fc.asyncProperty(sequences, play), { numRuns, seed, includeErrorInReport: true });
    // A random schema often needs a key that no field renders, which the console rightly points out.
    expect(takeComplaints().filter((line) => !line.includes('preserve'))).toEqual([]);
  },
  60_000 + numRuns * 200,
);
