import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const ROOT = join(__dirname, '../../..');

const PAGES = readdirSync(join(ROOT, 'docs')).filter((name) => name.endsWith('.md'));

const proseOf = (file) => readFileSync(file, 'utf8').replace(/^```[^]*?^```/gm, '');

const anchorsIn = (file) =>
  [...proseOf(file).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test.each(['README.md', ...PAGES.map((name) => `docs/${name}`)])(
  'each link in %s leads somewhere',
  (page) => {
    const file = join(ROOT, page);
    const links = [...proseOf(file).matchAll(/\]\((?!https?:)([^)\s]+)\)/g)].map(([, link]) => link);
    const broken = links.filter((link) => {
      const [path, anchor] = link.split('#');
      const target = path ? join(dirname(file), path) : file;
      return !existsSync(target) || (anchor && !anchorsIn(target).includes(anchor));
    });
    expect(broken).toEqual([]);
  },
);

test('the README lists every page', () => {
  const readme = proseOf(join(ROOT, 'README.md'));
  expect(PAGES.filter((name) => !readme.includes(`(docs/${name})`))).toEqual([]);
});
