export { keepDraft } from './drafts/keepDraft';
export type { DraftConflict, DraftOptions, DraftStorage } from './drafts/options';
export { Editor, type EditorProps, useEditor } from './editor/Editor';
export type { EditorEvent, EditorState, EditorStatus, RecordId, Store } from './editor/types';
export { createHistory, type FormHistory } from './history';
export { useUnsavedWarning } from './useUnsavedWarning';
