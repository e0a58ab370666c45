import {
  Checkbox,
  Field,
  type FieldProps,
  FormConfig,
  type FrameProps,
  Input,
  Radio,
  Select,
  TextArea,
  typedForm,
} from 'formgrove';
import { TextInput } from 'formgrove/text';
import { createRef, memo } from 'react';
import { exactly } from './typedExactly';

declare const Stars: (props: FieldProps<number> & { outOf: number }) => null;
declare const Picker: (props: FieldProps<Date> & { options?: Date[] }) => null;
declare const Frame: (props: FrameProps) => null;
const MemoStars = memo(Stars);
const sizes = [{ value: 'S', label: 'Small' }] as const;

export const untyped = [
  <Field
    name="a"
    label="A"
    description={<b>Help</b>}
    type="email"
    required
    ref={createRef<HTMLInputElement>()}
  />,
  <Field name="a" validation={(data) => exactly<string>()(data)} onChange={(event) => event.target.value} />,
  <Field name="a" format="integer" validation={(data) => exactly<number>()(data)} />,
  <Field name="a" type="number" warning={(data) => exactly<number>()(data)} />,
  <Field name="a" type="file" multiple validation={(data) => exactly<File[]>()(data)} />,
  <Field name="a" formatFunc={(text) => text.split(',')} validation={(data) => exactly<string[]>()(data)} />,
  <Field name="a" as={Input} format="number" validation={(data) => exactly<number>()(data)} />,
  <Field
    name="a"
    as={TextArea}
    rows={3}
    validation={(data) => exactly<string>()(data)}
    ref={createRef<HTMLTextAreaElement>()}
  />,
  <Field name="a" as={Select} multiple format="integer" validation={(data) => exactly<number[]>()(data)}>
    <option />
  </Field>,
  <Field name="a" as={Checkbox} validation={(data) => exactly<boolean>()(data)} />,
  <Field
    name="a"
    as={Checkbox}
    options={[{ value: 1, label: 'One' }]}
    validation={(data) => exactly<number[]>()(data)}
  />,
  <Field name="a" as={Radio} options={sizes} validation={(data) => exactly<'S'>()(data)} />,
  <Field name="a" type="radio" options={sizes} />,
  <Field name="a" as={Stars} outOf={5} validation={(data) => exactly<number>()(data)} control="radio" />,
  <Field name="a" as={MemoStars} outOf={5} frame={Frame} />,
  <Field name="a" as={Picker} options={[new Date()]} />,
  <Field name="a" as={TextInput} mask="99" validation={(text: string) => text.length > 1} />,
  <FormConfig frame={Frame} />,
  // @ts-expect-error no name
  <Field label="A" />,
  // @ts-expect-error a misspelt prop
  <Field name="a" requierd />,
  // @ts-expect-error a prop of a text area
  <Field name="a" rows={3} />,
  // @ts-expect-error no such format
  <Field name="a" format="money" />,
  // @ts-expect-error the ref of another element
  <Field name="a" as={TextArea} ref={createRef<HTMLInputElement>()} />,
  // @ts-expect-error radios with no options
  <Field name="a" as={Radio} />,
  // @ts-expect-error a select takes children
  <Field name="a" as={Select} options={sizes} />,
  // @ts-expect-error the same, for a prop that other types are inferred from
  <Field name="a" as={Stars} outOf={5} options={sizes} />,
  // @ts-expect-error its own prop is missing
  <Field name="a" as={Stars} />,
  // @ts-expect-error its own prop, of another type
  <Field name="a" as={Stars} outOf="5" />,
  // @ts-expect-error a prop that it does not have
  <Field name="a" as={Stars} outOf={5} placeholder="a" />,
  // @ts-expect-error an element is no input of the form
  <Field name="a" as="textarea" />,
];

interface Order {
  email: string;
  age: number;
  size: 'S' | 'M';
  agreed: boolean;
  tags: ('new' | 'sale')[];
  address: { city: string };
  lines: { quantity: number }[];
}

const inputs = { Stars };
const F = typedForm<Order, typeof inputs>(inputs);

export const typed = [
  <F.Field name="email" label="E-mail" type="email" validation={(data) => exactly<string>()(data)} />,
  <F.Field name="age" format="integer" defaultValue={1} ref={createRef<HTMLInputElement>()} />,
  <F.Field name="address.city" as={TextArea} rows={2} validation={(data) => exactly<string>()(data)} />,
  <F.Field name="size" as={Select} validation={(data) => exactly<'S' | 'M'>()(data)} />,
  <F.Field name="size" as={F.Select} validation={(data) => exactly<'S' | 'M'>()(data)} />,
  <F.Field name="size" as={Radio} options={[{ value: 'S', label: 'Small' }]} />,
  <F.Field name="size" as={F.Radio} options={sizes} />,
  <F.Field name="agreed" as={Checkbox} />,
  <F.Field name="tags" as={Checkbox} options={[{ value: 'new', label: 'New' }]} minItems={1} />,
  <F.Field name="age" as={Stars} outOf={5} validation={(data) => exactly<number>()(data)} />,
  <F.Field name="age" as={F.Stars} outOf={5} />,
  <F.Field name="age" as={TextInput} currency="EUR" validation={(data) => exactly<number>()(data)} />,
  <F.ObjectOf name="address">{(A) => <A.Field name="city" label="City" />}</F.ObjectOf>,
  <F.RowsOf name="lines">{(L) => <L.Field name="quantity" format="integer" />}</F.RowsOf>,
  <F.ArrayOf name="tags">{(names, _, R) => names.map((name) => <R.Field name={name} />)}</F.ArrayOf>,
  // @ts-expect-error a misspelt name
  <F.Field name="emial" />,
  // @ts-expect-error a misspelt name
  <F.Field name="aeg" as={Stars} outOf={5} />,
  // @ts-expect-error a misspelt prop
  <F.Field name="email" requierd />,
  // @ts-expect-error an input on an object
  <F.Field name="address" />,
  // @ts-expect-error text for a number
  <F.Field name="age" defaultValue="1" />,
  // @ts-expect-error not one of the union
  <F.Field name="size" as={Radio} options={[{ value: 'XL', label: 'Huge' }]} />,
  // @ts-expect-error not one of the union
  <F.Field name="tags" as={Checkbox} options={[{ value: 'old', label: 'Old' }]} />,
  // @ts-expect-error it would submit a boolean
  <F.Field name="email" as={Checkbox} />,
  // @ts-expect-error it gives a number
  <F.Field name="email" as={Stars} outOf={5} />,
  // @ts-expect-error its own prop is missing
  <F.Field name="age" as={F.Stars} />,
  // @ts-expect-error a row's field needs its name
  <F.ArrayOf name="tags">{(_, __, R) => <R.Field />}</F.ArrayOf>,
];
