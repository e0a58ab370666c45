import type { Format, InputProps } from 'formgrove';
import { forwardRef, type ReactNode, type RefAttributes, useSyncExternalStore } from 'react';
import type { TextFieldProps } from './layouts/props';
import { useTextField } from './useTextField';

export type TextInputProps<T = unknown> = InputProps<T> & TextFieldProps<T>;

type Currency = TextFieldProps['currency'];

type Formatted<F> = F extends 'number' | 'integer' ? number : F extends 'boolean' ? boolean : string;

type Read<C, F, Type> = C extends undefined
  ? F extends Format
    ? Formatted<F>
    : Type extends 'number'
      ? number
      : string
  : number;

/** As on `Input`, the data that the rules get is worked out from the other props. */
type TextInputComponent = <
  C extends Currency = undefined,
  F extends Format | undefined = undefined,
  Type extends InputProps['type'] = undefined,
  Parsed = Read<C, F, Type>,
  Judged = Parsed,
>(
  props: Omit<TextInputProps<NoInfer<Judged>>, keyof Reading<C, F, Type, Parsed, Judged>> &
    Reading<C, F, Type, Parsed, Judged> &
    RefAttributes<HTMLInputElement>,
) => ReactNode;

interface Reading<C, F, Type, Parsed, Judged> {
  currency?: C;
  format?: F;
  type?: Type;
  formatFunc?(text: string): Parsed;
  preValidate?(data: NoInfer<Parsed>): Judged;
  /** It also runs on a blank field, whose data is `null` unless it is text. */
  outputFilter?(data: NoInfer<Parsed extends string ? Parsed : Parsed | null>): unknown;
}

const subscribeToNothing = () => () => {};

/**
 * An `Input` with `transform`, `mask` and `currency`.
 *
 * @example
 * <TextInput name="phone" mask="(999) 999-9999" unmask />
 */
export const TextInput = /* @__PURE__ */ forwardRef<HTMLInputElement, TextInputProps>(
  function TextInput(props, ref) {
    const [{ label, ...proxyProps }, { showError, isTouched, isDirty }] = useTextField(props);
    // React does not patch an attribute that differs from the server's, so marks of editing wait for hydration.
    const isLive = useSyncExternalStore(
      subscribeToNothing,
      () => true,
      () => false,
    );
    const flag = (isSet: boolean) => (isSet && isLive ? '' : undefined);
    return (
      <input
        {...proxyProps}
        data-invalid={showError ? '' : undefined}
        data-touched={flag(isTouched)}
        data-dirty={flag(isDirty)}
        ref={ref}
      />
    );
  },
) as TextInputComponent;
