import { FormControl, FormHelperText, InputLabel, Select } from '@mui/material';
import { ErrorMessage, type FieldProps, useField } from 'formgrove';
import type { ReactNode } from 'react';

export function MuiSelect(props: FieldProps & { children: ReactNode }) {
  const [{ 'aria-required': required, 'aria-invalid': error, ...proxyProps }] = useField(props);
  const labelId = `${proxyProps.id}-label`;
  return (
    <FormControl required={!!required} error={!!error} fullWidth>
      <InputLabel id={labelId}>{props.label}</InputLabel>
      <Select {...proxyProps} labelId={labelId} />
      <FormHelperText>{error && <ErrorMessage name={props.name} />}</FormHelperText>
    </FormControl>
  );
}
