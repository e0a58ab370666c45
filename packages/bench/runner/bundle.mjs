import { build } from 'esbuild';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { BENCH, ROOT } from './packages.mjs';

const SHARED = ['react', 'react-dom', 'mobx', 'mobx-react-lite', 'valibot'];

function bundle(contents, options) {
  return build({
    stdin: { contents, resolveDir: BENCH },
    absWorkingDir: ROOT,
    // Its `paths` lead `formgrove` to the sources.
    tsconfig: join(ROOT, 'tsconfig.base.json'),
    define: { 'process.env.NODE_ENV': '"production"' },
    bundle: true,
    format: 'esm',
    target: 'es2022',
    jsx: 'automatic',
    write: false,
    logLevel: 'silent',
    ...options,
  });
}

/** A page's script. It is not minified, so that profiles and errors carry real names. */
export async function bundlePage(contents) {
  const { outputFiles, metafile } = await bundle(contents, { metafile: true });
  for (const name of SHARED) {
    const stray = Object.keys(metafile.inputs).find((path) => path.includes(`/node_modules/${name}/`));
    if (stray) throw new Error(`${stray} is a second copy of ${name}; every subject must use the root's.`);
  }
  return outputFiles[0].text;
}

export const bundleSubject = ({ id }) =>
  bundlePage(`
    import { drive } from './page/driver.js';
    import * as subject from './subjects/${id}.jsx';
    drive(subject);
  `);

/** Minified and gzipped kilobytes, without React, MobX and Valibot. */
export async function measureSize({ exports }) {
  const lines = Object.entries(exports).map(([from, names]) => `export { ${names} } from '${from}';`);
  const { outputFiles } = await bundle(lines.join('\n'), { minify: true, external: SHARED });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length / 1000;
}
