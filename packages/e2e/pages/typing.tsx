import { ErrorMessage, Form, Input, Reset, Submit, useForm, useWatch } from 'formgrove';
import { startTransition, useState } from 'react';

/** One field under a parent that re-renders for each edit. With `echo`, the parent hands the data back late. */
export default function Page({ field, value: saved, locale, echo, log }) {
  const [value, setValue] = useState({ a: saved });
  const form = useForm();
  useWatch((scope) => scope.getValue(), form);
  const onChange = ({ data }) => echo && setTimeout(() => startTransition(() => setValue(data)), 30);
  return (
    <Form form={form} value={value} locale={locale} onChange={onChange} onSubmit={(data) => log(data)}>
      <Input name="a" aria-label="Field" {...field} />
      <ErrorMessage name="a" />
      <Input name="other" aria-label="Other" omit />
      <Submit>Save</Submit>
      <Reset>Reset</Reset>
    </Form>
  );
}
