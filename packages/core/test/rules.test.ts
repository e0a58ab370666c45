import { check } from 'formgrove/core';
import { observable, runInAction } from 'mobx';
import { z } from 'zod';
import { build, buildList, codesOf, fieldWith, messagesOf, takeComplaints } from './setup';

const codes = (value, props) => check(value, props).map(({ code }) => code);

describe('constraints', () => {
  // Props, values that pass, values that fail, and their code.
  test.each([
    [{ required: true }, ['a', 0, false], ['', ' \t', null, undefined, [], {}], 'required'],
    [{ required: true, type: 'checkbox' }, [true], [false, undefined], 'required'],
    [{ minItems: 2 }, [new Set('ab')], [new Set('a')], 'minItems'],
    [{ maxItems: 1 }, [new Set('a')], [new Set('ab'), new Map(Object.entries({ a: 1, b: 2 }))], 'maxItems'],
    [{ required: true, format: 'integer' }, ['0'], [' '], 'required'],
    [{ enum: [1, 'b'] }, ['1', 1, 'b', ''], ['2', 'B'], 'enum'],
    [{ enum: [] }, ['anything'], [], ''],
    [{ pattern: /b/ }, ['abc'], ['ac'], 'pattern'],
    [{ pattern: /b/g }, ['b', 'b', 'b'], ['a'], 'pattern'],
    [{ pattern: /b/y }, ['b', 'b'], ['ab'], 'pattern'],
    [{ pattern: 'a|bc' }, ['a', 'bc'], ['abc', 'a\n'], 'pattern'],
    [{ pattern: '\\d\\.\\d0', format: 'number' }, ['1.50'], ['1.5'], 'pattern'],
    [{ minLength: 2 }, ['ab', '😀😀', ''], ['a', '😀'], 'minLength'],
    [{ maxLength: 2 }, ['ab', '😀😀'], ['abc'], 'maxLength'],
    [{ maxLength: 0 }, [''], ['a'], 'maxLength'],
    [{ minLength: 3, format: 'integer' }, ['007'], ['7'], 'minLength'],
    [{ minimum: 0 }, ['0', '10', 0], ['-1', -0.5], 'minimum'],
    [{ maximum: 0 }, ['0', '-1'], ['0.1'], 'maximum'],
    [{ exclusiveMinimum: 0 }, ['0.1'], ['0'], 'exclusiveMinimum'],
    [{ exclusiveMaximum: 0 }, ['-1'], ['0'], 'exclusiveMaximum'],
    [{ multipleOf: 0.01 }, ['19.99', '0', '-0.07'], ['0.001'], 'multipleOf'],
    [{ minimum: 1, maximum: 5 }, [], ['abc'], 'format.number'],
    [{ maximum: 2, locale: 'de-DE' }, ['1,5'], ['2,5'], 'maximum'],
    [{ minimum: '2024-02-01', format: 'date' }, ['2024-02-01', '1 March 2024'], ['2024-01-31'], 'minimum'],
    [{ maximum: new Date(2024, 1, 1) }, ['2024-02-01', new Date(2023, 1, 1)], ['2024-02-02'], 'maximum'],
    [{ exclusiveMaximum: '17:00', format: 'time' }, ['9:30'], ['17:00', '6 pm'], 'exclusiveMaximum'],
    [{ type: 'email' }, ['a@b', 'a+b@c.de', ''], ['a', 'a@', 'a b@c.de', 'a@b..c'], 'email'],
    [{ type: 'url' }, ['https://example.com', 'mailto:a@b'], ['example.com'], 'url'],
    [{ type: 'number', min: '0' }, ['0', '1e3'], ['-1'], 'min'],
    [{ type: 'date', max: '2024-02-01' }, ['2024-02-01'], ['2024-02-02'], 'max'],
    [{ type: 'time', min: '22:00', max: '06:00' }, ['23:00', '05:00'], ['12:00'], 'min'],
    [{ preValidate: (text) => text.replaceAll(' ', ''), maxLength: 2 }, ['a b'], ['a bc'], 'maxLength'],
  ])('%j', (props, passing, failing, code) => {
    expect(passing.map((value) => codes(value, props))).toEqual(passing.map(() => []));
    expect(failing.map((value) => codes(value, props))).toEqual(failing.map(() => [code]));
  });

  test('type="number" implies the format', () => {
    const field = fieldWith({ type: 'number' });
    field.setValue('1.5');
    expect(field.getData()).toBe(1.5);
  });

  test('preValidate leaves the data alone', () => {
    expect(fieldWith({ preValidate: Number, validation: (n) => n === 1 }, '1').submit()).toEqual({ x: '1' });
  });

  test('required may depend on another field', () => {
    const { form, set } = build({}, { a: {}, b: { required: (ctx) => ctx.get('a') === 'yes' } });
    expect(form.isValid).toBe(true);
    set('a', 'yes');
    expect(codesOf(form)).toEqual(['required']);
  });

  test('a list counts the rows of its data', () => {
    const { list, draw } = buildList(
      [],
      { n: {} },
      {},
      { required: true, minItems: 1, maxItems: 1, uniqueItems: true },
    );
    list.push();
    draw();
    expect(codesOf(list)).toEqual(['required', 'minItems']);
    list.replace([{ n: 'a' }, { n: 'a' }]);
    expect(codesOf(list)).toEqual(['maxItems', 'uniqueItems']);
  });
});

describe('validation', () => {
  const refuse = () => {
    throw new Error('Thrown');
  };

  test.each([
    [refuse, { code: 'validation', message: 'Thrown' }],
    [() => false, { code: 'validation', message: 'This is not valid.' }],
    [() => 'No {min}', { code: 'validation', message: 'No {min}' }],
    [
      () => ({ code: 'own', message: 'Not {n}', params: { n: 1 } }),
      { code: 'own', message: 'Not 1', params: { n: 1 } },
    ],
  ])('fails by throwing, or by returning false, a message or an error', (validation, error) => {
    expect(check('a', { validation })).toEqual([{ path: '', params: {}, ...error }]);
  });

  test.each([true, undefined, 0, 1, '', {}, [], 'a'])('passes by returning %j', (result) => {
    expect(check('a', { validation: () => result })).toEqual([]);
  });

  test('passes by returning the data itself, even data that looks like an error', () => {
    expect(check({ code: 'NO', message: 'Hello' }, { validation: (data) => data })).toEqual([]);
  });

  test.each([
    ['null', () => null, /"x" returned null/],
    ['a promise', async () => true, /"x" .*asyncValidation/],
  ])('that returns %s is a usage error, and blocks', (_, validation, message) => {
    expect(fieldWith({ validation }, 'a').submit()).toBeNull();
    expect(takeComplaints()).toEqual([expect.stringMatching(message)]);
  });

  test('errors holds every failed rule, and errorMessage the first', () => {
    const field = fieldWith({ minLength: 2, validation: [() => 'One', () => true, () => 'Two'] }, 'a');
    expect(field.errors).toEqual([
      { path: 'x', code: 'minLength', message: 'Use at least 2 characters.', params: { min: 2 } },
      { path: 'x', code: 'validation', message: 'One', params: {} },
      { path: 'x', code: 'validation', message: 'Two', params: {} },
    ]);
    expect(field.errorMessage).toBe('Use at least 2 characters.');
  });

  test('on a group may name paths below it', () => {
    const { form, set } = build({ value: { g: { a: 1, b: 1 } } }, { 'g.a': {}, 'g.b': {} });
    form
      .object('g')
      .attach({ validation: ({ a, b }) => (a === b ? { errors: { b: 'Same', c: 'Lost' } } : true) });
    expect(messagesOf(form)).toEqual(['g.b: Same', 'g.c: Lost']);
    expect([form.at('g.a').isValid, form.at('g.b').isValid]).toEqual([true, false]);
    set('g.a', 2);
    expect(form.errors).toEqual([]);
  });

  test('on an empty value, only required, schema, group rules and runOnEmpty run', () => {
    const fail = () => false;
    expect(codes('', { validation: fail, minLength: 1, minimum: 1, enum: [1], pattern: 'a' })).toEqual([]);
    expect(codes('', { validation: Object.assign(() => false, { runOnEmpty: true }) })).toEqual([
      'validation',
    ]);
    expect(codes('', { schema: z.string() })).toEqual(['required']);
    expect(codesOf(build({ validation: fail }).form)).toEqual(['validation']);
  });

  test('is handed the data, the shown value, and other fields, omit ones too', () => {
    let seen;
    const validation = (data, ctx) =>
      void (seen = [data, ctx.raw, ctx.get('b'), ctx.get('../c'), ctx.get('/g')]);
    const { set } = build(
      { value: { g: { b: '2' }, c: 3 } },
      { 'g.a': { format: 'number', validation }, 'g.b': { format: 'integer', omit: true }, c: {} },
    );
    set('g.a', '1.0');
    expect(seen).toEqual([1, '1.0', 2, 3, { a: 1, b: 2 }]);
  });

  test('is rerun by whatever it reads, also a field that comes, goes or moves', () => {
    const limit = observable.box(5);
    const validation = (data, ctx) =>
      data + (ctx.get('/rows[0].n') ?? 0) + (ctx.get('late') ?? 0) <= limit.get();
    const { form, list } = buildList([{ n: 1 }, { n: 9 }], { n: {} });
    form.field('x').attach({ validation, defaultValue: 1 });
    const seen = [form.isValid];
    list.move(list.names[1], 0);
    seen.push(form.isValid);
    runInAction(() => limit.set(10));
    seen.push(form.isValid);
    const detach = form.field('late').attach({ defaultValue: 1 });
    seen.push(form.isValid);
    detach();
    expect([...seen, form.isValid]).toEqual([true, false, true, false, true]);
  });

  test('is rerun when a key that no field renders is set', () => {
    const { form } = build(
      { value: { x: 1, max: 5 }, preserve: true },
      { x: { validation: (x, ctx) => x <= ctx.get('max') } },
    );
    form.setValue({ x: 1, max: 0 });
    expect(form.isValid).toBe(false);
  });

  test('a warning never blocks', () => {
    const warning = jest.fn(() => 'Unusual');
    const field = fieldWith({ warning }, 'a');
    expect([field.errors, field.submit()]).toEqual([[], { x: 'a' }]);
    expect(warning).toHaveBeenCalled();
  });
});

describe('a schema', () => {
  const schema = z.object({ rows: z.array(z.object({ n: z.string().max(1, 'Long') })) });

  test('sends issues to their fields, past blank rows, with paths that count rows as at() does', () => {
    const { form, list, draw } = buildList([{ n: 'long' }], { n: {} }, { schema });
    list.insert(0);
    draw();
    expect(messagesOf(form)).toEqual(['rows[1].n: Long']);
    expect(form.at('rows[1].n').errorMessage).toBe('Long');
  });

  test('checks rows that were never rendered', () => {
    const { form, list } = buildList([], { n: {} }, { schema });
    list.push();
    list.push({ n: 'long' });
    expect([form.submit(), messagesOf(form)]).toEqual([null, ['rows[1].n: Long']]);
  });

  test('does not block on a disabled field, which nobody could put right', () => {
    const { form } = build({ value: { a: 'long' } }, { a: { disabled: true, schema: z.string().max(1) } });
    expect(form.submit()).toEqual({ a: 'long' });
  });
});

describe('messages', () => {
  test('never repeat the value by default', () => {
    const props = { enum: [1], pattern: 'a', minLength: 9, maxLength: 1, minimum: 1, type: 'email' };
    const errors = [...check('secret', props), ...check('secret', { format: 'date' })];
    expect(errors).toHaveLength(7);
    for (const { message } of errors) expect(message).toMatch(/^(?!.*secret)[A-Z].{5,90}\.$/);
  });

  test('are templates or functions, and the nearest wins', () => {
    const { form } = build(
      { value: { a: 'x', b: 'x' }, messages: { minLength: '{label} needs {min} characters' } },
      {
        a: { minLength: 2, label: 'Name' },
        b: { minLength: 3, messages: { minLength: ({ min }) => `${min}+` } },
      },
    );
    expect(messagesOf(form)).toEqual(['a: Name needs 2 characters', 'b: 3+']);
  });

  test('follow an observable that their function reads, and a new catalogue', () => {
    const word = observable.box('One');
    const { form, update } = build({ messages: { required: () => word.get() } }, { a: { required: true } });
    runInAction(() => word.set('Two'));
    expect(form.errorMessage).toBe('Two');
    update({ messages: { required: 'Three' } });
    expect(form.errorMessage).toBe('Three');
  });

  test('a format has a code for each cause', () => {
    expect([codes('x', { format: 'number' }), codes('03/04/2024', { format: 'date' })]).toEqual([
      ['format.number'],
      ['format.ambiguousDate'],
    ]);
  });
});

describe('check', () => {
  test('judges an empty value as the person left it, not the default', () => {
    expect(codes('', { required: true, defaultValue: 'a' })).toEqual(['required']);
  });

  test('refuses checks that it would have to wait for', () => {
    expect(() => check('a', { asyncValidation: async () => true })).toThrow(/^\[formgrove\] .*validate\(\)/);
    expect(() => check('a', { schema: z.string().refine(async () => true) })).toThrow(/validate\(\)/);
  });
});
