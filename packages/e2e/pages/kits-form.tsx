// The form that each component library's page fills with its own inputs.
import { Clear, Form, Reset, Submit, useForm, Watch } from 'formgrove';

export const COUNTRIES = [
  { value: 'NO', label: 'Norway' },
  { value: 'PE', label: 'Peru' },
];

export const NAME = { name: 'name', label: 'Name', required: true };
export const WEIGHT = { name: 'weight', label: 'Weight', required: true, max: 5000 };
export const COUNTRY = { name: 'country', label: 'Country', required: true };

export function KitForm({ saved, loaded, log, children, ...props }) {
  const form = useForm({ value: saved });
  return (
    <Form form={form} {...props} onSubmit={(data) => log(data)}>
      {children}
      {/* Out of the way of the menus. */}
      <div style={{ position: 'fixed', right: 0, bottom: 0 }}>
        <Submit>Save</Submit>
        <Reset>Reset</Reset>
        <Clear>Empty</Clear>
        <button type="button" onClick={() => form.setPristineValue(loaded)}>
          Load
        </button>
        <Watch>{(scope) => <p data-testid="state">{scope.isDirty ? 'dirty' : 'clean'}</p>}</Watch>
      </div>
    </Form>
  );
}
