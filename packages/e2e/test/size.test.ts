import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

const ROOT = join(__dirname, '../../..');

/** Minified and gzipped bytes, without React and MobX. */
function sizeOf(contents) {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: ROOT },
    tsconfig: join(ROOT, 'tsconfig.base.json'),
    define: { 'process.env.NODE_ENV': '"production"' },
    external: ['react', 'mobx'],
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    write: false,
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}

// Each budget is today's size and a little room, so that growth is a decision.
test.each([
  ["{ Form, Demon, useFormState } from 'formgrove'", 49_500],
  ["* from 'formgrove'", 61_000],
  ["* from 'formgrove/rules'", 2_500],
])('export %s stays within %i bytes', (exports, budget) => {
  expect(sizeOf(`export ${exports}`)).toBeLessThanOrEqual(budget);
});
