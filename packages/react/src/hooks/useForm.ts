import { createForm, type FormNode, type FormOptions, type internal } from 'formgrove/core';
import { useInsertionEffect } from 'react';
import { enqueueWork, flush } from '../store/commit';
import { useCommitEffect } from '../store/Observer';
import { useConstant } from '../store/useConstant';

/** Makes a form to hand to `<Form form>`, for a component that needs it outside. Its options are live. */
export function useForm<T = Record<string, unknown>, Output = T>(
  options: FormOptions<T, Output> = {},
): FormNode<T, Output> {
  const form = useConstant(() => createForm(options));
  useInsertionEffect(() => enqueueWork(() => form.setDefaults(options as internal.AnyOptions)));
  useCommitEffect(flush);
  return form;
}
