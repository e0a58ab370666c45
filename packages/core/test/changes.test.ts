import { build, buildList, fieldWith } from './setup';

describe('isDirty', () => {
  test.each([
    [{ defaultValue: 'a' }, undefined],
    [{ format: 'integer' }, '7'],
    [{ format: 'integer' }, 'junk'],
    [{ format: 'date' }, new Date(0)],
    [{ trim: true }, ' a '],
    [{ type: 'checkbox' }, undefined],
    [{ inputFilter: (n) => n / 100, outputFilter: (n) => n * 100 }, 1999],
  ])('a field with %j starts clean', (props, pristine) => {
    const { form } = fieldWith(props, pristine);
    expect([form.isDirty, form.getChanges()]).toEqual([false, {}]);
  });

  test('retyping the old text is clean again, and gives the old data', () => {
    const field = fieldWith({}, 7);
    field.setValue('8');
    expect(field.isDirty).toBe(true);
    field.setValue('7');
    expect([field.isDirty, field.getData()]).toEqual([false, 7]);
  });

  test('another spelling of the same data is clean, and text that cannot be parsed is dirty', () => {
    const field = fieldWith({ format: 'number' }, 1000);
    field.setValue('1,000.0');
    expect(field.isDirty).toBe(false);
    const blank = fieldWith({ format: 'number' });
    blank.setValue('x');
    expect(blank.isDirty).toBe(true);
  });

  test('a list is clean whenever its data is as it was', () => {
    const { list, draw, form } = buildList([{ n: 'a' }, { n: 'b' }], { n: {} });
    const [first, second] = list.names;
    list.swap(first, second);
    expect(form.isDirty).toBe(true);
    list.swap(first, second);
    expect(form.isDirty).toBe(false);
    list.remove(second);
    list.push({ n: 'b' });
    draw();
    expect(form.isDirty).toBe(false);
  });

  test('a list whose rows are replaced by the same values is clean, whatever its fields make of them', () => {
    const rows = [{ n: '1' }];
    const { list, draw, form } = buildList(rows, { n: { format: 'integer' }, box: { type: 'checkbox' } });
    const before = form.getData();
    list.replace(rows);
    draw();
    expect([form.getData(), form.isDirty]).toEqual([before, false]);
  });
});

describe('getChanges', () => {
  test('gives the changed parts only, emptied ones too', () => {
    const value = { a: 'a', n: 1, same: 's', g: { b: 'b', c: 'c' }, h: { d: 'd' } };
    const fields = {
      a: { withEmpty: false },
      n: { format: 'integer' },
      same: {},
      'g.b': {},
      'g.c': {},
      'h.d': {},
    };
    const { form, set } = build({ value }, fields);
    set('a', '');
    set('n', '');
    set('g.b', 'x');
    expect(form.getChanges()).toStrictEqual({ a: '', n: null, g: { b: 'x' } });
    expect([form.at('g').getChanges(), form.at('h').getChanges()]).toEqual([{ b: 'x' }, undefined]);
  });

  test('gives a changed list whole', () => {
    const { form, set, list } = buildList(
      [
        { id: 1, n: 'a' },
        { id: 2, n: 'b' },
      ],
      { n: {} },
    );
    set('rows[1].n', 'x');
    expect(form.getChanges()).toEqual({
      rows: [
        { id: 1, n: 'a' },
        { id: 2, n: 'x' },
      ],
    });
    list.clear();
    expect(form.getChanges()).toEqual({ rows: [] });
  });

  test('has the shape that an outputFilter gives the data', () => {
    const { form, set } = build(
      {
        value: { full: 'a b', other: 1 },
        inputFilter: ({ full, other }) => ({ first: full[0], last: full[2], other }),
        outputFilter: ({ first, last, other }) => ({ full: `${first} ${last}`, other }),
      },
      { first: {}, last: {}, other: {} },
    );
    set('last', 'c');
    expect(form.getChanges()).toEqual({ full: 'a c' });
  });

  test('names an emptied key even where an outputFilter never sees it', () => {
    const options = { value: { a: 'a', b: 'b' }, withEmpty: false, outputFilter: (data) => data };
    const { form, set } = build(options, { a: {}, b: {} });
    set('a', '');
    expect(Object.keys(form.getChanges())).toEqual(['a']);
  });

  test('gives a list whose rows have followed an edit elsewhere', () => {
    const { form, set } = build(
      { value: { rate: 1, rows: [{ price: 1 }] } },
      { rate: {}, 'rows[0].price': { type: 'hidden', value: (ctx) => ctx.get('/rate') } },
    );
    set('rate', 2);
    expect(form.getChanges()).toEqual({ rate: 2, rows: [{ price: 2 }] });
  });
});
