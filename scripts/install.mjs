// Installs the dependencies if one is missing or differs from the lock file, so that each npm script
// works alone in a fresh clone. It must import nothing but Node's own modules.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const root = new URL('..', import.meta.url);
const readJson = (path) => JSON.parse(readFileSync(new URL(path, root), 'utf8'));
const { packages } = readJson('package-lock.json');

function isInstalled(name) {
  const folder = `node_modules/${name}`;
  const manifest = `${folder}/package.json`;
  return existsSync(new URL(manifest, root)) && readJson(manifest).version === packages[folder]?.version;
}

const { dependencies, devDependencies } = readJson('package.json');
if (!Object.keys({ ...dependencies, ...devDependencies }).every(isInstalled)) {
  console.log('Installing dependencies.');
  // No dependency needs its install script, and our own `prepare` would build what the caller may not need.
  const command = 'npm install --include=dev --ignore-scripts --no-save --no-audit --no-fund';
  process.exit(spawnSync(command, { cwd: root, shell: true, stdio: 'inherit' }).status ?? 1);
}
