import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { figure, table } from './markdown.mjs';
import { ROOT, readManifest } from './packages.mjs';
import { median, rotate } from './samples.mjs';

const FIELDS = 500;
const LEVELS = 8;
const ROUNDS = 5;

const LEAVES = [
  { type: 'string', props: 'defaultValue="text" validation={(text) => text !== "no"}' },
  { type: 'number', props: 'format="number" defaultValue={1}' },
  { type: 'string | null', props: '' },
  { type: "'red' | 'green'", props: '', isOptional: true },
];

/** The fields are dealt out over the levels, and each level holds the next. */
function leavesAt(level) {
  const indices = Array.from({ length: FIELDS }, (_, index) => index).filter(
    (index) => index % LEVELS === level,
  );
  return indices.map((index, position) => ({ name: `field${index}`, ...LEAVES[position % LEAVES.length] }));
}

function typeAt(level) {
  const members = leavesAt(level).map(
    ({ name, type, isOptional }) => `${name}${isOptional ? '?' : ''}: ${type};`,
  );
  if (level + 1 < LEVELS) members.push(`next: ${typeAt(level + 1)};`);
  return `{\n${members.join('\n')}\n}`;
}

function markupAt(level, isTyped) {
  const kit = isTyped ? `K${level}.` : '';
  const lines = leavesAt(level).map(({ name, props }) => `<${kit}Input name="${name}" ${props} />`);
  if (level + 1 < LEVELS) {
    const inner = markupAt(level + 1, isTyped);
    const child = isTyped ? `{(K${level + 1}) => <>${inner}</>}` : inner;
    lines.push(`<${kit}ObjectOf name="next">${child}</${kit}ObjectOf>`);
  } else if (isTyped) {
    // Proves that names are still checked at the deepest level.
    lines.push('{/* @ts-expect-error */}', `<${kit}Input name="missing" />`);
  }
  return `\n${lines.join('\n')}\n`;
}

const SOURCES = {
  none: `import { Form } from 'formgrove';
export type Data = ${typeAt(0)};
export const form = <Form />;`,
  untyped: `import { Form, Input, ObjectOf } from 'formgrove';
export type Data = ${typeAt(0)};
export const form = <Form onSubmit={(data) => void data}>${markupAt(0, false)}</Form>;`,
  typed: `import { typedForm } from 'formgrove';
export type Data = ${typeAt(0)};
const K0 = typedForm<Data>();
export const form = <K0.Form onSubmit={(data) => void data.next}>${markupAt(0, true)}</K0.Form>;`,
};

function findTypes(target) {
  if (typeof target === 'string') return /\.d\.[cm]?ts$/.test(target) ? join(ROOT, target) : undefined;
  return Object.values(target ?? {})
    .map(findTypes)
    .find(Boolean);
}

function writeProject(folder, name, paths) {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    jsx: 'react-jsx',
    target: 'ES2022',
    module: 'ESNext',
    moduleResolution: 'Bundler',
    types: [],
    paths: { ...paths, 'react/jsx-runtime': [join(ROOT, 'node_modules/@types/react/jsx-runtime.d.ts')] },
  };
  writeFileSync(join(folder, `${name}.tsx`), SOURCES[name]);
  writeFileSync(join(folder, `${name}.json`), JSON.stringify({ compilerOptions, files: [`${name}.tsx`] }));
}

function timeTsc(folder, name) {
  const start = performance.now();
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  const { status, stdout } = spawnSync(process.execPath, [tsc, '-p', `${name}.json`], {
    cwd: folder,
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(`the ${name} form does not compile: ${stdout.split('\n')[0]}`);
  return performance.now() - start;
}

/** The `paths` that lead each entry point to its built declarations. */
function builtDeclarations() {
  const { exports } = readManifest(ROOT);
  const [main, core] = ['.', './core'].map((entry) => findTypes(exports?.[entry]));
  if (!main || !existsSync(main))
    throw new Error('there are no built declarations; run `npm run build:kit` first');
  return { formgrove: [main], 'formgrove/core': [core] };
}

/** Markdown on the time that the form adds to `tsc`, against a project with the same type and an empty form. */
export function measureTsc(paths = builtDeclarations()) {
  const folder = mkdtempSync(join(tmpdir(), 'formgrove-tsc-'));
  const times = { none: [], untyped: [], typed: [] };
  try {
    for (const name of Object.keys(times)) writeProject(folder, name, paths);
    for (let round = 0; round < ROUNDS; round++) {
      for (const name of rotate(Object.keys(times), round)) times[name].push(timeTsc(folder, name));
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
  const base = median(times.none);
  const row = (label, total) => [label, figure(total), figure(total - base)];
  return [
    '## Type checking',
    `Milliseconds of \`tsc\` for a form of ${FIELDS} fields, ${LEVELS} levels deep. With an empty form it takes ${figure(base)}.`,
    table(
      ['Components', 'Total', 'Added'],
      [row('Untyped', median(times.untyped)), row('`typedForm`', median(times.typed))],
    ),
  ].join('\n\n');
}
