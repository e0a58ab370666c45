import { check, createForm } from 'formgrove/core';
import { characters, differentFrom, fileSize, fileType, rule, sameAs, strongPassword } from 'formgrove/rules';
import validator from 'validator';

const messagesOf = (value, validation, props = {}) =>
  check(value, { validation, ...props }).map(({ message }) => message);
const codesOf = (value, validation) => check(value, { validation }).map(({ code }) => code);

describe('rule', () => {
  const isTaxId = (text) => validator.isTaxID(text, 'pt-BR');

  test.each([
    ['e-mail', validator.isEmail, 'ada@example.com', 'ada@example'],
    ['card', validator.isCreditCard, '4111 1111 1111 1111', '4111 1111 1111 1112'],
    ['IBAN', validator.isIBAN, 'DE89 3704 0044 0532 0130 00', 'DE89 3704 0044 0532 0130 01'],
    ['BIC', validator.isBIC, 'DEUTDEFF500', 'DEUTZZFF'],
    ['EAN', validator.isEAN, '4006381333931', '4006381333932'],
    ['IMEI', validator.isIMEI, '490154203237518', '490154203237519'],
    ['CPF', isTaxId, '52998224725', '52998224726'],
    ['CNPJ', isTaxId, '11222333000181', '11222333000182'],
  ])('adapts validator.js for %s', (_, predicate, good, bad) => {
    const validation = rule(predicate, 'Check this');
    expect(messagesOf(good, validation)).toEqual([]);
    expect(messagesOf('', validation)).toEqual([]);
    expect(check(bad, { validation })).toMatchObject([{ code: 'rule', message: 'Check this' }]);
  });

  test('hands the predicate the data alone, and goes by truth', () => {
    const predicate = jest.fn(() => 'a match');
    expect(messagesOf('5', rule(predicate, 'No'), { format: 'number' })).toEqual([]);
    expect(predicate.mock.calls[0]).toEqual([5]);
    for (const falsy of [null, undefined, 0, ''])
      expect(
        messagesOf(
          'x',
          rule(() => falsy, 'No'),
        ),
      ).toEqual(['No']);
  });

  test('a code lets messages replace the sentence', () => {
    const validation = rule(validator.isIBAN, { code: 'iban', message: 'Enter an IBAN' });
    expect(messagesOf('x', validation, { messages: { iban: 'IBAN prüfen' } })).toEqual(['IBAN prüfen']);
  });

  test('an async predicate is awaited, never taken for a pass', async () => {
    const field = createForm({ value: { name: 'ada' } }).field('name');
    field.attach({ asyncValidation: rule(async (name) => name !== 'ada', 'Taken') });
    expect(await field.validate()).toBe(false);
    expect(field.errorMessage).toBe('Taken');
  });

  test('a call in place of the predicate is a usage error', () => {
    expect(() => rule(true as never, 'No')).toThrow(/^\[formgrove\] rule/);
  });
});

describe('sameAs and differentFrom', () => {
  function pair(validation, value = {}, otherProps = {}) {
    const form = createForm({ value });
    const [a, b] = [form.field('a'), form.field('b')];
    a.attach(otherProps);
    b.attach({ validation });
    return { a, b };
  }

  test('sameAs follows both fields, and fails a blank confirmation', () => {
    const { a, b } = pair(sameAs('a'));
    expect(b.isValid).toBe(true);
    a.setValue('secret');
    expect(b.errors).toMatchObject([{ code: 'sameAs', message: 'The two entries do not match.' }]);
    b.setValue('secret');
    expect(b.isValid).toBe(true);
    a.setValue('secret!');
    expect(b.isValid).toBe(false);
  });

  test('blanks are alike, and dates and lists compare by content', () => {
    expect(pair(sameAs('a'), {}, { format: 'number' }).b.isValid).toBe(true);
    expect(pair(sameAs('a'), { a: 0 }).b.isValid).toBe(false);
    expect(pair(sameAs('a'), { a: [{ at: new Date(1) }], b: [{ at: new Date(1) }] }).b.isValid).toBe(true);
    expect(pair(sameAs('a'), { a: [{ at: new Date(1) }], b: [{ at: new Date(2) }] }).b.isValid).toBe(false);
    expect(pair(sameAs('a'), { a: new File([], 'a'), b: new File([], 'b') }).b.isValid).toBe(false);
  });

  test('differentFrom lets two blanks pass', () => {
    const { a, b } = pair(differentFrom('a', 'Choose a new one'));
    expect(b.isValid).toBe(true);
    a.setValue('old');
    b.setValue('old');
    expect(b.errors).toMatchObject([{ code: 'differentFrom', message: 'Choose a new one' }]);
    a.setValue('older');
    expect(b.isValid).toBe(true);
  });
});

describe('characters', () => {
  const found = (text, options) => check(text, { validation: characters(options) })[0]?.params.characters;

  test.each([
    ['a<b><', { exclude: '<>' }, '< >'],
    ['a-b]', { exclude: 'x-z]' }, '- ]'],
    ['abc1', { include: /[a-z]/g }, '1'],
    ['café 😀', { ascii: true }, 'é 😀'],
    ['café ü', { ascii: true, include: 'é' }, 'ü'],
    ['ab', { include: 'ab', exclude: 'b' }, 'b'],
    ['😁', { exclude: '😀' }, undefined],
    ['a b\u200b', { include: /\w/ }, 'space U+200B'],
    ['abcdefghijk', { include: '' }, 'a b c d e f g h …'],
    ['two\nlines', { ascii: true }, undefined],
  ])('%j with %p finds %j', (text, options, listed) => expect(found(text, options)).toBe(listed));

  test('the message lists them', () => {
    expect(messagesOf('{a}', characters({ exclude: '{}' }))).toEqual([
      'These characters are not allowed: { }',
    ]);
  });
});

describe('strongPassword', () => {
  test('gives one error for each unmet part', () => {
    expect(messagesOf('abc', strongPassword())).toEqual([
      'Use at least 8 characters.',
      'Use at least 1 uppercase letter.',
      'Use at least 1 digit.',
      'Use at least 1 symbol.',
    ]);
    expect(codesOf('ABCDEFG1!', strongPassword())).toEqual(['strongPassword.minLowercase']);
  });

  test('counts code points of any script', () => {
    expect(codesOf('Пароль٣€', strongPassword())).toEqual([]);
    expect(codesOf('Aa1😀😀😀', strongPassword())).toEqual(['strongPassword.minLength']);
  });

  test('parts can be raised or turned off', () => {
    expect(
      messagesOf('password1', strongPassword({ minUppercase: 0, minSymbols: 0, minNumbers: 2 })),
    ).toEqual(['Use at least 2 digits.']);
  });
});

describe('files', () => {
  const file = (name, type = '', size = 1) => new File([new Uint8Array(size)], name, { type });

  test('fileType takes extensions, types and wildcards, on one file or many', () => {
    const validation = fileType('image/*, .PDF');
    expect(messagesOf(file('a.Pdf'), validation)).toEqual([]);
    expect(
      messagesOf([file('a.png', 'image/png'), file('a.pdf.exe'), file('pdf', 'text/plain')], validation),
    ).toEqual([
      'a.pdf.exe is not of an allowed type (image/*, .pdf).',
      'pdf is not of an allowed type (image/*, .pdf).',
    ]);
    expect(codesOf(file('a', 'text/csv; charset=utf-8'), fileType(['.tsv', 'text/csv']))).toEqual([]);
    expect(codesOf(file('a', 'text/csvx'), fileType('text/csv'))).toEqual(['fileType']);
  });

  test('fileSize is inclusive, on one file or many', () => {
    expect(messagesOf(file('a', '', 2000), fileSize(2000))).toEqual([]);
    expect(messagesOf(file('a', '', 2049), fileSize(2048))).toEqual(['a is larger than 2 kB.']);
    expect(
      messagesOf(
        [file('a', '', 0), file('b', '', 1200), file('c', '', 400)],
        fileSize({ min: 1, max: 1159, total: 1500 }),
      ),
    ).toEqual([
      'a is smaller than 1 byte.',
      'b is larger than 1.15 kB.',
      'Together the files are larger than 1.5 kB.',
    ]);
  });

  test('a file saved earlier is not judged', () => {
    expect(codesOf(['/uploads/a.exe', { name: 'b.exe', size: 99 }], [fileType('.pdf'), fileSize(1)])).toEqual(
      [],
    );
  });

  test('a limit that would never apply is a usage error', () => {
    expect(() => fileType('pdf')).toThrow(/^\[formgrove\] fileType.*"\.pdf"/);
    expect(() => fileSize('5MB' as never)).toThrow(/^\[formgrove\] fileSize/);
  });
});
