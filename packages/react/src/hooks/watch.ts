import { type AnyNode, type FormNode, type ObjectNode, readable } from 'formgrove/core';
import { useContext } from 'react';
import { find, type GroupNode, type Read, type TypeFrom } from '../core';
import { outsideForm, ScopeContext } from '../form/scope';
import type { Readers } from '../store/Snapshot';
import { useSelection } from '../store/useSelection';
import { useSnapshot } from '../store/useSnapshot';

type SomeForm = FormNode<unknown, unknown>;

/** The form that was passed, or else the enclosing group. */
function useStart(hook: string, form: SomeForm | undefined): GroupNode {
  const scope = useContext(ScopeContext);
  const node = form ?? scope?.node;
  if (!node) throw outsideForm(`${hook}(), with no form as its last argument,`);
  return node as GroupNode;
}

/** The node at a path, or with none, the enclosing group's. It does not re-render for that node's state. */
export function useNode(form?: SomeForm): ObjectNode;
export function useNode(path: string | number | undefined, form?: SomeForm): AnyNode;
export function useNode(first?: string | number | SomeForm, form?: SomeForm): AnyNode {
  const path = typeof first === 'object' ? undefined : first;
  const start = useStart('useNode', typeof first === 'object' ? first : form);
  return useSelection(start.form, () => find(start, path ?? ''));
}

/**
 * The data at a path, or the result of a function of the enclosing group's node.
 * It re-renders when that changes.
 *
 * @example
 * const count = useWatch((scope) => scope.array('lines').names.length);
 */
export function useWatch<T>(select: (scope: ObjectNode) => T, form?: SomeForm): T;
// `Data` is still inferred from the place of the call, as it is with no typed form.
export function useWatch<
  Form extends SomeForm,
  Path extends string | number,
  Data = Read<TypeFrom<Form, Path>>,
>(path: Path, form: Form): Data;
export function useWatch<T = unknown>(path: string | number, form?: SomeForm): T;
export function useWatch(what: string | number | ((scope: ObjectNode) => unknown), form?: SomeForm): unknown {
  const start = useStart('useWatch', form);
  return useSelection(start.form, () =>
    typeof what === 'function' ? what(start as ObjectNode) : start.get(what),
  );
}

/**
 * Like `useWatch(path)`, but a field whose text cannot be read, such as `2x` for a number, gives `null`.
 *
 * @example
 * const quantity = useReadable<number | null>('quantity') ?? 0;
 */
export function useReadable<Form extends SomeForm, Path extends string | number>(
  path: Path,
  form: Form,
): Read<TypeFrom<Form, Path>>;
export function useReadable<T = unknown>(path: string | number, form?: SomeForm): T;
export function useReadable(path: string | number, form?: SomeForm): unknown {
  const start = useStart('useReadable', form);
  return useSelection(start.form, () => readable<unknown>(start, path));
}

/**
 * What `useFormState` returns.
 *
 * @expand
 */
export type FormState = Readonly<
  Pick<
    FormNode,
    'isValid' | 'isDirty' | 'isTouched' | 'isValidating' | 'isSubmitting' | 'submitCount' | 'submitError'
  >
>;

const READERS: Readers<FormNode, FormState> = {
  isValid: (form) => form.isValid,
  isDirty: (form) => form.isDirty,
  isTouched: (form) => form.isTouched,
  isValidating: (form) => form.isValidating,
  isSubmitting: (form) => form.isSubmitting,
  submitCount: (form) => form.submitCount,
  submitError: (form) => form.submitError,
};

/** The whole form's state. The component re-renders only for the keys that it reads. */
export function useFormState(form?: SomeForm): FormState {
  return useSnapshot(READERS, useStart('useFormState', form).form);
}
