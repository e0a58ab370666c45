import {
  type ArrayNode,
  ArrayOf,
  Checkbox,
  createForm,
  Demon,
  type FieldNode,
  type FieldProps,
  Form,
  type FormNode,
  Input,
  type InputProps,
  type ObjectNode,
  ObjectOf,
  type ObjectOfProps,
  Radio,
  Select,
  TextArea,
  useField,
  useForm,
  useFormState,
  useWatch,
  When,
} from 'formgrove';
import { sameAs } from 'formgrove/rules';
import { type ComponentProps, forwardRef, memo, useRef } from 'react';
import { z } from 'zod';
import { exactly } from './typedExactly';

interface Address {
  city: string;
}

interface Order {
  email: string;
  address: Address;
}

declare const order: Order;
declare const loaded: Order | undefined;
declare const save: (order: Order) => Promise<void>;
declare const isKnown: (address: Address) => boolean;

export const rules = [
  <Input name="a" validation={(text) => exactly<string>()(text)} />,
  <Input name="a" type="email" validation={[sameAs('b'), (text) => exactly<string>()(text)]} />,
  <Input name="a" format="date" asyncValidation={async (text) => exactly<string>()(text)} />,
  <Input name="a" format="number" validation={(n) => exactly<number>()(n)} />,
  <Input name="a" warning={(n) => exactly<number>()(n)} format="integer" />,
  <Input name="a" type="number" validation={(n) => exactly<number>()(n)} />,
  <Input name="a" format="boolean" validation={(yes) => exactly<boolean>()(yes)} />,
  <Input name="a" type="file" validation={(file) => exactly<File>()(file)} />,
  <Input name="a" type="file" multiple validation={(files) => exactly<File[]>()(files)} />,
  <Input name="a" formatFunc={(text) => text.split(',')} validation={(list) => exactly<string[]>()(list)} />,
  <Input name="a" preValidate={(text) => text.length} validation={(n) => exactly<number>()(n)} />,
  <Input name="a" preValidate={(text) => text.trim()} outputFilter={(text) => exactly<string>()(text)} />,
  <Input name="a" format="number" outputFilter={(n) => exactly<number | null>()(n)} />,
  <Input name="a" onChange={(event) => event.target.value} data-test="a" style={{ width: 1 }} />,
  <TextArea name="a" rows={2} validation={(text) => exactly<string>()(text)} />,
  <Checkbox name="a" validation={(isTicked) => exactly<boolean>()(isTicked)} />,
  <Checkbox name="a" value="gift" validation={(text) => exactly<string>()(text)} />,
  <Radio name="a" value={2} validation={(n) => exactly<number>()(n)} />,
  <Select name="a" validation={(choice) => choice !== 'none'} />,
  <Select name="a" validation={(choice: number) => choice > 1} />,
  <Select name="a" multiple validation={(choices) => choices.length < 3} />,
  <Select name="a" format="integer" validation={(n) => exactly<number>()(n)} />,
  <ArrayOf name="a" validation={(rows) => rows.length < 3} />,
  <ArrayOf name="a" validation={(rows: Address[]) => rows.every(isKnown)} />,
  <ObjectOf name="a" validation={(data) => data.from !== data.to} />,
  <ObjectOf name="a" validation={isKnown} />,
  <ObjectOf name="a" validation={[sameAs('b'), (data) => exactly<unknown>()(data.from)]} />,
  <When test={(ctx) => exactly<unknown>()(ctx.get('a')) && Number(ctx.get('age')) > 17} />,
  // @ts-expect-error a rule for text on a number
  <Input name="a" format="number" validation={(text: string) => text.length > 2} />,
  // @ts-expect-error the rule has been read as one for text
  <Input name="a" validation={(text) => text.length > 2} formatFunc={(text) => new Date(text)} />,
  // @ts-expect-error no such format
  <Input name="a" format="money" />,
  // @ts-expect-error a misspelt prop
  <Input name="a" requierd />,
];

const schema = z.object({ tags: z.string().transform((text) => text.split(',')) });

export const forms = [
  <Form onSubmit={(data) => exactly<unknown>()(data.email)} />,
  <Form value={order} onSubmit={(data) => exactly<string>()(data.address.city) && save(data)} />,
  <Form value={loaded} onSubmit={(data) => exactly<string>()(data.email)} />,
  <Form value={null} onSubmit={(data) => exactly<unknown>()(data.email)} />,
  <Form value={{}} onSubmit={save} />,
  <Form onSubmit={save} />,
  <Form value={{ a: 1 }} onSubmit={(data) => exactly<number>()(data.a) && exactly<unknown>()(data.b)} />,
  <Form
    value={order}
    validation={(data) => data.email !== data.b}
    onChange={({ data }) => data.email.length}
  />,
  <Form schema={schema} onSubmit={(data) => exactly<{ tags: string[] }>()(data)} />,
  <Form onSubmit={(data) => exactly<{ tags: string[] }>()(data)} schema={schema} value={{ id: 1 }} />,
  // @ts-expect-error a handler for other data
  <Form schema={schema} onSubmit={save} />,
  // @ts-expect-error a form holds an object
  <Form value="text" />,
];

export function Refs() {
  const anyForm = useRef<FormNode>(null);
  const orderForm = useRef<FormNode<Order>>(null);
  exactly<Order | null | undefined>()(orderForm.current?.submit());
  return [
    <Form value={order} ref={anyForm} />,
    <Form value={order} ref={orderForm} onSubmit={save} />,
    <Form<Order> ref={orderForm} form={useForm<Order>()} onSubmit={(data) => exactly<Order>()(data)} />,
    <Form<{ a: 1 }> ref={useRef<FormNode<{ a: 1 }>>(null)} form={useForm<{ a: 1 }>()} />,
    <Form ref={(node) => void node?.reset()} />,
    <ObjectOf name="a" ref={useRef<ObjectNode>(null)} />,
    <ObjectOf name="a" ref={useRef<ObjectNode<Address>>(null)} />,
    <ArrayOf name="a" ref={useRef<ArrayNode<Address>>(null)} />,
    <Demon name="a" ref={useRef<FieldNode<number>>(null)} children={() => null} />,
    <Input name="a" ref={useRef<HTMLInputElement>(null)} />,
    <Select name="a" ref={(element) => void element?.selectedIndex} />,
    // @ts-expect-error an input's ref is its element
    <Input name="a" ref={useRef<FieldNode>(null)} />,
  ];
}

export function Hooks() {
  const plain = useForm();
  const valued = useForm({ value: order, onSubmit: (data) => exactly<Order>()(data) });
  const parsed = useForm({ schema, onSubmit: (data) => exactly<string[]>()(data.tags) });
  exactly<Order>()(valued.getData());
  exactly<{ tags: string }>()(parsed.getData());
  exactly<{ tags: string[] } | null>()(parsed.submit());
  exactly<Order | null>()(createForm<Order>({ value: { email: 'a' } }).submit());
  exactly<boolean>()(useFormState(parsed).isDirty);
  exactly<string | null | undefined>()(useWatch('email', valued));
  exactly<string>()(useWatch<string>('email', valued));
  exactly<boolean>()(useWatch((scope) => scope.isValid));
  return [
    <Form form={plain} value={order} onSubmit={save} />,
    <Form form={plain} schema={schema} />,
    <Form form={valued} onSubmit={(data) => exactly<string>()(data.email)} />,
    <Form form={parsed} onSubmit={(data) => exactly<string[]>()(data.tags)} />,
  ];
}

const Wrapped = (props: InputProps) => <Input {...props} />;
const Words = (props: InputProps<string>) => <Input {...props} />;
const Copied = (props: ComponentProps<typeof Input>) => <Input {...props} />;
const Forwarded = forwardRef<HTMLInputElement, InputProps>((props, ref) => <Input {...props} ref={ref} />);
const Memoised = memo(Input);

export const wrappers = [
  <Wrapped name="a" format="number" validation={(n: number) => n > 0} />,
  <Words name="a" validation={(text) => exactly<string>()(text)} />,
  <Copied name="a" format="number" formatFunc={Number} validation={(n: number) => n > 0} />,
  <Forwarded name="a" />,
  <Memoised name="a" type="email" />,
];

export const Group = (props: ObjectOfProps<Address>) => <ObjectOf {...props} />;

export const Text = (props: InputProps) => <Demon forwardedProps={props}>{(p) => <input {...p} />}</Demon>;

export const Bare = (props: { name: string }) => (
  <Demon forwardedProps={props}>{(p, { ref }) => <textarea {...p} ref={ref} />}</Demon>
);

export const Hooked = (props: FieldProps<number>) => <input {...useField(props)[0]} />;

export const Box = (props: InputProps) => (
  <Demon forwardedProps={props} checkable>
    {(p) => exactly<boolean>()(p.checked) && <input {...p} type="checkbox" />}
  </Demon>
);

export const Day = (props: FieldProps<Date> & { months: number }) => (
  <Demon forwardedProps={props} propValue="selected" propOnChange="onSelect" propOnBlur="onClose">
    {(p) => {
      exactly<Date | ''>()(p.selected);
      exactly<number>()(p.months);
      p.onSelect(new Date());
      p.onClose();
      // @ts-expect-error these have other names here, and the rules are not forwarded
      return [p.value, p.onChange, p.onBlur, p.validation].length;
    }}
  </Demon>
);

export function useSwitch(props: FieldProps<boolean>) {
  const [p] = useField(props, { checkable: true, propValue: 'on', propOnChange: 'onToggle' });
  p.onToggle(!p.on);
  exactly<boolean>()(p.on);
  exactly<Date | ''>()(useField({} as FieldProps<Date>)[0].value);
}
