import { Field, Form, Submit, useForm, useWatch } from 'formgrove';
import {
  createHistory, Editor, keepDraft, useEditor,
} from 'formgrove/editor';
import { useEffect, useState } from 'react';
import { connect, modes, type Mode } from './server';

// Make the server fail, or reload before saving: no edit is lost.
export default function App() {
  const [mode, setMode] = useState<Mode>('optimistic');
  return (
    <div className="stack">
      <h1>Edit a contact</h1>
      <label>
        Server
        <select value={mode}
          onChange={(e) => setMode(e.target.value as Mode)}>
          {modes.map((name) => <option key={name}>{name}</option>)}
        </select>
      </label>
      <Editor id={1} store={connect(mode)}><Contact /></Editor>
    </div>
  );
}

function Contact() {
  const { status, error, record, cancel, reload } = useEditor();
  const form = useForm();
  const [history] = useState(() => createHistory(form));
  const canUndo = useWatch(() => history.canUndo, form);
  const canRedo = useWatch(() => history.canRedo, form);
  useEffect(() => keepDraft(form, { key: 'contact/1' }), [form]);

  return (
    <Form form={form}>
      <Field name="name" label="Name" required />
      <Field name="email" label="Email" type="email" required />
      <Field name="notes" label="Notes" />
      {error instanceof Error && <p role="alert">{error.message}</p>}
      <div className="row">
        <Submit>Save</Submit>
        <button type="button" disabled={!canUndo}
          onClick={history.undo}>Undo</button>
        <button type="button" disabled={!canRedo}
          onClick={history.redo}>Redo</button>
        {record
          ? <button type="button" onClick={cancel}>Cancel</button>
          : <button type="button" onClick={reload}>Load</button>}
      </div>
      <output>Status: {status}</output>
    </Form>
  );
}
