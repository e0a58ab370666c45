import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { defineConfig } from '@playwright/test';
import { findChromium } from '../../scripts/chromium.mjs';

// Each run has a folder of its own, so runs can overlap. Workers inherit it through the environment.
process.env.E2E_OUTPUT ??= join(tmpdir(), `formgrove-e2e-${process.pid}`);

export default defineConfig({
  projects: [
    { name: 'browser', testDir: 'specs' },
    // Each worker of these two builds the project, and two builds at once would get in each other's way.
    { name: 'playground', testDir: 'playground', workers: 1 },
    { name: 'package', testDir: 'package', timeout: 600_000, workers: 1 },
  ],
  outputDir: process.env.E2E_OUTPUT,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  workers: '100%',
  timeout: 60_000,
  expect: { timeout: 10_000 },
  use: {
    locale: 'en-US',
    timezoneId: 'UTC',
    screenshot: 'only-on-failure',
    launchOptions: {
      // The shell builds no window for each test, which is half of a short test's time.
      executablePath: findChromium(['chromium-headless-shell']),
      args: [
        // As the full browser does by itself, this gives a sandboxed frame a process of its own.
        '--site-per-process',
        // Nothing but loopback resolves, so no test can depend on the network.
        '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
        '--disable-quic',
      ],
    },
  },
});
