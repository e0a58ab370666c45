// Packs what is in dist/ and runs publint and attw on the tarball.
import { execSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const folder = mkdtempSync(join(tmpdir(), 'formgrove-pack-'));
try {
  execSync(`npm pack --ignore-scripts --silent --pack-destination "${folder}"`);
  const tarball = join(folder, readdirSync(folder)[0]);
  execSync(`publint run "${tarball}" --strict`, { stdio: 'inherit' });
  execSync(`attw "${tarball}" --no-definitely-typed --format table-flipped`, { stdio: 'inherit' });
} finally {
  rmSync(folder, { recursive: true, force: true });
}
