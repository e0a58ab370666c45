import { ArrayOf, Checkbox, Form, Input, ObjectOf, Option, Radio, Select, Submit, TextArea } from 'formgrove';

export default function Page({ rows, log }) {
  return (
    <Form value={{ rows }} onSubmit={(data) => log(data.rows)}>
      <ArrayOf name="rows">
        {rows.map((_, index) => (
          <ObjectOf key={index}>
            <Input name="city" aria-label="City" autoComplete="address-level2" />
            <Input name="title" aria-label="Title" />
            <Input name="day" type="date" aria-label="Day" />
            <TextArea name="note" aria-label="Note" />
            <Checkbox name="isPaid" aria-label="Paid" />
            <Radio name="size" value="s" aria-label="Small" />
            <Radio name="size" value="l" aria-label="Large" />
            <Select name="state" aria-label="State">
              <Option value="open">Open</Option>
              <Option value="shut">Shut</Option>
            </Select>
          </ObjectOf>
        ))}
      </ArrayOf>
      <Submit id="save">Save</Submit>
    </Form>
  );
}
