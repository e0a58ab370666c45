import { memo } from 'react';
import { Controller } from 'react-hook-form';
import { attributesFor } from '../page/markup.js';
import { createForms } from './rhf-forms.jsx';

const render = ({ field, fieldState }) => (
  <div>
    <input {...attributesFor(field.name)} {...field} />
    <span>{fieldState.error?.message}</span>
  </div>
);

const Field = memo(function Field({ form, name, rules }) {
  return <Controller control={form.control} name={name} rules={rules} render={render} />;
});

export const { Fields, List } = createForms(Field);
