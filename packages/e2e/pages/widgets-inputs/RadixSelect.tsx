import * as Select from '@radix-ui/react-select';
import { type FieldProps, useField } from 'formgrove';
import type { ReactNode } from 'react';

export function RadixSelect({ children, ...props }: FieldProps<string> & { children: ReactNode }) {
  const [{ name, value, onChange, onFocus, onBlur, label, ...trigger }] = useField(props);
  return (
    <div onFocus={onFocus} onBlur={onBlur}>
      <label htmlFor={trigger.id}>{label}</label>
      <Select.Root name={name} value={value} onValueChange={onChange}>
        <Select.Trigger {...trigger} type="button">
          <Select.Value placeholder="Choose" />
        </Select.Trigger>
        <Select.Portal>
          <Select.Content position="popper">{children}</Select.Content>
        </Select.Portal>
      </Select.Root>
    </div>
  );
}
