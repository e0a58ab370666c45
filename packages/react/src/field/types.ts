import type { FieldOptions } from 'formgrove/core';
import type { JSXElementConstructor, ReactNode, RefAttributes } from 'react';
import type { DataOf } from '../binding/types';
import type {
  Absent,
  Blankable,
  ChoiceData,
  Or,
  RuleKeys,
  SelectData,
  TextData,
} from '../components/inference';
import type { Checkbox, Input, InputProps, Radio, TextArea, TextAreaProps } from '../components/inputs';
import type { Select, SelectProps } from '../components/Select';
import type { Frame } from '../form/frame';
import type { Choice } from './Choices';

/** The props of a `Field` that are about its frame. */
export interface FrameOptions {
  /** Also names the field in messages, if it is a string, and in the error summary. */
  label?: ReactNode;
  /** Help that is always shown, and that a screen reader reads with the input. */
  description?: ReactNode;
  /** Tells the frame that a custom input is a checkbox, a group of radios or a group of checkboxes. */
  control?: 'checkbox' | 'radio' | 'checkboxes' | (string & {});
  /** A frame for this field alone, in place of that of `FormConfig`. */
  frame?: Frame;
}

/** Marks an input of a typed scope with the component that it is at run time. It exists only for the compiler. */
export interface StandsFor<Component> {
  readonly '~component'?: Component;
}

export type Unwrapped<As> = '~component' extends keyof As ? NonNullable<As['~component']> : As;

type IsSame<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** Which of the kit's inputs a component is. Their props are generic, so they cannot be read off their types. */
export type InputKind<As> =
  IsSame<As, typeof Input> extends true
    ? 'Input'
    : IsSame<As, typeof TextArea> extends true
      ? 'TextArea'
      : IsSame<As, typeof Select> extends true
        ? 'Select'
        : IsSame<As, typeof Checkbox> extends true
          ? 'Checkbox'
          : IsSame<As, typeof Radio> extends true
            ? 'Radio'
            : 'custom';

export type PropsOf<As> = As extends JSXElementConstructor<infer Props> ? Props : never;

/** `Omit` that keeps the branches of a union apart. */
export type Without<Props, Keys extends PropertyKey> = Props extends unknown ? Omit<Props, Keys> : never;

export interface ChoiceList<Data> {
  /** The radios, or the checkboxes of a list, each with its own label. */
  options: readonly Choice<Data>[];
}

type OwnKeys = keyof FrameOptions | keyof Functions<never, never, never> | 'name' | 'as';

type Attributes<Props, Element> = Omit<Props, OwnKeys> & RefAttributes<Element>;

interface BuiltInProps {
  Input: Attributes<InputProps, HTMLInputElement> & Partial<ChoiceList<unknown>>;
  TextArea: Attributes<TextAreaProps, HTMLTextAreaElement>;
  Select: Attributes<SelectProps, HTMLSelectElement>;
  Checkbox: Attributes<InputProps, HTMLInputElement> & Partial<ChoiceList<unknown>>;
  Radio: Attributes<InputProps, HTMLInputElement> & ChoiceList<unknown>;
}

type ChoiceValue<Options> = Options extends readonly { value: infer Value }[] ? Value : unknown;

/** What each built-in input makes of its props, as it does when it stands alone. */
interface BuiltInData<F, Type, Multiple, Value, Options> {
  Input: TextData<F, Type, Multiple>;
  TextArea: TextData<F, Type, Multiple>;
  Select: SelectData<F, Multiple>;
  Checkbox: Options extends undefined ? ChoiceData<F, Value> : ChoiceValue<Options>[];
  Radio: ChoiceData<F, ChoiceValue<Options>>;
}

interface Functions<Parsed, Judged, Given> extends Pick<
  FieldOptions<NoInfer<Or<Judged, Or<Parsed, Given>>>>,
  RuleKeys
> {
  formatFunc?(text: string): Parsed;
  preValidate?(data: NoInfer<Or<Parsed, Given>>): Judged;
  outputFilter?(data: NoInfer<Blankable<Or<Parsed, Given>>>): unknown;
}

/** The props from which the others' types are inferred. */
interface Deciding<As, F, Type, Multiple, Value, Options> extends FrameOptions {
  /** A key or a path. */
  name: string | number;
  /** The input to draw: `Input` by default, or `TextArea`, `Select`, `Checkbox`, `Radio` or a custom one. */
  as?: As;
  format?: F;
  type?: Type;
  multiple?: Multiple;
  value?: Value;
  options?: Options;
}

type GivenBy<As, BuiltIn> =
  InputKind<As> extends keyof BuiltIn ? BuiltIn[InputKind<As>] : DataOf<PropsOf<As>>;

type InputPropsOf<As> =
  InputKind<As> extends keyof BuiltInProps ? BuiltInProps[InputKind<As>] : Without<PropsOf<As>, OwnKeys>;

/** Refuses those of the deciding props that an input does not have. */
type Exactly<Props> = Props extends unknown
  ? Props & { [Key in Exclude<'format' | 'type' | 'multiple' | 'value' | 'options', keyof Props>]?: never }
  : never;

export type FieldComponent = <
  As extends object = typeof Input,
  const F = undefined,
  const Type = 'text',
  const Multiple = false,
  Value = boolean,
  Options = undefined,
  Parsed = Absent,
  Judged = Absent,
>(
  props: Deciding<As, F, Type, Multiple, Value, Options> &
    Functions<Parsed, Judged, NoInfer<GivenBy<As, BuiltInData<F, Type, Multiple, Value, Options>>>> &
    NoInfer<Exactly<InputPropsOf<As>>>,
) => ReactNode;
