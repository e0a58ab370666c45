import { spawnSync } from 'node:child_process';
import { accessSync, constants, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';

const require = createRequire(import.meta.url);
const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];

function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function fromSetting() {
  const path = process.env.CHROMIUM_PATH;
  if (!path) return undefined;
  if (isExecutable(path)) return path;
  throw new Error(`[formgrove] CHROMIUM_PATH is "${path}", which is not a program. Correct it or unset it.`);
}

function fromPath(preferred = []) {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return [...preferred, ...NAMES]
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find(isExecutable);
}

function fromPlaywright() {
  const path = require('@playwright/test').chromium.executablePath();
  return isExecutable(path) ? path : undefined;
}

// Installers write to stderr, so that a caller's stdout stays its own.
function run(command, args, env) {
  spawnSync(command, args, { stdio: ['ignore', 2, 2], env: { ...process.env, ...env } });
}

function download() {
  console.error("No Chromium found. Downloading Playwright's.");
  run(process.execPath, [require.resolve('@playwright/test/cli'), 'install', '--no-shell', 'chromium']);
  return fromPlaywright();
}

// Only as root: a test run never asks for more rights than it was started with.
function installSystemPackage() {
  if (process.getuid?.() !== 0) return undefined;
  console.error('The download failed. Installing the system package.');
  const env = { DEBIAN_FRONTEND: 'noninteractive' };
  run('apt-get', ['update', '-qq'], env);
  run('apt-get', ['install', '-qq', '-y', '--no-install-recommends', 'chromium', 'fonts-liberation'], env);
  return fromPath();
}

/**
 * The path of a Chromium program: `CHROMIUM_PATH`, else one on `PATH`, `preferred` names first, else one that it installs.
 * Sets `CHROMIUM_PATH` for child processes, and throws if there is none to be had.
 */
export function findChromium(preferred) {
  const path =
    fromSetting() ?? fromPath(preferred) ?? fromPlaywright() ?? download() ?? installSystemPackage();
  if (!path) {
    throw new Error(
      '[formgrove] Chromium was not found and could not be installed. ' +
        'Install Chromium or Chrome, then put it on PATH or set CHROMIUM_PATH to its program.',
    );
  }
  process.env.CHROMIUM_PATH = path;
  return path;
}
