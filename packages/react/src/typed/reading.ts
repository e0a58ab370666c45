// The ways to read a scope whose data is `T` that refuse a path which it lacks. `Root` is the whole form's data.
import type { FormNode, FormOptions, ObjectNode } from 'formgrove/core';
import type { ReactNode } from 'react';
import type { Checked, CheckedPath, Draft, Read, TypeAt } from '../core';

type CheckedNode<T, Root> = ObjectNode<Draft<T>> & Checked<T, Root>;

type CheckedForm<T, Output> = FormNode<T, Output> & Checked<T, T>;

export interface CheckedWatch<T, Root> {
  /** Its function gets the enclosing group's node. Whatever it reads re-renders it. */
  Watch(props: { children(scope: CheckedNode<T, Root>): ReactNode }): ReactNode;
}

type SomeForm<T> = FormNode<T, unknown>;

export interface CheckedHooks<T, Output> {
  /** Makes a form to hand to `<Form form>`, with the schema applied. Its `get` and `at` refuse a misspelt path. */
  useForm(
    options?: Omit<FormOptions<T, Output, unknown>, 'value'> & { value?: Draft<T> | null },
  ): CheckedForm<T, Output>;
  /**
   * The data at a path, or the result of a function of the enclosing group's node. It re-renders when that changes.
   * Like a name, a path starts at the enclosing group: inside one, write `/currency` for a field of the form.
   */
  // One signature, as overloads would bury the message about a misspelt path.
  useWatch<Path extends string | number, Result = never>(
    what: CheckedPath<T, Path, T> | ((scope: CheckedNode<T, T>) => Result),
    form?: SomeForm<T>,
  ): [Result] extends [never] ? Read<TypeAt<T, Path, T>> : NoInfer<Result>;
  /** Like `useWatch(path)`, but a field whose text cannot be read, such as `2x` for a number, gives `null`. */
  useReadable<Path extends string | number>(
    path: CheckedPath<T, Path, T>,
    form?: SomeForm<T>,
  ): Read<TypeAt<T, Path, T>>;
}
