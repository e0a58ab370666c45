import { existsSync, readFileSync } from 'node:fs';
import { basename, join, posix } from 'node:path';
import { build } from 'esbuild';
import { inRepository } from '../../playground/build/served-file.mjs';
import { readContents } from '../../scripts/docs/contents.mjs';
import { renderHome, renderPage } from './layout.mjs';
import { createRenderer } from './markdown.mjs';

const IMAGE = /\.(png|svg|jpe?g|gif|webp)$/;

/** Where a file of the repository is on the site. Those from outside docs/ are there only if a page links to them. */
const addressOf = (file) =>
  (file.startsWith('docs/') ? file : `docs/repository/${file}`).replace(/\.md$/, '.html');

/** Classic scripts, since browsers refuse modules on file://. */
async function bundle(passages) {
  const { outputFiles } = await build({
    entryPoints: {
      manual: inRepository('site/src/main.ts'),
      search: inRepository('site/src/search-index.ts'),
    },
    outdir: 'assets',
    bundle: true,
    write: false,
    minify: true,
    format: 'iife',
    loader: { '.woff2': 'file' },
    define: { PASSAGES: JSON.stringify(passages) },
  });
  return outputFiles.map(({ path, contents }) => [`docs/assets/${basename(path)}`, contents]);
}

/** The files of the manual, by their path on the site. `warn` hears of unlisted pages and of links that lead nowhere. */
export async function renderSite({ root = inRepository(''), warn }) {
  const { sections, unlisted } = readContents(join(root, 'docs'));
  for (const name of unlisted)
    warn(`docs/${name}.md is not in docs/contents.json, so it is listed under "More".`);

  const render = await createRenderer();
  const files = new Map([
    ['docs/assets/logo.svg', readFileSync(inRepository('playground/src/shell/logo.svg'))],
  ]);
  const sources = new Set(sections.flatMap(({ pages }) => pages.map(({ name }) => `docs/${name}.md`)));
  const pages = new Map();

  // The loop also visits the pages that are added on the way.
  for (const source of sources) {
    const address = addressOf(source);
    const fromHere = (target) => posix.relative(posix.dirname(address), target);

    /** The address for a link, or `undefined` if its target, such as a source file, is not on the site. */
    function resolveLink(link) {
      if (/^(#|[a-z]+:|\/\/)/i.test(link)) return link;
      const [path, anchor] = decodeURI(link).split(/(?=#)/);
      const file = posix.join(posix.dirname(source), path);
      if (file.startsWith('..') || !existsSync(join(root, file)))
        return void warn(`${source} links to ${link}, which does not exist.`);
      if (file.endsWith('.md')) sources.add(file);
      else if (IMAGE.test(file)) files.set(addressOf(file), readFileSync(join(root, file)));
      else return undefined;
      return fromHere(addressOf(file)) + (anchor ?? '');
    }

    const page = render(readFileSync(join(root, source), 'utf8'), { source, resolveLink, fromHere });
    pages.set(source, { ...page, title: page.title ?? basename(source, '.md'), address });
  }

  const contents = sections.map(({ title, pages: listed }) => ({
    title,
    pages: listed.map(({ name, covers }) => Object.assign(pages.get(`docs/${name}.md`), { covers })),
  }));
  files.set('docs/index.html', renderHome(contents));
  for (const page of pages.values()) files.set(page.address, renderPage(page, contents));

  const passages = contents
    .flatMap((section) => section.pages)
    .flatMap(({ title, address, passages }) =>
      passages.map(({ id, ...passage }) => ({
        ...passage,
        page: title,
        address: posix.relative('docs', address) + (id ? `#${id}` : ''),
      })),
    );
  return new Map([...files, ...(await bundle(passages))]);
}
