import { OverCap } from './browser.mjs';
import { bundleSubject } from './bundle.mjs';
import { duration, median, rotate } from './samples.mjs';

// A peer takes no more turns in a scenario once its turns there have lasted this long, unless it is within
// `CONTENDER` times the best peer: the figures that are compared get every round.
const PATIENCE_MS = 1000;
const CONTENDER = 1.5;

/** One subject's tab, opened again after a failure. */
class Entrant {
  warmForms = new Set();
  /** Forms that could not be mounted, with the outcome that stands for all their scenarios. */
  lostForms = new Map();

  constructor(browser, subject) {
    this.browser = browser;
    this.subject = subject;
  }

  async warmUp(form, scenarios) {
    this.tab ??= await this.browser.open(await bundleSubject(this.subject));
    if (this.warmForms.has(form)) return;
    const timed = scenarios.filter((scenario) => scenario.form === form && !scenario.unit);
    await this.tab.call('warmUp', form, timed);
    this.warmForms.add(form);
  }

  async close() {
    await this.tab?.close();
    this.tab = undefined;
    this.warmForms.clear();
  }

  /** Resolves to the outcome of a failure, or to nothing. */
  async attempt(work) {
    try {
      await work();
    } catch (error) {
      await this.close();
      if (error instanceof OverCap) return { overCap: true };
      return { error: error.stack.replace('page.evaluate: ', '').split('\n').slice(0, 6).join('\n') };
    }
  }
}

async function heapPerField(tab, form, size) {
  await tab.call('build', form, size);
  const before = await tab.heapBytes();
  await tab.call('mount');
  return ((await tab.heapBytes()) - before) / size / 1000;
}

async function setUp(entrant, scenario, size, scenarios) {
  const { id, form } = scenario;
  if (entrant.lostForms.has(form)) return entrant.lostForms.get(form);
  let outcome;
  const failure = await entrant.attempt(async () => {
    const own = scenarios.filter((other) => !entrant.subject.lacks?.includes(other.id));
    await entrant.warmUp(form, own);
    if (id === 'heap') outcome = { value: await heapPerField(entrant.tab, form, size) };
    else if (id !== 'mount') await entrant.tab.call('ensure', form, size);
  });
  if (failure) entrant.lostForms.set(form, { ...failure, inSetUp: true });
  return entrant.lostForms.get(form) ?? outcome;
}

/** The first turn at full size is a warm-up, unless it is the only one. */
const medianOf = ({ turns }) => median((turns.length > 1 ? turns.slice(1) : turns).flat());

function wantsTurn(run, runs) {
  if (run.outcome) return false;
  if (run.entrant.subject.role !== 'peer' || run.spent < PATIENCE_MS) return true;
  // The first turn may be slow for reasons that pass, so it stands alone only if it was very long.
  if (run.turns.length === 1 && run.spent < PATIENCE_MS * 2) return true;
  const peers = runs.filter((other) => other.entrant.subject.role === 'peer' && other.turns.length > 0);
  return run.spent < PATIENCE_MS * 10 && medianOf(run) <= CONTENDER * Math.min(...peers.map(medianOf));
}

async function measureScenario(entrants, scenario, size, { roundsAt, scenarios }) {
  const rounds = roundsAt(size);
  const runs = [];
  for (const entrant of entrants) {
    const outcome = await setUp(entrant, scenario, size, scenarios);
    runs.push({ entrant, outcome, turns: [], spent: 0 });
  }
  for (let round = 0; round <= rounds; round++) {
    for (const run of rotate(runs, round)) {
      if (!wantsTurn(run, runs)) continue;
      const start = performance.now();
      run.outcome = await run.entrant.attempt(async () => {
        run.turns.push((await run.entrant.tab.call('turn', scenario, size)).map(duration));
      });
      run.spent += performance.now() - start;
    }
  }
  return new Map(
    runs.map((run) => [
      run.entrant.subject,
      run.outcome ?? { value: medianOf(run), isRough: run.turns.length <= 3 },
    ]),
  );
}

/**
 * Runs the chosen scenarios at one size. Resolves to a map from scenario to a map from subject to its outcome:
 * `{ value }`, `{ overCap }` or `{ error }`.
 */
export async function measure(browser, size, options) {
  const entrants = new Map();
  const results = new Map();
  for (const scenario of options.scenarios) {
    console.error(`N = ${size}: ${scenario.id}`);
    const subjects = options.subjectsOf(scenario, size);
    for (const subject of subjects) {
      if (!entrants.has(subject)) entrants.set(subject, new Entrant(browser, subject));
    }
    const chosen = subjects.map((subject) => entrants.get(subject));
    results.set(scenario, await measureScenario(chosen, scenario, size, options));
  }
  for (const entrant of entrants.values()) await entrant.close();
  return results;
}
