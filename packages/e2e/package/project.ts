import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../harness';

// `npm run` describes this repository in the environment. A user's shell would not.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|GIT_)/.test(name),
  ),
);

export function run(cwd: string, command: string, ...args: string[]): string {
  const shell = process.platform === 'win32' && command === 'npm';
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, env, shell, encoding: 'utf8' });
  if (status !== 0) throw error ?? new Error(`${command} ${args.join(' ')} failed:\n${stdout}${stderr}`);
  return stdout;
}

/** Copies the work tree as a clone would have it: nothing installed and nothing built. */
function copySources(folder: string) {
  const files = run(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  for (const file of files) {
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(folder, file));
  }
}

/** Packs a copy of the sources, which builds it, and returns the tarball's path. */
export function packTarball(folder: string): string {
  copySources(folder);
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'), 'junction');
  return join(folder, run(folder, 'npm', 'pack', '--silent').trim().split('\n').at(-1)!);
}

/** Commits a copy of the sources to a new repository, and returns its address. */
export function createRepository(folder: string): string {
  copySources(folder);
  const identity = [
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.com',
    '-c',
    'commit.gpgsign=false',
  ];
  run(folder, 'git', 'init', '--quiet');
  run(folder, 'git', 'add', '.');
  run(folder, 'git', ...identity, 'commit', '--quiet', '--no-verify', '--message', 'Copy');
  return `git+file://${folder}`;
}

/**
 * Makes an outside project that installs formgrove from `source`, with React and by default no optional peer.
 * `mobx` names folders in this repository's node_modules, whose packages it gets in the same versions.
 */
export function createProject(folder: string, source: string, mobx = ['mobx']) {
  const specOf = (installed: string) => {
    const { name, version } = JSON.parse(
      readFileSync(join(ROOT, 'node_modules', installed, 'package.json'), 'utf8'),
    );
    return `${name}@${version}`;
  };
  const others = ['react', 'react-dom', ...mobx, '@types/react', '@types/react-dom'];

  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  cpSync(join(__dirname, 'app.tsx'), join(folder, 'app.tsx'));
  run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', source, ...others.map(specOf));
}
