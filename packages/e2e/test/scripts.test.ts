import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

let folder;
beforeEach(() => (folder = mkdtempSync(join(tmpdir(), 'formgrove-scripts-'))));
afterEach(() => rmSync(folder, { recursive: true }));

function write(name, text) {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text, { mode: 0o755 });
  return path;
}

// The installers are stand-ins made of shell scripts.
(process.platform === 'win32' ? describe.skip : describe)('findChromium', () => {
  function find({ env = {}, uid = 1000, canDownload = false } = {}) {
    cpSync('scripts/chromium.mjs', join(folder, 'chromium.mjs'));
    const downloaded = JSON.stringify(join(folder, 'downloaded'));
    const download = `require('fs').writeFileSync(${downloaded}, '', { mode: 0o755 })`;
    write(
      'node_modules/@playwright/test/index.js',
      `exports.chromium = { executablePath: () => ${downloaded} }`,
    );
    write('node_modules/@playwright/test/cli.js', canDownload ? download : 'process.exit(1)');
    write('bin/apt-get', `#!/bin/sh\nif [ "$1" = install ]; then /bin/cp "$0" "${folder}/bin/chromium"; fi`);
    const main = write(
      'main.mjs',
      `import { findChromium } from './chromium.mjs';
      process.getuid = () => ${uid};
      console.log(findChromium() === process.env.CHROMIUM_PATH && process.env.CHROMIUM_PATH);`,
    );
    const options = { env: { PATH: join(folder, 'bin'), ...env }, encoding: 'utf8' } as const;
    const { status, stdout, stderr } = spawnSync(process.execPath, [main], options);
    return status === 0 ? stdout.trim() : stderr;
  }

  test('takes the setting before PATH, and PATH before a download', () => {
    const onPath = write('bin/google-chrome', '');
    const set = write('elsewhere/browser', '');
    expect(find({ env: { CHROMIUM_PATH: set } })).toBe(set);
    expect(find({ canDownload: true })).toBe(onPath);
  });

  test('refuses a setting that names no program', () => {
    write('bin/chromium', '');
    expect(find({ env: { CHROMIUM_PATH: folder } })).toContain(`CHROMIUM_PATH is "${folder}"`);
  });

  test('downloads one before it tries the system package', () => {
    expect(find({ canDownload: true, uid: 0 })).toMatch(/downloaded$/);
  });

  test('installs the system package only as root, and otherwise fails aloud', () => {
    expect(find()).toContain('Chromium was not found and could not be installed');
    expect(find({ uid: 0 })).toBe(join(folder, 'bin/chromium'));
  });
});

test('the docs check treats each block as a module, and names the line of an error', () => {
  const block = (language, code) => `\`\`\`${language}\n${code}\n\`\`\`\n\n`;
  const page = write(
    'page.md',
    block('ts', 'const a = 1;') +
      block('sh', 'no code') +
      block('tsx', 'const a = <b />;') +
      block('ts', '\na + 1;'),
  );
  const { status, stderr } = spawnSync(process.execPath, ['scripts/check-docs.mjs', page], {
    encoding: 'utf8',
  });
  expect(readFileSync(page, 'utf8').split('\n')[14]).toBe('a + 1;');
  expect(stderr).toBe(`${page}:15: Cannot find name 'a'.\n`);
  expect(status).toBe(1);
});
