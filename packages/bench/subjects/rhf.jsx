// The parent reads the errors and hands them to memoised fields. That measures as fast as a `useFormState` in
// each field when typing, and much faster in submit, set all and reset.
import { memo } from 'react';
import { attributesFor } from '../page/markup.js';
import { createForms } from './rhf-forms.jsx';

const Field = memo(function Field({ form, name, rules, error }) {
  return (
    <div>
      <input {...attributesFor(name)} {...form.register(name, rules)} />
      <span>{error}</span>
    </div>
  );
});

export const { Fields, List } = createForms(Field, (form) => form.formState.errors);
