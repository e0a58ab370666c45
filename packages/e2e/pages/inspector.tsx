import { ArrayOf, Form, Input, ObjectOf, Submit, When } from 'formgrove';
import { Inspector } from 'formgrove/devtools';

const value = { id: 7, email: '', lines: [{ item: 'Tea', quantity: 2 }], vatId: 'DE1', password: 'hunter2!' };

export default function Page({ css = '', log }) {
  return (
    <Form value={value} onSubmit={(data) => log(data)}>
      <style>{css}</style>
      <Input name="email" type="email" aria-label="Email" required />
      <Input name="password" type="password" aria-label="Password" />
      <ArrayOf name="lines">
        {(names) =>
          names.map((name) => (
            <ObjectOf key={name} name={name}>
              <Input name="item" aria-label="Item" />
              <Input name="quantity" aria-label="Quantity" format="integer" minimum={1} />
            </ObjectOf>
          ))
        }
      </ArrayOf>
      <When test={(ctx) => !ctx.get('email')}>
        <Input name="vatId" aria-label="VAT id" />
      </When>
      <Submit>Save</Submit>
      <Inspector style={{ width: 420 }} />
    </Form>
  );
}
