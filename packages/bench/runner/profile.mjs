import { bundleSubject } from './bundle.mjs';
import { figure, table } from './markdown.mjs';

const SHOWN = 25;

/** The source file of each line of a bundle, read from the comment that esbuild puts above every module. */
function filesByLine(script) {
  let file = '';
  return script.split('\n').map((line) => {
    file = /^\/\/ (\S+\.\w+)$/.exec(line)?.[1].replace(/^.*node_modules\//, '') ?? file;
    return file;
  });
}

/** Yields `[callFrame, milliseconds]` for the samples that fall within the timed spans. */
function* timedSamples({ nodes, samples, timeDeltas, startTime }, spans, origin) {
  const frames = new Map(nodes.map(({ id, callFrame }) => [id, callFrame]));
  let time = startTime / 1000 - origin;
  let next = 0;
  for (const [index, id] of samples.entries()) {
    const delta = timeDeltas[index] / 1000;
    time += delta;
    while (next < spans.length && spans[next][1] < time) next++;
    if (next === spans.length) return;
    if (time >= spans[next][0]) yield [frames.get(id), Math.min(delta, time - spans[next][0])];
  }
}

async function record(tab, scenario, size, rounds) {
  const { devtools } = tab;
  await tab.call('warmUp', scenario.form, [scenario]);
  await tab.call('turn', scenario, size);
  await devtools.send('Performance.enable');
  const { metrics } = await devtools.send('Performance.getMetrics');
  await devtools.send('Profiler.enable');
  await devtools.send('Profiler.setSamplingInterval', { interval: 100 });
  await devtools.send('Profiler.start');
  const actions = [];
  for (let round = 0; round < rounds; round++) actions.push(...(await tab.call('turn', scenario, size)));
  const { profile } = await devtools.send('Profiler.stop');
  // The profile counts from the system's monotonic clock, the page from its navigation.
  const origin = metrics.find(({ name }) => name === 'NavigationStart').value * 1000;
  return { samples: [...timedSamples(profile, actions.flat(), origin)], count: actions.length };
}

/** Markdown that says where a scenario's timed work goes, by function and by file. */
export async function profile(browser, subject, scenario, size, rounds) {
  const tab = await browser.open(await bundleSubject(subject));
  const { samples, count } = await record(tab, scenario, size, rounds).finally(() => tab.close());
  const files = filesByLine(tab.script);
  const fileOf = ({ url, lineNumber }) => (url ? files[lineNumber] : 'browser');
  const total = samples.reduce((sum, [, time]) => sum + time, 0);

  function ranking(heading, nameOf, shown) {
    const times = new Map();
    for (const [frame, time] of samples) times.set(nameOf(frame), (times.get(nameOf(frame)) ?? 0) + time);
    const top = [...times].sort((a, b) => b[1] - a[1]).slice(0, shown);
    const toRow = ([name, time]) => [name, figure(time / count), `${((time / total) * 100).toFixed(1)}%`];
    return table([heading, 'self ms per action', 'share'], top.map(toRow));
  }

  const functionOf = (frame) =>
    `\`${frame.functionName || `(anonymous, bundle line ${frame.lineNumber + 1})`}\` ${fileOf(frame)}`;
  return [
    `## ${subject.label}: ${scenario.label}, N = ${size}`,
    `${figure(total / count)} ms per action under the profiler, over ${count} actions.`,
    ranking('Function', functionOf, SHOWN),
    ranking('File', fileOf, 10),
  ].join('\n\n');
}
