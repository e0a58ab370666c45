// Places where form libraries are known to lose state: mounting twice, and rows that come, go and move.
import { screen } from '@testing-library/react';
import { ArrayOf, Checkbox, ErrorMessage, ErrorSummary, Input, ObjectOf } from 'formgrove';
import { lazy, Suspense } from 'react';
import { blur, inputs, mount, run, type, values } from './setup';

const draw = (value, children) => mount(children, { value });

const rows = (row, name = 'rows') => (
  <ArrayOf name={name}>
    {(names) =>
      names.map((key) => (
        <ObjectOf key={key} name={key}>
          {row}
        </ObjectOf>
      ))
    }
  </ArrayOf>
);

const text = (
  <p>
    <Input name="text" required />
    <ErrorMessage name="text" />
  </p>
);

const haveErrors = () => inputs().map((input) => input.hasAttribute('aria-invalid'));

test.each([
  ['field', <Input key="a" name="a" required />],
  ['list', <ArrayOf key="a" name="a" minItems={1} />],
  [
    'group',
    <ObjectOf key="a" name="a">
      {text}
    </ObjectOf>,
  ],
])('a %s that failed a submit does not block the next once it is gone', (_kind, part) => {
  const { submit, update } = draw({}, part);
  expect(submit()).toBeUndefined();
  update(null);
  expect(submit()).toEqual({});
});

test('a value that is set while the fields are suspended shows when they come', async () => {
  const Late = lazy(async () => ({ default: () => text }));
  const { form } = draw(
    { text: 'first' },
    <Suspense>
      <Late />
    </Suspense>,
  );
  run(() => form.setValue({ text: 'loaded' }));
  expect((await screen.findByRole('textbox')).value).toBe('loaded');
});

test('a shown error and later typing go with a swapped row', () => {
  const { form } = draw({ rows: [{ id: 1 }, { id: 2 }] }, rows(text));
  blur(0);
  const list = form.array('rows');
  run(() => list.swap(...list.names));
  expect(haveErrors()).toEqual([false, true]);
  type(0, 'two');
  expect(form.getData()).toEqual({ rows: [{ id: 2, text: 'two' }, { id: 1 }] });
});

test('an edit and a swap in one handler both hold', () => {
  const { form, submit } = draw({ rows: [{ id: 1 }, { id: 2 }] }, rows(text));
  submit();
  const list = form.array('rows');
  run(() => {
    form.field('rows[0].text').setValue('one');
    list.swap(...list.names);
  });
  expect(haveErrors()).toEqual([true, false]);
});

test('the eleventh row moves like any other', () => {
  const { form } = draw({ rows: [...'abcdefghijk'].map((letter) => ({ text: letter })) }, rows(text));
  const list = form.array('rows');
  run(() => list.move(list.names[10], 8));
  expect(values()).toEqual([...'abcdefghkij']);
});

test('blank rows can be moved, and all stay', () => {
  const { form } = draw({}, rows(text));
  const list = form.array('rows');
  run(() => (list.push(), list.push()));
  const [first, second] = inputs();
  run(() => list.move(list.names[1], 0));
  expect([first, second].map((input) => inputs().indexOf(input))).toEqual([1, 0]);
});

test('errors in a nested list move with the outer row', () => {
  const value = { rows: [{ parts: [{ text: 'a' }, {}] }, { parts: [{ text: 'b' }] }] };
  const { form, submit } = draw(value, rows(rows(text, 'parts')));
  submit();
  const list = form.array('rows');
  run(() => list.move(list.names[0], 1));
  expect(form.errors.map(({ path }) => path)).toEqual(['rows[1].parts[1].text']);
  expect(haveErrors()).toEqual([false, false, true]);
});

test('a row that is added after all were removed is blank', () => {
  const { form } = draw({ rows: [{ text: 'old' }] }, rows(text));
  const list = form.array('rows');
  run(() => (list.remove(list.names[0]), list.push()));
  expect(values()).toEqual(['']);
});

test('removing a row leaves the falsy values of the last one alone', () => {
  const last = { count: 0, isOn: false };
  const row = (
    <>
      <Input name="count" format="integer" defaultValue={5} />
      <Checkbox name="isOn" />
    </>
  );
  const { form, submit } = draw({ rows: [{ count: 1, isOn: true }, last] }, rows(row));
  const list = form.array('rows');
  run(() => list.remove(list.names[0]));
  expect(submit()).toEqual({ rows: [last] });
});

test('errors about a tab that was never opened have plain paths, and lead to that tab', () => {
  const onNavigate = jest.fn();
  const value = { rows: [{ diet: 'a' }, { diet: 'b' }], payment: { method: 'card' } };
  const { form } = draw(value, <ErrorSummary onNavigate={onNavigate} />);
  run(() =>
    form.setErrors({ rows: [{}, { diet: ['Sold out'] }], payment: { non_field_errors: ['Declined'] } }),
  );
  const links = screen.getAllByRole('link');
  expect(links.map((link) => link.textContent)).toEqual(['rows[1].diet: Sold out', 'payment: Declined']);
  run(() => links[0].click());
  expect(onNavigate.mock.calls).toEqual([[expect.objectContaining({ path: 'rows[1].diet' })]]);
});
