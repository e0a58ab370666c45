import { Autocomplete, TextField } from '@mui/material';
import { ErrorMessage, type FieldProps, useField } from 'formgrove';

export function MuiAutocomplete({ options, ...props }: FieldProps<string> & { options: string[] }) {
  const [{ id, label, value, onChange, onFocus, onBlur, ...input }, { showError }] = useField(props);
  return (
    <Autocomplete
      {...{ id, options, onFocus, onBlur, disabled: input.disabled, readOnly: input.readOnly }}
      value={value || null}
      onChange={(_event, option) => onChange(option ?? '')}
      renderInput={({ slotProps, ...params }) => (
        <TextField
          {...params}
          label={label}
          error={showError}
          helperText={showError && <ErrorMessage name={props.name} />}
          slotProps={{ ...slotProps, htmlInput: { ...slotProps.htmlInput, ...input } }}
        />
      )}
    />
  );
}
