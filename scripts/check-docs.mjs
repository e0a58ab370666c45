// Type-checks every ts and tsx block of the given pages (default: README.md and docs/), each as a module
// of its own, against the built declarations.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import ts from 'typescript';

const FENCE = /^( *)(`{3,})(\w*)[^\n]*\n([\s\S]*?)^ *\2 *$/gm;
const EXTENSIONS = { ts: 'ts', typescript: 'ts', tsx: 'tsx' };

function defaultPages() {
  const docs = readdirSync('docs', { recursive: true }).filter((name) => name.endsWith('.md'));
  return ['README.md', ...docs.map((name) => `docs/${name}`)];
}

const pages = process.argv.length > 2 ? process.argv.slice(2) : defaultPages();
const blocks = new Map();
for (const page of pages) {
  if (!existsSync(page)) throw new Error(`[formgrove] There is no page "${page}" to check.`);
  const text = readFileSync(page, 'utf8').replaceAll('\r\n', '\n');
  for (const { 3: language, 4: code, index } of text.matchAll(FENCE)) {
    if (!Object.hasOwn(EXTENSIONS, language)) continue;
    // The file exists only in memory, inside the package so that `formgrove` resolves.
    const file = resolve(`block-${blocks.size}.${EXTENSIONS[language]}`).replaceAll('\\', '/');
    blocks.set(file, { page, code, fenceLine: text.slice(0, index).split('\n').length });
  }
}

const { config } = ts.readConfigFile('tsconfig.types.json', ts.sys.readFile);
const options = {
  ...ts.parseJsonConfigFileContent(config, ts.sys, process.cwd()).options,
  moduleDetection: ts.ModuleDetectionKind.Force,
};
const host = ts.createCompilerHost(options);
host.readFile = (file) => blocks.get(file)?.code ?? ts.sys.readFile(file);

const diagnostics = ts.getPreEmitDiagnostics(ts.createProgram([...blocks.keys()], options, host));
for (const { file, start = 0, messageText } of diagnostics) {
  const block = blocks.get(file?.fileName);
  const line = file ? file.getLineAndCharacterOfPosition(start).line + 1 : 0;
  const place = block ? `${block.page}:${block.fenceLine + line}` : relative('.', file?.fileName ?? '.');
  console.error(`${place}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`);
}
console.log(`${blocks.size} code blocks in ${pages.length} pages, ${diagnostics.length} errors.`);
process.exitCode = diagnostics.length > 0 ? 1 : 0;
