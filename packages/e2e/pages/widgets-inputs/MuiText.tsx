import { TextField } from '@mui/material';
import { ErrorMessage, type FieldProps, useField } from 'formgrove';

export function MuiText(props: FieldProps<string>) {
  const [{ id, label, value, onChange, disabled, ...htmlInput }, { showError }] = useField(props);
  return (
    <TextField
      {...{ id, label, value, onChange, disabled }}
      error={showError}
      helperText={showError && <ErrorMessage name={props.name} />}
      slotProps={{ htmlInput }}
    />
  );
}
