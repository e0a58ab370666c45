// Runs the engine tests in each engine that is installed, and says which it left out.
// With REQUIRE_ENGINES set, a missing engine is a failure. Arguments go to Playwright's test runner.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { findEngines } from './engines.mjs';

const engines = findEngines();
const absent = engines.filter(({ missing }) => missing.length > 0);
const isRefused = absent.length > 0 && Boolean(process.env.REQUIRE_ENGINES);
let status = isRefused ? 1 : 0;

if (!isRefused && absent.length < engines.length) {
  const runner = createRequire(import.meta.url).resolve('@playwright/test/cli');
  const config = fileURLToPath(new URL('../packages/e2e/engines/playwright.config.mjs', import.meta.url));
  const args = [runner, 'test', '--config', config, ...process.argv.slice(2)];
  status = spawnSync(process.execPath, args, { stdio: 'inherit' }).status ?? 1;
}

for (const { name, missing } of absent) {
  const outcome = isRefused ? 'is required' : 'was left out';
  console.error(`[formgrove] ${name} ${outcome}: install ${missing.join(' and ')}.`);
}
if (absent.length > 0) console.error('packages/e2e/README.md says how.');
process.exit(status);
