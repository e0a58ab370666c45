import {
  type AnyNode,
  type ArrayNode,
  type Context,
  createForm,
  type FieldNode,
  Form,
  type FormNode,
  type ObjectNode,
  readable,
  typedForm,
  type TypedScope,
  useForm,
  useFormState,
  useReadable,
  useWatch,
  Value,
} from 'formgrove';
import { createHistory } from 'formgrove/editor';
import type { ComponentProps } from 'react';
import { z } from 'zod';
import { exactly } from './typedExactly';

interface Line {
  sku: string;
  quantity: number;
}

interface Category {
  title: string;
  children: Category[];
  parent?: Category | null;
}

type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

type Sum = number | [Sum, Sum];

interface Order {
  email: string;
  age: number;
  due: Date;
  billing?: { city: string; geo: { lat: number } } | null;
  lines: Line[];
  tags: readonly string[];
  grid: number[][];
  point: [number, string];
  payment: { kind: 'card'; number: string } | { kind: 'bank'; iban: string };
  byId: Record<string, Line>;
  words: Record<string, string>;
  category: Category;
  json: Json;
  sum: Sum;
  extra: unknown;
  'a.b': { c: boolean };
  90210: number;
}

type Maybe<T> = T | null | undefined;

declare const form: FormNode<Order>;
declare const index: number;
declare const text: string;

export const data = [
  exactly<Maybe<string>>()(form.get('email')),
  exactly<Maybe<Date>>()(form.get('due')),
  exactly<Maybe<number>>()(form.get('billing.geo.lat')),
  exactly<Maybe<number>>()(form.get('lines[0].quantity')),
  exactly<Maybe<number>>()(form.get('lines.0.quantity')),
  exactly<Maybe<number>>()(form.get(`lines[${index}].quantity`)),
  exactly<Maybe<number>>()(form.get(`lines.${text}.quantity`)),
  exactly<Maybe<number>>()(form.get('lines')?.[0]?.quantity),
  exactly<Maybe<number>>()(form.get('grid[1][2]')),
  exactly<Maybe<string>>()(form.get('point[1]')),
  exactly<Maybe<string>>()(form.get('payment.iban')),
  exactly<Maybe<'card' | 'bank'>>()(form.get('payment.kind')),
  exactly<Maybe<string>>()(form.get('byId.any.sku')),
  exactly<Maybe<boolean>>()(form.get('["a.b"].c')),
  exactly<Maybe<number>>()(form.get(90210)),
  exactly<Maybe<number>>()(form.get('/age')),
  exactly<Maybe<number>>()(form.get('./age')),
  exactly<Maybe<string>>()(form.get('category.children[0].parent.children[3].children[1].parent.title')),
  form.get('json.a[0].b.c'),
  form.at('json.a[0].b.c'),
  form.get('sum[0][1]'),
  exactly<Maybe<string>>()(form.at('billing')?.get('city')),
  exactly<Maybe<number>>()(form.at('lines')?.get('[0].quantity')),
  exactly<Maybe<number>>()(createForm({ value: { a: { b: 1 } } }).get('a.b')),
];

export const unknownPaths = [
  exactly<unknown>()(form.get('emial')),
  exactly<unknown>()(form.get('lines[0].qty')),
  exactly<unknown>()(form.get('lines.length')),
  exactly<unknown>()(form.get('email.length')),
  exactly<unknown>()(form.get('point[2]')),
  exactly<unknown>()(form.get('extra.a')),
  exactly<unknown>()(form.get('extra[0')),
  exactly<unknown>()(form.get(text)),
  exactly<unknown>()(form.at('billing')?.get('/city')),
  exactly<unknown>()(form.at('billing')?.get('../email')),
  exactly<unknown>()(createForm().get('a.b')),
  exactly<unknown>()(createForm<any>().get('a.b')),
  exactly<unknown>()(createForm({ value: { a: null } }).get('a')),
  exactly<AnyNode | undefined>()(form.at('emial')),
  exactly<AnyNode | undefined>()(form.at(text)),
];

export const nodes = [
  exactly<FieldNode<string> | undefined>()(form.at('email')),
  exactly<FieldNode<number> | undefined>()(form.at('lines[0].quantity')),
  exactly<ArrayNode<Line> | undefined>()(form.at('lines')),
  exactly<ArrayNode<string> | FieldNode<readonly string[]> | undefined>()(form.at('tags')),
  exactly<string | undefined>()(form.at('lines[0]')?.getData().sku),
  form.at('lines')?.push(),
];

// @ts-expect-error a number
export const wrong: Maybe<string> = form.get('age');

// What compiled before the results were inferred.
export function useAsBefore<T, Node extends AnyNode, Path extends string>(
  generic: FormNode<T>,
  node: Node,
  path: Path,
) {
  const assigned: number = useWatch('age', form);
  const reassigned: string = useWatch('age', form);
  const all: (AnyNode | undefined)[] = [
    form.at('age'),
    form.at('billing'),
    form.at('lines'),
    form.at('tags'),
  ];
  const some: AnyNode | undefined = generic.at('a');
  const untyped: FormNode<unknown, unknown> = form;
  const getter: (path: string) => unknown = form.get.bind(form);
  const context: Context = { get: () => 1, raw: '', signal: new AbortController().signal };
  return [
    [assigned, reassigned, all, some, untyped, getter, context],
    exactly<string>()(useWatch<string>('age', form)),
    form.get('age') as string,
    form.get('lines') as Line[],
    form.at('billing') as FieldNode<string>,
    form.at('lines') as ArrayNode,
    (form.at('billing') as ObjectNode).field('city'),
    generic.at('a')?.focus(),
    generic.at(path)?.kind === 'array',
    generic.get('a') === 1,
    generic.get('a') as string,
    node.get('a') === 1,
    form.get(path) === 1,
    form.at(path)?.focus(),
    useWatch(path, generic),
    node.at('a')?.isValid,
  ];
}

const F = typedForm<Order>();
const Z = typedForm(z.object({ tags: z.string().transform((tags) => tags.split(',')) }));

export function Hooks() {
  const loose = useForm<Order>();
  const strict = F.useForm({
    value: { billing: { city: 'Oslo' } },
    onSubmit: (order) => exactly<Order>()(order),
  });
  const parsed = Z.useForm({ onSubmit: ({ tags }) => exactly<string[]>()(tags) });
  const quantity = useWatch('lines[0].quantity', loose);
  const misspelt = useWatch('emial', loose);
  const passed: FormNode<Order> = strict;
  return [
    exactly<Maybe<number>>()(quantity),
    exactly<unknown>()(misspelt),
    exactly<Maybe<number>>()(useReadable('lines[0].quantity', loose)),
    exactly<Maybe<number>>()(useReadable('age', strict)),
    exactly<Line[]>()(useReadable<Line[]>('lines')),
    exactly<Maybe<number>>()(F.useWatch('billing.geo.lat')),
    exactly<Maybe<number>>()(F.useWatch(`lines[${index}].quantity`, loose)),
    exactly<Maybe<string>>()(F.useWatch('/email', strict)),
    exactly<Maybe<number>>()(F.useWatch((scope) => scope.get('age'))),
    exactly<Maybe<number>>()(F.useReadable('lines')?.[0]?.quantity),
    exactly<Maybe<string>>()(Z.useWatch('tags', parsed)),
    exactly<Maybe<number>>()(strict.get('lines[0].quantity')),
    exactly<ArrayNode<Line> | undefined>()(strict.at('lines')),
    exactly<Maybe<number>>()(readable(strict, 'age')),
    exactly<Maybe<number>>()(readable(loose, 'age')),
    exactly<unknown>()(readable(loose, 'aeg')),
    [passed, useFormState(strict), createHistory(strict)],
    <F.Form form={strict} />,
    <Z.Form form={parsed} />,
    <Form form={strict} />,
    <F.Watch>{(scope) => exactly<Maybe<string>>()(scope.get('billing.city'))}</F.Watch>,
    <F.RowsOf name="lines">
      {(L) => <L.Watch>{(line) => exactly<Maybe<number>>()(readable(line, 'quantity'))}</L.Watch>}
    </F.RowsOf>,
    <F.Value name="age" value={(ctx) => (readable(ctx, 'lines[0].quantity') ?? 0) * 2} />,
    <F.When test={(ctx) => exactly<Maybe<string>>()(ctx.get('billing.city'))} />,
    <Value name="a" value={(ctx) => exactly<unknown>()(readable(ctx, 'b'))} />,
    <Value name="a" value={(ctx) => readable<number>(ctx, 'b') * 2} />,
    // @ts-expect-error a misspelt path
    F.useWatch('emial'),
    // @ts-expect-error a misspelt path, in a row
    F.useWatch('lines[0].qty'),
    // @ts-expect-error a misspelt path, from the root
    F.useWatch('/emial'),
    // @ts-expect-error a row is missing
    F.useWatch('lines.quantity'),
    // @ts-expect-error half a path
    F.useWatch('billing.'),
    // @ts-expect-error a date is one value
    F.useWatch('due.getTime'),
    // @ts-expect-error a number, whatever the place of the call asks for
    F.useWatch('age') satisfies Maybe<string>,
    // @ts-expect-error any text at all
    F.useWatch(text),
    // @ts-expect-error a misspelt path
    F.useWatch((scope) => scope.get('emial')),
    // @ts-expect-error a misspelt path
    F.useReadable('aeg'),
    // @ts-expect-error a misspelt path
    strict.get('billing.ctiy'),
    // @ts-expect-error a misspelt path
    strict.at('lnies'),
    // @ts-expect-error a misspelt path
    readable(strict, 'aeg'),
    // @ts-expect-error text for a number
    F.useForm({ value: { age: '1' } }),
    // @ts-expect-error a misspelt path
    <F.Watch>{(scope) => String(scope.get('emial'))}</F.Watch>,
    // @ts-expect-error a misspelt path, from the root
    <F.Watch>{(scope) => String(scope.get('/emial'))}</F.Watch>,
    // @ts-expect-error a misspelt path
    <F.When test={(ctx) => readable(ctx, 'aeg')} />,
  ];
}

declare const Tree: (props: { scope: TypedScope<Category> }) => null;
export const rootAsScope = <Tree scope={typedForm<Category>()} />;
export const Wrapped = (props: ComponentProps<typeof F.Input>['placeholder']) => props;

export const dottedNames = [
  <F.Input name="billing.city" validation={(city) => exactly<string>()(city)} />,
  <F.Input name="lines[0].quantity" format="integer" defaultValue={1} />,
  <F.Input name={`lines[${index}].sku`} />,
  <F.Input name='["a.b"].c' />,
  <F.ObjectOf name="words">
    {(W) => <W.Input name="a.b" defaultValue="a dictionary takes any name" />}
  </F.ObjectOf>,
  (['email', 'billing.city'] as const).map((name) => <F.Input name={name} />),
  <F.Radio name="payment.kind" value="bank" />,
  <F.Select name="payment.kind" />,
  <F.Label name="billing.city" />,
  <F.ErrorMessage name="lines[0].sku" />,
  <F.ObjectOf name="billing.geo">{(G) => <G.Input name="lat" format="number" />}</F.ObjectOf>,
  <F.ArrayOf name="lines">
    {(names, _, R) =>
      names.map((name) => <R.Input name={`${name}.quantity`} validation={(n) => exactly<number>()(n)} />)
    }
  </F.ArrayOf>,
  // @ts-expect-error a misspelt step
  <F.Input name="billing.ctiy" />,
  // @ts-expect-error a misspelt first step
  <F.Input name="biling.city" />,
  // @ts-expect-error a misspelt step
  <F.Select name="payment.knid" />,
  // @ts-expect-error a misspelt step
  <F.Label name="billing.ctiy" />,
  // @ts-expect-error an input on an object
  <F.Input name="billing.geo" />,
  // @ts-expect-error text for a number
  <F.Input name="billing.geo.lat" defaultValue="1" />,
  // @ts-expect-error nothing is known of the data there
  <F.Input name="../email" />,
  // @ts-expect-error a misspelt step
  <F.ArrayOf name="lines">{([row], _, R) => <R.Input name={`${row}.qty`} />}</F.ArrayOf>,
];

export const rows = [
  <F.RowsOf name="lines" minItems={1} defaultItem={{ quantity: 1 }}>
    {(L, { index, remove, helper }) => (
      <>
        <L.Input name="quantity" format="integer" validation={(n) => exactly<number>()(n)} />
        <button onClick={remove} onFocus={() => helper.insert(index, { sku: 'a' })} />
      </>
    )}
  </F.RowsOf>,
  <F.RowsOf name="category.children">{(C) => <Tree scope={C} />}</F.RowsOf>,
  <F.RowsOf name="extra">{(X) => <X.Input name="anything" />}</F.RowsOf>,
  // @ts-expect-error a key of the outer scope
  <F.RowsOf name="lines">{(L) => <L.Input name="email" />}</F.RowsOf>,
  // @ts-expect-error the rows are strings
  <F.RowsOf name="tags">{() => null}</F.RowsOf>,
  // @ts-expect-error an object
  <F.RowsOf name="billing">{() => null}</F.RowsOf>,
];

export const buttons = [
  <F.Input type="submit" />,
  <F.Input type="reset" value="Start over" />,
  <F.Input type="button" onClick={(event) => event.currentTarget.value} />,
  <F.Input type="image" src="send.png" alt="Send" />,
  <F.Input type="submit" name="intent" value="Save" />,
  <F.Input type="button" name="email" validation={(caption) => exactly<string>()(caption)} />,
  <F.Input name="email" type={text} />,
  <F.ObjectOf name="billing">{(B) => <B.Input type="submit" />}</F.ObjectOf>,
  // @ts-expect-error no button, so it needs a name
  <F.Input type="text" />,
  // @ts-expect-error no button, so it takes no value
  <F.Input name="email" value="a" />,
];

export const newProps = [
  <F.Form keepUnmounted initialEdits={{ age: '2x' }} />,
  <F.ObjectOf name="billing" keepUnmounted />,
  <F.ArrayOf name="lines" keepUnmounted />,
  <F.RowsOf name="lines" keepUnmounted>
    {() => null}
  </F.RowsOf>,
];

// Shapes on which path types that list every path are known to fail.
interface Hard {
  anything: any;
  questions: ({ answer: string; note: string } | { answer: number })[];
  outer: { middle: { leaf: string } } | null;
  modes?: ({ mode: 1; parts: { it: Line[] | Line }[] } | { mode: 2; parts: { it: Line }[] })[];
  byNumber: Record<number, Line>;
  rest: [string, ...number[]];
  element: HTMLElement;
  map: Map<string, Line>;
}

declare const hard: FormNode<Hard>;

export const hardShapes = [
  exactly<unknown>()(hard.get('anything.a[0].b')),
  exactly<Maybe<string>>()(hard.get('questions[0].note')),
  exactly<Maybe<string | number>>()(hard.get('questions[0].answer')),
  exactly<Maybe<string>>()(hard.get('outer.middle.leaf')),
  exactly<Maybe<string>>()(hard.get(`modes.${index}.parts.${index}.it.${index}.sku`)),
  exactly<Maybe<string>>()(hard.get('modes[0].parts[0].it.sku')),
  exactly<unknown>()(hard.get('questions.answer')),
  exactly<Maybe<number>>()(hard.get('byNumber.7.quantity')),
  exactly<Maybe<number>>()(hard.get(`byNumber.${index}.quantity`)),
  exactly<Maybe<string>>()(hard.get('rest[0]')),
  exactly<Maybe<number>>()(hard.get('rest[5]')),
  exactly<Maybe<HTMLElement>>()(hard.get('element')),
  exactly<unknown>()(hard.get('map.size')),
];

// A wrapper may hand on the props of a typed input.
export const Passing = (props: ComponentProps<typeof F.Label>) => <F.Label {...props} />;
export const ByKey = ({ name }: { name: 'email' | 'age' }) => <F.Input name={name} />;
export const names: ComponentProps<typeof F.Input>['name'][] = ['email', 'age'];
// @ts-expect-error a misspelt name
export const misspelt: ComponentProps<typeof F.Input>['name'] = 'emial';
