import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const BENCH = fileURLToPath(new URL('..', import.meta.url));
export const ROOT = join(BENCH, '../..');

export const readManifest = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

export const PEERS = readManifest(BENCH).dependencies;

/** The version of a package as the subjects resolve it, if it is installed. */
export function versionOf(name) {
  const folder = [BENCH, ROOT].map((base) => join(base, 'node_modules', name)).find(existsSync);
  return folder && readManifest(folder).version;
}

export function installPeers() {
  if (Object.entries(PEERS).every(([name, version]) => versionOf(name) === version)) return;
  console.error('Installing the other form libraries');
  // The flag repeats .npmrc, which settings inherited from `npm run` would outrank. Stdout is for the report.
  execSync('npm ci --legacy-peer-deps --no-audit --no-fund', { cwd: BENCH, stdio: ['ignore', 2, 2] });
}
