import { Input } from 'formgrove';
import { AutoForm, type ControlProps } from 'formgrove/auto';
import { TextInput } from 'formgrove/text';
import { z } from 'zod';

interface Declared {
  type?: string;
}

const user = z.object({ name: z.string(), age: z.string().transform(Number) });
const json = { type: 'object', properties: { name: { type: 'string' } } } as const;
declare const declared: Declared;
const Phone = (props: ControlProps) => <TextInput {...props} mask="999" />;

export const accepted = [
  <AutoForm schema={user} onSubmit={(data) => data.age.toFixed()} />,
  <AutoForm schema={json} onSubmit={(data) => data.name} />,
  <AutoForm schema={{ type: 'object', properties: {} }} />,
  <AutoForm schema={declared} />,
  <AutoForm<{ name: string }> schema={json} onSubmit={(data) => data.name.trim()} />,
  <AutoForm schema={json} fields={{ name: { control: Phone, visible: (ctx) => ctx.get('x') } }} />,
  <AutoForm
    schema={json}
    components={{ phone: Phone, text: (props) => <Input {...props} />, Field: ({ children }) => children }}
  />,
  <AutoForm schema={json}>{({ name }) => <aside>{name}</aside>}</AutoForm>,
];

export const refused = [
  // @ts-expect-error A schema is no address.
  <AutoForm schema="/user.json" />,
  // @ts-expect-error The schema's output has no such key.
  <AutoForm schema={user} onSubmit={(data) => data.email} />,
  // @ts-expect-error A field has no such setting.
  <AutoForm schema={json} fields={{ name: { hidden: true } }} />,
];
