// The types of the inputs in a scope whose data is `T`.
import type { HTMLInputTypeAttribute, JSXElementConstructor, ReactNode, RefAttributes } from 'react';
import type { DataOf } from '../binding/types';
import type { ValueProps } from '../components/conditions';
import type { Checkbox, Input, InputProps, Radio, TextArea, TextAreaProps } from '../components/inputs';
import type { Select, SelectProps } from '../components/Select';
import type { KindOf } from '../core';
import type {
  ChoiceList,
  FrameOptions,
  InputKind,
  PropsOf,
  StandsFor,
  Unwrapped,
  Without,
} from '../field/types';
import type { DataAt, Filled, ItemOf, NameOf } from './data';
import type { ByName, FieldData, GroupData, Named, ValueOrGetter } from './props';

type FieldKeys = keyof FieldData<unknown, unknown> | 'name';

type Rest<Props, Element, Keys extends string = never> = Omit<Props, FieldKeys | 'value' | Keys> &
  RefAttributes<Element>;

export type Is<Data, Kind> = Kind extends KindOf<Filled<Data>> ? true : false;

/** A text input shows one value, or a list of them. */
type IsShowable<Data> = Is<Data | ItemOf<Data>, 'value'>;

type NotShowable = 'holds objects: use ObjectOf or ArrayOf';

type TextName<T, Name extends string | number> = Named<T, Name, IsShowable<DataAt<T, Name>>, NotShowable>;

type AnyField<T, Name extends string | number> = Named<T, Name> & FieldData<DataAt<T, Name>, T>;

type Ticked<Data> = true extends Data ? { value?: Data } : { value: Data };

type ButtonType = 'submit' | 'reset' | 'button' | 'image';

/** A button needs no name, and one that it has need not be in the data. */
interface ButtonName {
  name?: string | number;
  value?: string;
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

type CustomName<T, Name extends string | number, Props> = Named<
  T,
  Name,
  Suits<DataOf<Props>, DataAt<T, Name>>,
  'holds another type than this input gives'
>;

/** Of the props that depend on the data, a custom component keeps those that it has. */
type CustomData<Props, Data, T> = 'preserve' extends keyof Props
  ? Pick<GroupData<Filled<Data>, T>, keyof Props & keyof GroupData<unknown, unknown>>
  : Pick<FieldData<Data, T>, keyof Props & keyof FieldData<unknown, unknown>>;

type CustomProps<Props, Data, T, Keys extends string = never> = CustomData<Props, Data, T> &
  Without<Props, keyof CustomData<Props, unknown, unknown> | 'name' | Keys>;

type Framed<Props, Element> = Rest<Props, Element, keyof FrameOptions>;

/** What `Field` takes for each built-in input, beside the props that all fields have. */
interface BuiltInProps<Data> {
  Input: Framed<InputProps, HTMLInputElement> & Partial<ChoiceList<Data | ItemOf<Data>>>;
  TextArea: Framed<TextAreaProps, HTMLTextAreaElement>;
  Select: Framed<SelectProps, HTMLSelectElement>;
  Checkbox: Framed<InputProps, HTMLInputElement> &
    (unknown extends Data
      ? Partial<ChoiceList<unknown>> & Ticked<unknown>
      : [ItemOf<Data>] extends [never]
        ? Ticked<Data>
        : ChoiceList<ItemOf<Data>>);
  Radio: Framed<InputProps, HTMLInputElement> & ChoiceList<Data>;
}

interface FieldAs<As> extends FrameOptions {
  /** The input to draw: `Input` by default, or `TextArea`, `Select`, `Checkbox`, `Radio` or a custom one. */
  as?: As;
  /** Even in a list, where it is the row's. */
  name: unknown;
}

type FieldName<T, Name extends string | number, As> =
  InputKind<As> extends 'Input' | 'TextArea'
    ? TextName<T, Name>
    : InputKind<As> extends 'custom'
      ? CustomName<T, Name, PropsOf<As>>
      : Named<T, Name>;

type FieldRest<T, Data, As> =
  InputKind<As> extends keyof BuiltInProps<unknown>
    ? FieldData<Data, T> & BuiltInProps<Data>[InputKind<As>]
    : CustomProps<PropsOf<As>, Data, T, keyof FrameOptions | 'as'>;

type InputRest = Rest<InputProps, HTMLInputElement>;

type TextAreaRest = Rest<TextAreaProps, HTMLTextAreaElement>;

type SelectRest = Rest<SelectProps, HTMLSelectElement>;

type ValueRest<Data, T> = Omit<ValueProps, FieldKeys | 'value'> & { value?: ValueOrGetter<Data, T> };

interface Chosen<Data> {
  value: Data;
}

export interface BuiltInInputs<T> {
  /** An input with its label, description and messages. */
  Field: <Name extends string | number = NameOf<T>, As extends object = typeof Input>(
    props: ByName<
      Name,
      FieldAs<As> & FieldName<T, Name, Unwrapped<As>> & FieldRest<T, DataAt<T, Name>, Unwrapped<As>>,
      { as?: As }
    >,
  ) => ReactNode;
  Input: StandsFor<typeof Input> &
    (<Name extends string | number = NameOf<T>, Type extends HTMLInputTypeAttribute = HTMLInputTypeAttribute>(
      props: ByName<
        Name,
        ([Type] extends [ButtonType] ? ButtonName : TextName<T, Name>) &
          FieldData<DataAt<T, Name>, T> &
          InputRest,
        { type?: Type }
      >,
    ) => ReactNode);
  TextArea: StandsFor<typeof TextArea> &
    (<Name extends string | number = NameOf<T>>(
      props: ByName<Name, TextName<T, Name> & FieldData<DataAt<T, Name>, T> & TextAreaRest>,
    ) => ReactNode);
  Select: StandsFor<typeof Select> &
    (<Name extends string | number = NameOf<T>>(
      props: ByName<Name, AnyField<T, Name> & SelectRest>,
    ) => ReactNode);
  Checkbox: StandsFor<typeof Checkbox> &
    (<Name extends string | number = NameOf<T>>(
      props: ByName<Name, AnyField<T, Name> & Ticked<DataAt<T, Name>> & InputRest>,
    ) => ReactNode);
  Radio: StandsFor<typeof Radio> &
    (<Name extends string | number = NameOf<T>>(
      props: ByName<Name, AnyField<T, Name> & Chosen<DataAt<T, Name>> & InputRest>,
    ) => ReactNode);
  Value: <Name extends string | number = NameOf<T>>(
    props: ByName<Name, AnyField<T, Name> & ValueRest<DataAt<T, Name>, T>>,
  ) => ReactNode;
}

type CustomField<T, Props> = <Name extends string | number = NameOf<T>>(
  props: ByName<Name, CustomName<T, Name, Props> & CustomProps<Props, DataAt<T, Name>, T>>,
) => ReactNode;

/** Where the inputs' own types are not known, only the props that depend on the data are checked. */
type UnknownField<T> = <Name extends string | number = NameOf<T>>(
  props: ByName<Name, AnyField<T, Name> & Record<string, unknown>>,
) => ReactNode;

export type CustomInputs<T, Custom> = string extends keyof Custom
  ? Record<Capitalize<string>, UnknownField<T>>
  : {
      [Key in keyof Custom]: Custom[Key] extends JSXElementConstructor<infer Props>
        ? StandsFor<Custom[Key]> & CustomField<T, Props>
        : never;
    };
