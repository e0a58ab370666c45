import { ErrorMessage, Form, Reset, Submit, useForm } from 'formgrove';
import { lowercase, remove, slug, TextInput, titlecase, uppercase, useTextField } from 'formgrove/text';

const TRANSFORMS = { lowercase, uppercase, titlecase, slug, noDigits: remove(/\d/) };

function Area(props) {
  const [proxyProps] = useTextField(props);
  return <textarea {...proxyProps} />;
}

export default function Page({ saved, set, locale, transform, isArea, log, ...props }) {
  const form = useForm();
  const Field = isArea ? Area : TextInput;
  return (
    <Form form={form} value={{ field: saved }} locale={locale} onSubmit={(data) => log(data.field)}>
      <Field name="field" aria-label="Field" transform={TRANSFORMS[transform]} {...props} />
      <ErrorMessage name="field" />
      <button type="button" onClick={() => form.setValue({ field: set })}>
        Set
      </button>
      <Reset>Reset</Reset>
      <Submit>Save</Submit>
      <textarea aria-label="Elsewhere" />
    </Form>
  );
}
