import type { ArrayNode, ObjectNode } from 'formgrove/core';
import type { JSXElementConstructor, ReactNode, Ref, RefAttributes } from 'react';
import type { DataOf } from '../binding/types';
import type { ValueProps } from '../components/conditions';
import type { ErrorMessageProps } from '../components/ErrorMessage';
import type { ArrayHelper, ArrayOfProps, ObjectOfProps } from '../components/groups';
import type { InputProps, TextAreaProps } from '../components/inputs';
import type { LabelProps } from '../components/Label';
import type { SelectProps } from '../components/Select';
import type { Branch, DataAt, Draft, Filled, ItemOf, KindOf, NameOf } from './data';
import type { ValueOrGetter, FieldData, GroupData, Named, TypedContext, Without } from './props';

/** Custom inputs, by the names that they are to have in each scope. */
export type Inputs = Record<string, JSXElementConstructor<never>>;

export type NoInputs = Record<never, never>;

type FieldKeys = keyof FieldData<unknown, unknown> | 'name';

type GroupKeys = keyof GroupData<unknown, unknown> | 'name' | 'children';

type Rest<Props, Element> = Omit<Props, FieldKeys | 'value'> & RefAttributes<Element>;

type Is<Data, Kind> = Kind extends KindOf<Filled<Data>> ? true : false;

/** A text input shows one value, or a list of them. */
type IsShowable<Data> = Is<Data | ItemOf<Data>, 'value'>;

type TextField<T, Props> = <Name extends NameOf<T>>(
  props: Named<T, Name, IsShowable<DataAt<T, Name>>, 'holds objects: use ObjectOf or ArrayOf'> &
    NoInfer<FieldData<DataAt<T, Name>, T> & Props>,
) => ReactNode;

type Field<T, Name extends string | number> = Named<T, Name, true, ''> &
  NoInfer<FieldData<DataAt<T, Name>, T>>;

type Ticked<Data> = true extends Data ? { value?: Data } : { value: Data };

/** A group on a name that does not fit is one error, not one more for each name inside it. */
type OrUnknown<Data> = [Data] extends [never] ? unknown : Data;

type Objects<T, Name> = OrUnknown<Branch<Filled<DataAt<T, Name>>, 'object'>>;

type Lists<T, Name> = OrUnknown<Branch<Filled<DataAt<T, Name>>, 'list'>>;

interface ObjectGroup<Data, T, Custom> extends Omit<ObjectOfProps, GroupKeys>, GroupData<Data, T> {
  ref?: Ref<ObjectNode<Data>>;
  /** A function gets the components for this object's keys. */
  children?: ReactNode | ((scope: TypedScope<Data, Custom>) => ReactNode);
}

interface RowHelper<Item> extends Omit<ArrayHelper, 'push' | 'insert' | 'replace'> {
  /** As an event handler it adds a blank row. */
  push: (value?: Draft<Item> | { preventDefault(): void }) => void;
  insert: (index: number, value?: Draft<Item>) => void;
  replace: (values: readonly Draft<Item>[]) => void;
}

interface ListGroup<Data, T, Custom>
  extends Omit<ArrayOfProps, GroupKeys | 'defaultItem'>, GroupData<Data, T> {
  ref?: Ref<ArrayNode<ItemOf<Data>>>;
  defaultItem?: Draft<ItemOf<Data>> | (() => Draft<ItemOf<Data>>);
  /** A function gets the rows' names, the list's operations, and the components for its rows. */
  children?:
    | ReactNode
    | ((
        names: readonly string[],
        helper: RowHelper<ItemOf<Data>>,
        rows: TypedScope<unknown extends Data ? unknown[] : Data, Custom>,
      ) => ReactNode);
}

interface BuiltIn<T, Custom> {
  Input: TextField<T, Rest<InputProps, HTMLInputElement>>;
  TextArea: TextField<T, Rest<TextAreaProps, HTMLTextAreaElement>>;
  Select: <Name extends NameOf<T>>(props: Field<T, Name> & Rest<SelectProps, HTMLSelectElement>) => ReactNode;
  Checkbox: <Name extends NameOf<T>>(
    props: Field<T, Name> & NoInfer<Ticked<DataAt<T, Name>>> & Rest<InputProps, HTMLInputElement>,
  ) => ReactNode;
  Radio: <Name extends NameOf<T>>(
    props: Field<T, Name> & { value: NoInfer<DataAt<T, Name>> } & Rest<InputProps, HTMLInputElement>,
  ) => ReactNode;
  Value: <Name extends NameOf<T>>(
    props: Field<T, Name> & { value?: NoInfer<ValueOrGetter<DataAt<T, Name>, T>> } & Omit<
        ValueProps,
        FieldKeys | 'value'
      >,
  ) => ReactNode;
  ObjectOf: <Name extends NameOf<T>>(
    props: Named<T, Name, Is<DataAt<T, Name>, 'object'>, 'is not an object, so it cannot be an ObjectOf'> &
      NoInfer<ObjectGroup<Objects<T, Name>, T, Custom>>,
  ) => ReactNode;
  ArrayOf: <Name extends NameOf<T>>(
    props: Named<T, Name, Is<DataAt<T, Name>, 'list'>, 'is not a list, so it cannot be an ArrayOf'> &
      NoInfer<ListGroup<Lists<T, Name>, T, Custom>>,
  ) => ReactNode;
  Label: (
    props: Omit<LabelProps, 'name'> & RefAttributes<HTMLLabelElement> & { name?: NameOf<T> },
  ) => ReactNode;
  ErrorMessage: (
    props: Omit<ErrorMessageProps, 'name'> & RefAttributes<HTMLSpanElement> & { name?: NameOf<T> },
  ) => ReactNode;
  When: (props: { test: (ctx: TypedContext<T>) => unknown; children?: ReactNode }) => ReactNode;
}

/**
 * Whether what an input gives can stand where the data has `Data`.
 * A string input may serve a union of strings.
 */
type Suits<Given, Data> = unknown extends Given | Data
  ? true
  : Given extends Data
    ? true
    : [Filled<Data>] extends [Given]
      ? true
      : false;

/** Of the props that depend on the data, a custom component keeps those that it has. */
type CustomData<Props, Data, T> = 'preserve' extends keyof Props
  ? Pick<GroupData<Filled<Data>, T>, keyof Props & keyof GroupData<unknown, unknown>>
  : Pick<FieldData<Data, T>, keyof Props & keyof FieldData<unknown, unknown>>;

type CustomField<T, Props> = <Name extends NameOf<T>>(
  props: Named<T, Name, Suits<DataOf<Props>, DataAt<T, Name>>, 'holds another type than this input gives'> &
    NoInfer<
      CustomData<Props, DataAt<T, Name>, T> &
        Without<Props, keyof CustomData<Props, unknown, unknown> | 'name'>
    >,
) => ReactNode;

/** Where the inputs' own types are not known, only the props that depend on the data are checked. */
type UnknownField<T> = <Name extends NameOf<T>>(props: Field<T, Name> & Record<string, unknown>) => ReactNode;

type CustomFields<T, Custom> = string extends keyof Custom
  ? Record<Capitalize<string>, UnknownField<T>>
  : {
      [Key in keyof Custom]: Custom[Key] extends JSXElementConstructor<infer Props>
        ? CustomField<T, Props>
        : never;
    };

/** The components for the names in one object or list, whose data is `T`. */
export type TypedScope<T, Custom = NoInputs> = Omit<
  BuiltIn<T, Custom>,
  string extends keyof Custom ? never : keyof Custom
> &
  CustomFields<T, Custom>;
