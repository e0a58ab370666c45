import { fireEvent } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import fc from 'fast-check';
import { TextInput } from 'formgrove/text';
import { input, mount, run } from '../../react/test/setup';

const PHONE = { mask: '(999) 999-9999', unmask: true };
const DATE = { mask: '99/99/9999', format: 'date', locale: 'en-GB' };
const TIME = { mask: '99:99', format: 'time' };
const shown = () => input(0).value.replaceAll('\u00a0', ' ');

/** What a browser does with a key or a paste at the caret. */
function insert(data, inputType) {
  const { value, selectionStart, selectionEnd } = input(0);
  const caret = selectionStart + data.length;
  const text = value.slice(0, selectionStart) + data + value.slice(selectionEnd);
  fireEvent.input(input(0), {
    target: { value: text, selectionStart: caret, selectionEnd: caret },
    data,
    inputType,
  });
}

const typeIn = (text) => [...text].forEach((key) => insert(key, 'insertText'));
const paste = (text) => insert(text, 'insertFromPaste');

function start(props, a?) {
  const { form, update } = mount(<TextInput name="a" {...props} />, { value: { a } });
  const outcome = () => form.errors[0]?.code ?? form.getData().a;
  run(() => input(0).focus());
  return {
    form,
    outcome,
    change: (next) => update(<TextInput name="a" {...next} />),
    /** The data or the error's code, which leaving the field must not change. */
    enter(how, text) {
      run(() => form.reset());
      run(() => input(0).focus());
      how(text);
      const result = outcome();
      run(() => input(0).blur());
      expect(outcome()).toBe(result);
      return result;
    },
  };
}

const table = (rows) =>
  test.each(rows)('%j reads %j as %j, typed or pasted', (...[props, text, expected, settled]) => {
    const field = start(props);
    for (const how of [typeIn, paste]) {
      expect([how.name, field.enter(how, text)]).toEqual([how.name, expected]);
      if (settled) expect(shown()).toBe(settled);
    }
  });

describe('masks', () => {
  table([
    [PHONE, '1-202-555-0143', '2025550143', '(202) 555-0143'],
    [PHONE, '+1 (202) 555-0143', '2025550143', '(202) 555-0143'],
    [PHONE, '+12025550143', '2025550143'],
    [PHONE, '\u202a+1 202\u2011555\u20110143\u202c', '2025550143'],
    [PHONE, '1-202-555-014', 'mask.incomplete'],
    [PHONE, '+65 6123 4567', 'mask', '+65 6123 4567'],
    [PHONE, '(+65) 6123 4567', 'mask'],
    [PHONE, '+ 65 6123 4567', 'mask'],
    [PHONE, '20255501439', 'mask'],
    [PHONE, '202 555 0143 x2', 'mask'],
    [PHONE, '2O2 555 01439', 'mask'],
    [{ mask: '+\\91 99999 99999' }, '9876543210', '+91 98765 43210'],
    [{ mask: '+\\91 99999 99999' }, '9198765432', '+91 91987 65432'],
    [{ mask: '+\\91 99999 99999' }, '+91 98765 43210', '+91 98765 43210'],
    [{ mask: '+\\91 99999 99999' }, '919876543210', '+91 98765 43210'],
    [{ mask: '+\\91 99999 99999' }, '91 98765 432', 'mask.incomplete'],
    [{ mask: '+\\91 99999 99999' }, '+65 6123 4567', 'mask'],
    [{ mask: '+1 (999) 999-9999' }, '3122222223', '+1 (312) 222-2223'],
    [{ mask: '+1 (999) 999-9999' }, '617 935 6677', '+1 (617) 935-6677'],
    [{ mask: '+38(999) 999-99-99' }, '3241412414', '+38(324) 141-24-14'],
    [{ mask: '+38 (099) 999-99-99' }, '050 123 45 67', '+38 (050) 123-45-67'],
    [{ mask: '+375(99) 999-99-99' }, '251591752', '+375(25) 159-17-52'],
    [{ mask: '+7 (799) 999-99-99' }, '77001112233', '+7 (700) 111-22-33'],
    [{ mask: '+7 999 999-99-99' }, '+7 812 123 45 67', '+7 812 123-45-67'],
    [{ mask: '0999' }, '12', 'mask.incomplete'],
    [{ mask: 'INV-999' }, 'inv 123', 'INV-123'],
    [{ mask: '99 kg' }, '12kg', '12 kg'],
    [{ mask: '99%' }, '1.5%', 'mask'],
    [{ mask: '999' }, '-125', 'mask'],
    [{ mask: '99999999999' }, '123.456.789-09', '12345678909'],
    [{ mask: '99/99' }, '03/2027', 'mask'],
    [{ mask: '99/99' }, '3/27', '03/27'],
    [{ mask: '99/99/99' }, '12/2024', 'mask'],
    [{ mask: '99/99/9999' }, '3/4/2024', '03/04/2024'],
    [{ mask: '99/99/9999' }, '2024-03-04', 'mask'],
    [DATE, '3/4/2024', '2024-04-03', '03/04/2024'],
    [DATE, '3.4.2024', '2024-04-03', '03/04/2024'],
    [DATE, '034/2024', '2024-04-03'],
    [DATE, '2011-12-10', '2011-12-10', '10/12/2011'],
    [DATE, '20121204', '2012-12-04'],
    [DATE, '3 April 2024', '2024-04-03'],
    [DATE, '3/4/24', 'format.year'],
    [DATE, '03/04/20245', 'format.year'],
    [TIME, '01:05 PM', '13:05:00'],
    [TIME, '105p', '13:05:00'],
    [TIME, '9:30', '09:30:00', '09:30'],
    [TIME, '14:30:15', '14:30:15'],
    [TIME, '9:5', 'format.time'],
    [{ ...TIME, mask: '99:99:99' }, '9:00-10', 'format.time'],
    [{ mask: '99.9', format: 'number' }, '-12.5', 'mask'],
    [{ mask: '99.9', format: 'number' }, '12.55', 'mask'],
    [{ mask: '99.9', format: 'number' }, '1.5', 1.5, '01.5'],
    [{ mask: '999', format: 'integer' }, '1.5', 'format.integer'],
  ]);

  test('a typed separator closes a short part at once, at the end and inside', () => {
    start(DATE);
    typeIn('3/');
    expect(shown()).toBe('03/');
    typeIn('4/2024');
    input(0).setSelectionRange(3, 5);
    typeIn('5/');
    expect([shown(), input(0).selectionStart]).toEqual(['03/05/2024', 6]);
  });

  test('a key that is refused inside the text leaves the field invalid until it is corrected', async () => {
    const { outcome, form } = start(PHONE, '2025550143');
    const refuse = () => {
      input(0).setSelectionRange(7, 7);
      typeIn('9');
      expect([shown(), outcome()]).toEqual(['(202) 555-0143', 'mask']);
    };
    refuse();
    await userEvent.keyboard('{Backspace}6');
    expect(outcome()).toBe('2026550143');
    run(() => form.reset());
    expect(outcome()).toBe('2025550143');
    refuse();
    typeIn('8');
    expect([shown(), outcome()]).toEqual(['(202) 59855-0143', 'mask']);
    run(() => form.reset());
    refuse();
    run(() => input(0).blur());
    expect([shown(), outcome()]).toEqual(['(202) 5955-0143', 'mask']);
  });

  test('a sign that is typed before a masked number is not dropped', () => {
    const { outcome } = start({ mask: '99.9', format: 'number' }, 12.5);
    input(0).setSelectionRange(0, 0);
    typeIn('-');
    expect([shown(), outcome()]).toEqual(['-12.5', 'mask']);
  });

  test('a deletion does not let a literal digit fill a slot', async () => {
    const { outcome } = start({ mask: '0999' });
    typeIn('345');
    await userEvent.keyboard('{Backspace}');
    expect(outcome()).toBe('mask.incomplete');
  });
});

describe('amounts', () => {
  const money = (locale, currency) => ({ locale, currency });
  const USD = money('en-US', 'USD');
  const EUR = money('de-DE', 'EUR');
  table([
    [USD, '($1,234.50)', -1234.5, '-$1,234.50'],
    [USD, '$ (1,234.50)', -1234.5],
    [USD, '(5.00)', -5],
    [USD, '+$12.00', 12, '$12.00'],
    [USD, 'US$5', 5],
    [USD, '$5 USD', 5],
    [USD, '5 US dollars', 5],
    [USD, '$.50', 0.5],
    [USD, '1,234.5000', 1234.5, '$1,234.50'],
    [USD, '1,234.500', 1234.5],
    [USD, '1.234,56', 1234.56, '$1,234.56'],
    [USD, '12.500', 'currency.precision'],
    [USD, '1.234,567', 'currency.precision'],
    [USD, '1234,567', 'format.separator'],
    [USD, '-(5)', 'format.number'],
    [USD, '-5-', 'format.number'],
    [USD, '(5', 'format.number', '(5'],
    [USD, '5-3', 'format.number'],
    [USD, 'CA$5', 'format.number', 'CA$5'],
    [USD, '5.00 CR', 'format.number'],
    [USD, '$12\t$345', 'format.severalValues'],
    [USD, '12\t345', 'format.severalValues'],
    [EUR, '1.234,56-', -1234.56, '-1.234,56 €'],
    [EUR, '1.234,56- €', -1234.56],
    [EUR, '12,- €', 12, '12,00 €'],
    [EUR, '-1.234,–', -1234],
    [EUR, 'EUR 89.765,43', 89765.43],
    [money('en-IE', 'EUR'), '€ -15.00', -15],
    [money('da-DK', 'DKK'), '4.200,00 kr', 4200],
    [money('sv-SE', 'SEK'), '1 234:-', 1234],
    [money('de-CH', 'CHF'), "Fr. 1'234.–", 1234],
    [money('en-IN', 'INR'), 'Rs.500/-', 500],
    [money('ja-JP', 'JPY'), '¥1,234', 1234, '￥1,234'],
    [money('ja-JP', 'JPY'), '1,234円', 1234],
    [money('ja-JP', 'JPY'), '¥1,234-', 'format.number'],
    [money('ja-JP', 'JPY'), '1,234-', 'format.number'],
    [money('ja-JP', 'JPY'), '-¥1,234', -1234],
    [money('de-CH', 'CHF'), 'Fr. -.50', 'format.number'],
    [money('de-CH', 'CHF'), 'CHF-0.50', -0.5],
    [EUR, '–,50 €', 'format.number'],
    [money('fr-FR', 'EUR'), '1.234,56', 1234.56, '1 234,56 €'],
    [money('fr-FR', 'EUR'), '1.234', 'format.separator'],
    [money('fr-CH', 'CHF'), '12.50', 12.5],
    [money('fr-CH', 'CHF'), '12,50', 12.5],
    [money('de-AT', 'EUR'), '€ 1.234,50', 1234.5, '€ 1.234,50'],
    [money('de-AT', 'EUR'), '1.234', 1234],
    [money('de-AT', 'EUR'), '1 234,50', 1234.5],
    [{ ...money('en-US', 'KWD'), format: 'integer' }, '12.000', 12],
  ]);

  test('the cells of a column are not joined', async () => {
    const { outcome } = start(USD);
    await userEvent.paste('12\r\n345\r\n');
    expect(outcome()).toBe('format.severalValues');
  });

  test.each('fr-CH de-AT de-CH pt-CV pt-PT en-ZA nl-NL ar-EG fa-IR he-IL bn-BD ro-RO ru-RU zh-CN'.split(' '))(
    'whatever Intl writes as money in %s is read',
    (locale) => {
      const field = start(money(locale, 'EUR'));
      for (const currency of ['EUR', 'CHF', 'KWD', 'CVE']) {
        field.change(money(locale, currency));
        for (const [amount, options] of [
          [1234.5, {}],
          [-12.5, { currencySign: 'accounting', currencyDisplay: 'narrowSymbol' }],
          [1234567, { signDisplay: 'always', currencyDisplay: 'code' }],
          [-21, { currencyDisplay: 'name' }],
        ] as const) {
          const text = amount.toLocaleString(locale, { style: 'currency', currency, ...options });
          input(0).select();
          paste(text);
          expect([text, field.outcome()]).toEqual([text, amount]);
        }
      }
    },
  );
});

describe('a text that is typed key by key gives the data of that text pasted, or an error', () => {
  const pieces = (list) =>
    fc.string({ unit: fc.constantFrom(...list.split('|')), minLength: 1, maxLength: 5 });
  /** A text that is right, or with a key added, dropped or replaced. */
  const nearly = (samples) =>
    fc
      .tuple(fc.constantFrom(...samples), fc.nat(20), fc.nat(1), fc.constantFrom('', '', ...'019 .,-+/:(px'))
      .map(([text, at, dropped, key]) => text.slice(0, at) + key + text.slice(at + dropped));
  const PHONES = ['2025550143', '1-202-555-0143', '+1 (202) 555-0143', '9876543210', '+91 98765 43210'];
  const MOMENTS = ['3/4/2024', '03042024', '2011-12-10', '03/27', '1:05 PM', '14:30:00', '3/4/2024 9:30'];
  const AMOUNTS = ['12.5', '-12.5', '1,234.56', '1.234,56', '($1,234.50)', '1234,567', '12,- €', "1'234.50"];

  test.each([
    [PHONES, [PHONE, { mask: '+1 (999) 999-9999' }, { mask: '+\\91 99999 99999' }, { mask: '0999 999999' }]],
    [
      PHONES,
      [{ mask: '99999-9999', minLength: 5 }, { mask: 'SSS-SSS', minLength: 1 }, { mask: '999-00-999' }],
    ],
    [
      MOMENTS,
      [
        DATE,
        TIME,
        { mask: '99/99' },
        { mask: '9999-99-99', format: 'date' },
        { mask: '99:99 AA', format: 'time' },
      ],
    ],
    [
      MOMENTS,
      [
        { ...DATE, locale: 'en-US' },
        { ...DATE, mask: '99.99.9999 99:99', format: 'dateTime' },
        { format: 'date' },
      ],
    ],
    [
      ['12.5', '1.5', '125', '1234', '1,234.56', '123456'],
      [
        { mask: '99.9', format: 'number' },
        { mask: '9,999.99', format: 'number' },
        { mask: '9999', format: 'integer' },
      ],
    ],
    [AMOUNTS, ['en-US', 'de-DE', 'fr-CH', 'de-AT', 'en-IN'].map((locale) => ({ locale, currency: 'EUR' }))],
    [
      AMOUNTS,
      ['USD', 'JPY', 'KWD', { prefix: 'R$ ', decimalSeparator: ',' }].map((currency) => ({ currency })),
    ],
  ])('case %#', (samples, fields: any[]) => {
    const field = start(fields[0]);
    const texts = fc.oneof(
      { arbitrary: nearly(samples), weight: 3 },
      { arbitrary: fc.constantFrom<string>(...samples), weight: 2 },
      pieces('1|0|9|12|234|2024| |.|,|-|+|/|:|(|)|$|p'),
    );
    let valid = 0;
    fc.assert(
      fc.property(fc.constantFrom(...fields), texts, (props, text) => {
        field.change(props);
        const typed = field.enter(typeIn, text);
        if (!field.form.isValid) return expect(field.form.errors[0].message).toMatch(/^[A-Z][^{]+$/);
        valid++;
        const screen = input(0).value;
        // Digits that are typed into a number's mask get its decimal mark, in plain view. Pasted, they are an error.
        const getsMark = props.format === 'number' && !text.includes('.') && screen.includes('.');
        expect(field.enter(paste, text)).toBe(getsMark ? 'mask' : typed);
        // What the field then shows is that data too.
        if (screen) expect(field.enter(paste, screen)).toBe(typed);
      }),
      { seed: 16, numRuns: 40 },
    );
    expect(valid).toBeGreaterThan(2);
  });
});
