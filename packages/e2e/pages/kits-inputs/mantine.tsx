import { NumberInput, Select, TextInput } from '@mantine/core';
import { ErrorMessage, type FieldProps, type FieldState, useField } from 'formgrove';

const notes = (name: FieldProps['name'], { isRequired, showError }: FieldState) => ({
  withAsterisk: isRequired,
  error: showError && <ErrorMessage name={name} />,
});

export function MantineText(props: FieldProps<string> & { description?: string }) {
  const [proxyProps, state] = useField(props);
  return <TextInput {...proxyProps} {...notes(props.name, state)} />;
}

export function MantineNumber(props: FieldProps<number>) {
  // It reports a number, or text such as "1.50", with a decimal point in every locale.
  const [proxyProps, state] = useField({ ...props, type: 'number' });
  return <NumberInput {...proxyProps} {...notes(props.name, state)} type="text" clampBehavior="none" />;
}

export function MantineSelect(props: FieldProps<string> & { data: { value: string; label: string }[] }) {
  const [{ value, ...proxyProps }, state] = useField(props);
  return <Select {...proxyProps} {...notes(props.name, state)} value={value || null} />;
}
