import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import ts from 'typescript';
import { pagesIn } from '../docs/contents.mjs';
import { entries as kitEntries } from '../entries.mjs';
import { renderEntry, renderIndex } from './api-pages.mjs';
import { readErrorCodes, renderErrorCodes } from './error-codes.mjs';
import { readExports } from './exports.mjs';

const NOTE =
  '<!-- Generated from the comments in packages/*/src by `npm run docs`. Edit those, not this. -->';

/** The reference of the package in `root`: the Markdown of each page, by its path in docs/. */
export async function renderReference(root = '.', entries = kitEntries) {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, resolve(root));
  const sources = entries.map((entry) => ({
    ...entry,
    file: resolve(root, `packages/${entry.folder}/src/index.ts`),
    page: `${entry.id.split('/').at(-1)}.md`,
  }));
  const program = ts.createProgram(fileNames, options);

  const api = readExports(program, sources);
  const pages = [
    ['reference.md', renderIndex(api)],
    ['reference/errors.md', renderErrorCodes(readErrorCodes(program, sources))],
  ];
  for (const entry of api.entries) pages.push([`reference/${entry.page}`, await renderEntry(entry, api)]);
  return new Map(pages.map(([name, text]) => [name, `${NOTE}\n\n${text}\n`]));
}

/** The pages in `folder` that differ from the rendered ones, are missing, or are left over. */
export function findDrift(pages, folder) {
  const read = (name) =>
    existsSync(join(folder, name)) && readFileSync(join(folder, name), 'utf8').replaceAll('\r\n', '\n');
  const written = pagesIn(folder).map((name) => `${name}.md`);
  return [
    ...[...pages.keys()].filter((name) => read(name) !== pages.get(name)),
    ...written.filter((name) => name.startsWith('reference/') && !pages.has(name)),
  ];
}
