import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { parseSubmission } from 'formgrove/server';
import * as z from 'zod';
import * as z3 from 'zod/v3';

const ROOT = join(__dirname, '../../..');

const PROGRAM = `
  import { parseSubmission } from 'formgrove/server';
  import * as z from 'zod';
  const post = (count, entry) => new URLSearchParams(Array.from({ length: count }, (_, at) => entry(at)).join('&'));
  const rows = (row) => z.object({ r: z.array(z.object(row)) });
  const four = rows({ a: z.string(), b: z.number(), c: z.number(), d: z.boolean() });
  const wide = rows(Object.fromEntries(Array.from({ length: 20 }, (_, at) => ['f' + at, z.string()])));
  const cases = {
    names: () => [post(99_999, (at) => 'k' + at + '.a.b.c.d=1')],
    lists: () => [post(12_900, (at) => 'k' + at + '[0]'.repeat(31) + '=1'), z.any()],
    blanks: () => [post(3000, (at) => 'k' + at + ('.' + 'a'.repeat(99)).repeat(31) + '='), z.any()],
    incomplete: () => [post(99_999, (at) => 'r[' + at + '].a=x'), four],
    wrong: () => [post(99_999, (at) => 'r[' + at + '].b=1'), rows({ b: z.number().min(2) })],
    union: () => [post(99_999, (at) => 'r[' + at + '].a=x'), z.object({ r: z.array(z.union([wide.shape.r.element, four.shape.r.element])) })],
    json: () => [new URLSearchParams({ 'formgrove/data': JSON.stringify({ r: Array(99_999).fill({}) }) }), wide],
    valid: () => [post(25_000, (at) => 'r[#].a=x&r[#].b=1&r[#].c=2.5&r[#].d=on'.replaceAll('#', at)), four],
  };
  (async () => {
    const results = {};
    for (const [name, make] of Object.entries(cases)) {
      const [input, schema] = make();
      const { data, errors } = await parseSubmission(input, { schema });
      results[name] = errors ? /max\\w+/.exec(errors[''])[0] : data.r.length;
    }
    console.log(JSON.stringify(results));
  })();
`;

test('in a heap of 256 MB, a post within the default limits is read or names a limit', () => {
  const { outputFiles } = buildSync({
    stdin: { contents: PROGRAM, resolveDir: ROOT },
    tsconfig: join(ROOT, 'tsconfig.base.json'),
    bundle: true,
    platform: 'node',
    write: false,
  });
  const output = execFileSync(process.execPath, ['--max-old-space-size=256'], { input: outputFiles[0].text });
  expect(JSON.parse(String(output))).toEqual({
    ...{ names: 'maxEntries', lists: 'maxEntries', blanks: 'maxEntries', incomplete: 'maxEntries' },
    ...{ wrong: 'maxErrors', union: 'maxEntries', json: 'maxEntries', valid: 25_000 },
  });
}, 120_000);

const rows = (count, text) =>
  new URLSearchParams(Array.from({ length: count }, (_, at) => [`a[${at}]`, text]));

test('the first errors are reported, and the form’s own says that there are more', async () => {
  const schema = z.object({ a: z.array(z.number().min(2, 'Low')) });
  expect(await parseSubmission(rows(3, '1'), { schema, maxErrors: 2 })).toEqual({
    errors: { 'a[0]': 'Low', 'a[1]': 'Low', '': expect.stringMatching(/the 2 .*maxErrors/) },
  });
  expect(Object.keys((await parseSubmission(rows(500, '1'), { schema })).errors)).toHaveLength(500);
  expect(Object.keys((await parseSubmission(rows(900, 'x'), { schema })).errors)).toHaveLength(501);
  await expect(parseSubmission(rows(1, '1'), { maxErrors: 0 })).rejects.toThrow(/^\[formgrove\] maxErrors/);
});

test('a schema that does not describe itself is not asked on and on about rows that no reading mends', async () => {
  const schema = z3.object({ a: z3.array(z3.number().min(2)) });
  expect(await parseSubmission(rows(15_000, '1'), { schema, maxEntries: 15_000 })).toEqual({
    errors: { '': expect.stringMatching(/errors.*maxEntries/) },
  });
});

test('a rule about all the rows of a large post is not misled by a part of them', async () => {
  const a = z
    .array(z.number())
    .length(6000)
    .refine((list) => list[5999].toFixed() === '1');
  expect((await parseSubmission(rows(6000, '1'), { schema: z.object({ a }) })).data.a).toHaveLength(6000);
});
