import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { LOCALES } from './packs';

const ROOT = join(__dirname, '../../..');

function bundle(contents) {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents, resolveDir: ROOT },
    absWorkingDir: ROOT,
    tsconfig: join(ROOT, 'tsconfig.base.json'),
    define: { 'process.env.NODE_ENV': '"production"' },
    external: ['react', 'mobx'],
    bundle: true,
    minify: true,
    format: 'esm',
    charset: 'utf8',
    write: false,
    metafile: true,
  });
  const { inputs } = Object.values(metafile.outputs)[0];
  const files = Object.keys(inputs).filter((name) => inputs[name].bytesInOutput);
  return { files, text: outputFiles[0].text, size: gzipSync(outputFiles[0].contents, { level: 9 }).length };
}

test.each(Object.keys(LOCALES))('%s brings no other language along, and stays within 4,500 bytes', (tag) => {
  const { files, size } = bundle(`export { ${tag} } from 'formgrove/messages'`);
  expect(files.filter((name) => name.includes('/languages/'))).toEqual([
    `packages/messages/src/languages/${tag}.ts`,
  ]);
  expect(size).toBeLessThanOrEqual(4500);
});

test('a plain form holds nothing of the packs, the inspector, the summary or the code for strict MobX', () => {
  const { files, text } = bundle("export { Form, Input, Submit } from 'formgrove'");
  expect(files).toContain('packages/react/src/components/Form.tsx');
  expect(files.filter((name) => /packages\/(messages|devtools)|inspection|titles/.test(name))).toEqual([]);
  expect(text).not.toContain('requiresReaction');
});
