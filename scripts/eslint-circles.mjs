import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

const ENDINGS = ['.ts', '.tsx', '/index.ts'];

/** The source files that a text imports by a relative path, for their types too. */
const importsIn = (text, file) =>
  ts
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .flatMap(
      ({ fileName }) =>
        ENDINGS.map((ending) => resolve(dirname(file), fileName + ending)).find(existsSync) ?? [],
    );

const known = new Map();

function importsOf(file) {
  const { mtimeMs } = statSync(file);
  if (known.get(file)?.mtimeMs !== mtimeMs)
    known.set(file, { mtimeMs, files: importsIn(readFileSync(file, 'utf8'), file) });
  return known.get(file).files;
}

/** The files that a file reaches and that reach it in turn, itself included. */
function circleOf(start, text) {
  const importers = new Map([[start, []]]);
  for (const file of importers.keys()) {
    for (const imported of file === start ? importsIn(text, start) : importsOf(file))
      importers.set(imported, [...(importers.get(imported) ?? []), file]);
  }
  const circle = new Set([start]);
  for (const file of circle) importers.get(file).forEach((importer) => circle.add(importer));
  return [...circle];
}

/** An ESLint rule: files may import each other in a circle only within one folder, and at most `most` of them. */
export const noCircles = {
  meta: { type: 'problem', schema: false },
  create: (context) => ({
    Program(node) {
      const [{ most }] = context.options;
      const circle = circleOf(context.filename, context.sourceCode.text);
      const crosses = new Set(circle.map((file) => dirname(file))).size > 1;
      if (!crosses && circle.length <= most) return;
      const names = circle.map((file) => relative(context.cwd, file)).join(', ');
      const fault = crosses ? 'crosses a folder' : `has more than ${most} files`;
      context.report({ node, message: `This file is in an import circle that ${fault}: ${names}.` });
    },
  }),
};
