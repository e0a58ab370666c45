// Loads the samples of a page of the manual, as the site does, so that tests can use them as a reader would.
import { execFileSync } from 'node:child_process';
import { transform } from 'sucrase';

const READ_SAMPLES = `
  import { readFileSync } from 'node:fs';
  import { samplesIn } from './scripts/docs/samples.mjs';
  const codeIn = (page) => samplesIn(readFileSync('docs/' + page + '.md', 'utf8')).map(({ code }) => code);
  console.log(JSON.stringify(process.argv.slice(1).map((page) => [page, codeIn(page)])));`;

/** Gives `sample(page, name, globals)`: what the page's last sample that exports `name` exports under it. */
export function loadSamples(pages) {
  // The manual's tools are ES modules, which Jest cannot import.
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', READ_SAMPLES, ...pages]);
  const codeByPage = new Map(JSON.parse(String(output)));

  return function sample(page, name, { index = -1, globals = {} } = {}) {
    const exporting = new RegExp(`export (const|function) ${name}\\b`);
    const source = codeByPage
      .get(page)
      .filter((code) => exporting.test(code))
      .at(index);
    if (!source) throw new Error(`docs/${page}.md has no sample that exports ${name}.`);
    const { code } = transform(source, {
      transforms: ['typescript', 'jsx', 'imports'],
      jsxRuntime: 'automatic',
      production: true,
    });
    const scope = { ...globals, require, exports: {} };
    new Function(...Object.keys(scope), code)(...Object.values(scope));
    return scope.exports[name];
  };
}
