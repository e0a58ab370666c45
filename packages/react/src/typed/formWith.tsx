import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { FormNode } from 'formgrove/core';
import { forwardRef } from 'react';
import { Form, type FormProps } from '../components/Form';
import { ReloadableForm } from './ReloadableForm';

type Data = Record<string, unknown>;

const forms = /* @__PURE__ */ new WeakMap<StandardSchemaV1, object>();

/** A `Form` that applies a schema. The same schema gives the same component, which React so keeps mounted. */
export function formWith(schema: StandardSchemaV1): object {
  if (forms.has(schema)) return forms.get(schema)!;
  const SchemaForm = process.env.NODE_ENV === 'production' ? Form : (ReloadableForm as typeof Form);
  const form = forwardRef<FormNode<Data, unknown>, FormProps<Data, unknown>>(function TypedForm(props, ref) {
    return <SchemaForm {...props} schema={props.schema ?? schema} ref={ref} />;
  });
  forms.set(schema, form);
  return form;
}
