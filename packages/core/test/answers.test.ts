import * as v from 'valibot';
import { z } from 'zod';
import { buildList, messagesOf, takeComplaints } from './setup';

function answered(errors, fields = ['name', 'address.city']) {
  const { form } = buildList([{ n: 1 }, { n: 2 }], { n: {} }, { onSubmit: () => ({ errors }) });
  for (const name of fields) form.field(name).attach();
  return [form.submit(), messagesOf(form).sort()];
}

const ALL = [': Whole', 'address.city: City', 'name: Name', 'rows[1].n: Row'];

const issues = [
  { path: [], message: 'Whole' },
  { path: ['name'], message: 'Name' },
  { path: ['address', 'city'], message: 'City' },
  { path: ['rows', 1, 'n'], message: 'Row' },
];

const zodError = new z.ZodError(issues.map((issue) => ({ ...issue, code: 'custom' })));

const spelt = (write) => issues.map(({ path, message }) => write(path, message));

test.each([
  [
    'Django REST framework',
    { non_field_errors: ['Whole'], name: ['Name'], address: { city: ['City'] }, rows: [{}, { n: ['Row'] }] },
  ],
  [
    'Django',
    {
      __all__: [{ message: 'Whole', code: '' }],
      name: [{ message: 'Name', code: 'x' }],
      address: { city: ['City'] },
      rows: { 1: { n: ['Row'] } },
    },
  ],
  ['Rails', { base: ['Whole'], name: ['Name'], 'address.city': ['City'], 'rows[1].n': ['Row'] }],
  ['Laravel', { message: 'Whole', name: ['Name'], 'address.city': ['City'], 'rows.1.n': ['Row'] }],
  ['a list of issues', issues],
  ['a list with written paths', spelt((path, message) => ({ path: path.join('.'), message }))],
  ['Spring', spelt((path, defaultMessage) => ({ field: path.join('.'), defaultMessage }))],
  [
    'express-validator',
    spelt((path, msg) => ({ type: 'field', location: 'body', path: path.join('.'), msg })),
  ],
  ['FastAPI', spelt((path, msg) => ({ loc: ['body', ...path], msg, type: 'value_error' }))],
  ['Ajv', spelt((path, message) => ({ instancePath: path.map((key) => `/${key}`).join(''), message }))],
  [
    'JSON:API',
    spelt((path, detail) => ({
      status: '422',
      title: 'Invalid',
      detail,
      source: { pointer: `/data/attributes/${path.join('/') || 'non_field_errors'}` },
    })),
  ],
  [
    'Mongoose',
    Object.fromEntries(
      spelt((path, message) =>
        path.length ? [path.join('.'), { kind: 'required', message, path: path.at(-1) }] : ['base', message],
      ),
    ),
  ],
  ['a ZodError', zodError],
  ["zod's tree", z.treeifyError(zodError)],
  ["zod's format", z.formatError(zodError)],
  [
    "Valibot's flatten",
    v.flatten(
      spelt((path, message) => ({ message, path: path.length ? path.map((key) => ({ key })) : undefined })),
    ),
  ],
])('errors from %s land on their fields', (_, errors) => {
  expect(answered(errors)).toEqual([null, ALL]);
});

test.each([
  ['Not allowed', [': Not allowed']],
  [
    ['One', 'Two'],
    [': One', ': Two'],
  ],
  [new Error('Down'), [': Down']],
  [{ detail: 'Not allowed' }, [': Not allowed']],
  [[{ message: 'Not allowed' }], [': Not allowed']],
  [{ address: { non_field_errors: ['Odd'] } }, ['address: Odd']],
  [z.flattenError(zodError), [': Whole', 'address: City', 'name: Name', 'rows: Row']],
])('%j fails the submit', (errors, messages) => expect(answered(errors)).toEqual([null, messages]));

test('a field may have a name that a back end uses for something else', () => {
  const errors = { base: ['B'], title: 'T', contact: { message: 'M', code: 'C' } };
  expect(answered(errors, ['base', 'title', 'contact.message', 'contact.code'])[1]).toEqual([
    'base: B',
    'contact.code: C',
    'contact.message: M',
    'title: T',
  ]);
});

test.each([
  [{ a: undefined }],
  [{}],
  [[]],
  [null],
  [''],
  [{ formErrors: [], fieldErrors: {} }],
  [{ rows: [{}, {}] }],
])('%j holds no error', (errors) => expect(answered(errors)).toEqual([{ rows: [{ n: 1 }, { n: 2 }] }, []]));

test.each([
  [true, ''],
  [3, ''],
  [{ name: true }, 'name'],
  [new Map([['a', 'b']]), ''],
])('%j cannot be read, and fails with a plain message', (errors, path) => {
  expect(answered(errors)).toEqual([null, [`${path}: This could not be saved.`]]);
  expect(takeComplaints()).toEqual([expect.stringMatching(/no message/)]);
});

test('a record that has a key named errors may be handed back', () => {
  const value = { rows: [], errors: 'none so far' };
  const { form } = buildList([], {}, { value, preserve: true, onSubmit: (data) => ({ ...data, id: 1 }) });
  expect(form.submit()).toMatchObject({ errors: 'none so far' });
});
