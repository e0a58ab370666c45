import fc from 'fast-check';
import { parseFormData } from 'formgrove/server';
import { formatPath } from '../../core/src/paths';

const parse = (query, limits?) => parseFormData(new URLSearchParams(query), limits);

describe('names', () => {
  test.each([
    ['a=1&b.c=2', { a: '1', b: { c: '2' } }],
    ['lines[0].quantity=2&lines[1][quantity]=3', { lines: [{ quantity: '2' }, { quantity: '3' }] }],
    ['byId.90210=x', { byId: { 90210: 'x' } }],
    ['hosts["a.example"].port=1', { hosts: { 'a.example': { port: '1' } } }],
    ['hosts[%2522a.example%2522]=1', { hosts: { 'a.example': '1' } }],
    ['tags=a&tags=b', { tags: ['a', 'b'] }],
    ['tags[]=a', { tags: ['a'] }],
    ['a[10]=z&a[2]=y&a[0]=x', { a: ['x', 'y', 'z'] }],
    ['a[999999999999999]=x', { a: ['x'] }],
    ['a[0]=x&a[b]=y', { a: { 0: 'x', b: 'y' } }],
    ['[0]=x', { 0: 'x' }],
    ['a=&b[0].c=', { a: '', b: [{ c: '' }] }],
    ['note=one%0D%0Atwo', { note: 'one\ntwo' }],
    ['a[=1&../b=2&/c=3&.=4&=5', { 'a[': '1', '../b': '2', '/c': '3', '.': '4' }],
    ['$ACTION_ID_1f=&formgrove/data={}&a=1', { a: '1' }],
    ['', {}],
  ])('%s', (query, data) => expect(parse(query)).toEqual(data));

  test.each(['a=1&a.b=2', 'a.b=2&a=1', 'a[]=1&a[0]=2'])('%s is refused, not half read', (query) => {
    expect(() => parse(query)).toThrow(/clashes with another/);
  });

  test('a row without an index is refused', () => {
    expect(() => parse('a[][b]=1')).toThrow(/put an index between the brackets/);
  });

  test('a file is kept, an empty file too, and no file is a blank', () => {
    const post = new FormData();
    post.append('scan', new File(['x'], 'scan.pdf'));
    post.append('empty', new File([], 'empty.txt'));
    post.append('none', new File([], ''));
    expect(parseFormData(post)).toEqual({ scan: post.get('scan'), empty: post.get('empty'), none: '' });
  });

  test('anything but form data is a usage error', () => {
    expect(() => parseFormData({ a: '1' } as never)).toThrow(/^\[formgrove\] .*request\.formData/);
  });
});

describe('limits', () => {
  const deep = (levels) => `${Array(levels).fill('a').join('.')}=1`;

  test('32 levels pass and 33 name the limit', () => {
    expect(parse(deep(32))).toHaveProperty(Array(32).fill('a'), '1');
    expect(() => parse(deep(33))).toThrow(/32 levels.*maxDepth/);
    expect(() => parse(deep(500_000))).toThrow(/maxDepth/);
  });

  test('100,000 entries pass and one more names the limit', () => {
    const query = Array.from({ length: 100_000 }, (_, index) => `a[${index}]=1`).join('&');
    expect(parse(query).a).toHaveLength(100_000);
    expect(() => parse(`${query}&b=1`)).toThrow(/100000 entries.*maxEntries/);
  });

  test('reading stops at the first entry past the limit', () => {
    let read = 0;
    class Endless extends URLSearchParams {
      *[Symbol.iterator](): any {
        for (;;) yield [`a${read++}`, '1'];
      }
    }
    expect(() => parseFormData(new Endless(), { maxEntries: 10 })).toThrow(/maxEntries/);
    expect(read).toBe(11);
  });

  test('long names and a crowd of groups are bounded with them', () => {
    expect(() => parse([[`a["${'x'.repeat(2 ** 20)}"]`, '1']])).toThrow(/8192 characters.*maxDepth/);
    expect(parse(deep(5), { maxEntries: 1 })).toHaveProperty('a');
    expect(() => parse(deep(6), { maxEntries: 1 })).toThrow(/4 groups.*maxEntries/);
  });

  test('both can be set', () => {
    expect(parse(deep(40), { maxDepth: 40 })).toHaveProperty('a');
    expect(() => parse(deep(3), { maxDepth: 2 })).toThrow(/2 levels/);
    expect(() => parse('a=1', { maxDepth: NaN })).toThrow(/^\[formgrove\] maxDepth/);
  });
});

describe('properties', () => {
  const risky = fc.constantFrom(
    '__proto__',
    'constructor',
    'prototype',
    'toString',
    'length',
    '0',
    '7',
    'a.b',
    '',
    '/',
    '..',
    '"',
    "'",
    '[]',
  );
  const key = fc.oneof(risky, fc.string({ unit: 'grapheme', maxLength: 5 }));
  const { object } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.string(),
      tie('object'),
      fc.array(tie('value'), { minLength: 1, maxLength: 3 }),
    ),
    object: fc.array(fc.tuple(key, tie('value')), { minLength: 1, maxLength: 3 }).map(Object.fromEntries),
  }));
  const entriesOf = (data, keys = []) =>
    typeof data === 'string'
      ? [[formatPath(keys), data]]
      : Object.entries(data).flatMap(([name, item]) =>
          entriesOf(item, [...keys, Array.isArray(data) ? +name : name]),
        );

  test('data comes back from its names', () => {
    fc.assert(
      fc.property(object, (data) => {
        expect(JSON.stringify(parse(entriesOf(data)))).toBe(JSON.stringify(data));
      }),
      { seed: 7, numRuns: 1000 },
    );
  });

  test('no name touches a prototype', () => {
    const step = fc
      .tuple(risky, fc.constantFrom('.$', '[$]', '["$"]', '$', '.$[]'))
      .map(([name, form]) => form.replace('$', name));
    const name = fc
      .tuple(risky, fc.array(step, { maxLength: 3 }))
      .map(([first, steps]) => first + steps.join(''));
    const builtIns = () =>
      [Object, Array, Function, String].flatMap((type) => [type, type.prototype]).map(Reflect.ownKeys);
    const before = builtIns();
    const expectOrdinary = (data) => {
      if (typeof data === 'string') return;
      expect(Object.getPrototypeOf(data)).toBe(Array.isArray(data) ? Array.prototype : Object.prototype);
      Object.values(data).forEach(expectOrdinary);
    };
    fc.assert(
      fc.property(fc.array(name, { maxLength: 4 }), (names) => {
        let data;
        try {
          data = parse(names.map((one) => [`${one}`, 'x']));
        } catch (error) {
          expect(error.message).toMatch(/clashes|which row/);
          return;
        }
        expectOrdinary(data);
      }),
      { seed: 7, numRuns: 2000 },
    );
    expect(builtIns()).toEqual(before);
    expect(Object.keys(parse('__proto__.polluted=1'))).toEqual(['__proto__']);
  });
});
