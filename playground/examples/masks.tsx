import { ErrorMessage, Form, Label, Submit } from 'formgrove';
import { slug, TextInput, uppercase } from 'formgrove/text';
import type { TextInputProps } from 'formgrove/text';

// Type, paste, or edit in the middle: the caret stays where it belongs.
export default function Listing() {
  return (
    <Form value={{ phone: '2025550143', price: 12500 }} locale="en-US">
      <h1>Sell a car</h1>
      <Field name="phone" label="Phone" mask="(999) 999-9999" unmask />
      <Field name="plate" label="Plate" placeholder="ABC-1234"
        mask="AAA-9999" transform={uppercase} />
      <Field name="price" label="Price" currency="USD" minimum={100} />
      <Field name="page" label="Page name" placeholder="my-old-car"
        transform={slug} />
      <Submit>Publish</Submit>
    </Form>
  );
}

const Field = (props: TextInputProps) => (
  <div className="field">
    <Label name={props.name} />
    <TextInput {...props} />
    <ErrorMessage name={props.name} />
  </div>
);
