/** A mistake in the program, as opposed to a failed request. */
export const misuse = (message: string): Error =>
  Object.assign(new Error(`[formgrove] ${message}`), { code: 'usage' });

/** Catches a ref that is not set yet, or a node other than the root. */
export function assertForm(form: { form: unknown } | null | undefined, caller: string): void {
  if (!form || form.form !== form)
    throw misuse(`${caller} needs a form. Pass the one from useForm(), or useNode().form.`);
}
