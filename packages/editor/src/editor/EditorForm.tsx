import { createForm, Form, type FormNode, type FormProps } from 'formgrove';
import {
  createContext,
  forwardRef,
  useContext,
  useEffect,
  useLayoutEffect,
  useState,
  useSyncExternalStore,
} from 'react';
import { edits } from '../core';
import type { Session } from './Session';

export const SessionContext = /* @__PURE__ */ createContext<Session | undefined>(undefined);

/** React 18 warns about layout effects on the server. */
const useCommitEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect;

/** Stands in for the `<Form>` inside an editor. */
export const EditorForm = /* @__PURE__ */ forwardRef<FormNode, FormProps>(function EditorForm(props, ref) {
  const session = useContext(SessionContext)!;
  const { status } = session;
  const { id, record } = useSyncExternalStore(status.subscribe, status.getView, status.getView);
  const [ownForm] = useState(() => createForm());
  const form = props.form ?? ownForm;

  // `value` is what a new record starts from. A loaded one goes through the prop for the first render alone:
  // after that the session hands it over, knowing which edits each answer settles.
  const [value, setValue] = useState(id === undefined ? props.value : record);
  if (id === undefined && value !== props.value) setValue(props.value);
  const [isRival, setIsRival] = useState(false);
  useCommitEffect(() => {
    if (isRival) return undefined;
    if (!session.form) return session.connect(form);
    // Its data must never be saved over the record.
    console.error(
      '[formgrove] <Editor> has two forms, and edits only the first. Move the other one out of it.',
    );
    setIsRival(true);
  }, [session, form, isRival]);
  if (isRival) return <Form {...props} ref={ref} />;

  const onSubmit: FormProps['onSubmit'] = (data, info) => {
    const own = props.onSubmit ?? edits.optionsOf(form).onSubmit;
    // The form that submits is a copy, if this one has gone on to another record while a check was pending.
    return session.saver.submit(info.form as FormNode, own && (() => own(data, info)));
  };

  const onSubmitError = (cause: unknown) => {
    const own = props.onSubmitError ?? edits.optionsOf(form).onSubmitError;
    if (own) own(cause);
    // A failure of the store is the editor's `error`. One of the form's own handler would go unheard.
    else if (cause !== session.saver.toldFailure && status.isOpen) console.error(cause);
  };

  return (
    <Form
      keepDirty
      {...props}
      ref={ref}
      form={form}
      value={value}
      readOnly={(id !== undefined && !record) || props.readOnly}
      onSubmit={onSubmit}
      onSubmitError={onSubmitError}
    />
  );
});
