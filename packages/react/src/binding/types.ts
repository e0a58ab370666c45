import type { FieldOptions } from 'formgrove/core';
import type { AriaAttributes, ReactNode } from 'react';
import type { Handler } from '../dom/events';

type Getter<Result> = { get(...args: unknown[]): Result }['get'];

/**
 * The props that every input takes, built in or custom. `T` is its data.
 *
 * @expand
 */
export interface FieldProps<T = unknown> extends FieldOptions<T> {
  /**
   * A key or a path. Only the plain children of `ArrayOf` need none.
   *
   * @see docs/data.md#names-and-paths
   */
  name?: string | number;
  /** The id of the element. Without it, one is made. */
  id?: string;
  /** Names the field in messages, if it is a string. */
  label?: ReactNode;
}

/** The data that a component's props are declared for: the `T` of its `FieldProps<T>`. */
export type DataOf<Props> = Props extends { preValidate?: (data: infer T) => unknown } ? T : unknown;

/** How a widget talks to its field: props of `Demon`, and the options of `useField`. */
export interface FieldWiring<
  OnChange extends string = string,
  Value extends string = string,
  OnBlur extends string = string,
  Checkable extends boolean = boolean,
  AsNumber extends boolean = boolean,
> {
  /** It is ticked or not, like a checkbox. */
  checkable?: Checkable;
  /** It is one of several that share a name. */
  isRadio?: Checkable;
  /**
   * It takes nothing but a number, and `NaN` for a blank, as React Aria's `NumberField` does. The field is then
   * read and checked as one of `type="number"`.
   */
  valueAsNumber?: AsNumber;
  /**
   * Reads the value from the arguments of the change handler. By default: a DOM event's value, or else the first
   * argument.
   */
  getValueFromChangeEvent?: Getter<unknown>;
  /** Reads from the arguments of the change handler whether a checkable widget is ticked. */
  getCheckedFromChangeEvent?: Getter<boolean>;
  /** Reads the key from the arguments of the key handler. */
  getKeyFromKeyPressEvent?: Getter<unknown>;
  /** The widget's name for its change handler. Default `'onChange'`. */
  propOnChange?: OnChange;
  /** The widget's name for its key handler, through which Enter submits the form. Default `'onKeyPress'`. */
  propOnKeyPress?: string;
  /** The widget's name for its blur handler. Default `'onBlur'`. */
  propOnBlur?: OnBlur;
  /** The widget's name for its value. Default `'value'`, or `'checked'` for a checkable widget. */
  propValue?: Value;
}

type Forwarded = 'type' | 'multiple' | 'min' | 'max' | 'label' | 'disabled' | 'readOnly';

type Wired = Pick<AriaAttributes, 'aria-invalid' | 'aria-describedby' | 'aria-required'> & {
  id: string;
  /** The full DOM name, such as `lines[0].quantity`. */
  name: string;
  checked?: boolean;
  disabled?: boolean;
  readOnly?: boolean;
  onFocus: Handler;
  onKeyPress: Handler;
};

/**
 * What a widget is shown. A blank field shows `''`, and one of numbers or booleans may show the text typed.
 */
type ShownFor<Data> = unknown extends Data
  ? string
  : Data extends object
    ? Data | ''
    : NonNullable<Data> | string;

export type Shown<Props, Checkable = false, AsNumber = false> = Checkable extends true
  ? boolean
  : AsNumber extends true
    ? number
    : ShownFor<DataOf<Props>>;

/**
 * The number inputs of libraries take only numbers as bounds, and each has a few types of its own. So a field of
 * numbers leaves out of its type what they would refuse. One that declares these props itself keeps them as they are.
 */
type ForNumberInputs<Props> = {
  [Key in keyof Props & ('type' | 'min' | 'max')]?: [DataOf<Props>] extends [number | null | undefined]
    ? FieldProps[Key] extends Props[Key]
      ? { type: undefined; min: number; max: number }[Key]
      : unknown
    : unknown;
};

export type ValueProp<Checkable> = Checkable extends true ? 'checked' : 'value';

/**
 * What `Demon` and `useField` hand to a widget: its value, handlers, id, name and ARIA attributes. It is safe to
 * spread on a DOM input. The other parameters follow from the wiring.
 *
 * @see docs/custom-inputs.md
 */
export type ProxyProps<
  Props = FieldProps,
  Held = Shown<Props>,
  OnChange extends string = 'onChange',
  Value extends string = 'value',
  OnBlur extends string = 'onBlur',
> = Omit<Props, Exclude<keyof FieldProps, Forwarded> | keyof Wired | OnChange | OnBlur | Value> &
  ForNumberInputs<Props> &
  Wired &
  Record<OnChange | OnBlur, Handler> &
  Record<Value, Held>;
