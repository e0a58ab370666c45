import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { build, type BuildOptions } from 'esbuild';
import { expect, ROOT, test } from '../harness';
import type { TestServer } from '../harness/server';
import { createProject, createRepository, packTarball, run } from './project';

const CLIENT_ENTRIES = [
  'formgrove',
  'formgrove/text',
  'formgrove/auto',
  'formgrove/editor',
  'formgrove/devtools',
];
const ENTRIES = [
  ...CLIENT_ENTRIES,
  'formgrove/core',
  'formgrove/rules',
  'formgrove/server',
  'formgrove/messages',
];

let folder: string;
test.beforeAll(() => void (folder = mkdtempSync(join(tmpdir(), 'formgrove-install-'))));
test.afterAll(() => rmSync(folder, { recursive: true, force: true }));

async function bundle(project: string, contents: string, options: BuildOptions = {}) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: project,
    stdin: { contents, resolveDir: project },
    jsx: 'automatic',
    bundle: true,
    write: false,
    metafile: true,
    logLevel: 'error',
    ...options,
  });
  return { code: outputFiles![0]!.text, files: Object.keys(Object.values(metafile!.outputs)[0]!.inputs) };
}

async function expectFormToSubmit(project: string, page: Page, server: TestServer) {
  const { code } = await bundle(project, "import './app'");
  const html = '<!doctype html><meta charset="utf-8"><div id="root"></div><script src="/app.js"></script>';
  server.route('/', () => new Response(html, { headers: { 'content-type': 'text/html' } }));
  server.route('/app.js', () => new Response(code, { headers: { 'content-type': 'text/javascript' } }));
  await page.goto(server.url);
  await page.getByText('Save').click();
  await expect(page.getByLabel('Email')).toHaveAttribute('aria-invalid', 'true');
  await page.getByLabel('Email').fill('ada@example.com');
  await page.getByLabel('Quantity').fill('1,200');
  await page.getByText('Save').click();
  await expect(page.locator('output')).not.toBeEmpty();
  expect(JSON.parse(await page.locator('output').innerText())).toEqual({
    email: 'ada@example.com',
    lines: [{ quantity: 1200 }],
  });
}

test.describe('the tarball', () => {
  let project: string;
  let tarball: string;
  const installed = (...path: string[]) => join(project, 'node_modules/formgrove', ...path);
  const node = (type: string, script: string) =>
    run(project, process.execPath, `--input-type=${type}`, '-e', script);

  test.beforeAll(() => {
    project = join(folder, 'from-tarball');
    tarball = packTarball(join(folder, 'packed'));
    createProject(project, tarball, ['mobx', 'mobx-react-lite']);
  });

  test('submits a form in an outside project', ({ page, server }) =>
    expectFormToSubmit(project, page, server));

  test('installs beside MobX 6, and submits a form there', async ({ page, server }) => {
    const older = join(folder, 'on-mobx-6');
    createProject(older, tarball, ['mobx-6', 'mobx-react-lite-4']);
    expect(run(older, 'npm', 'ls', 'mobx')).not.toContain('mobx@7');
    await expectFormToSubmit(older, page, server);
  });

  test('holds the build and no sources', () => {
    const others = readdirSync(installed()).filter((name) => !name.endsWith('.md'));
    expect(others.sort()).toEqual(['LICENSE', 'dist', 'package.json']);
  });

  test('gives Node the same exports as ESM and CommonJS, and one copy of core', () => {
    const report = (load: string) => `
      const load = ${load};
      Promise.all(${JSON.stringify(ENTRIES)}.map(load)).then((modules) => console.log(JSON.stringify({
        names: modules.map((module) => Object.keys(module).sort()),
        createForms: new Set(modules.map((module) => module.createForm).filter(Boolean)).size,
      })));`;
    const esm = JSON.parse(node('module', report('(id) => import(id)')));
    expect(JSON.parse(node('commonjs', report('(id) => require(id)')))).toEqual(esm);
    expect(esm.names.filter((names: string[]) => names.length === 0)).toEqual([]);
    expect(esm.names[0]).toEqual(expect.arrayContaining(['Form', 'createForm']));
    expect(esm.createForms).toBe(1);
  });

  test('marks the React entries, and only those, as client code', () => {
    const { exports } = JSON.parse(readFileSync(installed('package.json'), 'utf8'));
    for (const condition of ['import', 'require']) {
      const read = (id: string) =>
        readFileSync(installed(exports[id.replace('formgrove', '.')][condition].default), 'utf8');
      expect(ENTRIES.filter((id) => read(id).startsWith("'use client'"))).toEqual(CLIENT_ENTRIES);
      expect(CLIENT_ENTRIES.filter((id) => read(id).includes('export *'))).toEqual([]);
    }
  });

  test('has declarations that compile on their own, with nothing internal in them', () => {
    writeFileSync(
      join(project, 'all.mts'),
      ENTRIES.map((id, index) => `export * as m${index} from '${id}';`).join('\n'),
    );
    const options = '--noEmit --strict --jsx react-jsx --module nodenext --target esnext'.split(' ');
    run(
      project,
      process.execPath,
      join(ROOT, 'node_modules/typescript/bin/tsc'),
      ...options,
      'app.tsx',
      'all.mts',
    );
    for (const entry of readdirSync(installed('dist'))) {
      expect(readFileSync(installed('dist', entry, 'index.d.mts'), 'utf8')).not.toContain('@internal');
    }
  });

  test('leaves out of a bundle what the app does not import', async () => {
    const filesFor = async (contents: string) => (await bundle(project, contents)).files.join('\n');
    const whole = await filesFor("export * from 'formgrove'");
    const basic = await filesFor("export { Form, Input, Submit } from 'formgrove'");
    for (const unused of [/inspection\//, /Wizard\.mjs/, /ErrorSummary\.mjs/, /Select\.mjs/]) {
      expect(whole).toMatch(unused);
      expect(basic).not.toMatch(unused);
    }
    expect(whole).not.toMatch(/devtools|mobx-react-lite|dist\/messages/);
    const german = await filesFor("export { de } from 'formgrove/messages'");
    expect(german.match(/languages\/\w+/g)).toEqual(['languages/de']);
    expect(await filesFor("export * from 'formgrove/core'")).not.toMatch(/\breact\b/);
    expect(await filesFor("export * from 'formgrove/server'")).not.toMatch(/\b(mobx|react)\b/);
  });

  test("leaves development checks to the app's own build", async () => {
    const codeIn = async (mode: string) => {
      const define = { 'process.env.NODE_ENV': `"${mode}"` };
      const { code } = await bundle(project, "export * from 'formgrove'", {
        define,
        minify: true,
        external: ['react', 'mobx'],
      });
      return code;
    };
    const warning = 'disagree about its format';
    expect((await codeIn('development')).includes(warning)).toBe(true);
    expect((await codeIn('production')).includes(warning)).toBe(false);
  });
});

test('a git address installs, builds and submits a form', async ({ page, server }) => {
  const project = join(folder, 'from-git');
  createProject(project, createRepository(join(folder, 'repository')));
  await expectFormToSubmit(project, page, server);
});
