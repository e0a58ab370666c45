// Plays a random sequence of steps on a form and its model. A failure tells the story that led to it.
import fc from 'fast-check';
import { Session } from './Session';
import { dice } from './shapes';
import { LOCALE_STEPS, STEPS } from './steps';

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

/** Random forms, and what happens to them. `more` names further steps to choose from. */
export const sequencesOf = (shapes, more = []) =>
  fc.record({
    shape: shapes,
    valueSeed: fc.nat(),
    isObserved: fc.boolean(),
    steps: fc.array(
      fc.record({
        name: fc.constantFrom(...Object.keys(STEPS), ...FREQUENT, ...more),
        seed: fc.noShrink(fc.nat()),
        /** The next step comes before the components have caught up, as two calls in one handler do. */
        isBatched: fc.nat(3).map((roll) => roll === 3),
      }),
      { maxLength: 40, size: 'max' },
    ),
  });

export async function play({ shape, valueSeed, isObserved, steps }) {
  const session = new Session(shape, valueSeed, isObserved);
  const story = [`value = ${JSON.stringify(session.props.value)}`];
  const say = (line) => story.push(line);
  try {
    session.commit();
    session.compare();
    for (const { name, seed, isBatched } of steps) {
      await (STEPS[name] ?? LOCALE_STEPS[name])(session, dice(seed), say);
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
