// The lower floors know no node, so they can be tried on plain values.
import { assemble, outputOf, reconcileRows, Standing } from '../src/data';
import { readField } from '../src/reading';
import { judge } from '../src/rules';

const read = (props, pristine, edit?, locale = 'en-US') =>
  readField({ props, pristine, edit, locale, offer: undefined, contextWith: () => null });

test('a reading keeps text, data and dirtiness apart', () => {
  const props = { format: 'number' };
  expect(read(props, 1.5, undefined, 'de-DE')).toMatchObject({ value: '1,5', data: 1.5, isDirty: false });
  expect(read(props, 1.5, { value: '1.50', locale: 'en-US' })).toMatchObject({
    value: '1.50',
    data: 1.5,
    isDirty: false,
  });
  expect(read(props, 1.5, { value: '2x', locale: 'en-US' })).toMatchObject({
    data: '2x',
    failure: { code: 'format.number' },
    isDirty: true,
  });
});

test('a judgement follows from a reading and props', () => {
  const props = { format: 'integer', required: true, maximum: 5, maxLength: 1 };
  const codesFor = (pristine) => {
    const reading = read(props, pristine);
    const { failures } = judge({ props, reading, ruleData: reading.data, obstacle: reading.failure });
    return failures.map(({ code }) => code);
  };
  expect([3, undefined, 12, 'x'].map(codesFor)).toEqual([
    [],
    ['required'],
    ['maxLength', 'maximum'],
    ['format.number'],
  ]);
});

test('data is put together from snapshots', () => {
  const common = { standing: Standing.Active, withEmpty: 'auto', props: {} };
  const field = (key, props, pristine, text?) => ({
    ...common,
    key,
    props,
    hadValue: pristine !== undefined,
    reading: read(props, pristine, text === undefined ? undefined : { value: text, locale: 'en-US' }),
  });
  const children = [
    field('seats', { format: 'integer' }, 1, '1,000'),
    field('note', {}, 'old', ''),
    field('unused', {}, undefined),
    field('repeat', { omit: true }, 'secret'),
  ];
  const group = { children, keepsUnrendered: true, cache: { assembled: {}, filtered: {} } };
  const form = { ...common, key: '', held: { id: 7, seats: 1 }, group };
  expect(outputOf(form)).toEqual({ id: 7, seats: 1000, note: '' });
  expect(assemble(form, 'value')).toEqual({ id: 7, seats: '1,000', note: '', unused: '', repeat: 'secret' });
});

test('rows follow their records into a new value', () => {
  const rows = [1, 2].map((id) => ({ name: `row-${id}`, start: { id }, isAdded: false }));
  const list = {
    current: rows,
    pristine: rows,
    newRow: () => ({ name: 'row-new' }),
    pinnedFrom: () => [],
  };
  const { current } = reconcileRows(list, [{ id: 2 }, { id: 1 }, { id: 3 }], false);
  expect(current.map(({ name }) => name)).toEqual(['row-2', 'row-1', 'row-new']);
});
