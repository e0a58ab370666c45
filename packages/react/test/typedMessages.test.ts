import { join } from 'node:path';
import ts from 'typescript';

const ROOT = join(__dirname, '../../..');
const FILE = join(ROOT, 'mistakes.tsx').replaceAll('\\', '/');

const HEAD = `import { type FieldProps, typedForm } from 'formgrove';
interface Order { email: string; age: number; address: { city: string }; tags: string[] }
declare const inputs: { Rating: (props: FieldProps<number>) => null };
const F = typedForm<Order, typeof inputs>(inputs);`.split('\n');

const MISTAKES = [
  ['<F.Input name="emial" />', `Did you mean '"email"'?`],
  ['<F.ObjectOf name="adress">{(A) => <A.Input name="city" />}</F.ObjectOf>', `Did you mean '"address"'?`],
  ['<F.ObjectOf name="email">{(A) => <A.Input name="city" />}</F.ObjectOf>', 'email is not an object'],
  ['<F.ArrayOf name="address" />', 'address is not a list'],
  ['<F.ArrayOf name="tags">{(_, __, R) => <R.ObjectOf name={0} />}</F.ArrayOf>', 'This row is not an object'],
  ['<F.Input name="address" />', 'address holds objects: use ObjectOf or ArrayOf'],
  ['<F.Input name="age" defaultValue="18" />', "'string' is not assignable to type 'ValueOrGetter<number,"],
  [
    '<F.Input name="age" validation={(text: string) => text} />',
    "'number' is not assignable to type 'string'",
  ],
  ['<F.Input name="age" format="date" />', `'"date"' is not assignable`],
  ['<F.Input name="address.citty" />', `Did you mean '"address.city"'?`],
  ['<F.Select name="address.citty" />', `Did you mean '"address.city"'?`],
  ['<F.Field name="emial" label="E-mail" />', `Did you mean '"email"'?`],
  ['<F.Field name="email" as={inputs.Rating} />', 'email holds another type than this input gives'],
  ['<F.RowsOf name="tags">{() => null}</F.RowsOf>', 'tags is not a list of objects'],
  ["F.useForm().get('address.ctiy')", `parameter of type '"address.city"'`],
  ["F.useWatch('address.ctiy')", '"address.city"'],
  ['<F.Rating name="email" />', 'email holds another type than this input gives'],
];

let errors;

beforeAll(() => {
  const code = [...HEAD, ...MISTAKES.map(([line]) => `${line};`)].join('\n');
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.base.json'), ts.sys.readFile);
  const options = { ...ts.parseJsonConfigFileContent(config, ts.sys, ROOT).options, types: [] };
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => (file === FILE ? code : ts.sys.readFile(file));
  const program = ts.createProgram([FILE], options, host);
  errors = program
    .getSemanticDiagnostics(program.getSourceFile(FILE))
    .map(({ file, start, messageText }) => ({
      line: code.split('\n')[file.getLineAndCharacterOfPosition(start).line],
      text: ts.flattenDiagnosticMessageText(messageText, '\n'),
    }));
}, 120_000);

test.each(MISTAKES)('%s gets one short error that says why', (mistake, reason) => {
  const texts = errors.filter(({ line }) => line === `${mistake};`).map(({ text }) => text);
  expect(texts).toEqual([expect.stringContaining(reason)]);
  expect(texts[0].length).toBeLessThan(350);
});
