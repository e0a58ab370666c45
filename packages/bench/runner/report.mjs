import { availableParallelism, cpus, totalmem, type } from 'node:os';
import { CAP_MS, SUBJECTS } from './catalog.mjs';
import { count, figure, ratio, table } from './markdown.mjs';
import { PEERS, ROOT, readManifest, versionOf } from './packages.mjs';

const NONE = '–';
const [KIT, MOBX] = ['formgrove', 'mobx'].map((id) => SUBJECTS.find((subject) => subject.id === id));

const titleOf = ({ label, unit }) => (unit ? `${label}, ${unit}` : label);

function cell(outcome) {
  if (!outcome) return NONE;
  if (outcome.error) return 'failed';
  if (outcome.overCap) return outcome.inSetUp ? 'mount over cap' : 'over cap';
  return `${outcome.isRough ? '~' : ''}${figure(outcome.value)}`;
}

function bestPeer(outcomes) {
  const peers = [...outcomes].filter(([{ role }, { value }]) => role === 'peer' && value !== undefined);
  return peers.sort((a, b) => a[1].value - b[1].value)[0] ?? [];
}

/** Every subject in every scenario. */
export function reportTimes(size, results, rounds) {
  const subjects = SUBJECTS.filter((subject) =>
    [...results.values()].some((outcomes) => outcomes.has(subject)),
  );
  const rows = [...results].map(([scenario, outcomes]) => [
    titleOf(scenario),
    ...subjects.map((subject) => cell(outcomes.get(subject))),
  ]);
  return [
    `## N = ${count(size)}`,
    `Median script milliseconds over ${rounds} rounds. \`~\` marks a figure from fewer than three; the cap is ${CAP_MS / 1000} s.`,
    table(['Scenario', ...subjects.map(({ label }) => label)], rows),
  ].join('\n\n');
}

function comparisonRow(scenario, outcomes) {
  const ours = outcomes.get(KIT);
  const [peer, best] = bestPeer(outcomes);
  const versus = (other) => (ours.value && other?.value ? ours.value / other.value : undefined);
  const [toPeer, toMobx] = [versus(best), versus(outcomes.get(MOBX))];
  return [
    titleOf(scenario),
    cell(ours),
    peer ? `${cell(best)} ${peer.label}` : NONE,
    ...[toPeer, toMobx].map((value) => (value ? ratio(value) : NONE)),
  ];
}

/** formgrove beside the best peer and bare MobX, if it ran. */
export function reportComparison(size, results) {
  const rows = [...results]
    .filter(([, outcomes]) => outcomes.has(KIT))
    .map((entry) => comparisonRow(...entry));
  if (rows.length === 0) return undefined;
  return [
    `## Beside the best peer at N = ${count(size)}`,
    table(['Scenario', 'formgrove', 'Best peer', 'To best peer', 'To bare MobX'], rows),
  ].join('\n\n');
}

/** How formgrove's ratio to bare MobX changes between two sizes, if both ran. */
export function reportScaling([small, smallResults], [large, largeResults]) {
  const rows = [];
  for (const [scenario, outcomes] of largeResults) {
    if (!outcomes.has(KIT) || !outcomes.has(MOBX)) continue;
    const [before, after] = [smallResults.get(scenario), outcomes].map(
      (at) => at.get(KIT).value / at.get(MOBX).value,
    );
    const cells = [before, after, after / before].map((value) => (Number.isNaN(value) ? NONE : ratio(value)));
    rows.push([scenario.label, ...cells]);
  }
  if (rows.length === 0) return undefined;
  return [
    `## From ${count(small)} to ${count(large)}`,
    'formgrove as a multiple of bare MobX.',
    table(['Scenario', `N = ${count(small)}`, `N = ${count(large)}`, 'Growth'], rows),
  ].join('\n\n');
}

export function reportSetting(browserVersion) {
  const shared = ['react', 'mobx', 'mobx-react-lite', 'zod', 'valibot', 'typescript'];
  const versions = [...shared, ...Object.keys(PEERS)].map((name) => `${name} ${versionOf(name)}`);
  const machine = `${cpus()[0].model.trim()}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GiB, ${type()}`;
  return [
    '## Versions and hardware',
    `${machine}. Headless Chromium ${browserVersion}, Node ${process.versions.node}.`,
    `formgrove ${readManifest(ROOT).version}, ${versions.join(', ')}.`,
  ].join('\n\n');
}
