import { ArrayOf, ErrorMessage, Form, Input, ObjectOf, Submit } from 'formgrove';
import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';

function App() {
  const [saved, setSaved] = useState('');
  return (
    <Form value={{ lines: [{ quantity: 1 }] }} onSubmit={(data) => setSaved(JSON.stringify(data))}>
      <Input name="email" type="email" aria-label="Email" required />
      <ErrorMessage name="email" />
      <ArrayOf name="lines">
        {(names) =>
          names.map((name) => (
            <ObjectOf key={name} name={name}>
              <Input name="quantity" format="integer" aria-label="Quantity" />
            </ObjectOf>
          ))
        }
      </ArrayOf>
      <Submit>Save</Submit>
      <output>{saved}</output>
    </Form>
  );
}

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
