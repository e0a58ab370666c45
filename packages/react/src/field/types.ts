import type { AriaAttributes } from 'react';
import type { FieldOptions } from 'formgrove/core';

type Getter<Result> = { get(...args: unknown[]): Result }['get'];

/** The props that every input takes. `T` is its data. */
export interface FieldProps<T = unknown> extends FieldOptions<T> {
  /** A key or a path. Only the plain children of `ArrayOf` need none. */
  name?: string | number;
  id?: string;
}

/** The data that a component's props are declared for: the `T` of its `FieldProps<T>`. */
export type DataOf<Props> = Props extends { preValidate?: (data: infer T) => unknown } ? T : unknown;

/** How a widget talks to its field. */
export interface FieldWiring<OnChange extends string = string, Value extends string = string> {
  /** It is ticked or not, like a checkbox. */
  checkable?: boolean;
  /** It is one of several that share a name. */
  isRadio?: boolean;
  /** Given the arguments of the change handler. By default: a DOM event's value, or else the first argument. */
  getValueFromChangeEvent?: Getter<unknown>;
  getCheckedFromChangeEvent?: Getter<boolean>;
  getKeyFromKeyPressEvent?: Getter<unknown>;
  /** Default `'onChange'`. */
  propOnChange?: OnChange;
  /** Default `'onKeyPress'`. Enter submits the form. */
  propOnKeyPress?: string;
  /** Default `'onBlur'`. */
  propOnBlur?: string;
  /** Default `'value'`, or `'checked'` for a checkable widget. */
  propValue?: Value;
}

type Handler = (...args: unknown[]) => void;

type Forwarded = 'type' | 'multiple' | 'min' | 'max' | 'label' | 'disabled' | 'readOnly';

type Wired = Pick<AriaAttributes, 'aria-invalid' | 'aria-describedby' | 'aria-required'> & {
  id: string;
  /** The full DOM name, such as `lines[0].quantity`. */
  name: string;
  checked?: boolean;
  disabled?: boolean;
  readOnly?: boolean;
  onFocus: Handler;
  onBlur: Handler;
  onKeyPress: Handler;
};

/** Safe to spread on a DOM input. `Shown` is the type of the value that the widget works with. */
export type ProxyProps<
  Props = FieldProps,
  Shown = string,
  OnChange extends string = 'onChange',
  Value extends string = 'value',
> = Omit<Props, Exclude<keyof FieldProps, Forwarded> | keyof Wired | OnChange | Value> &
  Wired &
  Record<OnChange, Handler> &
  Record<Value, Shown>;
