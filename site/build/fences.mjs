import { deflateSync } from 'node:zlib';
import { createCssVariablesTheme, createHighlighter } from 'shiki';
import { runnerImport } from 'vite';
import { inRepository } from '../../playground/build/served-file.mjs';
import { readFenceInfo } from '../../scripts/docs/samples.mjs';
import { escape } from './html.mjs';

const LANGUAGES = ['tsx', 'ts', 'js', 'jsx', 'json', 'sh', 'css', 'html', 'diff'];

let highlighter;

/** Returns the function that draws a block of code and, for a live sample, the frame in which it runs. */
export async function createFenceRenderer() {
  // The colours are variables, which the style sheet sets for each theme.
  const theme = createCssVariablesTheme({ name: 'variables', variablePrefix: '--code-' });
  const shiki = await (highlighter ??= createHighlighter({ themes: [theme], langs: LANGUAGES }));
  const { compile } = (await runnerImport(inRepository('playground/src/compile/index.ts'))).module;

  function highlight(code, { language, marked }) {
    const lang = shiki.getLoadedLanguages().includes(language) ? language : 'text';
    const markLines = {
      line(node, number) {
        if (marked.includes(number)) this.addClassToHast(node, 'marked');
      },
    };
    return shiki.codeToHtml(code.trimEnd(), { lang, theme: 'variables', transformers: [markLines] });
  }

  return ({ content, info, map }, { source, samples, fromHere }) => {
    const code = `<div class="code">${highlight(content, readFenceInfo(info))}</div>`;
    const live = samples.filter(({ isLive }) => isLive);
    const sample = live.find(({ fenceLine }) => fenceLine === map[0] + 1);
    if (!sample) return code;

    const { script, problem } = compile(sample.code);
    if (problem)
      throw new Error(`${source}:${sample.fenceLine}: This sample does not compile. ${problem.message}`);
    // A share link, in the format that docs/playground.md describes.
    const link = `${fromHere('index.html')}#code=v1.${deflateSync(sample.code).toString('base64url')}`;
    const title = `Live form ${live.indexOf(sample) + 1}`;
    return `<div class="sample" role="group" aria-label="${title}, with its code" data-script="${escape(script)}">
${code}
<div class="sample-bar"><strong>Try it</strong><button class="quiet restart" hidden>Restart</button><a class="quiet" href="${link}">Open in the playground</a></div>
<div class="stage" data-title="${title}" data-src="${fromHere('preview.html')}"><noscript>The live form needs JavaScript.</noscript></div>
<div class="output" role="log" aria-label="Output of ${title.toLowerCase()}"></div>
</div>`;
  };
}
