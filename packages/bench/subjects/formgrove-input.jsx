import { ErrorMessage, Input } from 'formgrove';
import { memo } from 'react';
import { createForms } from './formgrove-forms.jsx';

const Field = memo(function Field(props) {
  return (
    <div>
      <Input {...props} />
      <span>
        <ErrorMessage name={props.name} />
      </span>
    </div>
  );
});

export const { Fields, List } = createForms(Field);
