import { Field, Form, Submit } from 'formgrove';
import { slug, TextInput, uppercase } from 'formgrove/text';

// Type, paste, or edit in the middle: the caret stays where it belongs.
export default function Listing() {
  return (
    <Form value={{ phone: '2025550143', price: 12500 }} locale="en-US">
      <h1>Sell a car</h1>
      <Field as={TextInput} name="phone" label="Phone"
        mask="(999) 999-9999" unmask />
      <Field as={TextInput} name="plate" label="Plate"
        placeholder="ABC-1234" mask="AAA-9999" transform={uppercase} />
      <Field as={TextInput} name="price" label="Price"
        currency="USD" minimum={100} />
      <Field as={TextInput} name="page" label="Page name"
        placeholder="my-old-car" transform={slug} />
      <Submit>Publish</Submit>
    </Form>
  );
}
