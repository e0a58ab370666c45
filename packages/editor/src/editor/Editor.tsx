import { FormConfig } from 'formgrove';
import {
  type ReactNode,
  useContext,
  useEffect,
  useInsertionEffect,
  useMemo,
  useState,
  useSyncExternalStore,
} from 'react';
import { misuse } from '../core';
import { SecretPlaces } from '../edits';
import { isId, isSameId } from './answers';
import { EditorForm, SessionContext } from './EditorForm';
import { Requests } from './Requests';
import { Session, type Shared } from './Session';
import type { Dictionary, EditorEvent, EditorState, RecordId, Settings, Store } from './types';

/** `R` is a record, and `Data` what the form submits. */
export interface EditorProps<R = Dictionary, Data = R, Id extends RecordId = RecordId> {
  /** The record to load. With none, the first save creates one. */
  id?: Id | null;
  /** Where records live. Make it once, outside a component: the order of requests is kept for each store. */
  store: Store<R, Data, Id>;
  /** Hears each action begin and end, and may call it off. */
  onEvent?: (event: EditorEvent<R, Data, Id>) => void;
  /** Saves a valid form after a pause in the edits: of this many milliseconds, or 1000 for `true`. */
  autosave?: boolean | number;
  /** Where a record has its id. Default `id`, or else `_id`. */
  idKey?: string;
  children?: ReactNode;
}

/**
 * Loads a record into the `<Form>` inside it, and saves what that form submits.
 *
 * @example
 * <Editor id={id} store={orders}>
 *   <Form><Input name="email" /><Submit>Save</Submit></Form>
 * </Editor>
 */
export function Editor<R = Dictionary, Data = R, Id extends RecordId = RecordId>(
  props: EditorProps<R, Data, Id>,
): ReactNode {
  const { store, onEvent, autosave = false, idKey, children } = props;
  const id = isId(props.id) ? props.id : undefined;
  if (id === undefined && props.id != null && props.id !== '')
    throw misuse('The id of <Editor> must be a string or a number. For a new record, give none.');
  if (Object(store) !== store) throw misuse('<Editor> needs a store: { load, create, update, remove }.');
  const delay = autosave === false ? undefined : autosave === true ? 1000 : autosave;
  const settings = { store, onEvent, delay, idKey } as unknown as Settings;

  const [shared] = useState<Shared>(() => ({
    settings,
    isMounted: false,
    requests: new Requests(),
    secrets: new SecretPlaces(),
  }));
  const [current, setCurrent] = useState(() => ({ id, session: new Session(id, shared, settings) }));
  let { session } = current;
  if (!isSameId(id, current.id)) {
    // The id of the record just created is no other record.
    if (id === undefined || !isSameId(id, session.status.view.id))
      session = new Session(id, shared, settings);
    setCurrent({ id, session });
  }
  useInsertionEffect(() => session.configure(settings));
  useEffect(() => session.open(), [session]);
  useEffect(() => {
    shared.isMounted = true;
    return () => void (shared.isMounted = false);
  }, [shared]);

  return (
    <SessionContext.Provider value={session}>
      <FormConfig wrapper={EditorForm}>{children}</FormConfig>
    </SessionContext.Provider>
  );
}

/** The state and the actions of the enclosing `<Editor>`. */
export function useEditor<R = Dictionary>(): EditorState<R> {
  const session = useContext(SessionContext);
  if (!session) throw misuse('useEditor() is used outside an editor. Put it inside <Editor>.');
  const { status, start, cancel, save, remove, track } = session;
  const reload = session.loader.load;
  const view = useSyncExternalStore(status.subscribe, status.getView, status.getView);
  return useMemo(
    () => ({ ...view, start, cancel, save, remove, reload, track }) as EditorState<R>,
    [view, start, cancel, save, remove, reload, track],
  );
}
