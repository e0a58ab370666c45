// Type-checks every ts and tsx block of the given pages against the built declarations. With no page given, it checks
// README.md and docs/, and also that each page is in the table of contents and that the reference is up to date.
import { existsSync, readFileSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import ts from 'typescript';
import { importable } from '../playground/build/importable.mjs';
import { pagesIn, readContents } from './docs/contents.mjs';
import { importsOf } from './docs/modules.mjs';
import { samplesIn } from './docs/samples.mjs';
import { findDrift, renderReference } from './reference/index.mjs';

const isWholeManual = process.argv.length <= 2;
const pages = isWholeManual
  ? ['README.md', ...pagesIn('docs').map((name) => `docs/${name}.md`)]
  : process.argv.slice(2);
const errors = [];

/** The files exist only in memory, inside the package so that `formgrove` resolves. */
const files = new Map();
const addFile = (name, file) => files.set(resolve(name).replaceAll('\\', '/'), file);

let count = 0;
for (const page of pages) {
  if (!existsSync(page)) throw new Error(`[formgrove] There is no page "${page}" to check.`);
  for (const sample of samplesIn(readFileSync(page, 'utf8'))) {
    const { code, lines, fenceLine, component, extension } = sample;
    const name = `block-${count++}`;
    addFile(`${name}.${extension}`, {
      code,
      placeOf: (line) => `${page}:${lines[line]?.pageLine ?? fenceLine}`,
    });

    const missing = sample.isLive ? importsOf(code).filter((id) => !importable.includes(id)) : [];
    const faults = [...sample.faults, ...missing.map((id) => `A live sample cannot import "${id}".`)];
    errors.push(...faults.map((fault) => `${page}:${fenceLine}: ${fault}`));
    if (!component) continue;
    addFile(`${name}-shown.tsx`, {
      code: `import { ${component} as Shown } from './${name}';\nexport const shown = <Shown />;`,
      placeOf: () => `${page}:${fenceLine}: A live sample's component is shown with no props`,
    });
  }
}

const { config } = ts.readConfigFile('tsconfig.types.json', ts.sys.readFile);
const options = {
  ...ts.parseJsonConfigFileContent(config, ts.sys, process.cwd()).options,
  moduleDetection: ts.ModuleDetectionKind.Force,
};
const host = ts.createCompilerHost(options);
host.readFile = (file) => files.get(file)?.code ?? ts.sys.readFile(file);
host.fileExists = (file) => files.has(file) || ts.sys.fileExists(file);

const program = ts.createProgram([...files.keys()], options, host);
for (const { file, start = 0, messageText } of ts.getPreEmitDiagnostics(program)) {
  const place =
    files.get(file?.fileName)?.placeOf(file.getLineAndCharacterOfPosition(start).line) ??
    relative('.', file?.fileName ?? '.');
  errors.push(`${place}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`);
}

if (isWholeManual) {
  const { unlisted, absent } = readContents('docs');
  errors.push(...unlisted.map((name) => `docs/${name}.md: Add this page to docs/contents.json.`));
  for (const name of absent) console.warn(`docs/contents.json lists "${name}", which has no page.`);
  const drifted = findDrift(await renderReference(), 'docs');
  errors.push(...drifted.map((page) => `docs/${page}: This no longer matches the source. Run npm run docs.`));
}

// A block that others continue is checked with each of them, and would repeat its errors.
const distinct = new Set(errors);
for (const error of distinct) console.error(error);
console.log(`${count} code blocks in ${pages.length} pages, ${distinct.size} errors.`);
process.exitCode = distinct.size > 0 ? 1 : 0;
