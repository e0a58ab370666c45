/** @jest-environment jsdom */
import { simulate } from './simulation/simulate';

// SEED=7 RUNS=1 plays one sequence again. A failure prints its story: each step, request and screen.
const FIRST = Number(process.env.SEED ?? 1);
const RUNS = Number(process.env.RUNS ?? 200);
const BATCH = 50;

const batches = Array.from({ length: Math.ceil(RUNS / BATCH) }, (_, index) => [
  FIRST + index * BATCH,
  FIRST + Math.min(RUNS, (index + 1) * BATCH) - 1,
]);

afterEach(() => jest.restoreAllMocks());

test.each(batches)(
  'no edit is lost, doubled or misfiled in the sequences %i to %i',
  async (first, last) => {
    const complaints = ['error', 'warn'].map((method) => jest.spyOn(console, method));
    for (let seed = first; seed <= last; seed++) {
      const { faults, story } = await simulate(seed);
      if (faults.length) throw new Error(`Seed ${seed}: ${JSON.stringify(faults)}\n${story.join('\n')}`);
    }
    expect(complaints.flatMap((spy) => spy.mock.calls)).toEqual([]);
  },
  300_000,
);

test('a seed tells the same story each time', async () => {
  // Idempotency keys are random, and show in the drafts.
  const tell = async () => (await simulate(FIRST)).story.join('\n').replace(/[\da-f]{32}/g, '');
  expect(await tell()).toBe(await tell());
}, 60_000);
