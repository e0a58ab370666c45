// The tools behind the manual, each on a small repository of its own.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inflateSync } from 'node:zlib';
import { de } from 'formgrove/messages';

let root;
beforeEach(() => (root = mkdtempSync(join(tmpdir(), 'formgrove-manual-'))));
afterEach(() => rmSync(root, { recursive: true }));

function write(files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }
}

const node = (...parameters) =>
  spawnSync(process.execPath, parameters, { encoding: 'utf8', maxBuffer: 2 ** 26 });

/** Runs the body of a function in a process that can import ES modules, and returns its result. */
function run(module, body) {
  const script = `import * as tool from '${pathToFileURL(resolve(module))}';
    import * as fs from 'node:fs';
    const root = ${JSON.stringify(root)};
    console.log(JSON.stringify(await (async () => { ${body} })()));`;
  const { stdout, stderr } = node('--input-type=module', '-e', script);
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

const block = (info, code) => `\`\`\`${info}\n${code}\n\`\`\`\n\n`;

test('the docs check joins continued blocks, and names what keeps a sample from running', () => {
  write({
    'page.md': [
      block('tsx', 'const size = 1;\nexport const A = () => <b>{size.toFixed()}</b>;'),
      block('tsx live continued', "const unit = 'cm';\nconst size = unit;"),
      block('tsx live', 'export const B = (props: { a: string }) => <b>{props.a}</b>;'),
      block('tsx live', 'export const c = 1;'),
      block('tsx live', "import ts from 'typescript';\nexport default () => <b>{ts.version}</b>;"),
      block('tsx lvie', ''),
      block('tsx fragment', '<Unknown'),
    ].join(''),
  });
  const { status, stderr } = node('scripts/check-docs.mjs', join(root, 'page.md'));
  expect(stderr.replaceAll(join(root, 'page.md'), '').trim().split('\n')).toEqual([
    ':15: A live sample must export the component to show.',
    ':19: A live sample cannot import "typescript".',
    expect.stringMatching(/^:24: "lvie" means nothing/),
    expect.stringMatching(/^:3: Property 'toFixed' does not exist on type '"cm"'/),
    expect.stringMatching(/^:11: A live sample's component is shown with no props: Property 'a' is missing/),
  ]);
  expect(status).toBe(1);
});

test('the site lists a page that the contents lack, skips one that is absent, and links whole samples', () => {
  write({
    'docs/contents.json': '{ "Start": { "one": "The first", "later": "Not written yet" } }',
    'docs/one.md':
      '# One\n\n[Gone](gone.md), [source](../a.ts), [notes](../NOTES.md#a-b) and `<b>`.\n\n' +
      block(
        'tsx',
        "import { Form } from 'formgrove';\nconst text = 'old';\nexport const A = () => <Form>{text}</Form>;",
      ) +
      block(
        'tsx live continued {2}',
        'import { Input } from \'formgrove\';\nconst text = <Input name="</script>" />;',
      ),
    'docs/stray.md': '# A <stray> `page`\n',
    'NOTES.md': '# Notes\n\n## A & B\n',
    'a.ts': '',
  });
  const { warnings, files } = run(
    'site/build/site.mjs',
    `const warnings = [];
    const files = await tool.renderSite({ root, warn: (text) => warnings.push(text) });
    return { warnings, files: Object.fromEntries([...files].filter(([name]) => name.endsWith('.html'))) };`,
  );
  expect(warnings).toEqual([
    'docs/stray.md is not in docs/contents.json, so it is listed under "More".',
    'docs/one.md links to gone.md, which does not exist.',
  ]);
  expect(files['docs/index.html']).toMatch(/<h2>More<\/h2>.*href="stray.html"/);
  expect(files['docs/index.html']).not.toContain('Not written yet');
  expect(files['docs/repository/NOTES.html']).toContain('<h2 id="a--b">');
  const page = files['docs/one.html'];
  expect(page).toContain(
    'Gone, source, <a href="repository/NOTES.html#a-b">notes</a> and <code>&lt;b&gt;</code>',
  );
  expect(page.match(/class="line marked"/g)).toHaveLength(1);
  expect(page.match(/<\/script>/g)).toHaveLength(1);
  const [, payload] = /"\.\.\/index\.html#code=v1\.([\w-]+)"/.exec(page);
  expect(inflateSync(Buffer.from(payload, 'base64url')).toString().trim().split('\n\n')).toEqual([
    "import { Form, Input } from 'formgrove';",
    'const text = <Input name="</script>" />;',
    'export const A = () => <Form>{text}</Form>;',
  ]);
});

test('the reference follows the source, and a page that no longer does is named', () => {
  const source = `
    export interface BoxProps {
      /** How wide it is. */
      width?: number;
      /** @internal */
      secret?: string;
    }
    /** Draws a box. */
    export const Box = (props: BoxProps) => props.width;
    // @error box.wide The box does not fit.
    export const judge = (): object => ({ code: 'box.wide', message: 'Keep it under {max}.', params: { max: 1, unit: 'cm' } });
    const texts = { 'box.wide': 'Keep it under {max}.', 'box.flat': 'Give it some height.' };
    /** @internal */
    export const hidden = 1;`;
  write({
    'tsconfig.json': '{ "compilerOptions": { "strict": true, "lib": ["es5"], "types": [] } }',
    'packages/core/src/index.ts': source,
    'docs/reference/old.md': '',
  });
  const drift = run(
    'scripts/reference/index.mjs',
    `const render = () => tool.renderReference(root, [{ id: 'kit/core', folder: 'core' }]);
    const docs = root + '/docs', file = root + '/packages/core/src/index.ts';
    for (const [name, text] of await render()) fs.writeFileSync(docs + '/' + name, text);
    const after = async (from, to) => {
      fs.writeFileSync(file, ${JSON.stringify(source)}.replace(from, to));
      return tool.findDrift(await render(), docs);
    };
    const leftOver = await after('', '');
    fs.rmSync(docs + '/reference/old.md');
    return [leftOver, await after('', ''), await after('How wide', 'How broad'), await after('box.flat', 'box.low'), await after('judge', 'weigh')];`,
  );
  expect(drift).toEqual([
    ['reference/old.md'],
    [],
    ['reference/core.md'],
    ['reference/errors.md'],
    ['reference.md', 'reference/core.md'],
  ]);
  const read = (name) => readFileSync(join(root, 'docs/reference', name), 'utf8');
  expect(read('core.md')).toMatch(/### Box\n\nDraws a box.*`width\?`\*\* `number`\\\n {2}How wide it is/s);
  expect(read('core.md')).not.toMatch(/secret|hidden/);
  expect(read('errors.md')).toContain(
    '**`box.wide`** `{max}` `{unit}`\\\n  The box does not fit.\\\n  Default: _Keep it under {max}._',
  );
  expect(read('errors.md')).toContain('**`box.flat`**\\\n  Default: _Give it some height._');
});

test('the page of error codes has each code that a pack translates', () => {
  const page = readFileSync('docs/reference/errors.md', 'utf8');
  expect(Object.keys(de).filter((code) => !page.includes(`**\`${code}\`**`))).toEqual([]);
});
