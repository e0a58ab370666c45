import {
  ArrayOf,
  Checkbox,
  Demon,
  ErrorMessage,
  ErrorSummary,
  Form,
  Input,
  Label,
  Option,
  Select,
  useFormState,
  Watch,
  When,
} from 'formgrove';
import { createElement as h, StrictMode } from 'react';
import { renderToString } from 'react-dom/server';

const html = (props, ...children) => renderToString(h(StrictMode, null, h(Form, props, ...children)));
const text = (markup) => markup.replace(/<[^>]*>/g, '');

test('the first render shows values, defaults, filters, rows and conditions', () => {
  const markup = html(
    { value: { price: 1.5, code: 'a', tags: ['x', 'y'], gift: true, size: 2 }, locale: 'de' },
    h(Input, { name: 'price', format: 'number' }),
    h(Input, { name: 'code', inputFilter: (code) => code.toUpperCase() }),
    h(Input, { name: 'copy', defaultValue: (ctx) => `${ctx.get('code')}!` }),
    h(ArrayOf, { name: 'tags' }, (names) => names.map((name) => h(Input, { key: name, name }))),
    h(Checkbox, { name: 'gift' }),
    h(When, { test: (ctx) => ctx.get('gift') }, h(Input, { name: 'note', defaultValue: 'Hi' })),
    h(Select, { name: 'size' }, h(Option, { value: 1 }), h(Option, { value: 2 })),
  );
  expect([...markup.matchAll(/<input[^>]* value="(.*?)"/g)].map(([, value]) => value)).toEqual([
    '1,5',
    'A',
    'A!',
    'x',
    'y',
    'Hi',
  ]);
  expect(markup).toMatch(/<input[^>]*checked/);
  expect(markup).toMatch(/<option value="2" selected/);
});

test("it shows a field's own validity, and starts no async check", () => {
  const asyncValidation = jest.fn();
  const markup = html(
    { value: { b: 'x' }, showErrors: 'always' },
    h(Demon, { forwardedProps: { name: 'a', required: true } }, (_, { isValid }) => `${isValid} `),
    h(ErrorMessage, { name: 'a' }),
    h(Input, { name: 'b', asyncValidation }),
  );
  expect([text(markup), asyncValidation.mock.calls]).toEqual(['false This is required.', []]);
});

test('the errors of a post without JavaScript are shown, at their inputs and in a summary above them', () => {
  const markup = html(
    { errors: { a: 'Taken', '': 'Try later' } },
    h(ErrorSummary),
    h(Input, { name: 'a' }),
    h(ErrorMessage, { name: 'a' }),
  );
  expect(markup).toMatch(/<input[^>]*aria-invalid="true"/);
  expect(markup).toMatch(/role="alert"[^>]*>Taken</);
  const summary = text(markup.match(/<ul>.*<\/ul>/)?.[0] ?? '');
  expect([summary.includes('Taken'), summary.includes('Try later')]).toEqual([true, true]);
});

test('a Label before its input points at it', () => {
  const markup = html({}, h(Label, { name: 'a' }, 'A'), h(Input, { name: 'a' }));
  expect(markup).toContain(`id="${markup.match(/for="(.*?)"/)[1]}"`);
});

test('a Select whose value has no option does not stand on another', () => {
  const markup = html({ value: { size: 9 } }, h(Select, { name: 'size' }, h(Option, { value: 1 })));
  expect(markup).toMatch(/<option[^>]*selected/);
  expect(markup).not.toMatch(/<option value="1" selected/);
});

test('Watch and useFormState work after the inputs', () => {
  const State = () => String(useFormState().isDirty);
  const markup = html(
    { value: { n: '2' } },
    h(Input, { name: 'n', format: 'integer' }),
    h(Watch, null, (form) => form.get('n') + 2),
    h(State),
  );
  expect(text(markup)).toBe('4false');
});
