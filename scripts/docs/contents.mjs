import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The pages in a folder and below, as paths without `.md`. */
export const pagesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => name.replaceAll('\\', '/').slice(0, -'.md'.length))
    .sort();

/**
 * Holds a folder's contents.json against its pages. A name that ends in `*` stands for all pages that start so.
 * Pages that it does not list are `unlisted`, and form a last section. Names that have no page are `absent`.
 */
export function readContents(folder) {
  const pages = pagesIn(folder);
  const left = new Set(pages);
  const absent = [];

  function take([name, covers]) {
    const isPattern = name.endsWith('*');
    const found = pages.filter((page) => (isPattern ? page.startsWith(name.slice(0, -1)) : page === name));
    if (found.length === 0) absent.push(name);
    return found.filter((page) => left.delete(page)).map((page) => ({ name: page, covers }));
  }

  const listed = Object.entries(JSON.parse(readFileSync(join(folder, 'contents.json'), 'utf8'))).map(
    ([title, names]) => ({ title, pages: Object.entries(names).flatMap(take) }),
  );
  const unlisted = [...left];
  const more = { title: 'More', pages: unlisted.map((name) => ({ name, covers: '' })) };
  return { sections: [...listed, more].filter((section) => section.pages.length > 0), unlisted, absent };
}
