import { launch } from './runner/browser.mjs';
import { measureSize } from './runner/bundle.mjs';
import { SIZE } from './runner/catalog.mjs';
import { measureColdMount } from './runner/cold.mjs';
import { measureFormChildren } from './runner/form-children.mjs';
import { measure } from './runner/measure.mjs';
import { USAGE, readOptions } from './runner/options.mjs';
import { installPeers } from './runner/packages.mjs';
import { profile } from './runner/profile.mjs';
import { reportScaling, reportSetting, reportComparison, reportTimes } from './runner/report.mjs';
import { measureSchemaForm } from './runner/schema-form.mjs';
import { measureTsc } from './runner/tsc.mjs';

const print = (section) => section && console.log(`${section}\n`);

// Only a wrong outcome or a broken measurement fails the run.
function fail(what, message) {
  console.error(`Failed: ${what}: ${message}`);
  process.exitCode = 1;
}

async function measureSizes(options) {
  const outcomes = new Map();
  for (const subject of options.subjectsOf(SIZE, options.sizes[0]).filter(({ exports }) => exports)) {
    const outcome = await measureSize(subject).then(
      (value) => ({ value }),
      (error) => ({ error: error.message }),
    );
    outcomes.set(subject, outcome);
  }
  return outcomes;
}

async function runBenchmark(browser, options) {
  const { sizes, extras } = options;
  let first;
  for (const size of sizes) {
    const results = await measure(browser, size, options);
    if (!first && extras.includes('size')) results.set(SIZE, await measureSizes(options));
    if (results.size === 0) continue;
    for (const [scenario, outcomes] of results) {
      for (const [subject, { error }] of outcomes) {
        if (error) fail(`${subject.id}, ${scenario.id}, N = ${size}`, error);
      }
    }
    print(reportTimes(size, results, options.roundsAt(size)));
    print(first ? reportScaling(first, [size, results]) : reportComparison(size, results));
    first ??= [size, results];
  }
  for (const [id, run] of [
    [
      'cold',
      () =>
        measureColdMount(browser, options.subjectsOf({ id: 'zod' }, sizes[0]), options.roundsAt(sizes[0])),
    ],
    ['form-children', () => measureFormChildren(browser)],
    ['schema-form', () => measureSchemaForm(browser)],
    ['tsc', () => measureTsc()],
  ]) {
    if (!extras.includes(id)) continue;
    console.error(id);
    try {
      print(await run());
    } catch (error) {
      fail(id, error.message);
    }
  }
  print(reportSetting(browser.version));
}

async function runProfiles(browser, { sizes, scenarios, subjectsOf, roundsAt }) {
  for (const size of sizes) {
    for (const scenario of scenarios) {
      for (const subject of subjectsOf(scenario, size))
        print(await profile(browser, subject, scenario, size, roundsAt(size)));
    }
  }
}

let options;
try {
  options = readOptions(process.argv.slice(2));
} catch (error) {
  console.error(`${error.message}\nRun with --help for the options.`);
  process.exit(2);
}

if (options.help) {
  console.log(USAGE);
} else {
  installPeers();
  const browser = await launch();
  try {
    await (options.profile ? runProfiles : runBenchmark)(browser, options);
  } finally {
    await browser.close();
  }
  console.error(`Done in ${Math.round(performance.now() / 1000)} s`);
}
