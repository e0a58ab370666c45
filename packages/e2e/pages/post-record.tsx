import { ArrayOf, Checkbox, Form, Input, Submit } from 'formgrove';
import { TextInput } from 'formgrove/text';

export default function Page({ value, timeZone }) {
  return (
    <Form action="/records" locale="de-DE" timeZone={timeZone} value={value} preserve>
      <ArrayOf name="days">
        {(names) => names.map((name) => <Checkbox key={name} name={name} aria-label="Day" />)}
      </ArrayOf>
      <TextInput name="price" currency="EUR" aria-label="Price" />
      <TextInput name="phone" mask="(999) 999-9999" unmask aria-label="Phone" />
      <Input name="weight" type="number" aria-label="Weight" />
      <Input name="start" type="datetime-local" format="dateTime" aria-label="Start" />
      <Submit>Send</Submit>
    </Form>
  );
}
