import { screen } from '@testing-library/react';
import { type } from 'arktype';
import { ArrayOf, ErrorMessage, Form, Input, ObjectOf, typedForm } from 'formgrove';
import { observable, runInAction } from 'mobx';
import { createRef, memo } from 'react';
import * as v from 'valibot';
import { z } from 'zod';
import { alerts, input, mount, press, renderStrict, run, type as enter, values } from './setup';

const F = typedForm();

const isDeliverable = ({ city, zip }) => !!city === !!zip || 'Give both the city and the postcode';

const UntypedAddress = ({ name }) => (
  <ObjectOf name={name} validation={isDeliverable}>
    <Input name="city" />
    <Input name="zip" />
    <ErrorMessage />
  </ObjectOf>
);

const A = typedForm();

const TypedAddress = ({ name }) => (
  <ObjectOf name={name} validation={isDeliverable}>
    <A.Input name="city" />
    <A.Input name="zip" />
    <A.ErrorMessage />
  </ObjectOf>
);

const O = typedForm({ Address: TypedAddress });

const ADDRESSES = {
  untyped: (
    <>
      <UntypedAddress name="home" />
      <UntypedAddress name="work" />
      <ArrayOf name="stops">
        {(names) => names.map((name) => <UntypedAddress key={name} name={name} />)}
      </ArrayOf>
    </>
  ),
  typed: (
    <>
      <O.Address name="home" />
      <O.Address name="work" />
      <O.ArrayOf name="stops">
        {(names, _, R) => names.map((name) => <R.Address key={name} name={name} />)}
      </O.ArrayOf>
    </>
  ),
};

test.each(Object.keys(ADDRESSES))(
  'one %s address serves twice and in a list, with a rule of its own',
  (kind) => {
    const home = { city: 'Oslo', zip: '0150' };
    const { form, submit } = mount(ADDRESSES[kind], { value: { home, stops: [home, home] } });
    enter('work.city', 'Lima');
    enter('stops[1].zip', '');
    expect(submit()).toBeUndefined();
    expect(form.errors.map(({ path }) => path)).toEqual(['work', 'stops[1]']);
    expect(alerts()).toEqual(Array(2).fill('Give both the city and the postcode'));
    run(() => form.array('stops').move(form.array('stops').names[1], 0));
    expect(form.errors.map(({ path }) => path)).toEqual(['work', 'stops[0]']);
    enter('work.zip', '15001');
    enter(5, '0151');
    expect(submit()).toEqual({
      home,
      work: { city: 'Lima', zip: '15001' },
      stops: [{ city: 'Oslo', zip: '0151' }, home],
    });
  },
);

test('groups hand their child the components of their scope, and keep its inputs mounted', () => {
  const [address, lines] = [createRef(), createRef()];
  const draw = () => (
    <>
      <F.ObjectOf name="address" ref={address}>
        {(S) => <S.Input name="city" />}
      </F.ObjectOf>
      <F.ArrayOf name="lines" ref={lines} defaultItem={{ quantity: 1 }}>
        {(names, { push }, R) => (
          <>
            {names.map((name) => (
              <R.ObjectOf key={name} name={name}>
                {(L) => <L.Input name="quantity" format="integer" />}
              </R.ObjectOf>
            ))}
            <button type="button" onClick={push} children="Add" />
          </>
        )}
      </F.ArrayOf>
    </>
  );
  const { submit, update } = mount(draw());
  const city = input('address.city');
  enter('address.city', 'Oslo');
  press('Add');
  update(draw());
  expect(input('address.city')).toBe(city);
  expect([address.current.path, lines.current.kind]).toEqual(['address', 'array']);
  expect(submit()).toEqual({ address: { city: 'Oslo' }, lines: [{ quantity: 1 }] });
});

test('groups take plain children, which keep their positions in a list', () => {
  const row = () => (
    <F.ObjectOf>
      <F.Input name="x" />
    </F.ObjectOf>
  );
  const value = { pair: [{ x: 'a' }, { x: 'b' }] };
  const { submit } = mount(
    <F.ArrayOf name="pair">
      {row()}
      {row()}
    </F.ArrayOf>,
    { value },
  );
  expect([values(), submit()]).toEqual([['a', 'b'], value]);
});

test("an object's function child follows the observables that it reads", () => {
  const hint = observable.box('before');
  mount(<F.ObjectOf name="a">{() => <p>{hint.get()}</p>}</F.ObjectOf>);
  run(() => runInAction(() => hint.set('after')));
  expect(screen.getByRole('paragraph').textContent).toBe('after');
});

test.each([
  ['zod', z.object({ age: z.string().regex(/^\d+$/).transform(Number) })],
  ['valibot', v.object({ age: v.pipe(v.string(), v.digits(), v.transform(Number)) })],
  ['arktype', type({ age: 'string.integer.parse' })],
])('a %s schema is applied, and its output submitted', (_, schema) => {
  const S = typedForm(schema, { Text: memo(Input) });
  const form = createRef();
  renderStrict(
    <S.Form ref={form} value={{ age: 'x' }}>
      <S.Text name="age" />
    </S.Form>,
  );
  expect(form.current.errors.map(({ path }) => path)).toEqual(['age']);
  enter('age', '36');
  let data;
  run(() => (data = form.current.submit()));
  expect(data).toEqual({ age: 36 });
});

test("a schema prop takes the place of the form's own", () => {
  const schema = z.object({ code: z.string() });
  const S = typedForm(schema);
  const form = createRef();
  renderStrict(
    <S.Form ref={form} value={{ code: 'a' }} schema={schema.refine(() => false, 'Refused')}>
      <S.Input name="code" />
    </S.Form>,
  );
  expect(form.current.errorMessage).toBe('Refused');
});

test('with no schema, the components are the untyped ones', () => {
  expect([F.Form, F.Input]).toEqual([Form, Input]);
});

test('an argument that is neither a schema nor inputs is refused', () => {
  expect(() => typedForm({ type: 'object' })).toThrow(
    '[formgrove] typedForm() got "type", which is not a component',
  );
  expect(() => typedForm({ Missing: undefined })).toThrow('"Missing"');
  expect(() => typedForm(() => null)).toThrow('[formgrove] typedForm() cannot use its argument');
  expect(() => typedForm({ Input }, z.object({}))).toThrow('[formgrove] typedForm() got no schema');
});
