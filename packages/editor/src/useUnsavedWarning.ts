import { type FormNode, useNode } from 'formgrove';
import { reaction } from 'mobx';
import { useEffect } from 'react';
import { trackEdits } from './edits';

/** Has the browser ask before the tab is closed or reloaded while the form has unsaved edits. */
export function useUnsavedWarning(form?: FormNode<unknown, unknown>): void {
  const root = useNode(form).form;
  useEffect(() => {
    // A submitted form stays dirty until it gets a new value, and a posted one is about to leave the page.
    let count = 0;
    let submitted = -1;
    const stopTracking = trackEdits(root, {
      onEdit: () => void count++,
      onSend() {
        const sent = count;
        return () => void (submitted = sent);
      },
    });
    const warn = (event: BeforeUnloadEvent) => {
      if (submitted !== count) event.preventDefault();
    };
    // A page that listens for this is kept out of some browsers' back/forward cache.
    const stopWatching = reaction(
      () => root.isDirty,
      (isDirty) =>
        isDirty ? addEventListener('beforeunload', warn) : removeEventListener('beforeunload', warn),
      { fireImmediately: true },
    );
    return () => {
      stopTracking();
      stopWatching();
      removeEventListener('beforeunload', warn);
    };
  }, [root]);
}
