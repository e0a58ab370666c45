import { z } from 'zod';
import { inTimeZone } from './formats/time-zone';
import { build, buildList, codesOf, fieldWith } from './setup';

describe('when the locale changes', () => {
  test.each([
    [{ format: 'number' }, '1,250', '1250', 1250],
    [{ format: 'number' }, '1.25', '1,25', 1.25],
    [{ type: 'number' }, '1.25', '1.25', 1.25],
    [{ format: 'date' }, '03/04/2024', '2024-03-04', '2024-03-04'],
    [{ format: 'date' }, '4 March 2024', '4 March 2024', '2024-03-04'],
    [{ maximum: 2 }, '1.5', '1.5', '1.5'],
  ])('%j keeps the meaning of %s', (props, typed, shown, data) => {
    const { form, set, update } = build({ locale: 'en-US' }, { a: props });
    set('a', typed);
    update({ locale: 'de-DE' });
    expect([form.getValue().a, form.submit()]).toEqual([shown, { a: data }]);
    update({ locale: 'en-US' });
    expect([form.getValue().a, form.submit()]).toEqual([typed, { a: data }]);
  });

  test('text that could not be read stays as it is, and wrong, until it is edited', () => {
    const { form, set, update } = build({ locale: 'en-US' }, { a: { format: 'number' } });
    set('a', '1,5');
    update({ locale: 'de-DE' });
    expect([form.getValue(), codesOf(form)]).toEqual([{ a: '1,5' }, ['format.separator']]);
    set('a', '1,55');
    expect(form.submit()).toEqual({ a: 1.55 });
  });

  test('so do a row that is out of view and a field that has unmounted', () => {
    const { form, set, update, draw } = buildList(
      [{ n: 1 }],
      { n: { format: 'number' } },
      { locale: 'en-US' },
    );
    const detach = form.field('a').attach({ format: 'number' });
    set('rows[0].n', '1,250');
    set('a', '2,500');
    detach();
    draw([]);
    update({ locale: 'de-DE' });
    form.field('a').attach({ format: 'number' });
    expect(form.submit()).toEqual({ rows: [{ n: 1250 }], a: 2500 });
  });

  test('text that was set before its input came is in the locale of that input', () => {
    const { form } = build({ locale: 'en-US' });
    form.field('a').setValue('1.250');
    form.field('a').attach({ format: 'number', locale: 'de-DE' });
    expect(form.submit()).toEqual({ a: 1250 });
  });
});

describe.each(['America/New_York', 'Pacific/Auckland'])('in %s', (zone) => {
  test.each([{ type: 'date' }, { format: 'date' }])('a Date at midnight UTC stays its day in %j', (props) =>
    inTimeZone(zone, () => {
      const day = new Date('2024-05-03');
      const field = fieldWith({ ...props, minimum: day, maximum: '2024-05-03' }, day, {
        schema: z.object({ x: z.coerce.date() }),
      });
      expect([field.getValue(), field.submit()]).toEqual(['2024-05-03', { x: day }]);
      expect(fieldWith(props, new Date(2024, 4, 3)).getValue()).toBe('2024-05-03');
    }),
  );

  test.each([
    ['2024-07-01T12:00:00Z', '2024-07-01T12:30:00Z'],
    ['2024-07-01T12:00:00.000Z', '2024-07-01T12:30:00.000Z'],
    [new Date('2024-07-01T12:00Z'), new Date('2024-07-01T12:30Z')],
    [Date.parse('2024-07-01T12:00Z'), Date.parse('2024-07-01T12:30Z')],
    ['2024-07-01T14:00:00+02:00', expect.stringMatching(/(08:30:00-04|00:30:00\+12):00$/)],
    ['2024-07-01T12:00', '2024-07-01T12:30'],
  ])('datetime-local gives back the kind of thing that %p is', (saved, data) =>
    inTimeZone(zone, () => {
      const field = fieldWith({ type: 'datetime-local' }, saved);
      field.setValue(field.getValue().replace(/:00$/, ':30'));
      expect(field.getData()).toEqual(data);
    }),
  );
});

describe('an echo to which a reducer has added', () => {
  function echoing(value = { price: 1250, note: '' }) {
    const events = [];
    const onChange = (event) => events.push(structuredClone({ value: event.value, data: event.data }));
    const price = {
      format: 'number',
      inputFilter: (cents) => cents / 100,
      outputFilter: (euros) => Math.round(euros * 100),
    };
    return {
      events,
      ...build({ value, locale: 'de-DE', preserve: true, onChange }, { price, note: {}, slug: {} }),
    };
  }

  test.each(['value', 'data'])(
    'a key leaves the other fields as they are, however late the %s comes',
    (part) => {
      const { form, set, update, events } = echoing();
      set('price', '1.250');
      set('note', 'typed');
      events.forEach((event, revision) => update({ value: { ...event[part], revision } }));
      expect(form.getData()).toEqual({ price: 125000, note: 'typed', revision: 1 });
      expect(form.reset()).toMatchObject({ price: '12,5', note: '' });
    },
  );

  test('or in which it has worked out another field, does too', () => {
    const { form, set, update, events } = echoing({ price: 1250, slug: 'old' });
    set('note', 'New');
    update({ value: { ...events[0].value, slug: 'new' } });
    expect(form.getData()).toEqual({ price: 1250, note: 'New', slug: 'new' });
  });

  test('an id in a new row keeps the row and its text', () => {
    let last;
    const { form, list, draw, set, update } = buildList(
      [],
      { n: { format: 'number' } },
      { locale: 'de-DE', onChange: ({ value }) => (last = value) },
    );
    list.push();
    draw();
    set('rows[0].n', '1.250');
    update({ value: { rows: [{ ...last.rows[0], id: 7 }] } });
    expect(form.getData()).toEqual({ rows: [{ id: 7, n: 1250 }] });
  });

  test('is not another record that happens to hold the same text', () => {
    const { form, set, update } = echoing({ id: 1, note: 'a' });
    set('note', 'b');
    update({ value: { id: 2, note: 'b', price: 100 } });
    expect([form.getData(), form.isDirty]).toEqual([{ id: 2, note: 'b', price: 100 }, false]);
  });
});
