import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { FormNode, FormOptions, SubmitInfo } from 'formgrove/core';
import type { ReactNode, Ref } from 'react';
import { Form, type FormProps } from '../components/Form';
import { type Draft, isObject, isPlain, misuse } from '../core';
import { useForm } from '../hooks/useForm';
import { scopeWith } from './components';
import { formWith } from './formWith';
import { useCheckedReadable, useCheckedWatch } from './hooks';
import type { GroupData } from './props';
import type { CheckedHooks } from './reading';
import type { Inputs, NoInputs, TypedScope } from './scope';

interface TypedFormProps<T, Output>
  extends
    Omit<FormProps<T, Output, unknown>, keyof GroupData<T, T> | 'value' | 'schema' | 'onSubmit'>,
    GroupData<T, T> {
  ref?: Ref<FormNode<T, Output>>;
  value?: Draft<T> | null;
  schema?: StandardSchemaV1<unknown, Output>;
  /** May return, or resolve to, `{ errors }`. */
  onSubmit?: (data: Output, info: SubmitInfo<T>) => unknown;
}

/** What `typedForm` returns. `T` is the form's data, and `Output` what its schema makes of it. */
export type TypedForm<T, Output = T, Custom = NoInputs> = TypedScope<T, Custom, T> &
  CheckedHooks<T, Output> & {
    Form: (props: TypedFormProps<T, Output>) => ReactNode;
  };

// ArkType's schemas are functions.
const isSchema = (value: unknown): value is StandardSchemaV1 => '~standard' in Object(value);

const refusal = (fault: string) =>
  misuse(
    `typedForm() ${fault}. Give it a Standard Schema, custom inputs as in { MyInput }, or both in that order.`,
  );

function assertInputs(inputs: unknown): asserts inputs is Inputs | undefined {
  if (inputs === undefined) return;
  if (!isPlain(inputs)) throw refusal('cannot use its arguments');
  for (const [name, input] of Object.entries(inputs)) {
    if (typeof input !== 'function' && !(isObject(input) && input.$$typeof)) {
      throw refusal(`got "${name}", which is not a component`);
    }
  }
}

/**
 * The components and hooks, with names, paths, defaults, rules and `onSubmit` checked against a type or a schema.
 * Call it outside components: a new schema makes a new `Form`, which starts empty.
 *
 * @example
 * const F = typedForm<Order>();
 * <F.ObjectOf name="address">{(A) => <A.Input name="city" />}</F.ObjectOf>
 */
export function typedForm<T>(): TypedForm<T>;
/** Infers the data from a schema, which its `Form` also applies. */
export function typedForm<T, Output, Custom extends Inputs = NoInputs>(
  schema: StandardSchemaV1<T, Output>,
  inputs?: Custom,
): TypedForm<T, Output, Custom>;
/** Adds custom inputs. To have their own props checked too, write `typedForm<T, typeof inputs>(inputs)`. */
export function typedForm<T, Custom extends Inputs = Inputs>(inputs: Custom): TypedForm<T, T, Custom>;
export function typedForm(first?: unknown, second?: unknown): object {
  const [schema, inputs] = isSchema(first) ? [first, second] : [undefined, first];
  if (!schema && second !== undefined) throw refusal('got no schema as its first argument');
  assertInputs(inputs);
  return {
    Form: schema ? formWith(schema) : Form,
    useForm: function useTypedForm(options?: FormOptions<unknown, unknown>) {
      return useForm({ ...options, schema: options?.schema ?? schema });
    },
    useWatch: useCheckedWatch,
    useReadable: useCheckedReadable,
    ...scopeWith(inputs),
  };
}
