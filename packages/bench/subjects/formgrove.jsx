import { Demon } from 'formgrove';
import { memo } from 'react';
import { createForms } from './formgrove-forms.jsx';

const Field = memo(function Field(props) {
  return (
    <Demon forwardedProps={props}>
      {(proxyProps, { errorMessage }) => (
        <div>
          <input {...proxyProps} />
          <span>{errorMessage}</span>
        </div>
      )}
    </Demon>
  );
});

export const { Fields, List } = createForms(Field);
