import { z } from 'zod';
import {
  anything,
  build,
  buildList,
  codesOf,
  fieldWith,
  live,
  messagesOf,
  mountRow,
  schemaOf,
} from './setup';

describe('the way in and out', () => {
  test('inputFilter runs from the outermost node in, and defaultValue stands in for what is then empty', () => {
    const { form } = build({
      value: { g: { a: 'v', b: 'v' } },
      inputFilter: ({ g }) => ({ g: { ...g, a: `${g.a}1` } }),
    });
    form.object('g').attach({ inputFilter: (g) => ({ ...g, a: `${g.a}2` }) });
    form.field('g.a').attach({ inputFilter: (a) => `${a}3` });
    form.field('g.b').attach({ inputFilter: () => '', defaultValue: 'default' });
    expect(form.getValue()).toEqual({ g: { a: 'v123', b: 'default' } });
    expect(form.isDirty).toBe(false);
  });

  test('data goes through preFormat, format, rules, outputFilter, withEmpty, the parent and the schema', () => {
    const validation = jest.fn();
    const { form, set } = build(
      {
        outputFilter: (data) => ({ keys: Object.keys(data), a: data.a + 1 }),
        schema: schemaOf((value) => ({ value: { wrapped: value } })),
      },
      {
        a: {
          preFormat: (text) => text.replace('$', ''),
          format: 'number',
          validation,
          outputFilter: (n) => n * 100,
        },
        b: { outputFilter: () => '' },
      },
    );
    set('a', '$2');
    set('b', 'dropped');
    expect(validation.mock.lastCall[0]).toBe(2);
    expect(form.getData()).toEqual({ keys: ['a'], a: 201 });
    expect(form.submit()).toEqual({ wrapped: { keys: ['a'], a: 201 } });
  });

  const refuse = () => {
    throw new Error('Refused');
  };

  test.each(['inputFilter', 'outputFilter', 'preFormat', 'formatFunc'])(
    'a field whose %s throws is invalid with that message, and keeps its text',
    (prop) => {
      const field = fieldWith({ [prop]: refuse }, 'a');
      expect([field.errorMessage, field.getValue(), field.submit()]).toEqual(['Refused', 'a', null]);
    },
  );

  test.each(['inputFilter', 'outputFilter'])(
    'a group whose %s throws is invalid with that message',
    (prop) => {
      const { form } = build({ value: { g: { a: 'x' } } }, { 'g.a': {} });
      form.object('g').attach({ [prop]: refuse });
      expect([messagesOf(form), form.getValue()]).toEqual([['g: Refused'], { g: { a: 'x' } }]);
    },
  );

  test('an unedited field submits its pristine value as it came, and an instance by reference', () => {
    class Money {}
    for (const value of [
      7,
      true,
      10n,
      ' a ',
      [1],
      { a: 1 },
      new Date(0),
      new Money(),
      new Map(),
      new Blob([]),
    ])
      expect(fieldWith({}, value).submit().x).toBe(value);
  });

  test('trim reaches the data', () => {
    const field = fieldWith({ trim: true });
    field.setValue(' a ');
    expect([field.getValue(), field.getData()]).toEqual([' a ', 'a']);
  });
});

describe('withEmpty', () => {
  test.each(['', undefined, null, {}, []])('%j is empty', (value) => {
    expect(fieldWith({}, value).submit()).toStrictEqual({});
    expect(fieldWith({ defaultValue: 'd' }, value).submit()).toEqual({ x: 'd' });
  });

  test.each([0, false])('%j is not empty', (value) => {
    expect(fieldWith({ withEmpty: false, required: true, defaultValue: 'd' }, value).submit()).toEqual({
      x: value,
    });
  });

  test.each([
    [{}, 'a', { x: '' }],
    [{}, undefined, {}],
    [{ defaultValue: 'a' }, undefined, { x: '' }],
    [{ withEmpty: true }, undefined, { x: '' }],
    [{ withEmpty: false }, 'a', {}],
    [{ format: 'string' }, 'a', { x: '' }],
    [{ format: 'integer' }, 1, { x: null }],
    [{ format: 'date' }, '2024-01-01', { x: null }],
    [{ type: 'number' }, 1, { x: null }],
  ])('a field with %j and the pristine value %j, once emptied, gives %j', (props, pristine, data) => {
    const field = fieldWith(props, pristine);
    field.setValue('1');
    field.setValue('');
    expect(field.submit()).toStrictEqual(data);
  });

  test('a value that was submitted is submitted as empty once it is emptied', () => {
    const field = fieldWith({});
    field.setValue('a');
    field.submit();
    field.setValue('');
    expect(field.submit()).toEqual({ x: '' });
    expect(field.submit()).toEqual({});
  });

  test('the emptying is sent again after a submit that failed', () => {
    const onSubmit = jest.fn();
    const field = fieldWith({}, undefined, { onSubmit });
    field.setValue('a');
    field.submit();
    field.setValue('');
    onSubmit.mockReturnValueOnce({ errors: { '': 'Try later' } });
    field.submit();
    expect(field.submit()).toEqual({ x: '' });
  });

  test('on the form it is the default for all', () => {
    const { form } = build({ withEmpty: true }, { a: {}, 'g.b': {}, c: { withEmpty: false } });
    form.array('list').attach();
    expect(form.submit()).toEqual({ a: '', g: { b: '' }, list: [] });
  });

  test('an emptied list gives [], and one that never had rows nothing', () => {
    const { form, list } = buildList([{ n: 'a' }], { n: {} });
    form.array('other').attach();
    list.remove(list.names[0]);
    expect(form.submit()).toEqual({ rows: [] });
  });

  test('a blank new row is left out, and a saved row that was emptied stays', () => {
    const { form, list, draw, set } = buildList([{ n: 'a' }], { n: {} });
    list.push();
    draw();
    expect(form.isDirty).toBe(false);
    set('rows[0].n', '');
    expect(form.submit()).toEqual({ rows: [{ n: '' }] });
  });
});

describe('under a schema', () => {
  test('its output is submitted exactly', () => {
    const schema = z.object({ a: z.string().default(''), n: z.coerce.number() });
    const { form } = build({ value: { n: '1', extra: 'x' }, schema }, { a: {}, n: {}, extra: {} });
    expect(form.submit()).toEqual({ a: '', n: 1 });
    expect(form.getData()).toEqual({ n: '1', extra: 'x' });
  });

  test('a blank field is absent, unless it has withEmpty, its pristine value was empty or it is a deletion', () => {
    const { form, set } = build(
      { value: { emptied: 'a', wasNull: null, wasBlank: '' }, schema: anything },
      { fresh: {}, emptied: {}, wasNull: {}, wasBlank: {}, forced: { withEmpty: true } },
    );
    set('emptied', '');
    set('wasNull', 'a');
    set('wasNull', '');
    expect(form.submit()).toStrictEqual({ emptied: null, wasNull: null, wasBlank: '', forced: '' });
  });

  test('groups and lists are there even when empty', () => {
    const { form } = build({ schema: anything }, { 'g.a': {} });
    form.array('list').attach();
    expect(form.submit()).toEqual({ g: {}, list: [] });
  });

  test('the schema of a field or a group gives that part', () => {
    const { form } = build(
      { value: { a: '1', g: { b: 'x' } } },
      { a: { schema: z.coerce.number() }, 'g.b': {} },
    );
    form.object('g').attach({ schema: z.object({ b: z.string().toUpperCase() }) });
    expect(form.submit()).toEqual({ a: 1, g: { b: 'X' } });
  });

  test('a row gives the same data whether or not it is in view', () => {
    const { form, draw } = buildList([{ n: 'a' }], { n: { schema: z.string().toUpperCase() } });
    draw([]);
    expect(form.submit()).toEqual({ rows: [{ n: 'A' }] });
  });
});

describe('defaults', () => {
  test('defaultChecked stands in for an empty value, and can be undone', () => {
    const box = fieldWith({ type: 'checkbox', defaultChecked: true });
    expect(box.submit()).toEqual({ x: true });
    box.setValue(false);
    expect(box.submit()).toEqual({ x: false });
    expect(fieldWith({ type: 'checkbox', defaultChecked: true }, false).submit()).toEqual({ x: false });
  });

  test('a function follows other fields until this one is edited, and again after a reset', () => {
    const { form, set } = build({}, { a: {}, b: { defaultValue: (ctx) => `${ctx.get('a')}!` } });
    set('a', 'x');
    expect(form.getChanges()).toEqual({ a: 'x', b: 'x!' });
    set('b', 'mine');
    set('a', 'y');
    expect(form.get('b')).toBe('mine');
    form.at('b').reset();
    expect(form.get('b')).toBe('y!');
  });
});

describe('which fields count', () => {
  test('only attached fields are validated and submitted, and one that returns has its text', () => {
    const { form, set, detach } = build({ value: { id: 1 } }, { a: { maxLength: 1 } });
    set('a', 'long');
    detach.a();
    expect(form.submit()).toEqual({});
    form.field('a').attach();
    expect(form.submit()).toEqual({ a: 'long' });
  });

  test('preserve adds the pristine keys that no field has rendered, but not those whose field has gone', () => {
    const value = { id: 1, none: null, gone: 'x', g: { id: 2, a: 'a' } };
    const { form, detach } = build({ value, preserve: true }, { gone: {}, 'g.a': {} });
    detach.gone();
    expect(form.submit()).toEqual({ id: 1, none: null, g: { id: 2, a: 'a' } });
  });

  test('preserve on a group holds for that group', () => {
    const { form } = build({ value: { id: 1, g: { id: 2 } } });
    form.object('g').attach({ preserve: true });
    expect(form.submit()).toEqual({ g: { id: 2 } });
  });

  test('rows keep their unrendered keys, and a row that has left its edits and its error', () => {
    const rows = [
      { id: 1, n: 1 },
      { id: 2, n: 2 },
    ];
    const { form, draw, set } = buildList(rows, { n: { format: 'integer', maximum: 9 } });
    set('rows[0].n', '5');
    set('rows[1].n', '50');
    draw([]);
    expect(form.getData()).toEqual({
      rows: [
        { id: 1, n: 5 },
        { id: 2, n: 50 },
      ],
    });
    expect([form.submit(), form.errors[0].path]).toEqual([null, 'rows[1].n']);
  });

  test('a row whose fields detach one after the other keeps them all', () => {
    const { form } = build({
      value: {
        rows: [
          { a: 'a', b: 'b' },
          { a: 'c', b: 'd' },
        ],
      },
    });
    const [a, b] = ['a', 'b'].map((key) => form.field(`rows[0].${key}`).attach());
    a();
    b();
    form.field('rows[1].a').attach();
    expect(form.submit()).toEqual({
      rows: [
        { a: 'a', b: 'b' },
        { a: 'c', b: 'd' },
      ],
    });
  });

  test('a hidden field of a row stays out of the data when the row scrolls away', () => {
    const { form, list, draw } = buildList([{ n: 'a', hidden: 'x' }], { n: {} });
    form.field('rows[0].hidden').attach()();
    // What detaches with no edit in between counts as leaving together.
    form.at('rows[0].n').setValue('b');
    draw([]);
    expect(list.getData()).toEqual([{ n: 'b' }]);
  });

  test('a list that unmounts is left out, and comes back with its rows and edits', () => {
    const { form } = build({ value: { rows: [{ n: 'a' }] } });
    const list = form.array('rows');
    const stops = [list.attach(), mountRow(list, list.names[0], { n: { required: true } })];
    list.at('[0].n').setValue('');
    list.push({ n: 'b' });
    stops.forEach((stop) => stop());
    expect(form.submit()).toEqual({});
    list.attach();
    expect(form.getData()).toEqual({ rows: [{ n: '' }, { n: 'b' }] });
  });

  test.each(['g.a', 'g', ''])('disabled on "%s" skips validation and keeps the data', (path) => {
    const { form } = build(
      { value: { g: { a: 'long' } }, disabled: !path },
      { 'g.a': { maxLength: 1, disabled: path === 'g.a' } },
    );
    live(form.object('g'))({ disabled: path === 'g' });
    expect(form.submit()).toEqual({ g: { a: 'long' } });
  });

  test('readOnly keeps the data', () => {
    expect(fieldWith({}, 'a', { readOnly: true }).submit()).toEqual({ x: 'a' });
  });

  test('omit validates but does not submit, even with preserve', () => {
    const field = fieldWith({ omit: true, maxLength: 1 }, 'long', { preserve: true });
    expect(codesOf(field.form)).toEqual(['maxLength']);
    field.setValue('a');
    expect([field.submit(), field.form.getChanges()]).toEqual([{}, {}]);
  });
});

describe('reset and clear', () => {
  test('reset restores values and rows, and clears touched state and server errors', async () => {
    const rows = [{ n: 'a' }, { n: 'b' }];
    const { form, list, set, draw } = buildList(rows, { n: {} });
    set('rows[0].n', 'x');
    list.remove(list.names[0]);
    list.push({ n: 'c' });
    draw();
    await form.validate();
    form.setErrors({ '': 'No', 'rows[0].n': 'No' });
    expect(form.reset()).toEqual({ rows });
    expect([form.isDirty, form.isTouched, form.at('rows[1].n').isTouched, form.errors]).toEqual([
      false,
      false,
      false,
      [],
    ]);
  });

  test('clear empties fields and removes rows, and reset undoes it', () => {
    const value = { a: 'x', n: 1, box: true, rows: ['r'] };
    const { form } = build(
      { value },
      { a: { defaultValue: 'd' }, n: { format: 'integer' }, box: { type: 'checkbox' } },
    );
    form.array('rows').attach();
    expect(form.clear()).toEqual({ a: '', n: '', box: false, rows: [] });
    expect(form.getData()).toEqual({ a: '', n: null, box: false, rows: [] });
    expect(form.getPristineValue()).toEqual(value);
    form.reset();
    expect(form.getData()).toEqual(value);
  });

  test('clear leaves what a person could not empty by hand', () => {
    const value = { a: 'x', b: 'x', id: 7 };
    const { form } = build(
      { value },
      { a: { disabled: true }, b: { readOnly: true }, id: { type: 'hidden' } },
    );
    form.clear();
    expect(form.getData()).toEqual(value);
  });

  test('both act on their subtree only', () => {
    const { form, set } = build({ value: { g: { a: 1 }, b: 1 } }, { 'g.a': {}, b: {} });
    set('b', 2);
    form.setErrors({ b: 'No' });
    expect(form.at('g').clear()).toEqual({ a: '' });
    expect(form.at('g').reset()).toEqual({ a: 1 });
    expect([form.get('b'), messagesOf(form)]).toEqual([2, ['b: No']]);
  });
});
