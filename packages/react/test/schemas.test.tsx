import { type as ark } from 'arktype';
import { ArrayOf, ErrorMessage, Input, ObjectOf, When } from 'formgrove';
import * as v from 'valibot';
import { z } from 'zod';
import { alerts, inputs, mount, run, settle, type, values } from './setup';

const libraries = {
  zod: {
    person: z.object({ name: z.string().trim(), age: z.coerce.number(), note: z.string().optional() }),
    payment: z.discriminatedUnion('kind', [
      z.object({ kind: z.literal('card'), card: z.string().min(4) }),
      z.object({ kind: z.literal('bank'), iban: z.string().min(4) }),
    ]),
    lines: z.array(z.object({ sku: z.string().min(2) })),
    upper: z.string().toUpperCase(),
  },
  valibot: {
    person: v.object({
      name: v.pipe(v.string(), v.trim()),
      age: v.pipe(v.string(), v.transform(Number), v.number()),
      note: v.optional(v.string()),
    }),
    payment: v.variant('kind', [
      v.object({ kind: v.literal('card'), card: v.pipe(v.string(), v.minLength(4)) }),
      v.object({ kind: v.literal('bank'), iban: v.pipe(v.string(), v.minLength(4)) }),
    ]),
    lines: v.array(v.object({ sku: v.pipe(v.string(), v.minLength(2)) })),
    upper: v.pipe(v.string(), v.toUpperCase()),
  },
  arktype: {
    person: ark({ name: 'string.trim', age: 'string.numeric.parse', 'note?': 'string' }),
    payment: ark({ kind: "'card'", card: 'string >= 4' }).or({ kind: "'bank'", iban: 'string >= 4' }),
    lines: ark({ sku: 'string >= 2' }).array(),
    upper: ark('string.upper'),
  },
};

/** ArkType has no async rules, so each library's schemas are also made to answer later. */
const delayed = (schema) => ({
  '~standard': { version: 1, vendor: 'test', validate: async (data) => schema['~standard'].validate(data) },
});

const invalid = () =>
  inputs().flatMap((element) => (element.hasAttribute('aria-invalid') ? element.name : []));

async function submitted({ submit, onSubmit }) {
  onSubmit.mockClear();
  submit();
  await settle();
  return onSubmit.mock.lastCall?.[0];
}

describe.each(
  Object.entries(libraries).flatMap(([name, schemas]) => [
    [name, schemas, (schema) => schema],
    [`${name}, answering later`, schemas, delayed],
  ]),
)('%s', (_, { person, payment, lines, upper }, wrap) => {
  test('onSubmit gets the trimmed and coerced output, and the inputs keep their text', async () => {
    const fields = ['name', 'age', 'note'].map((name) => <Input key={name} name={name} />);
    const view = mount(fields, { schema: wrap(person) });
    type('age', 'old');
    expect([await submitted(view), invalid()]).toEqual([undefined, ['name', 'age']]);
    expect(document.activeElement.name).toBe('name');
    type('name', ' Ada ');
    type('age', '36');
    expect({ ...(await submitted(view)) }).toStrictEqual({ name: 'Ada', age: 36 });
    expect([values(), invalid()]).toEqual([[' Ada ', '36', ''], []]);
  });

  test("after a failed submit, switching a union's branch checks the new data", async () => {
    const view = mount(
      <>
        <Input name="kind" />
        <When test={(ctx) => ctx.get('kind') === 'card'}>
          <Input name="card" />
        </When>
        <When test={(ctx) => ctx.get('kind') === 'bank'}>
          <Input name="iban" />
        </When>
      </>,
      { schema: wrap(payment), value: { kind: 'card', card: '1' } },
    );
    expect([await submitted(view), invalid()]).toEqual([undefined, ['card']]);
    type('kind', 'bank');
    expect([await submitted(view), invalid()]).toEqual([undefined, ['iban']]);
    type('iban', 'DE89');
    expect(await submitted(view)).toEqual({ kind: 'bank', iban: 'DE89' });
  });

  test("a list's issue stays with its row, past a blank one and through a move", async () => {
    const view = mount(
      <ArrayOf name="lines" schema={wrap(lines)}>
        {(names) => names.map((name) => <Input key={name} name={`${name}.sku`} />)}
      </ArrayOf>,
      { value: { lines: [{ sku: 'ok' }, { sku: 'x' }] } },
    );
    const list = view.form.array('lines');
    const invalidTexts = () => [...document.querySelectorAll('[aria-invalid]')].map(({ value }) => value);
    run(() => list.insert(0));
    await submitted(view);
    expect(invalidTexts()).toContain('x');
    expect(invalidTexts()).not.toContain('ok');
    await settle(() => list.remove(list.names[0]));
    await settle(() => list.move(list.names[1], 0));
    expect([invalidTexts(), view.form.errors.map(({ path }) => path)]).toEqual([['x'], ['lines[0].sku']]);
  });

  test("a field's output goes through its group's schema", async () => {
    const view = mount(
      <ObjectOf name="person" schema={wrap(person)}>
        <Input name="name" schema={wrap(upper)} />
        <Input name="age" />
      </ObjectOf>,
      { value: { person: { name: ' ada ', age: '36' } } },
    );
    expect(await submitted(view)).toEqual({ person: { name: 'ADA', age: 36 } });
  });
});

test.each([
  ['zod', (isFree) => z.object({ user: z.string().refine(isFree, 'Taken') })],
  ['valibot', (isFree) => v.objectAsync({ user: v.pipeAsync(v.string(), v.checkAsync(isFree, 'Taken')) })],
])('an async %s refinement blocks a submit, and a rebuilt schema does not repeat it', async (_, build) => {
  const isFree = jest.fn(async (user) => user !== 'root');
  const fields = (
    <>
      <Input name="user" />
      <ErrorMessage name="user" />
    </>
  );
  const view = mount(fields, { schema: build(isFree) });
  type('user', 'root');
  expect([await submitted(view), alerts()]).toEqual([undefined, ['Taken']]);
  isFree.mockClear();
  await settle(() => view.update(fields, { schema: build(isFree) }));
  expect([isFree.mock.calls, alerts()]).toEqual([[], ['Taken']]);
  type('user', 'ada');
  expect([await submitted(view), alerts()]).toEqual([{ user: 'ada' }, []]);
});

test("an async schema's error is not announced anew for each key in another field", async () => {
  const schema = z.object({
    user: z.string().refine(async () => false, 'Taken'),
    note: z.string().optional(),
  });
  const view = mount(
    <>
      <Input name="user" />
      <ErrorMessage name="user" />
      <Input name="note" />
    </>,
    { schema, value: { user: 'root' } },
  );
  await submitted(view);
  const alert = document.querySelector('[role=alert]');
  type('note', 'x');
  await settle();
  expect([alert.textContent, alert.isConnected]).toEqual(['Taken', true]);
});

test('a different schema applies at once', () => {
  const draw = (min) => <Input name="a" schema={z.string().min(min)} />;
  const { update, form } = mount(draw(1), { value: { a: 'x' } });
  update(draw(2));
  expect(form.isValid).toBe(false);
  update(<Input name="a" />);
  expect(form.isValid).toBe(true);
});
