import type { FormNode } from 'formgrove';
import { assertForm } from '../assertForm';
import { misuse } from '../core';
import { Keeper } from './Keeper';
import type { DraftOptions } from './options';

/**
 * Keeps a form's unsaved edits in a storage, and puts back those that it finds there. Returns the function that
 * stops it.
 *
 * @example
 * useEffect(() => keepDraft(form, { key: `order/${id ?? 'new'}` }), [form, id]);
 */
export function keepDraft(form: FormNode<unknown, unknown>, options: DraftOptions): () => void {
  assertForm(form, 'keepDraft');
  if (typeof options?.key !== 'string' || !options.key)
    throw misuse("keepDraft needs a key, as in keepDraft(form, { key: 'order/7' }).");
  return new Keeper(form as FormNode, options).start();
}
