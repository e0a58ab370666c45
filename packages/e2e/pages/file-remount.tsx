import { Form, Input, Reset, Submit, useForm } from 'formgrove';
import { useState } from 'react';

const namesOf = (files) => [files].flat().map(({ name }) => name);

export default function Page({ multiple, isEmptied, log }) {
  const form = useForm();
  const [key, setKey] = useState(0);
  const action = (post) => log({ data: namesOf(form.getData().file), posted: namesOf(post.getAll('file')) });
  const empty = ({ target }) => isEmptied && queueMicrotask(() => (target.value = ''));
  return (
    <Form form={form} action={action}>
      <Input key={key} id="file" name="file" type="file" multiple={multiple} onChange={empty} preserve />
      <button id="remount" type="button" onClick={() => setKey(key + 1)}>
        Remount
      </button>
      <button id="set" type="button" onClick={() => form.setValue({ file: new File([''], 'made.txt') })}>
        Set
      </button>
      <Submit id="save">Save</Submit>
      <Reset id="reset">Reset</Reset>
    </Form>
  );
}
