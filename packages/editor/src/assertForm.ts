import { misuse } from './core';

/** Catches a ref that is not set yet, or a node other than the root. */
export function assertForm(form: { form: unknown } | null | undefined, caller: string): void {
  if (!form || form.form !== form)
    throw misuse(`${caller} needs a form. Pass the one from useForm(), or useNode().form.`);
}
