import { runInAction } from 'mobx';
import { build, buildList, messagesOf } from './setup';

describe('a row that scrolls away, outermost component first as in React', () => {
  function leave(value, attach) {
    const { form } = build({ value: { rows: [value] } });
    form.array('rows').attach();
    const stops = attach(form.object('rows[0]'));
    runInAction(() => stops.forEach((detach) => detach()));
    return form;
  }

  test('keeps the rules of its groups', () => {
    const form = leave({ tags: ['a'] }, (row) => [
      row.attach({ validation: () => 'Row' }),
      row.array('tags').attach({ minItems: 2 }),
      row.field('tags[0]').attach(),
    ]);
    expect(messagesOf(form)).toEqual(['rows[0].tags: Add at least 2.', 'rows[0]: Row']);
  });

  test('keeps its filters', () => {
    const filters = {
      inputFilter: ({ cents }) => ({ euros: cents / 100 }),
      outputFilter: ({ euros }) => ({ cents: euros * 100 }),
    };
    const form = leave({ cents: 100 }, (row) => {
      const stops = [row.attach(filters), row.field('euros').attach({ format: 'number' })];
      row.at('euros').setValue('2');
      return stops;
    });
    expect(form.submit()).toEqual({ rows: [{ cents: 200 }] });
  });

  test('stays disabled', () => {
    const form = leave({}, (row) => [
      row.attach({ disabled: true }),
      row.field('n').attach({ required: true }),
    ]);
    expect(form.errors).toEqual([]);
  });
});

describe('what was rendered once, and is not when a new value comes, is preserved as it came', () => {
  test.each([[null], [undefined], [[{ n: 5 }, {}]]])('a list that is %j', (rows) => {
    const { form, update } = build({ value: { rows: [{ n: 1 }, { n: 2 }] }, preserve: true });
    const fields = ['rows[0].n', 'rows[1].n'].map((path) => form.field(path).attach({ format: 'integer' }));
    fields.forEach((detach) => detach());
    update({ value: { rows } });
    expect(form.submit()).toEqual({ rows });
  });

  test('an object that is null', () => {
    const { form, update, detach } = build(
      { value: { address: { city: 'Oslo' } }, preserve: true },
      { 'address.city': {} },
    );
    detach['address.city']();
    update({ value: { address: null } });
    expect(form.submit()).toEqual({ address: null });
  });
});

test('an edit in a row that has been removed is no change of the form', () => {
  const onChange = jest.fn();
  const { form, list } = buildList([{ n: 'a' }], { n: {} }, { onChange });
  const field = form.at('rows[0].n');
  list.remove(list.names[0]);
  field.setValue('late');
  expect(onChange).toHaveBeenCalledTimes(1);
});
