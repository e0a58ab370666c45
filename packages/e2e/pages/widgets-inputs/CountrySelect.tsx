import { type FieldProps, useField } from 'formgrove';
import Select from 'react-select';

type Country = { value: string; label: string };

export function CountrySelect(props: FieldProps<Country> & { options: Country[] }) {
  const [{ id, label, value, disabled, ...proxyProps }, { isRequired }] = useField(props);
  return (
    <>
      <label htmlFor={id}>{label}</label>
      <Select
        {...proxyProps}
        inputId={id}
        value={value || null}
        isDisabled={disabled}
        required={isRequired}
        aria-errormessage={proxyProps['aria-describedby']}
      />
    </>
  );
}
