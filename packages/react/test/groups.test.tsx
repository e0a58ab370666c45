import { ArrayOf, ErrorMessage, Input, ObjectOf } from 'formgrove';
import { deferred, inputs, mount, run, settle, type, values } from './setup';

const rows = (names) => names.map((name) => <Input key={name} name={name} />);

test('filters run outermost first on the way in, and innermost first on the way out', () => {
  const inField = (tag) => (text) => text + tag;
  const inGroup =
    (tag) =>
    ({ a }) => ({ a: a + tag });
  const inForm =
    (tag) =>
    ({ g }) => ({ g: inGroup(tag)(g) });
  const { submit } = mount(
    <ObjectOf name="g" inputFilter={inGroup('2')} outputFilter={inGroup('7')}>
      <Input
        name="a"
        inputFilter={inField('3')}
        preFormat={inField('4')}
        formatFunc={inField('5')}
        outputFilter={inField('6')}
      />
    </ObjectOf>,
    { value: { g: { a: '0' } }, inputFilter: inForm('1'), outputFilter: inForm('8') },
  );
  expect([values(), submit()]).toEqual([['0123'], { g: { a: '012345678' } }]);
});

test.each([
  [{}, {}, {}],
  [{ preserve: true }, {}, { id: 7 }],
  [{ withEmpty: true }, {}, { g: { a: '' }, list: [] }],
  [{ withEmpty: true }, { withEmpty: false }, { g: { a: '' } }],
  [{}, { withEmpty: true }, { list: [] }],
])('a blank form with %j, and %j on its list, submits %j', (form, list, expected) => {
  const { submit } = mount(
    <>
      <ObjectOf name="g">
        <Input name="a" />
      </ObjectOf>
      <ArrayOf name="list" {...list}>
        {rows}
      </ArrayOf>
    </>,
    { value: { id: 7 }, ...form },
  );
  expect(submit()).toEqual(expected);
});

test.each([
  [{ required: true }, [], 'required'],
  [{ minItems: 2 }, ['a'], 'minItems'],
  [{ maxItems: 1 }, ['a', 'b'], 'maxItems'],
  [{ uniqueItems: true }, ['a', 'a'], 'uniqueItems'],
])('a list with %j refuses %j, unless it is disabled', (props, list, code) => {
  const draw = (disabled) => (
    <ArrayOf name="list" disabled={disabled} {...props}>
      {rows}
    </ArrayOf>
  );
  const { form, update } = mount(draw(false), { value: { list } });
  expect(form.errors).toMatchObject([{ path: 'list', code }]);
  update(draw(true));
  expect(form.errors).toEqual([]);
});

test("a required object needs one of its fields, and the form's own rule sees the whole", () => {
  const { form } = mount(
    <ObjectOf name="g" required>
      <Input name="a" />
      <Input name="b" />
    </ObjectOf>,
    { validation: ({ g }) => g?.b !== 'no' },
  );
  const seen = ['', 'no', 'yes'].map((text) => (type('g.b', text), form.errors.map(({ path }) => path)));
  expect(seen).toEqual([['g'], [''], []]);
});

test('a server error lands on the row that was sent, past a blank one and after a move', async () => {
  const answer = deferred();
  const { form, submit } = mount(
    <ArrayOf name="list">
      {(names) =>
        names.map((name) => (
          <p key={name}>
            <Input name={name} />
            <ErrorMessage name={name} />
          </p>
        ))
      }
    </ArrayOf>,
    { value: { list: ['a', 'b'] }, onSubmit: () => answer.promise },
  );
  const list = form.array('list');
  run(() => list.insert(0));
  expect(submit()).toEqual({ list: ['a', 'b'] });
  run(() => list.move(list.names[2], 0));
  await settle(() => answer.resolve({ errors: { 'list[1]': 'Sold out' } }));
  expect(inputs().map(({ value, parentElement }) => value + parentElement.textContent)).toEqual([
    'bSold out',
    '',
    'a',
  ]);
});
