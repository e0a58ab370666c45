import type { AnyNode } from 'formgrove/core';
import { type ReactNode, useSyncExternalStore } from 'react';
import { NOTES_ENTRY, notesOf } from '../core';

const subscribeToNothing = () => () => {};

/**
 * The hidden input with which a page that has no JavaScript yet posts the form's notes. It renders last, when the
 * fields have been described, and goes once the page is hydrated.
 */
export function PostNotes({ form }: { form: AnyNode }): ReactNode {
  const isFromServer = useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => true,
  );
  if (!isFromServer) return null;
  const notes = notesOf(form);
  // It is there even with nothing to say: a browser may come to other notes than its server, and has to hydrate.
  return <input type="hidden" name={NOTES_ENTRY} disabled={!notes} value={notes} suppressHydrationWarning />;
}
