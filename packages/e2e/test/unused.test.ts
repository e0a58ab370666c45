// A feature that a form does not use is not in its bundle.
import { join } from 'node:path';
import { buildSync } from 'esbuild';

const ROOT = join(__dirname, '../../..');

/** The source files that give bytes to a production bundle of these exports. */
function filesOf(names) {
  const { metafile } = buildSync({
    stdin: { contents: `export { ${names} } from 'formgrove'`, resolveDir: ROOT },
    tsconfig: join(ROOT, 'tsconfig.base.json'),
    define: { 'process.env.NODE_ENV': '"production"' },
    external: ['react', 'mobx'],
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    metafile: true,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  return Object.keys(inputs).filter((file) => inputs[file].bytesInOutput);
}

const PLAIN = 'Form, Input, Select, Checkbox, Label, ErrorMessage, ArrayOf, useField, useWatch, useForm';

test.each([
  [/\/field\//, 'Field'],
  [/\/form\/frame\.ts/, 'FormConfig'],
  [/\/readable\.ts/, 'useReadable'],
  [/\/typed\//, 'typedForm'],
])('%s comes only with %s', (files, name) => {
  expect(filesOf(PLAIN).filter((file) => files.test(file))).toEqual([]);
  expect(filesOf(name).some((file) => files.test(file))).toBe(true);
});

test('what a hot reload needs is not in a production bundle', () => {
  expect(filesOf('typedForm').filter((file) => /formWith|ReloadableForm/.test(file))).toEqual([
    expect.stringContaining('formWith'),
  ]);
});
