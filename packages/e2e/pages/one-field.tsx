import { ErrorMessage, Form, Input, Reset, Submit, useForm } from 'formgrove';
import { TextInput } from 'formgrove/text';

export default function Page({ saved, locale, log, ...field }) {
  const form = useForm();
  const Field = field.mask || field.currency ? TextInput : Input;
  return (
    <Form form={form} value={{ field: saved }} locale={locale} onSubmit={(data) => log(data.field ?? null)}>
      <Field id="field" name="field" aria-label="Field" {...field} />
      <ErrorMessage name="field" />
      <Submit id="save">Save</Submit>
      <Reset id="reset">Reset</Reset>
      <button id="clear" type="button" onClick={() => form.clear()}>
        Clear
      </button>
      <textarea id="elsewhere" aria-label="Elsewhere" />
    </Form>
  );
}
