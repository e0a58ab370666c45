import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

function runWithNoEngines(env = {}) {
  const empty = mkdtempSync(join(tmpdir(), 'formgrove-engines-'));
  const options = { env: { PATH: empty, XDG_CACHE_HOME: empty, ...env }, encoding: 'utf8' } as const;
  const result = spawnSync(process.execPath, ['scripts/test-engines.mjs'], options);
  rmSync(empty, { recursive: true });
  return result;
}

test('the engine tests say which engines they left out', () => {
  const { status, stderr } = runWithNoEngines();
  expect(stderr).toContain('firefox was left out: install firefox-esr and geckodriver.');
  expect(status).toBe(0);
});

test('a missing engine is a failure where all are required', () => {
  const { status, stderr } = runWithNoEngines({ REQUIRE_ENGINES: 'true' });
  expect(stderr).toContain('webkit is required');
  expect(status).toBe(1);
});
