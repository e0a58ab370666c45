import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { defineConfig } from '@playwright/test';
import { findEngines } from '../../../scripts/engines.mjs';

process.env.E2E_OUTPUT ??= join(tmpdir(), `formgrove-e2e-${process.pid}`);

// Playwright is only the test runner here. It cannot drive the system's Firefox or WebKit, so WebDriver does.
export default defineConfig({
  projects: findEngines()
    .filter(({ missing }) => missing.length === 0)
    .map((engine) => ({ name: engine.name, use: { engine } })),
  testDir: 'specs',
  outputDir: process.env.E2E_OUTPUT,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  workers: 1,
  timeout: 60_000,
  expect: { timeout: 10_000 },
});
