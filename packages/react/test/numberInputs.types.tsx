import { NumberInput } from '@mantine/core';
import { Demon, type FieldProps, type InputProps, useField } from 'formgrove';
import { NumberField } from 'react-aria-components';
import { exactly } from './typedExactly';

export const Mantine = (props: FieldProps<number>) => <NumberInput {...useField(props)[0]} />;

export const Nullable = (props: FieldProps<number | null>) => <NumberInput {...useField(props)[0]} />;

export const Aria = (props: FieldProps<number>) => (
  <NumberField {...useField(props, { valueAsNumber: true })[0]} />
);

export const AriaDemon = (props: FieldProps<number>) => (
  <Demon forwardedProps={props} valueAsNumber>
    {(proxyProps) => <NumberField {...proxyProps} />}
  </Demon>
);

// @ts-expect-error it would get '' for a blank, and show that as 0
export const Unwired = (props: FieldProps<number>) => <NumberField {...useField(props)[0]} />;

export function AsBefore(props: InputProps<number>) {
  const [proxyProps] = useField(props);
  const { type = 'number', min, ...rest } = proxyProps;
  return proxyProps.type === 'range' ? <input {...proxyProps} /> : <input {...rest} type={type} min={min} />;
}

export function Generic<T extends string | number>(props: FieldProps<T>) {
  const [{ type, min, max }] = useField(props);
  return <input {...{ type, min, max }} />;
}

export function useDeclared(slider: FieldProps<number> & { type: 'range' }, text: FieldProps<string>) {
  exactly<'range'>()(useField(slider)[0].type);
  exactly<string | undefined>()(useField(text)[0].type);
  exactly<string | number | undefined>()(useField(text)[0].min);
}
