import { createForm, type FormNode, type FormOptions } from 'formgrove/core';
import { useInsertionEffect } from 'react';
import { controlsOf, type Props } from '../core';
import { enqueueWork, flush } from '../store/commit';
import { useConstant } from '../store/useConstant';
import { useCommitEffect } from '../store/useSubscription';

/** Makes a form to hand to `<Form form>`, for a component that needs it outside. Its options are live. */
export function useForm<T = Record<string, unknown>, Output = T>(
  options: FormOptions<T, Output, unknown> = {},
): FormNode<T, Output> {
  const form = useConstant(() => createForm(options));
  useInsertionEffect(() => enqueueWork(() => controlsOf(form).setDefaults(options as Props)));
  useCommitEffect(flush);
  return form;
}
