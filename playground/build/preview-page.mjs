import { resolve } from 'node:path';
import { build } from 'esbuild';
import { importable } from './importable.mjs';
import { inRepository, servedFile } from './served-file.mjs';

const WATCHED_FORM = inRepository('playground/src/preview/WatchedForm.tsx');

const watchForms = {
  name: 'watch-forms',
  setup({ onResolve }) {
    onResolve({ filter: /^\..*\/Form$/ }, ({ path, importer, resolveDir }) => {
      const isForm = resolve(resolveDir, path) === inRepository('packages/react/src/components/Form');
      return isForm && importer !== WATCHED_FORM ? { path: WATCHED_FORM } : undefined;
    });
  },
};

// Each module is behind a `require`, so that a library is set up only for code that imports it.
const importableModules = {
  name: 'importable-modules',
  setup({ onResolve, onLoad }) {
    const loaders = importable.map((id) => `'${id}': () => require('${id}')`);
    onResolve({ filter: /^virtual:importable$/ }, ({ path }) => ({ path, namespace: 'importable' }));
    onLoad({ filter: /./, namespace: 'importable' }, () => ({
      contents: `export default { ${loaders.join(', ')} };`,
      resolveDir: inRepository('playground'),
    }));
  },
};

// The sandboxed frame has no origin, so anything that it fetched would need CORS headers from the host.
// One self-contained page works on any host.
async function renderPage() {
  const { outputFiles } = await build({
    entryPoints: [inRepository('playground/src/preview/main.ts')],
    tsconfig: inRepository('tsconfig.base.json'),
    plugins: [watchForms, importableModules],
    outdir: 'preview',
    bundle: true,
    write: false,
    // Names stay, for React's warnings. `keepNames` would pay for that each time that a closure is made.
    minifyWhitespace: true,
    minifySyntax: true,
    // Given these, React's development build reports each element to the browser's developer tools.
    banner: { js: 'console.createTask = console.timeStamp = undefined;' },
    format: 'iife',
    loader: { '.woff2': 'dataurl' },
    // Always the development builds: their warnings are part of what the playground shows.
    define: { 'process.env.NODE_ENV': '"development"' },
  });
  const text = (ending) => outputFiles.find(({ path }) => path.endsWith(ending)).text;
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Form preview</title>
<style>${text('.css')}</style>
<body><main id="stage"></main><script>${text('.js').replaceAll('<!--', '\\x3C!--')}</script></body>
</html>`;
}

/** Serves and builds `preview.html`, the document in which examples and the manual's live samples run. */
export const previewPage = () =>
  servedFile({
    fileName: 'preview.html',
    type: 'text/html',
    render: renderPage,
    dependsOn: /(packages[\\/]\w+[\\/]src|src[\\/]preview)[\\/]|form\.css$/,
  });
