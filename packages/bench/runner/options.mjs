import { parseArgs } from 'node:util';
import { EXTRAS, SCENARIOS, SUBJECTS } from './catalog.mjs';

const ids = (items) => items.map(({ id }) => id);
const SUBJECT_IDS = [...ids(SUBJECTS), 'best'];
const SCENARIO_IDS = [...ids(SCENARIOS), ...EXTRAS];

export const USAGE = `Usage: npm run bench -- [options]

Prints Markdown tables to stdout and progress to stderr. With no options it measures everything.

  --subjects a,b   ${SUBJECT_IDS.join(', ')}
                   ("best" is the usual best peer of each scenario)
  --scenarios a,b  ${SCENARIO_IDS.join(', ')}
  --n 1000,10000   fields, or rows of a list; after the first size, peers run only if named in --subjects
  --rounds 7       turns per subject and scenario, after one that is thrown away
                   (default: 7 at the first size, 4 at later ones)
  --quick          formgrove, bare MobX and the best peer at N = 1000, in the timed scenarios
  --profile        print the functions with the most self time instead (default: formgrove at N = 1000)
  --help`;

function pick(flag, text, known) {
  const chosen = text.split(',');
  const unknown = chosen.find((id) => !known.includes(id));
  if (unknown !== undefined)
    throw new Error(`--${flag} has no "${unknown}". Choose from ${known.join(', ')}.`);
  return chosen;
}

function wholeNumber(flag, text, least) {
  if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
  throw new Error(`--${flag} takes whole numbers from ${least} up, not "${text}".`);
}

export function readOptions(args) {
  const text = { type: 'string' };
  const flag = { type: 'boolean' };
  const { values } = parseArgs({
    args,
    options: {
      subjects: text,
      scenarios: text,
      n: text,
      rounds: text,
      quick: flag,
      profile: flag,
      help: flag,
    },
  });
  const timed = SCENARIOS.filter(({ unit }) => !unit);
  const given = {
    subjects: ids(SUBJECTS).join(),
    scenarios: SCENARIO_IDS.join(),
    n: '1000,10000',
    rounds: '7',
    ...(values.quick && {
      subjects: 'formgrove,mobx,best',
      scenarios: ids(timed).join(),
      n: '1000',
      rounds: '4',
    }),
    ...(values.profile && { subjects: 'formgrove', scenarios: ids(timed).join(), n: '1000' }),
    ...values,
  };
  const subjects = pick('subjects', given.subjects, SUBJECT_IDS);
  const scenarios = pick('scenarios', given.scenarios, values.profile ? ids(timed) : SCENARIO_IDS);
  const sizes = given.n.split(',').map((size) => wholeNumber('n', size, 4));
  const rounds = wholeNumber('rounds', given.rounds, 1);

  function takesPart({ id, role, lacks }, scenario, size) {
    if (lacks?.includes(scenario.id)) return false;
    if (size !== sizes[0] && !values.subjects && id !== 'formgrove' && role !== 'floor') return false;
    return subjects.includes(id) || (subjects.includes('best') && scenario.rival === id);
  }

  return {
    help: values.help,
    profile: values.profile,
    sizes,
    roundsAt: (size) => (size === sizes[0] || values.rounds ? rounds : Math.ceil(rounds / 2)),
    scenarios: SCENARIOS.filter(({ id }) => scenarios.includes(id)),
    extras: EXTRAS.filter((id) => scenarios.includes(id)),
    subjectsOf: (scenario, size) => SUBJECTS.filter((subject) => takesPart(subject, scenario, size)),
  };
}
