import { type FormOptions, type FormRoot, ObjectNode, type PristineOptions } from '../nodes';
import type { Props } from '../props';
import type { Dictionary } from '../values';
import { FormTree, treeOf } from './FormTree';

/**
 * The root of the tree, which `useForm`, `createForm` and the `ref` of `Form` give. Its state is observable, and
 * covers all its fields. `T` is its data, and `Output` what its schema makes of it.
 *
 * @expand
 */
export class FormNode<T = Dictionary, Output = T>
  extends ObjectNode<T, FormOptions<T, Output>>
  implements FormRoot<T, Output>
{
  /** @internal */
  constructor(defaults: Props) {
    super(new FormTree(), undefined, '');
    treeOf(this).plant(this as FormRoot, defaults);
  }

  /** True from a submit until its checks and its handler are done. */
  get isSubmitting(): boolean {
    return treeOf(this).submission.state.isSubmitting;
  }

  /** How often a submit was tried, valid or not. */
  get submitCount(): number {
    return treeOf(this).submission.state.count;
  }

  /** What the last `onSubmit` threw or rejected with. */
  get submitError(): unknown {
    return treeOf(this).submission.state.error;
  }

  override getChanges(): Partial<T> {
    return super.getChanges() ?? {};
  }

  override reset(): unknown {
    const value = super.reset();
    for (const listener of [...treeOf(this).edits.listeners]) listener.didReset?.();
    return value;
  }

  override submit(): Output | null {
    return super.submit() as Output | null;
  }

  override submitAsync(): Promise<Output | null> {
    return super.submitAsync() as Promise<Output | null>;
  }

  /** @internal */
  override configure(all: readonly Props[]): void {
    treeOf(this).configure(all);
  }

  /** @internal */
  override setPristine(value: unknown, options: PristineOptions = {}): void {
    treeOf(this).willTakeValue(!!(options.keepEdits || options.onlyChanged));
    super.setPristine(value, options);
  }

  /** @internal */
  override forgetErrors(): void {
    super.forgetErrors();
    treeOf(this).submission.cancel();
  }

  /** @internal */
  override didMount(): void {
    treeOf(this).didMount();
  }
}

/**
 * Makes a form without React, or one to hand to `<Form form>`.
 *
 * @example
 * const form = createForm({ value: { quantity: 1 }, onSubmit: save });
 * form.field('quantity').attach({ format: 'integer', minimum: 1 });
 */
export const createForm = <T = Dictionary, Output = T>(
  options: FormOptions<T, Output, unknown> = {},
): FormNode<T, Output> => new FormNode(options as Props);
