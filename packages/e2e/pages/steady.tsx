import { Form, Input } from 'formgrove';
import { useState } from 'react';

export default function Page() {
  const [isChanged, setChanged] = useState(false);
  return (
    <Form>
      <Input name={isChanged ? 'hint' : 'secret'} type={isChanged ? 'text' : 'password'} aria-label="Word" />
      <button type="button" onClick={() => setChanged(true)}>
        Change
      </button>
    </Form>
  );
}
