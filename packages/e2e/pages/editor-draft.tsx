import { Form, Input, Submit, useNode } from 'formgrove';
import { Editor, keepDraft, useEditor } from 'formgrove/editor';
import { useEffect } from 'react';
import { createStore, overHttp } from '../flaky';

const store = createStore(overHttp('/api/records'));

function Draft() {
  const { form } = useNode();
  const { id, status } = useEditor();
  useEffect(() => keepDraft(form, { key: `note/${id ?? 'new'}` }), [form, id]);
  return <output>{status}</output>;
}

export default function Page() {
  return (
    <Editor store={store}>
      <Form>
        <Input name="title" aria-label="Title" />
        <Submit>Save</Submit>
        <Draft />
      </Form>
    </Editor>
  );
}
