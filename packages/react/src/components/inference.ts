// With no type for the form, an input's data is worked out from its own props.

import type { FieldOptions, Format } from 'formgrove/core';
import type { HTMLInputTypeAttribute, ReactNode, RefAttributes } from 'react';

/**
 * Stands for the result of a `formatFunc` or `preValidate` that is not there. The compiler reads props from
 * left to right, so it names this type when one comes after a rule whose data it should have decided.
 */
interface WriteThisPropBeforeTheRules {
  readonly absent: 'absent';
}

export type Absent = WriteThisPropBeforeTheRules;

export type Or<Result, Otherwise> = [Result] extends [Absent] ? Otherwise : Result;

type Formatted<F> = F extends 'number' | 'integer' ? number : F extends 'boolean' ? boolean : string;

export type TextData<F, Type, Multiple> = F extends Format
  ? Formatted<F>
  : string extends Type
    ? unknown
    : Type extends 'file'
      ? Multiple extends true
        ? File[]
        : File
      : Type extends 'number'
        ? number
        : Type extends 'checkbox' | 'radio' | 'hidden'
          ? unknown
          : string;

export type SelectData<F, Multiple, Item = F extends Format ? Formatted<F> : unknown> = Multiple extends true
  ? Item[]
  : Item;

export type RuleKeys = 'validation' | 'asyncValidation' | 'warning';

interface Reading<F, Parsed, Judged, Given> extends Pick<
  FieldOptions<NoInfer<Or<Judged, Or<Parsed, Given>>>>,
  RuleKeys
> {
  format?: F;
  formatFunc?(text: string): Parsed;
  preValidate?(data: NoInfer<Or<Parsed, Given>>): Judged;
  /** It also runs on a blank field, whose data is `null` unless it is text. */
  outputFilter?(data: NoInfer<Blankable<Or<Parsed, Given>>>): unknown;
}

export type Blankable<Data> = Data extends string | readonly unknown[] ? Data : Data | null;

type Rest<Props, Element, Keys extends string> = Omit<
  Props,
  keyof Reading<never, never, never, never> | Keys
> &
  RefAttributes<Element>;

export type TextComponent<Props, Element> = <
  F extends Format | undefined = undefined,
  Type extends HTMLInputTypeAttribute = 'text',
  Multiple extends boolean = false,
  Parsed = Absent,
  Judged = Absent,
>(
  props: Rest<Props, Element, 'type' | 'multiple'> &
    Reading<F, Parsed, Judged, TextData<F, Type, Multiple>> & { type?: Type; multiple?: Multiple },
) => ReactNode;

/** An option's value may be of any type, so only a format says what the data is. */
export type SelectComponent<Props> = <
  F extends Format | undefined = undefined,
  Multiple extends boolean = false,
  Parsed = Absent,
  Judged = Absent,
>(
  props: Rest<Props, HTMLSelectElement, 'multiple'> &
    Reading<F, Parsed, Judged, SelectData<F, Multiple>> & { multiple?: Multiple },
) => ReactNode;

export type ChoiceData<F, Value> = F extends Format ? Formatted<F> : Value;

type ChoiceComponent<Props, Default> = <
  Value = Default,
  F extends Format | undefined = undefined,
  Parsed = Absent,
  Judged = Absent,
>(
  props: Rest<Props, HTMLInputElement, 'value'> &
    Reading<F, Parsed, Judged, ChoiceData<F, Value>> & { value?: Value },
) => ReactNode;

export type CheckboxComponent<Props> = ChoiceComponent<Props, boolean>;

export type RadioComponent<Props> = ChoiceComponent<Props, unknown>;

/**
 * What an untyped form submits.
 * A `value` written in place need not have every key, so the others are `unknown`.
 */
export type Submitted<T> = [keyof T] extends [never]
  ? Record<string, unknown>
  : T extends Record<string, unknown>
    ? T & Record<string, unknown>
    : T;
