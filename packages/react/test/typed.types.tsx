import { type as arkType } from 'arktype';
import {
  type ArrayNode,
  type Context,
  type FieldProps,
  type FormNode,
  Input,
  type InputProps,
  type ObjectNode,
  ObjectOf,
  type ObjectOfProps,
  type TypedScope,
  typedForm,
  useForm,
} from 'formgrove';
import { sameAs, strongPassword } from 'formgrove/rules';
import { createRef, memo } from 'react';
import * as v from 'valibot';
import { z } from 'zod';
import { exactly } from './typedExactly';

interface Address {
  city: string;
  zip?: string;
}

interface Category {
  title: string;
  children: Category[];
  parent?: Category | null;
}

interface Order {
  email: string;
  age: number;
  note?: string;
  discount: number | null;
  size: 'S' | 'M';
  agreed: boolean;
  due: Date;
  photos: File[];
  id: string & { readonly brand: 'id' };
  address: Address;
  billing?: Address | null;
  stops: Address[];
  tags: readonly string[];
  lines: { sku: string; quantity: number }[];
  point: [number, string];
  grid: number[][];
  payment: { kind: 'card'; number: string } | { kind: 'bank'; iban: string };
  owner: string | Address;
  byId: Record<string, Address>;
  category: Category;
  extra: unknown;
  'a.b': string;
  90210: number;
}

const F = typedForm<Order>();
declare const order: Order;
declare const save: (order: Order) => Promise<void>;
declare const saveAddress: (address: Address) => void;

export const names = [
  <F.Input name="email" type="email" required placeholder="you@example.com" data-test="a" key="a" />,
  <F.TextArea name="note" rows={3} />,
  <F.Input name="id" />,
  <F.Input name="photos" type="file" multiple />,
  <F.Input name='["a.b"]' />,
  <F.Input name={90210} format="integer" />,
  <F.Input name="90210" format="integer" />,
  <F.Select name="size" />,
  <F.Label name="email" />,
  <F.ErrorMessage name="address" />,
  <F.ErrorMessage />,
  // @ts-expect-error a misspelt name
  <F.Input name="emial" />,
  // @ts-expect-error no name
  <F.Input />,
  // @ts-expect-error a key of another scope
  <F.Input name="city" />,
  // @ts-expect-error this would be read as a path
  <F.Input name="a.b" />,
  // @ts-expect-error an input on an object
  <F.Input name="address" />,
  // @ts-expect-error an input on a list of objects
  <F.Input name="lines" />,
  // @ts-expect-error a misspelt prop
  <F.Input name="email" requierd />,
  // @ts-expect-error a misspelt name
  <F.Select name="sise" />,
  // @ts-expect-error a misspelt name
  <F.Label name="emial" />,
  // @ts-expect-error a misspelt name
  <F.ErrorMessage name="emial" />,
];

export const defaults = [
  <F.Input name="age" format="integer" defaultValue={18} />,
  <F.Input name="discount" type="number" defaultValue={null} />,
  <F.Input name="note" defaultValue={(ctx) => ctx.get('email')} />,
  <F.Input name="due" formatFunc={(text) => new Date(text)} defaultValue={new Date()} />,
  <F.Input name="extra" defaultValue={(ctx) => ctx.get('age')} format="number" />,
  <F.Select name="size" defaultValue="S" enum={['S', 'M']} />,
  <F.Select name="tags" multiple defaultValue={['a']} />,
  <F.Radio name="size" value="M" />,
  <F.Radio name="agreed" value={false} />,
  <F.Checkbox name="agreed" defaultChecked />,
  <F.Checkbox name="note" value="gift" />,
  <F.Value name="age" value={(ctx) => (ctx.get('discount') ?? 0) * 2} />,
  <F.Value name="address" value={{ city: 'Oslo' }} />,
  // @ts-expect-error text for a number
  <F.Input name="age" format="integer" defaultValue="18" />,
  // @ts-expect-error a following default of another type
  <F.Input name="note" defaultValue={(ctx) => ctx.get('age')} />,
  // @ts-expect-error not one of the union
  <F.Select name="size" defaultValue="XL" />,
  // @ts-expect-error not one of the union
  <F.Radio name="size" value="XL" />,
  // @ts-expect-error it would submit a boolean
  <F.Checkbox name="note" />,
  // @ts-expect-error it would submit a number
  <F.Input name="email" format="number" />,
  // @ts-expect-error it would submit text
  <F.Input name="due" format="date" />,
  // @ts-expect-error it would submit text
  <F.Input name="age" formatFunc={(text) => text.trim()} />,
  // @ts-expect-error text for a number
  <F.Value name="age" value="1" />,
];

const annotated = (text: string, ctx: Context) => text !== ctx.get('email');

export const rules = [
  <F.Input name="email" validation={(data) => exactly<string>()(data)} />,
  <F.Input validation={(data) => exactly<string>()(data)} name="note" />,
  <F.Input name="discount" format="number" warning={(data) => exactly<number>()(data)} />,
  <F.Input name="discount" format="number" outputFilter={(data) => exactly<number | null>()(data)} />,
  <F.Select name="size" asyncValidation={async (data) => exactly<'S' | 'M'>()(data)} />,
  <F.Input name="extra" validation={(data) => exactly<unknown>()(data)} />,
  <F.Input name="email" validation={[sameAs('note'), strongPassword(), false, annotated, (t) => t.length]} />,
  <F.When test={(ctx) => exactly<'S' | 'M' | null | undefined>()(ctx.get('size'))} />,
  <F.When test={(ctx) => exactly<string | null | undefined>()(ctx.get('address')?.city)} />,
  <F.When test={(ctx) => ctx.get('address.city') === ctx.get('/email') || ctx.get<number>('./other') > 1} />,
  // @ts-expect-error a rule for text on a number
  <F.Input name="age" format="integer" validation={(text: string) => text.length > 2} />,
  // @ts-expect-error the same, in a list
  <F.Input name="age" format="integer" validation={[annotated]} />,
  // @ts-expect-error a rule for fewer values than the field can have
  <F.Input name="email" validation={(text: 'a') => text} />,
  // @ts-expect-error a misspelt key
  <F.When test={(ctx) => ctx.get('sise') === 'S'} />,
];

export const objects = [
  <F.ObjectOf name="address" ref={createRef<ObjectNode<Address>>()}>
    {(A) => <A.Input name="city" />}
  </F.ObjectOf>,
  <F.ObjectOf name="billing">{(A) => <A.Input name="zip" />}</F.ObjectOf>,
  <F.ObjectOf name="owner">{(A) => <A.Input name="city" />}</F.ObjectOf>,
  <F.Input name="owner" />,
  <F.ObjectOf name="address" validation={(data) => exactly<string | null | undefined>()(data.city)} />,
  <F.ObjectOf name="address" validation={saveAddress} onChange={({ data }) => data.zip?.length}>
    <Input name="anything" />
  </F.ObjectOf>,
  <F.ObjectOf name="payment">
    {(P) => [<P.Radio name="kind" value="bank" />, <P.Input name="number" />, <P.Input name="iban" />]}
  </F.ObjectOf>,
  <F.ObjectOf name="byId">
    {(B) => <B.ObjectOf name="any-key">{(A) => <A.Input name="city" />}</B.ObjectOf>}
  </F.ObjectOf>,
  <F.ObjectOf name="extra">{(X) => <X.Input name="anything" />}</F.ObjectOf>,
  // @ts-expect-error a string
  <F.ObjectOf name="email" />,
  // @ts-expect-error a branded string
  <F.ObjectOf name="id" />,
  // @ts-expect-error a list
  <F.ObjectOf name="lines" />,
  // @ts-expect-error a date is one value
  <F.ObjectOf name="due" />,
  // @ts-expect-error a key of the outer scope
  <F.ObjectOf name="address">{(A) => <A.Input name="email" />}</F.ObjectOf>,
  // @ts-expect-error a key of no branch
  <F.ObjectOf name="payment">{(P) => <P.Input name="bic" />}</F.ObjectOf>,
  // @ts-expect-error a rule for another object
  <F.ObjectOf name="address" validation={save} />,
];

export const lists = [
  <F.ArrayOf name="lines" minItems={1} defaultItem={{ quantity: 1 }}>
    {(rows, { push, insert }, R) => (
      <>
        {rows.map((name) => (
          <R.ObjectOf key={name} name={name}>
            {(L) => <L.Input name="quantity" format="integer" validation={(n) => exactly<number>()(n)} />}
          </R.ObjectOf>
        ))}
        <button onClick={push} onFocus={() => push({ sku: 'a' })} onBlur={() => insert(0)} />
      </>
    )}
  </F.ArrayOf>,
  <F.ArrayOf name="tags" ref={createRef<ArrayNode<string>>()} validation={(tags) => tags.length < 5}>
    {(_, __, R) => [<R.Checkbox value="new" />, <R.Input />, <R.Input name={0} />]}
  </F.ArrayOf>,
  <F.ArrayOf name="point">
    {(_, __, R) => [
      <R.Input name={0} format="number" defaultValue={1} />,
      <R.Input name={1} defaultValue="" />,
    ]}
  </F.ArrayOf>,
  <F.ArrayOf name="grid">
    {(_, __, R) => <R.ArrayOf>{(_, __, C) => <C.Input format="number" defaultValue={0} />}</R.ArrayOf>}
  </F.ArrayOf>,
  // @ts-expect-error an object
  <F.ArrayOf name="address" />,
  // @ts-expect-error a string
  <F.ArrayOf name="email" />,
  // @ts-expect-error text for a number
  <F.ArrayOf name="lines" defaultItem={{ quantity: '1' }} />,
  // @ts-expect-error text for a number
  <F.ArrayOf name="lines">{(_, { push }) => void push({ quantity: '1' })}</F.ArrayOf>,
  // @ts-expect-error the rows are objects
  <F.ArrayOf name="lines">{(rows, _, R) => rows.map((name) => <R.Input name={name} />)}</F.ArrayOf>,
  // @ts-expect-error the rows are strings
  <F.ArrayOf name="tags">{(rows, _, R) => rows.map((name) => <R.ObjectOf name={name} />)}</F.ArrayOf>,
  // @ts-expect-error the same, with no name
  <F.ArrayOf name="tags">{(_, __, R) => <R.ObjectOf />}</F.ArrayOf>,
  // @ts-expect-error a number among strings
  <F.ArrayOf name="tags">{(_, __, R) => <R.Checkbox value={1} />}</F.ArrayOf>,
  // @ts-expect-error past the tuple's end
  <F.ArrayOf name="point">{(_, __, R) => <R.Input name={2} />}</F.ArrayOf>,
];

function Tree({ scope: C }: { scope: TypedScope<Category> }) {
  return (
    <>
      <C.Input name="title" />
      <C.ObjectOf name="parent">{(P) => <Tree scope={P} />}</C.ObjectOf>
      <C.ArrayOf name="children">
        {(rows, _, R) => rows.map((name) => <R.ObjectOf name={name}>{(N) => <Tree scope={N} />}</R.ObjectOf>)}
      </C.ArrayOf>
    </>
  );
}

export const recursion = [
  <F.ObjectOf name="category">{(C) => <Tree scope={C} />}</F.ObjectOf>,
  <F.Form value={{ category: { children: [{ children: [{ title: 'a' }] }] } }} />,
  // @ts-expect-error the scope of another type
  <F.ObjectOf name="address">{(A) => <Tree scope={A} />}</F.ObjectOf>,
  // @ts-expect-error a number for text, far down
  <F.Form value={{ category: { children: [{ children: [{ title: 1 }] }] } }} />,
];

export function Forms() {
  const form = useForm<Order>();
  return [
    <F.Form value={order} onSubmit={save} form={form} ref={createRef<FormNode<Order>>()} className="a" />,
    <F.Form value={{ address: {}, age: null }} onSubmit={(data) => exactly<Order>()(data)} />,
    <F.Form value={null} validation={(data, ctx) => data.email !== ctx.get('note')} />,
    // @ts-expect-error a handler for other data
    <F.Form onSubmit={saveAddress} />,
    // @ts-expect-error a handler that needs more than the form gives
    <F.Form onSubmit={(data: Order & { more: string }) => data} />,
    // @ts-expect-error text for a number
    <F.Form value={{ age: '1' }} />,
    // @ts-expect-error a schema that gives other data
    <F.Form schema={z.object({ city: z.string() })} />,
  ];
}

const Z = typedForm(
  z.object({ tags: z.string().transform((text) => text.split(',')), n: z.coerce.number() }),
);
const V = typedForm(v.object({ age: v.optional(v.number(), 1) }));
const K = typedForm(arkType({ age: 'string.numeric.parse' }));

export const schemas = [
  <Z.Form value={{ tags: 'a,b' }} onSubmit={(data) => exactly<{ tags: string[]; n: number }>()(data)} />,
  <Z.Input name="tags" validation={(data) => exactly<string>()(data)} />,
  <Z.Input name="n" />,
  <V.Form onSubmit={(data) => exactly<number>()(data.age)} />,
  <K.Form value={{ age: '1' }} onSubmit={(data) => exactly<number>()(data.age)} />,
  // @ts-expect-error a list only in the output
  <Z.ArrayOf name="tags" />,
  // @ts-expect-error a misspelt name
  <V.Input name="aeg" />,
];

declare const Rating: (props: FieldProps<number> & { stars: number }) => null;
const Text = memo((props: InputProps) => <Input {...props} />);
const A = typedForm<Address>();
const AddressFields = (props: ObjectOfProps<Address>) => (
  <ObjectOf name={props.name}>
    <A.Input name="city" />
  </ObjectOf>
);
const inputs = { Rating, Text, AddressFields };
const C = typedForm<Order, typeof inputs>(inputs);
const Inferred = typedForm(z.object({ food: z.number() }), { Rating, Input: Text });
const Loose = typedForm<Order>({ Rating });

export const customInputs = [
  <C.Rating name="discount" stars={5} defaultValue={3} validation={(data) => exactly<number>()(data)} />,
  <C.Text name="age" format="number" validation={(data) => exactly<number>()(data)} placeholder="a" />,
  <C.ObjectOf name="address">{(S) => <S.Text name="city" />}</C.ObjectOf>,
  <C.ObjectOf name="category">{(S) => <Tree scope={S} />}</C.ObjectOf>,
  <C.AddressFields name="address" warning={(data) => exactly<string | null | undefined>()(data.city)} />,
  <C.AddressFields name="billing" />,
  <C.ArrayOf name="stops">{(rows, _, R) => rows.map((name) => <R.AddressFields name={name} />)}</C.ArrayOf>,
  <Inferred.Rating name="food" stars={5} />,
  <Inferred.Input name="food" format="number" />,
  Loose.Rating && <Loose.Rating name="age" stars={5} validation={(data) => exactly<number>()(data)} />,
  <Loose.Input name="email" />,
  // @ts-expect-error its own prop is missing
  <C.Rating name="age" />,
  // @ts-expect-error it gives a number
  <C.Rating name="email" stars={5} />,
  // @ts-expect-error a misspelt name
  <C.Text name="emial" />,
  // @ts-expect-error not an address
  <C.AddressFields name="category" />,
  // @ts-expect-error not among the inputs
  <C.Slider name="age" />,
  // @ts-expect-error a misspelt name
  Loose.Rating && <Loose.Rating name="aeg" />,
  // @ts-expect-error text for a number
  Loose.Rating && <Loose.Rating name="age" defaultValue="1" />,
];
