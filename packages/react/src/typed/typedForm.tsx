import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { ArrayNode, FormNode, ObjectNode, SubmitInfo } from 'formgrove/core';
import { forwardRef, type ReactNode, type Ref } from 'react';
import { Value, Watch, When } from '../components/conditions';
import { ErrorMessage } from '../components/ErrorMessage';
import { Form, type FormProps } from '../components/Form';
import { type ArrayHelper, ArrayOf, ObjectOf } from '../components/groups';
import { Checkbox, Input, Radio, TextArea } from '../components/inputs';
import { Label } from '../components/Label';
import { Select } from '../components/Select';
import { isObject, isPlain, misuse } from '../core';
import type { Draft } from './data';
import type { GroupData } from './props';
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
export type TypedForm<T, Output = T, Custom = NoInputs> = TypedScope<T, Custom> & {
  Form: (props: TypedFormProps<T, Output>) => ReactNode;
};

interface GroupProps<Args extends unknown[]> {
  children?: ReactNode | ((...args: Args) => ReactNode);
}

/** Names are relative, so at run time one set of components serves every scope. */
function createScope(inputs: Inputs | undefined): object {
  const scope: object = {
    ...{ Input, TextArea, Select, Checkbox, Radio, Value, Label, ErrorMessage, When },
    ObjectOf: forwardRef<ObjectNode, GroupProps<[object]>>(function TypedObjectOf(
      { children, ...props },
      ref,
    ) {
      return (
        <ObjectOf {...props} ref={ref}>
          {typeof children === 'function' ? <Watch>{() => children(scope)}</Watch> : children}
        </ObjectOf>
      );
    }),
    ArrayOf: forwardRef<ArrayNode, GroupProps<[readonly string[], ArrayHelper, object]>>(
      function TypedArrayOf({ children, ...props }, ref) {
        return (
          <ArrayOf {...props} ref={ref}>
            {typeof children === 'function' ? (names, helper) => children(names, helper, scope) : children}
          </ArrayOf>
        );
      },
    ),
    ...inputs,
  };
  return scope;
}

const formWith = (schema: StandardSchemaV1) =>
  forwardRef<FormNode<Record<string, unknown>, unknown>, FormProps<Record<string, unknown>, unknown>>(
    function TypedForm(props, ref) {
      return <Form {...props} schema={props.schema ?? schema} ref={ref} />;
    },
  );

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
 * The components, with names, defaults, rules and `onSubmit` checked against a type or a schema. Call it
 * outside components: each call makes new ones.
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
  return { Form: schema ? formWith(schema) : Form, ...createScope(inputs) };
}
