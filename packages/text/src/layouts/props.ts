import type { FieldProps } from 'formgrove';
import type { Transform } from '../transforms';
import type { CurrencyOptions } from './notation';

export interface TextFieldProps<T = unknown> extends FieldProps<T> {
  /** Rewrites the text as it is typed. A list applies in order. */
  transform?: Transform | readonly Transform[];
  /** `9` is a digit, `A` a letter and `S` either. A backslash makes the next character literal. */
  mask?: string;
  /** Submits the characters in the mask's slots, without its literals. */
  unmask?: boolean;
  /** A code such as `'EUR'`, written as the form's locale writes it, or a spelling of your own. Submits a number. */
  currency?: string | CurrencyOptions;
}
