// MODEL_RUNS=100000 MODEL_SEED=7 npx jest -i packages/core/test/model
import fc from 'fast-check';
import '../setup';
import { Session } from './Session';
import { dice, formShapes } from './shapes';
import { STEPS } from './steps';

const numRuns = Number(process.env.MODEL_RUNS ?? 400);
const seed = Number(process.env.MODEL_SEED ?? 1);

const FREQUENT = [
  'paste',
  'paste',
  'key',
  'key',
  'undo',
  'undo',
  'answer',
  'answer',
  'scroll',
  'toggleField',
];

const sequences = fc.record({
  shape: formShapes,
  valueSeed: fc.nat(),
  isObserved: fc.boolean(),
  steps: fc.array(
    fc.record({
      name: fc.constantFrom(...Object.keys(STEPS), ...FREQUENT),
      seed: fc.noShrink(fc.nat()),
      /** The next step comes before the components have caught up, as two calls in one handler do. */
      isBatched: fc.nat(3).map((roll) => roll === 3),
    }),
    { maxLength: 40, size: 'max' },
  ),
});

async function play({ shape, valueSeed, isObserved, steps }) {
  const session = new Session(shape, valueSeed, isObserved);
  const story = [`value = ${JSON.stringify(session.props.value)}`];
  const say = (line) => story.push(line);
  try {
    session.commit();
    session.compare();
    for (const { name, seed, isBatched } of steps) {
      await STEPS[name](session, dice(seed), say);
      session.compare();
      if (isBatched) continue;
      say('  (commit)');
      session.commit();
      session.compare();
    }
  } catch (cause) {
    cause.message += `\n\n${story.join('\n')}`;
    throw cause;
  } finally {
    session.end();
  }
}

test(
  'data, errors, dirtiness and totals agree with a plain model, whatever happens in whatever order',
  () => fc.assert(fc.asyncProperty(sequences, play), { numRuns, seed, includeErrorInReport: true }),
  60_000 + numRuns * 100,
);
