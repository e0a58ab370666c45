import { ErrorMessage, type FieldProps, type FieldState, useField } from 'formgrove';
import type { ReactNode } from 'react';
import * as Aria from 'react-aria-components';

const flags = (props: { disabled?: boolean; readOnly?: boolean }, state: FieldState) => ({
  isDisabled: props.disabled,
  isReadOnly: props.readOnly,
  isRequired: state.isRequired,
  isInvalid: state.showError,
  validationBehavior: 'aria' as const,
});

export function AriaText(props: FieldProps<string>) {
  const [proxyProps, state] = useField(props);
  return (
    <Aria.TextField {...proxyProps} {...flags(proxyProps, state)}>
      <Aria.Label>{props.label}</Aria.Label>
      <Aria.Input onKeyPress={proxyProps.onKeyPress} />
      <ErrorMessage name={props.name} />
    </Aria.TextField>
  );
}

// It would round a saved number to three decimals.
const EXACT = { maximumFractionDigits: 20 };

export function AriaNumber(props: FieldProps<number>) {
  const [proxyProps, state] = useField(props, { valueAsNumber: true });
  return (
    <Aria.NumberField {...proxyProps} {...flags(proxyProps, state)} formatOptions={EXACT}>
      <Aria.Label>{props.label}</Aria.Label>
      <Aria.Input onKeyPress={proxyProps.onKeyPress} />
      <ErrorMessage name={props.name} />
    </Aria.NumberField>
  );
}

export function AriaSelect({ children, ...props }: FieldProps<string> & { children: ReactNode }) {
  const [{ value, ...proxyProps }, state] = useField(props);
  return (
    <Aria.Select {...proxyProps} {...flags(proxyProps, state)} value={value || null}>
      <Aria.Label>{props.label}</Aria.Label>
      <Aria.Button>
        <Aria.SelectValue />
      </Aria.Button>
      <ErrorMessage name={props.name} />
      <Aria.Popover>
        <Aria.ListBox>{children}</Aria.ListBox>
      </Aria.Popover>
    </Aria.Select>
  );
}
