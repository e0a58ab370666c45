import { useNode } from 'formgrove';
import { createHistory, keepDraft, useEditor } from 'formgrove/editor';
import { createElement, Fragment, useEffect } from 'react';
import { editRecord, memoryStorage } from './setup';

function Draft({ drafts }) {
  const { form } = useNode();
  const { id } = useEditor();
  useEffect(() => drafts.keep(form, `person/${id ?? 'new'}`), [drafts, form, id]);
  useEffect(() => (drafts.history = createHistory(form)).dispose, [drafts, form]);
  return null;
}

/** A storage that outlasts the pages of a test, and what was last restored from it. */
export class Drafts {
  storage = memoryStorage();
  conflicts = [];

  keys = () => [...this.storage.items.keys()];
  text = () => [...this.storage.items.values()].join();

  keep(form, key = 'draft') {
    const onRestore = ({ conflicts }) => (this.conflicts = conflicts);
    const onError = (cause) => console.error(cause);
    return keepDraft(form, { key, storage: this.storage, onRestore, onError });
  }

  /** Some fields, with the manual's recipe for drafts. */
  page(parts) {
    this.conflicts = [];
    return createElement(Fragment, null, ...parts, <Draft drafts={this} />);
  }
}

/** Opens a record as a new page would, with a store of its own. */
export const visit = (drafts, record, parts, props = {}, formProps = {}) =>
  editRecord(record, props, drafts.page(parts), formProps);
