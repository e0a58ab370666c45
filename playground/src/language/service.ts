import ts from 'typescript';

/** Given by build/language-worker.mjs. */
declare const DECLARATIONS: { files: Record<string, string>; lib: string[] };
declare const KIT_MODULES: string[];

export const FILE = '/example.tsx';

const options: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  jsx: ts.JsxEmit.ReactJSX,
  lib: DECLARATIONS.lib,
  types: [],
  strict: true,
  skipLibCheck: true,
};

const files = new Map(Object.entries(DECLARATIONS.files));
// Only what is part of the program is offered for import. The schema libraries join it once the code names them.
const OFFERED = '/offered.ts';
files.set(OFFERED, [...KIT_MODULES, 'react'].map((id) => `import '${id}';`).join('\n'));
files.set(FILE, '');
let version = 0;

export function setCode(code: string) {
  if (code === files.get(FILE)) return;
  files.set(FILE, code);
  version++;
}

export const service = ts.createLanguageService({
  getCompilationSettings: () => options,
  getScriptFileNames: () => [FILE, OFFERED],
  getProjectVersion: () => String(version),
  getScriptVersion: (name) => String(name === FILE ? version : 0),
  getScriptSnapshot: (name) => (files.has(name) ? ts.ScriptSnapshot.fromString(files.get(name)!) : undefined),
  getCurrentDirectory: () => '/',
  getDefaultLibFileName: () => '/node_modules/typescript/lib/lib.d.ts',
  getNewLine: () => '\n',
  useCaseSensitiveFileNames: () => true,
  fileExists: (name) => files.has(name),
  readFile: (name) => files.get(name),
});
