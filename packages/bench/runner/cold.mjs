import { bundleSubject } from './bundle.mjs';
import { figure, table } from './markdown.mjs';
import { duration, median, rotate } from './samples.mjs';

const FIELDS = 30;
const SLOWDOWN = 4;

/** A fresh tab has compiled none of the code, as on a first visit. */
async function mountOnce(browser, script) {
  const tab = await browser.open(script);
  try {
    await tab.devtools.send('Emulation.setCPUThrottlingRate', { rate: SLOWDOWN });
    const [spans] = await tab.call('turn', { id: 'mount', form: 'zod' }, FIELDS);
    return duration(spans);
  } finally {
    await tab.close();
  }
}

/** Markdown on the usual case: a small form with a schema, mounted once on a slow device. */
export async function measureColdMount(browser, subjects, rounds) {
  const runs = [];
  for (const subject of subjects) runs.push({ subject, script: await bundleSubject(subject), times: [] });
  for (let round = 0; round < rounds; round++) {
    for (const { script, times } of rotate(runs, round)) times.push(await mountOnce(browser, script));
  }
  return [
    `## ${FIELDS} fields with a schema`,
    `Median script milliseconds of the first mount in a fresh tab, with the CPU slowed ${SLOWDOWN} times, over ${rounds} rounds.`,
    table(
      ['Library', 'First mount'],
      runs.map(({ subject, times }) => [subject.label, figure(median(times))]),
    ),
  ].join('\n\n');
}
