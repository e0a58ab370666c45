import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { isAbsolute, relative } from 'node:path';
import { transform } from 'esbuild';
import { dts } from 'rollup-plugin-dts';
import { entries } from './scripts/entries.mjs';

const DECLARATIONS = 'node_modules/.cache/formgrove/declarations';

for (const folder of ['dist', DECLARATIONS]) rmSync(folder, { recursive: true, force: true });
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
execFileSync(process.execPath, [tsc, '-p', 'tsconfig.build.json', '--outDir', DECLARATIONS], {
  stdio: 'inherit',
});

// Every bare import stays external, our own entries included, so that all share one copy of core.
const external = (id) => !id.startsWith('.') && !isAbsolute(id);

function onwarn(warning) {
  if (warning.code !== 'CIRCULAR_DEPENDENCY') throw new Error(warning.message);
}

const typescript = {
  name: 'typescript',
  async resolveId(id, importer) {
    if (!importer || /\.tsx?$/.test(id)) return null;
    for (const ending of ['.ts', '.tsx', '/index.ts']) {
      const found = await this.resolve(id + ending, importer);
      if (found) return found;
    }
    return null;
  },
  async transform(source, id) {
    const loader = id.endsWith('.tsx') ? 'tsx' : 'ts';
    const { code } = await transform(source, { loader, sourcefile: id, target: 'es2022', jsx: 'automatic' });
    // The directive is put back as a banner: Rollup would drop it with a warning.
    return code.replace(/^"use client";\n/, '');
  },
};

const inputOf = ({ folder }) => `packages/${folder}/src/index.ts`;

const shared = { external, onwarn, treeshake: { moduleSideEffects: false }, plugins: [typescript] };

const USE_CLIENT = "'use client';";

const fileOf = ({ facadeModuleId }) =>
  relative('packages', facadeModuleId)
    .replaceAll('\\', '/')
    .replace('/src/', '/')
    .replace(/\.tsx?$/, '.mjs');

// One file per module: with `sideEffects: false`, a bundler drops each file that an app does not use. All entries are
// built together, so that those which import a helper of core by its path share one copy of it.
const modules = {
  ...shared,
  input: entries.map(inputOf),
  output: {
    format: 'es',
    dir: 'dist',
    preserveModules: true,
    entryFileNames: fileOf,
    banner: (chunk) =>
      entries.some(({ folder, client }) => client && fileOf(chunk).startsWith(`${folder}/`))
        ? USE_CLIENT
        : '',
  },
};

const commonJs = (entry) => ({
  ...shared,
  input: inputOf(entry),
  output: {
    format: 'cjs',
    file: `dist/${entry.folder}/index.cjs`,
    generatedCode: 'es2015',
    banner: entry.client ? USE_CLIENT : '',
  },
});

function types({ folder }) {
  return {
    input: `${DECLARATIONS}/${folder}/src/index.d.ts`,
    external,
    // Without `respectExternal`, the plugin would leave out all that lies under node_modules.
    plugins: [dts({ respectExternal: true })],
    output: ['mts', 'cts'].map((ending) => ({ format: 'es', file: `dist/${folder}/index.d.${ending}` })),
  };
}

export default [modules, ...entries.map(commonJs), ...entries.map(types)];
