import * as kit from 'formgrove';
import { mount, renderStrict, takeComplaints, type, values } from './setup';

const { ArrayOf, Checkbox, Demon, Input, Label, ObjectOf, Select, Step, TextArea } = kit;

/** All that the kit throws or prints while `work` runs. */
function said(work) {
  let thrown = '';
  try {
    work();
  } catch (error) {
    thrown = error.message;
  }
  return [thrown, ...takeComplaints()].filter((text) => text.startsWith('[formgrove] ')).join('\n');
}

test.each(
  `Input TextArea Select Option Checkbox Radio ObjectOf ArrayOf Demon DemonButton Submit Reset Clear Label
  ErrorMessage ErrorSummary When Value Watch Steps Step`.split(/\s+/),
)('%s outside a form says so', (name) => {
  const Component = kit[name];
  expect(said(() => renderStrict(<Component name="city" />))).toMatch(
    new RegExp(`${name}\\b.*outside.*<Form>`),
  );
});

test.each([
  ['useField', [{ name: 'city' }]],
  ['useNode', []],
  ['useWatch', ['city']],
  ['useFormState', []],
  ['useSteps', []],
])('%s outside a form says so', (name, args) => {
  const User = () => (kit[name](...args), null);
  expect(said(() => renderStrict(<User />))).toMatch(new RegExp(`${name}\\b.*outside.*<Form>`));
});

test.each([
  ['an Input with no name', <Input />, {}, /Input in "order".*name prop/],
  ['an empty name', <TextArea name="" />, {}, /TextArea in "order".*name prop/],
  ['an ObjectOf with no name', <ObjectOf />, {}, /ObjectOf in "order".*name prop/],
  ['a Demon with no name', <Demon>{() => null}</Demon>, {}, /Demon in "order".*name prop/],
  ['a Label with no name', <Label />, {}, /Label in "order".*name/],
  ['a list where an object is given', <ArrayOf name="a" />, { a: { b: 1 } }, /"order.a".*<ObjectOf>/],
  ['an object where a list is given', <ObjectOf name="a" />, { a: [1] }, /"order.a".*<ArrayOf>/],
  ['an Input on an object', <Input name="a" />, { a: { b: 1 } }, /"order.a".*<ObjectOf>/],
  ['an ObjectOf on a text', <ObjectOf name="a" />, { a: 'x' }, /"order.a"/],
  ['an unknown format', <Input name="a" format="money" />, {}, /"order.a".*"money".*integer/],
  ['a malformed name', <Input name="a[" />, {}, /a\[/],
  ['a name that climbs too far', <Input name="../../a" />, {}, /climbs.*"order"/],
  ['a value on an Input', <Input name="a" value="x" />, {}, /"order.a".*defaultValue/],
  ['a value on a Select', <Select name="a" value="x" />, {}, /"order.a".*defaultValue/],
  ['checked on a Checkbox', <Checkbox name="a" checked />, {}, /"order.a".*defaultChecked/],
  ['a Step outside Steps', <Step />, {}, /Step.*<Steps>/],
  ['a Demon with no function child', <Demon name="a" />, {}, /"order.a".*function/],
  [
    'a promise from validation',
    <Input name="a" validation={async () => {}} />,
    { a: 'x' },
    /"order.a".*asyncV/,
  ],
  ['null from validation', <Input name="a" validation={() => null} />, { a: 'x' }, /"order.a".*null/],
  [
    'two inputs that disagree about a format',
    [<Input key="1" name="a" format="integer" />, <Input key="2" name="a" format="date" />],
    {},
    /"order.a".*same format/,
  ],
  [
    'one name as a field and as a group at once',
    [<Input key="1" name="a" />, <Input key="2" name="a.b" />],
    {},
    /"order.a"/,
  ],
])('%s is reported with the path and the fix', (_, children, order, message) => {
  expect(said(() => mount(<ObjectOf name="order">{children}</ObjectOf>, { value: { order } }))).toMatch(
    message,
  );
});

test('two inputs that agree about a field share it in silence, with an id each', () => {
  const { submit, container } = mount([1, 2].map((key) => <Input key={key} name="a" format="integer" />));
  type(1, '7');
  expect([values(), submit()]).toEqual([['7', '7'], { a: 7 }]);
  expect(new Set([...container.querySelectorAll('input')].map(({ id }) => id)).size).toBe(2);
});
