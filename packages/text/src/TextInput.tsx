import type { InputProps } from 'formgrove';
import { forwardRef } from 'react';
import { type TextFieldProps, useTextField } from './useTextField';

export type TextInputProps<T = unknown> = InputProps<T> & TextFieldProps<T>;

const flag = (isSet: boolean) => (isSet ? '' : undefined);

/**
 * An `Input` with `transform`, `mask` and `currency`.
 *
 * @example
 * <TextInput name="phone" mask="(999) 999-9999" unmask />
 */
export const TextInput = /* @__PURE__ */ forwardRef<HTMLInputElement, TextInputProps>(
  function TextInput(props, ref) {
    const [{ label, ...proxyProps }, { showError, isTouched, isDirty }] = useTextField(props);
    return (
      <input
        {...proxyProps}
        data-invalid={flag(showError)}
        data-touched={flag(isTouched)}
        data-dirty={flag(isDirty)}
        ref={ref}
      />
    );
  },
);
