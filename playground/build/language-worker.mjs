import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { importable, kitModules } from './importable.mjs';
import { inRepository, servedFile } from './served-file.mjs';

/** A child process reads the types, which takes seconds. */
async function collectDeclarations() {
  const script = inRepository('playground/build/collect-declarations.mjs');
  return (await promisify(execFile)(process.execPath, [script], { maxBuffer: 2 ** 27 })).stdout;
}

async function renderWorker() {
  const [declarations, { outputFiles }] = await Promise.all([
    collectDeclarations(),
    build({
      entryPoints: [inRepository('playground/src/language/worker.ts')],
      bundle: true,
      write: false,
      minify: true,
      format: 'iife',
      define: { KIT_MODULES: JSON.stringify(kitModules), IMPORTABLE: JSON.stringify(importable) },
      logLevel: 'error',
    }),
  ]);
  // A page that was opened from disk may load a script, but not start a worker from one. Loaded as a script, this
  // file therefore only hands over its own text. See src/shell/editor/start-worker.ts.
  return `(function start() {
if (typeof document !== 'undefined') return void (document.currentScript.workerSource = '(' + start + ')()');
const DECLARATIONS = ${declarations};
${outputFiles[0].text}
})();`;
}

/** Serves and builds `language-worker.js`: TypeScript, with the declarations of all that an example can import. */
export const languageWorker = () =>
  servedFile({
    fileName: 'language-worker.js',
    type: 'text/javascript',
    render: renderWorker,
    dependsOn: /(packages[\\/]\w+[\\/]src|src[\\/]language)[\\/]/,
  });
