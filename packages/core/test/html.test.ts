import { check } from 'formgrove/core';
import { build, codesOf, fieldWith } from './setup';

const codes = (value, props) => check(value, props).map(({ code }) => code);

// Props, values that pass, values that fail, and their code.
test.each([
  [{ type: 'number', step: 0.1 }, ['0.3', '-0.7', '1e3'], ['0.35'], 'step'],
  [{ type: 'number', step: '2', min: 1 }, ['1', '7'], ['4'], 'step'],
  [{ format: 'number', step: 0.5, locale: 'de-DE' }, ['1,5'], ['1,25'], 'step'],
  [{ type: 'number' }, ['0.123'], [], ''],
  [{ type: 'number', step: 'any', min: 'none' }, ['0.123'], [], ''],
  [{ type: 'number', step: -1 }, ['0.5'], [], ''],
  [{ type: 'date', step: 7, min: '2024-01-01' }, ['2024-03-04'], ['2024-03-05'], 'step'],
  [{ type: 'date', step: 2 }, ['1970-01-03', '1969-12-30'], ['1970-01-02'], 'step'],
  [{ type: 'time', step: 900 }, ['09:15', '00:00'], ['09:20', '09:15:01'], 'step'],
  [{ type: 'time', step: 0.1 }, ['09:15:00.3'], [], ''],
  [{ format: 'time', step: 1800, min: '09:15' }, ['9:45 am'], ['10:00'], 'step'],
  [{ type: 'datetime-local', step: 3600 }, ['2024-03-31T02:00'], ['2024-03-31T02:30'], 'step'],
  [{ type: 'month', step: 3, min: '2023-11' }, ['2024-02'], ['2024-03'], 'step'],
  [{ type: 'week', step: 2, min: '2020-W52' }, ['2021-W01'], ['2020-W53', '2021-W02'], 'step'],
  [{ type: 'month', max: '9999-12' }, ['0999-01'], ['10000-01'], 'max'],
  [{ type: 'week', min: '10000-W01' }, ['10001-W01'], ['2024-W10'], 'min'],
  [{ type: 'month', min: 'May' }, ['2024-01'], ['2024-13', 'May 2024'], 'format.month'],
  [{ type: 'week' }, ['2020-W53'], ['2021-W53', '2021-W00'], 'format.week'],
  [{ type: 'date', required: true }, ['2024-02-29'], ['2023-02-30', 'soon'], 'format.date'],
  [{ type: 'time' }, ['23:59'], ['25:00'], 'format.time'],
  [{ type: 'range' }, ['0', '100'], ['101'], 'max'],
  [{ type: 'color' }, ['#ff0000'], ['reddish'], 'format.color'],
  [{ type: 'email', multiple: true, pattern: '.+@a\\.co' }, ['x@a.co, y@a.co'], ['x@b.co,y@a.co'], 'pattern'],
  [{ type: 'email' }, [' a@b.co '], ['a@b.co\u00a0', '\u00a0a@b.co'], 'email'],
])('%j', (props, passing, failing, code) => {
  expect(passing.map((value) => codes(value, props))).toEqual(passing.map(() => []));
  expect(failing.map((value) => codes(value, props))).toEqual(failing.map(() => [code]));
});

test('with no min, steps count from the value that the input started with', () => {
  const field = fieldWith({ type: 'number', step: 5 }, 3);
  const outcomes = ['3', '8', '10'].map((text) => (field.setValue(text), codesOf(field)));
  expect(outcomes).toEqual([[], [], ['step']]);
});

test.each([
  ['date', '2023-02-30'],
  ['time', 'noon-ish'],
  ['month', '2024-05-03'],
  ['datetime-local', 'soon'],
])('a saved value that a %s input cannot show is invalid', (type, saved) => {
  expect(fieldWith({ type, required: true }, saved).submit()).toBeNull();
});

test.each([
  [{ type: 'range' }, '50'],
  [{ type: 'range', min: 0, max: 10, format: 'number' }, 5],
  [{ type: 'range', min: 1, max: 4 }, '3'],
  [{ type: 'range', min: 0, max: 1, step: 0.3 }, '0.6'],
  [{ type: 'range', min: 0, max: 5, step: 'any' }, '2.5'],
  [{ type: 'color' }, '#000000'],
])('%j submits what it shows unmoved, and once cleared', (props, x) => {
  const field = fieldWith(props);
  expect([field.getValue(), field.isDirty, field.submit()]).toEqual([String(x), false, { x }]);
  field.clear();
  expect([field.getValue(), field.submit()]).toEqual([String(x), { x }]);
});

test('an address is sent without the spaces around it', () => {
  const field = fieldWith({ type: 'email', multiple: true });
  field.setValue(' a@b.co , c@d.co');
  expect(field.submit()).toEqual({ x: 'a@b.co,c@d.co' });
});

describe('a read-only field', () => {
  test.each([
    [{ maxLength: 2, pattern: '\\d+', enum: ['a'] }, 'long'],
    [{ type: 'email' }, 'no address'],
    [{ type: 'number', min: 5, step: 2 }, 2],
    [{ format: 'date' }, 'some day'],
  ])('with %j lets its saved value pass', (props, x) => {
    expect(fieldWith({ ...props, readOnly: true }, x).submit()).toEqual({ x });
    expect(fieldWith(props, x, { readOnly: true }).submit()).toEqual({ x });
    expect(fieldWith(props, x).submit()).toBeNull();
  });

  test('is judged once a picker has set it, while it is blank, and by its own validators', () => {
    const { form, set } = build(
      { value: { a: 'ok', c: 'c' }, readOnly: true },
      { a: { maxLength: 2 }, b: { required: true }, c: { validation: () => false } },
    );
    set('a', 'long');
    expect(codesOf(form)).toEqual(['maxLength', 'required', 'validation']);
  });
});
