import { fireEvent, render } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import fc from 'fast-check';
import { createForm, ErrorMessage, Form, FormConfig, ObjectOf } from 'formgrove';
import * as text from 'formgrove/text';
import { lowercase, remove, slug, TextInput, titlecase, uppercase, useTextField } from 'formgrove/text';
import { renderToString } from 'react-dom/server';
import { alerts, blur, input, mount, renderStrict, run, takeComplaints, type } from '../../react/test/setup';

const PHONE = '(999) 999-9999';
const shown = () => input(0).value.replaceAll('\u00a0', ' ');
const codes = (form) => form.errors.map(({ code }) => code);
const field = (props, formProps?) => mount(<TextInput name="a" {...props} />, formProps);

test('exports', () => {
  expect(Object.keys(text).sort().join(' ')).toBe(
    'TextInput lowercase remove slug titlecase uppercase useTextField',
  );
});

describe('transform', () => {
  test.each([
    [uppercase, 'straße 1', 'STRASSE 1'],
    [lowercase, 'ΟΣΑ', 'οσα'],
    [titlecase, "élodie o'neil-McDonald 2nd", "Élodie O'neil-McDonald 2nd"],
    [slug, " Crème brûlée, l'été! ", 'creme-brulee-lete'],
    [slug, 'Мой день', 'мой-день'],
    [remove(/\d/), 'a1b22', 'ab'],
    [[remove(/\s/gy), uppercase], 'de 89 x', 'DE89X'],
    [(value) => value.replaceAll('_', '-'), 'a_b', 'a-b'],
  ])('case %#: typed, saved and set text come out alike', async (transform, typed, expected) => {
    const { form } = field({ transform });
    await userEvent.type(input(0), typed);
    expect(form.getData()).toEqual({ a: expected });
    blur(0);
    expect(shown()).toBe(expected);
    run(() => form.setPristineValue({ a: typed }));
    expect([shown(), form.getData().a, form.isDirty]).toEqual([expected, expected, false]);
  });

  test("the user's handler sees the rewritten text, and rules see it too", () => {
    const seen = [];
    const { form } = field({
      transform: uppercase,
      pattern: '[A-Z]+',
      onChange: (e) => seen.push(e.target.value),
    });
    type(0, 'ab');
    expect([seen, form.isValid]).toEqual([['AB'], true]);
  });

  test('an e-mail field is still checked as one', () => {
    const { form } = field({ transform: lowercase, type: 'email' });
    type(0, 'ADA');
    expect(codes(form)).toEqual(['email']);
  });
});

describe('mask', () => {
  test.each([
    [PHONE, '5551234567', '(555) 123-4567', '5551234567'],
    [PHONE, '555.123.4567', '(555) 123-4567', '5551234567'],
    [PHONE, '５５５１２３٤٥٦٧', '(555) 123-4567', '5551234567'],
    ['+1 (999) 999-9999', '5551234567', '+1 (555) 123-4567', '5551234567'],
    ['+1 (999) 999-9999', '+15551234567', '+1 (555) 123-4567', '5551234567'],
    ['+4\\9 999', '+49 123', '+49 123', '123'],
    ['AA-SS', 'mü1x', 'mü-1x', 'mü1x'],
    ['99%', '12', '12%', '12'],
    ['999-00-999', '123456', '123-00-456', '123456'],
  ])('%s takes %s typed, pasted or saved', async (mask, given, expected, bare) => {
    const { form } = field({ mask, unmask: true });
    const state = () => [shown(), form.getData().a, form.isValid];
    await userEvent.type(input(0), given);
    expect(state()).toEqual([expected, bare, true]);
    await userEvent.clear(input(0));
    await userEvent.paste(given);
    expect(state()).toEqual([expected, bare, true]);
    run(() => form.clear());
    run(() => form.setPristineValue({ a: given }));
    expect(state()).toEqual([expected, bare, true]);
  });

  test('whatever fills the slots reads back as itself, bare or masked', () => {
    const parts = fc.array(fc.constantFrom('9', '9', '9', '1', '0', '-', ' ', '('), { maxLength: 10 });
    const { form, update } = field({});
    fc.assert(
      fc.property(parts, fc.stringMatching(/^[012]{11}$/), (middle, digits) => {
        const mask = `${middle.join('')}9`;
        let count = 0;
        const masked = mask.replace(/9/g, () => digits[count++]);
        update(<TextInput name="a" mask={mask} unmask />);
        for (const a of [digits.slice(0, count), masked]) {
          run(() => form.setPristineValue({ a }));
          expect([input(0).value, form.getData().a]).toEqual([masked, digits.slice(0, count)]);
        }
      }),
      { seed: 1, numRuns: 150 },
    );
  });

  test.each([
    [PHONE, '+44 20 7946 0958'],
    [PHONE, '1-800-FLOWERS'],
    [PHONE, '555 123 4567 x2'],
    [PHONE, '55512345677'],
    ['+1 999', '+2 111'],
    ['99-00', '120007'],
    [PHONE, '5'.repeat(1_000_000)],
  ])('case %#: text that does not fit stays whole, with an error', (mask, a) => {
    const { form } = field({ mask, unmask: true }, { value: { a } });
    expect([shown(), form.getData().a, codes(form)]).toEqual([a, a, ['mask']]);
    type(0, '');
    type(0, a);
    expect([shown(), codes(form)]).toEqual([a, ['mask']]);
  });

  test('a part is an error, unless minLength says how much is enough', () => {
    const { form, update } = field({ mask: '99999-9999', unmask: true });
    type(0, '90210');
    expect(codes(form)).toEqual(['mask.incomplete']);
    update(<TextInput name="a" mask="99999-9999" unmask minLength={5} />);
    expect([codes(form), form.getData().a]).toEqual([[], '90210']);
  });

  test('literals alone are empty', async () => {
    const { form } = field({ mask: PHONE, required: true });
    await userEvent.type(input(0), '(');
    expect([shown(), codes(form)]).toEqual(['(', ['required']]);
  });

  test('works with a transform, a format and a validation of the user', async () => {
    const { form } = mount(
      <>
        <TextInput name="plate" mask="AA-99" transform={uppercase} validation={(data) => data !== 'AB-12'} />
        <TextInput name="day" mask="99.99.9999" format="date" locale="de-DE" />
      </>,
    );
    await userEvent.type(input(0), 'ab12');
    await userEvent.type(input(1), '03042024');
    expect([form.getData(), codes(form)]).toEqual([{ plate: 'AB-12', day: '2024-04-03' }, ['validation']]);
  });

  test.each([
    ['99.99.9999', 'de-DE', '10.12.2011'],
    ['99/99/9999', 'en-US', '12/10/2011'],
    ['99/99/9999', 'th-TH', '10/12/2554'],
    ['9999/99/99', 'ja-JP', '2011/12/10'],
  ])('a saved date keeps its day under %s in %s', (mask, locale, expected) => {
    const { form } = field({ mask, format: 'date' }, { locale, value: { a: '2011-12-10' } });
    expect([shown(), form.getData().a]).toEqual([expected, '2011-12-10']);
  });

  test.each([
    ['99.99', 123.4],
    ['9999', 12.34],
    ['9999', -1234],
    ['99.99', 1234],
    ['-99', 12],
  ])('%s does not make another number of a saved %d', (mask, a) => {
    const { form } = field({ mask, format: 'number' }, { value: { a } });
    expect([shown(), form.getData().a, codes(form)]).toEqual([String(a), a, ['mask']]);
  });

  test.each([
    ['99/99/9999', 'date', 'en-GB', '3/4/2024', '03/04/2024', '2024-04-03'],
    ['99/99/9999', 'date', 'en-GB', '2011/12/1', '01/12/2011', '2011-12-01'],
    ['99/99/9999', 'date', 'en-GB', '03042024', '03/04/2024', '2024-04-03'],
    ['99/99/9999', 'date', 'en-GB', '3 April 2024', '3 April 2024', '2024-04-03'],
    ['99/99/9999', 'date', 'sv-SE', '2011-12-10', '2011-12-10', '2011-12-10'],
    ['9999-99-99', 'date', 'en-GB', '10/12/2011', '10/12/2011', '2011-12-10'],
    ['99:99', 'time', 'en-GB', '9:30', '09:30', '09:30:00'],
    ['99:99', 'time', 'en-GB', '14:30:00', '14:30', '14:30:00'],
    ['99:99', 'time', 'en-GB', '14:30:15', '14:30:15', '14:30:15'],
    ['99:99:99', 'time', 'en-GB', '14:30:00', '14:30:00', '14:30:00'],
    ['99/99/9999 99:99', 'dateTime', 'en-GB', ...Array(3).fill('2011-12-10T09:30:00+05:30')],
    ['9,999.99', 'number', 'en-US', '1234.56', '1,234.56', 1234.56],
    ['9.999', 'integer', 'de-DE', '1234', '1.234', 1234],
  ])(
    '%s as a %s in %s keeps the meaning of %s, saved or pasted',
    async (mask, format, locale, a, ...result) => {
      const { form } = field({ mask, format }, { locale, value: { a } });
      const state = () => [shown(), form.getData().a, ...codes(form)];
      expect(state()).toEqual(result);
      await userEvent.clear(input(0));
      await userEvent.paste(a);
      expect(state()).toEqual(result);
    },
  );

  test.each([{ format: 'number' }, { type: 'number' }, { format: 'number', unmask: true }])(
    'with %j, typed digits fill the slots and the data is the number shown',
    async (props) => {
      const { form } = field({ mask: '99.99', ...props });
      await userEvent.type(input(0), '1234');
      expect([shown(), form.getData().a, codes(form)]).toEqual(['12.34', 12.34, []]);
    },
  );

  test('a changed mask applies at once', () => {
    const { update } = field({ mask: '99-99' });
    type(0, '1234');
    update(<TextInput name="a" mask="9 999" />);
    expect(shown()).toBe('1 234');
  });
});

describe('currency', () => {
  const LOCALES =
    `en-US en-GB en-IN de-DE de-CH fr-FR es-ES it-IT pt-BR nl-NL sv-SE da-DK pl-PL ru-RU tr-TR ja-JP
ar-EG he-IL fa-IR bn-BD`.split(/\s/);

  test.each(LOCALES)(
    'in %s, amounts that Intl writes, that are saved or that are shown read as themselves',
    (locale) => {
      const { form, update } = field({}, { locale });
      fc.assert(
        fc.property(
          fc.integer({ min: -1e11, max: 1e11 }),
          fc.constantFrom('EUR', 'USD', 'INR'),
          (cents, currency) => {
            const a = cents / 100;
            update(<TextInput name="a" currency={currency} />);
            run(() => form.setPristineValue({ a }));
            expect([form.getData().a, form.isValid, form.isDirty]).toEqual([a, true, false]);
            for (const written of [
              input(0).value,
              a.toLocaleString(locale, { style: 'currency', currency }),
            ]) {
              type(0, '');
              type(0, written);
              expect([written, form.getData().a, form.isValid]).toEqual([written, a, true]);
            }
          },
        ),
        { seed: 1, numRuns: 5 },
      );
    },
  );

  test.each([
    ['en-US', 'USD', '1234567.5', '$1,234,567.50', 1234567.5],
    ['en-US', 'USD', '$1,234,567', '$1,234,567.00', 1234567],
    ['en-US', 'USD', '-.5', '-$0.50', -0.5],
    ['en-US', 'USD', '007', '$7.00', 7],
    ['en-US', 'USD', '0', '$0.00', 0],
    ['en-US', 'USD', 'USD 5', '$5.00', 5],
    ['en-IN', 'INR', '1234567', '₹12,34,567.00', 1234567],
    ['de-DE', 'EUR', '1.234,5 €', '1.234,50 €', 1234.5],
    ['fr-FR', 'EUR', '1 234,5', '1 234,50 €', 1234.5],
    ['ja-JP', 'JPY', '１２００', '￥1,200', 1200],
    ['en-US', 'KWD', '1.234', 'KWD 1.234', 1.234],
    ['en-US', { prefix: 'R$ ', decimalSeparator: ',' }, '1234,5', 'R$ 1.234,50', 1234.5],
    [
      'de-DE',
      { suffix: ' kr.', decimalSeparator: '.', thousandsSeparator: ' ' },
      '1234.5',
      '1 234.50 kr.',
      1234.5,
    ],
    ['en-US', { code: 'USD', thousandsSeparator: '', precision: 0 }, '1234', '$1234', 1234],
  ])('%s %j reads %s, typed or pasted', async (locale, currency, given, expected, data) => {
    const { form } = field({ currency }, { locale });
    for (const enter of [userEvent.keyboard, userEvent.paste]) {
      await userEvent.clear(input(0));
      await enter(given);
      expect([form.getData().a, codes(form)]).toEqual([data, []]);
      await userEvent.tab();
      expect(shown()).toBe(expected);
    }
  });

  test.each([
    ['en-US', 'USD', '1,5', 'format.separator'],
    ['en-US', 'USD', '1234,56', 'format.separator'],
    ['en-US', 'USD', '1,2345', 'format.separator'],
    ['en-US', 'USD', '0,500', 'format.separator'],
    ['en-US', 'USD', '1.000', 'currency.precision'],
    ['en-US', 'USD', '5k', 'format.number'],
    ['en-US', 'USD', '1e-9', 'format.number'],
    ['en-US', 'USD', '€5', 'format.number'],
    ['en-US', 'USD', '-', 'format.number'],
    ['en-US', 'USD', '12345678901234567.89', 'format.tooPrecise'],
    ['de-DE', 'EUR', '1.5', 'format.separator'],
    ['de-DE', 'EUR', '1,234', 'currency.precision'],
    ['fr-FR', 'EUR', '5€50', 'format.number'],
    ['fr-FR', 'EUR', '5 50', 'format.separator'],
    ['ja-JP', 'JPY', '1.5', 'currency.precision'],
    ['en-US', { thousandsSeparator: '' }, '1,500', 'format.separator'],
  ])('%s %j does not guess at %s, typed or pasted', async (locale, currency, given, code) => {
    const { form } = field({ currency }, { locale });
    for (const enter of [userEvent.keyboard, userEvent.paste]) {
      await userEvent.clear(input(0));
      await enter(given);
      await userEvent.tab();
      expect(codes(form)).toEqual([code]);
      expect(shown().replace(/\D/g, '')).toBe(given.replace(/\D/g, ''));
    }
  });

  test.each([
    ['19.9000', '19,90 €', 19.9, []],
    ['1.500', '1,50 €', 1.5, []],
    ['100.00', '100,00 €', 100, []],
    [0.125, '0,125 €', '0,125', ['currency.precision']],
    [null, '', undefined, []],
  ])('the saved %j is machine spelling, and is never rounded', (a, expected, data, errors) => {
    const { form } = field({ currency: 'EUR' }, { locale: 'de-DE', value: { a } });
    expect([shown(), form.getData().a, codes(form)]).toEqual([expected, data, errors]);
  });

  test('bounds look at the number, and an emptied amount is null', () => {
    const { form } = field({ currency: 'USD', maximum: 1000 }, { value: { a: 5 } });
    type(0, '1000.01');
    expect(codes(form)).toEqual(['maximum']);
    type(0, '');
    expect(form.getData()).toEqual({ a: null });
  });

  test('format="integer" still asks for a whole number', () => {
    const { form } = field({ currency: 'USD', format: 'integer' }, { value: { a: 5 } });
    expect([form.getData().a, codes(form)]).toEqual([5, []]);
    type(0, '1.5');
    expect(codes(form)).toEqual(['format.integer']);
  });

  test('a pasted megabyte is refused with a message', () => {
    const { form } = field({ currency: 'USD' });
    type(0, '1'.repeat(1_000_000));
    expect(codes(form)).toEqual(['format.tooLong']);
  });

  test('takes the nearest locale', () => {
    renderStrict(
      <FormConfig locale="de-DE">
        <Form value={{ a: 1.5, b: { c: 1.5 }, d: 1.5 }}>
          <TextInput name="a" currency="EUR" />
          <ObjectOf name="b" locale="en-IE">
            <TextInput name="c" currency="EUR" />
          </ObjectOf>
          <TextInput name="d" currency="EUR" locale="nl-NL" />
        </Form>
      </FormConfig>,
    );
    expect([0, 1, 2].map((at) => input(at).value.replace(/\s/, ' '))).toEqual(['1,50 €', '€1.50', '€ 1,50']);
  });

  test('a typed amount stays the same amount when the locale or the currency changes', () => {
    const { form, update } = field({ currency: 'KWD' });
    type(0, '1234');
    update(undefined, { locale: 'de-DE' });
    expect([shown(), form.getData().a]).toEqual(['1.234,000 KWD', 1234]);
    update(<TextInput name="a" currency="EUR" />, { locale: 'de-DE' });
    expect([shown(), form.getData().a]).toEqual(['1.234,00 €', 1234]);
  });
});

test('the server renders a saved value laid out', () => {
  const html = renderToString(
    <Form value={{ phone: '5551234567', price: 1234.5 }} locale="en-US">
      <TextInput name="phone" mask={PHONE} />
      <TextInput name="price" currency="USD" />
    </Form>,
  );
  // jsdom has a document, so React 18 takes the kit's layout effects for a mistake.
  takeComplaints();
  expect(html.match(/value="[^"]*"/g)).toEqual(['value="(555) 123-4567"', 'value="$1,234.50"']);
});

test('a field that was edited before it hydrates is marked as edited', () => {
  const page = (form) => (
    <Form form={form}>
      <TextInput name="a" mask="99" />
    </Form>
  );
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(page(createForm()));
  takeComplaints();
  const form = createForm();
  form.field('a').setValue('12');
  render(page(form), { container, hydrate: true });
  expect([shown(), input(0).hasAttribute('data-dirty')]).toEqual(['12', true]);
});

test('messages replace the sentences, and the input is marked like any other', () => {
  const { submit } = mount(
    <>
      <TextInput name="a" label="Phone" mask={PHONE} />
      <ErrorMessage name="a" />
    </>,
    { messages: { 'mask.incomplete': '{label} looks like {mask}' } },
  );
  type(0, '555');
  submit();
  expect(alerts()).toEqual(['Phone looks like (___) ___-____']);
  expect(input(0).getAttributeNames().sort().join(' ')).toBe(
    'aria-describedby aria-invalid data-dirty data-invalid data-touched id inputmode name value',
  );
});

test('useTextField serves a widget that reports bare text', () => {
  let widget;
  function Native(props) {
    [widget] = useTextField(props, { propOnChange: 'onChangeText' });
    return null;
  }
  const { form } = mount(<Native name="a" currency="USD" />);
  for (const key of '12345.6') run(() => widget.onChangeText(widget.value + key));
  expect([widget.value, form.getData().a]).toEqual(['$12,345.6', 12345.6]);
  run(() => widget.onBlur());
  expect(widget.value).toBe('$12,345.60');
});

test('with none of its props it is a plain input', () => {
  const { form } = field({ type: 'email' });
  fireEvent.change(input(0), { target: { value: 'a@b.c' } });
  expect([input(0).type, form.getData()]).toEqual(['email', { a: 'a@b.c' }]);
});

test.each([
  [{ currency: 'euros' }, /"a" has the unknown currency "euros"/],
  [{ currency: { decimalSeparator: ',', thousandsSeparator: ',' } }, /"a" has the separators/],
  [{ currency: { precision: -1 } }, /"a" has the precision -1/],
  [{ currency: 'EUR', mask: '99' }, /"a" has a currency beside a mask/],
  [{ currency: 'EUR', locale: 'de_DE' }, /"a" has the malformed locale "de_DE"/],
  [{ mask: '99', type: 'date' }, /"a" has type="date"/],
  [{ transform: () => {} }, /"a" has a transform that gives no string/],
  [{ mask: '###' }, /"a" has a mask with no slot/],
  [{ transform: 'uppercase' }, /write transform=\{uppercase\}/],
])('%j is a usage error', (props, message) => {
  expect(() => field(props)).toThrow(message);
  takeComplaints();
});
