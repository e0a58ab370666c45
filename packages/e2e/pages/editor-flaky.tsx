import { ArrayOf, ErrorMessage, Form, Input, ObjectOf, Submit, useFormState } from 'formgrove';
import { Editor, useEditor } from 'formgrove/editor';
import { createStore, overHttp } from '../flaky';

const store = createStore(overHttp('/api/records'));

function State() {
  const { status } = useEditor();
  const { isDirty, isSubmitting } = useFormState();
  return <output>{isSubmitting || status === 'committing' ? 'busy' : isDirty ? 'unsaved' : 'saved'}</output>;
}

export default function Page({ id, autosave }) {
  return (
    <Editor id={id} store={store} autosave={autosave}>
      <Form>
        <Input name="title" aria-label="Title" />
        <ErrorMessage name="title" />
        <ArrayOf name="lines">
          {(names, { push, removeBy, move }) => (
            <>
              {names.map((name) => (
                <ObjectOf key={name} name={name}>
                  <Input name="text" aria-label="Line" />
                  <button type="button" onClick={() => move(name, 0)}>
                    First
                  </button>
                  <button type="button" onClick={removeBy(name)}>
                    Remove
                  </button>
                </ObjectOf>
              ))}
              <button type="button" onClick={push}>
                Add
              </button>
            </>
          )}
        </ArrayOf>
        <Submit>Save</Submit>
        <State />
      </Form>
    </Editor>
  );
}
