import { screen } from '@testing-library/react';
import { ErrorSummary, Form, FormConfig, Input } from 'formgrove';
import { AutoForm } from 'formgrove/auto';
import { de, fr, ru } from 'formgrove/messages';
import { TextInput } from 'formgrove/text';
import { z } from 'zod';
import { mount, renderStrict, run, type, values } from '../../react/test/setup';

const listed = () => screen.getAllByRole('listitem').map((item) => item.textContent);

test('a summary has its heading and its entries in the language', () => {
  const fields = ['a', 'b'].map((name) => <Input key={name} name={name} required />);
  mount([<ErrorSummary key="summary" />, ...fields], { messages: ru }).submit();
  expect(screen.getByRole('heading').textContent).toBe('Найдено 2 ошибки');
  expect(listed()[0]).toBe('a: Это поле обязательно для заполнения.');
});

test('a change of language rewords the errors, and keeps what was typed', () => {
  const draw = (config) => (
    <FormConfig {...config} showErrors="always">
      <Form>
        <ErrorSummary />
        <Input name="weight" format="number" minimum={1.5} />
      </Form>
    </FormConfig>
  );
  const { rerender } = renderStrict(draw({ messages: de, locale: 'de-DE' }));
  type('weight', '1');
  expect(listed()).toEqual(['weight: Der Wert muss mindestens 1,5 betragen.']);
  rerender(draw({ messages: fr, locale: 'de-DE' }));
  expect(screen.getByRole('heading').textContent).toBe('Il y a 1 problème');
  expect(listed()).toEqual(['weight: La valeur doit être supérieure ou égale à 1,5.']);
  rerender(draw({ locale: 'en-GB' }));
  expect([listed(), values()]).toEqual([['weight: This must be at least 1.5.'], ['1']]);
});

test('masks and currencies speak the language', () => {
  const { form } = mount(
    <>
      <TextInput name="zip" mask="99999" defaultValue="123" />
      <TextInput name="euros" currency="EUR" />
      <TextInput name="yen" currency="JPY" />
    </>,
    { messages: de, locale: 'de-DE' },
  );
  run(() => ['euros', 'yen'].forEach((name) => form.field(name).setValue('1,2345')));
  expect(form.errors.map(({ message }) => message)).toEqual([
    'Die Eingabe ist unvollständig.',
    'Verwenden Sie höchstens 2 Nachkommastellen.',
    'Geben Sie einen Betrag ohne Nachkommastellen ein.',
  ]);
});

test("a schema's missing value is worded by the pack, and its other issues by the schema", () => {
  const schema = z.object({ a: z.string(), b: z.string().min(3, 'Zu kurz') });
  const { form } = mount([<Input key="a" name="a" />, <Input key="b" name="b" defaultValue="x" />], {
    schema,
    messages: de,
  });
  expect(form.errors.map(({ message }) => message)).toEqual(['Dies ist ein Pflichtfeld.', 'Zu kurz']);
});

test("AutoForm's buttons are in the language", () => {
  const schema = {
    type: 'object',
    properties: { tags: { type: 'array', title: 'Tags', items: { type: 'string' } } },
  };
  renderStrict(<AutoForm schema={schema} value={{ tags: ['a'] }} messages={de} />);
  const buttons = screen.getAllByRole('button').map((button) => button.textContent);
  expect(buttons).toEqual(expect.arrayContaining(['Entfernen', 'Hinzufügen', 'Absenden']));
  expect(screen.getByRole('button', { name: 'Tags hinzufügen' })).toBeTruthy();
});
