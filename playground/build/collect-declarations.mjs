// Prints, as JSON by path, the files that TypeScript needs to check an example: the kit's declarations, emitted as for
// the published package, and all that they, the standard library and the other importable modules refer to.
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { entries } from '../../scripts/entries.mjs';
import { importable } from './importable.mjs';

const root = fileURLToPath(new URL('../..', import.meta.url)).replaceAll('\\', '/');
const KIT = 'node_modules/formgrove';

function optionsIn(name) {
  const { config } = ts.readConfigFile(root + name, ts.sys.readFile);
  return ts.parseJsonConfigFileContent(config, ts.sys, root).options;
}

/** The kit as if it were installed, by absolute path. The playground's own `./server` is emitted along with it. */
function emitKit() {
  const exports = entries.map(({ id, folder }) => [
    id.replace('formgrove', '.'),
    `./packages/${folder}/src/index.d.ts`,
  ]);
  const manifest = { name: 'formgrove', version: '0.0.0', exports: Object.fromEntries(exports) };
  const files = new Map([
    [`${root}${KIT}/package.json`, JSON.stringify(manifest)],
    [
      `${root}server.d.ts`,
      `export { connect, modes, type Mode } from './${KIT}/playground/src/preview/server';`,
    ],
  ]);
  const sources = [
    ...entries.map(({ folder }) => `packages/${folder}/src/index.ts`),
    'playground/src/preview/server.ts',
  ];
  const options = { ...optionsIn('tsconfig.build.json'), rootDir: root, outDir: root + KIT };
  ts.createProgram(
    sources.map((source) => root + source),
    options,
  ).emit(undefined, (name, text) => files.set(name, text));
  return files;
}

const kit = emitKit();
const start = `${root}all.ts`;
const imports = [...importable, './server'].map((id) => `import '${id}';`).join('\n');
const options = { ...optionsIn('tsconfig.base.json'), paths: {}, types: [] };

// Whatever the compiler reads to resolve those imports is what it will need in the browser, manifests included.
const read = {};
const host = ts.createCompilerHost(options);
host.realpath = (name) => name;
host.fileExists = (name) => kit.has(name) || ts.sys.fileExists(name);
host.directoryExists = (name) => name.startsWith(root + KIT) || ts.sys.directoryExists(name);
host.readFile = (name) => {
  if (name === start) return imports;
  const text = kit.get(name) ?? readFileSync(name, 'utf8');
  if (name !== `${root}package.json`) read[`/${posix.relative(root, name)}`] = text;
  return text;
};
// The repository's own manifest would send `formgrove` to dist/, which need not have been built.
const exists = host.fileExists;
host.fileExists = (name) => name !== `${root}package.json` && exists(name);
ts.createProgram([start], options, host);

process.stdout.write(JSON.stringify({ files: read, lib: options.lib }));
